# A statically determinate portal with a hinge at D and a bracket at A, under design loads. Equilibrium alone gives the reactions
# and the diagrams. Section A, at the top of the column BA, is a welded I checked elastically, with J = 65 744 667 mm⁴ and
# Av = hw·tw. The base is joined by three bolts in double shear at 70 mm from the reaction, and by two fillet welds.
# The hand calculation takes β1 = 0.85 for the S275 flange welds; the code's table gives 0.70, hence 192.5 MPa.
format: 1
name: Hinged steel portal and its base joint
code: NTC2008
sections:
  welded: { shape: welded-i, material: S275, h: 250, b: 200, tw: 8, tf: 10, weld: 4, method: elastic }
structures:
  frame:
    plane: xz
    nodes: { B: [4, 0, 0], A: [4, 0, 4], D: [4, 0, 6], C: [0, 0, 6], E: [2, 0, 4] }
    supports: { B: pinned, C: [uz], E: [ux] }
    members: # all held against lateral-torsional buckling
      BA: { from: B, to: A, section: welded, buckling: { lt: 0 } }
      AD: { from: A, to: D, section: welded, buckling: { lt: 0 } }
      CD: { from: C, to: D, section: welded, buckling: { lt: 0 }, releases: { end: [ry] } }
      EA: { from: E, to: A, section: welded, buckling: { lt: 0 } }
    loadCases:
      design:
        category: G1
        loads:
          on-beam: { member: CD, at: 2, fz: -30 }
          on-bracket: { member: EA, at: 1, fz: -30 }
          on-column: { member: AD, qx: -30 }
    combinations:
      ULS: { type: uls, factors: { design: 1 } }
connections:
  bolts:
    type: bolted
    at: { member: frame/BA, end: start }
    bolt: M16
    class: "8.8"
    planes: 2
    positions: [[0, -60], [0, 0], [0, 60]]
    eccentricity: 70
    plate: { material: S275, t: 8, e1: 60, e2: 50 }
  welds: { type: fillet-weld, at: { member: frame/BA, end: start }, material: S235, throat: 5, length: 190, count: 2 }
