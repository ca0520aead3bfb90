# A steel portal with a hinge at D and a bracket on its column. It is statically determinate, and its
# loads are design values, so the one combination takes them as they are. At A the column carries 90 kNm.
format: 1
name: Portal with bracket
code: NTC2008

sections:
  I250: { shape: welded-i, material: S275, h: 250, b: 200, tw: 8, tf: 10, weld: 4, method: elastic }

structures:
  frame:
    plane: xz
    nodes:                # x, y, z in m; z is up
      B: [4, 0, 0]        # foot of the column
      A: [4, 0, 4]        # where the bracket joins it
      D: [4, 0, 6]        # its head
      C: [0, 0, 6]        # far end of the roof beam
      E: [2, 0, 4]        # tip of the bracket
    supports: { B: pinned, C: [uz], E: [ux] }
    members:              # lt: 0 says that the compressed flange is held sideways
      BA: { from: B, to: A, section: I250, buckling: { lt: 0 } }
      AD: { from: A, to: D, section: I250, buckling: { lt: 0 } }
      CD: { from: C, to: D, section: I250, buckling: { lt: 0 }, releases: { end: [ry] } }
      EA: { from: E, to: A, section: I250, buckling: { lt: 0 } }
    loadCases:
      design:
        category: G1
        loads:            # kN and kN/m, along the global axes
          side: { member: AD, qx: -30 }
          roof: { member: CD, at: 2, fz: -30 }
          bracket: { member: EA, at: 1, fz: -30 }
    combinations:
      ULS: { type: uls, factors: { design: 1 } }
