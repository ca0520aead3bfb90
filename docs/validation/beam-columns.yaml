# The two benchmarks of the commentary to AISC 360 for a second-order analysis, without shear deformation: a W14×48, 28 ft long, as
# a single member. The pinned column carries 0.2 kip/ft, and the cantilever 1 kip at its top. The published moments and deflections
# have three digits and are converted here. The closed forms, with k² = P/EI, are (q/k²)·(sec(kL/2) − 1) and (H/k)·tan kL.
format: 1
name: Second-order moments of two beam-columns
materials:
  A992: { E: 199947.96 }
sections:
  W14x48: { shape: generic, material: A992, A: 9096.76, Iy: 201456010, Iz: 21394295, It: 603536 }
structures:
  pinned:
    plane: xz
    analysis: { order: second, imperfections: false }
    nodes: { foot: [0, 0, 0], top: [0, 0, 8.5344] }
    supports: { foot: pinned, top: [ux] }
    members: { column: { from: foot, to: top, section: W14x48 } }
    loadCases:
      across: { category: G1, loads: { q: { member: column, qx: 2.9187806 } } }
      kip: { category: G1, loads: { P: { node: top, fz: -4.4482216 } } }
    combinations:
      P150: { type: uls, factors: { across: 1, kip: 150 } }
      P450: { type: uls, factors: { across: 1, kip: 450 } }
  cantilever:
    plane: xz
    analysis: { order: second, imperfections: false }
    nodes: { foot: [0, 0, 0], top: [0, 0, 8.5344] }
    supports: { foot: fixed }
    members: { column: { from: foot, to: top, section: W14x48 } }
    loadCases:
      across: { category: G1, loads: { H: { node: top, fx: 4.4482216 } } }
      kip: { category: G1, loads: { P: { node: top, fz: -4.4482216 } } }
    combinations:
      P100: { type: uls, factors: { across: 1, kip: 100 } }
      P200: { type: uls, factors: { across: 1, kip: 200 } }
