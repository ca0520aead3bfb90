# Two built-in beams of L = 6 m and EI = 16,800 kNm², under 20 kN/m. One has rigid ends of a = 0.5 m, and works as its clear span l:
# q·a²/2 + q·l·a/2 + q·l²/12 at the node and q·l²/24 in the span. The other has joints of c = 8000 kNm/rad, which take
# (q·L²/12)/(1 + 2·EI/cL).
format: 1
name: Rigid ends and semi-rigid joints
sections:
  beam: { shape: generic, material: S275, A: 8000, Iy: 8e7, Iz: 2e7, It: 5e7 }
structures:
  beams:
    plane: xz
    nodes: { A: [0, 0, 0], B: [6, 0, 0], C: [0, 0, 3], D: [6, 0, 3] }
    supports: { A: fixed, B: fixed, C: fixed, D: fixed }
    members:
      rigid: { from: A, to: B, section: beam, rigidEnds: { start: 0.5, end: 0.5 } }
      semi-rigid: { from: C, to: D, section: beam, springs: { start: { ry: 8000 }, end: { ry: 8000 } } }
    loadCases: { G: { category: G1, loads: { q: { member: [rigid, semi-rigid], qz: -20 } } } }
