# A 2 m cantilever whose tip rests on a spring as stiff as the cantilever itself, 3·EI/L³ = 7500 kN/m. Each takes half of the 30 kN.
format: 1
name: Cantilever on a spring
materials:
  steel: { E: 200000, G: 80000 }
sections:
  beam: { shape: generic, material: steel, A: 10000, Iy: 1.0e+8, Iz: 1.0e+8, It: 1.0e+6 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], B: [2, 0, 0] }
    supports: { A: fixed, B: { springs: { uz: 7500 } } }
    members:
      AB: { from: A, to: B, section: beam }
    loadCases:
      L: { category: G1, loads: { tip: { node: B, fz: -30 } } }
