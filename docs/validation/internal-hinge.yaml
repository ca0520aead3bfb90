# A fixed-ended beam with a hinge at midspan. By symmetry the hinge carries no shear, so each half is a cantilever:
# M = q·a²/2 and δ = q·a⁴/(8·EI), with q = 9 kN/m, a = 5 m and EI = 8000 kNm².
format: 1
name: Deflection at an internal hinge
materials:
  steel: { E: 200000, G: 80000 }
sections:
  beam: { shape: generic, material: steel, A: 10000, Iy: 4.0e+7, Iz: 4.0e+7, It: 1.0e+6 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], H: [5, 0, 0], B: [10, 0, 0] }
    supports: { A: fixed, B: fixed }
    members:
      AH: { from: A, to: H, section: beam, releases: { end: [ry] } }
      HB: { from: H, to: B, section: beam }
    loadCases:
      L: { category: G1, loads: { uniform: { member: [AH, HB], qz: -9 } } }
