# A propped cantilever, L = 10 m, with 10 kN/m from 2 to 6 m. The prop takes ∫ q·x²·(3L − x)/(2L³) dx = 8.8 kN;
# equilibrium gives the rest.
format: 1
name: Partial load on a propped cantilever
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
      AB: { from: A, to: B, section: beam, releases: { end: [ry] } }
    loadCases:
      L: { category: G1, loads: { patch: { member: AB, qz: -10, from: 2, to: 6 } } }
