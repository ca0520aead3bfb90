# Between fixed supports, a member hinged at both ends is simply supported: M = q·L²/8 and δ = 5·q·L⁴/(384·EI),
# with q = 1 kN/m, L = 10 m and EI = 20 000 kNm².
format: 1
name: Beam released at both ends
materials:
  steel: { E: 200000, G: 80000 }
sections:
  beam: { shape: generic, material: steel, A: 10000, Iy: 1.0e+8, Iz: 1.0e+8, It: 1.0e+6 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], B: [10, 0, 0] }
    supports: { A: fixed, B: fixed }
    members:
      AB: { from: A, to: B, section: beam, releases: { start: [ry], end: [ry] } }
    loadCases:
      L: { category: G1, loads: { uniform: { member: AB, qz: -1 } } }
