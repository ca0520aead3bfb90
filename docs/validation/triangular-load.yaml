# A 6 m span under a load that grows from 0 to q = 12 kN/m. The greatest moment, q·L²/(9·√3), lies at L/√3, and the greatest
# deflection, 0.006522·q·L⁴/EI, at 0.5193·L. Neither is at a round fraction of the span, so sampling would miss both.
format: 1
name: Triangular load
materials:
  steel: { E: 200000, G: 80000 }
sections:
  beam: { shape: generic, material: steel, A: 10000, Iy: 1.0e+8, Iz: 1.0e+8, It: 1.0e+6 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], B: [6, 0, 0] }
    supports: { A: pinned, B: [uz] }
    members:
      AB: { from: A, to: B, section: beam }
    loadCases:
      L: { category: G1, loads: { triangle: { member: AB, qz: [0, -12] } } }
