# A 3 m cantilever column turned by 90° about its axis, so that a force along X bends it about its weak axis:
# δ = P·L³/(3·E·Iz) with P = 10 kN and E·Iz = 5000 kNm². It tests the local axes and their signs.
format: 1
name: Column turned about its axis
materials:
  steel: { E: 200000, G: 80000 }
sections:
  column: { shape: generic, material: steel, A: 10000, Iy: 1.0e+8, Iz: 2.5e+7, It: 1.0e+6 }
structures:
  frame:
    nodes: { A: [0, 0, 0], B: [0, 0, 3] }
    supports: { A: fixed }
    members:
      AB: { from: A, to: B, section: column, roll: 90 }
    loadCases:
      L: { category: G1, loads: { push: { node: B, fx: 10 } } }
