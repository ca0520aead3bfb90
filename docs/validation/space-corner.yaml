# Three members of 100 in, square to one another and fixed at their far ends. Their common node takes 50 kip downward
# and a moment of 1000 kip·in. Converted from kip and inches; the source prints four digits.
format: 1
name: Corner of a space frame
materials:
  steel: { E: 206842.719, G: 68947.5729 } # 30 000 and 10 000 ksi
sections:
  bar: { shape: generic, material: steel, A: 6451.6, Iy: 41623142.6, Iz: 41623142.6, It: 20811571.3 } # 10 in², 100 and 50 in⁴
structures:
  frame:
    nodes: { N1: [0, 0, 0], N2: [-2.54, 0, 0], N3: [0, 2.54, 0], N4: [0, 0, -2.54] }
    supports: { N2: fixed, N3: fixed, N4: fixed }
    members:
      M1: { from: N2, to: N1, section: bar }
      M2: { from: N3, to: N1, section: bar }
      M3: { from: N4, to: N1, section: bar }
    loadCases:
      L1: { category: G1, loads: { corner: { node: N1, fz: -222.411081, mx: -112.984829 } } }
