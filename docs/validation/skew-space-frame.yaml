# A column, a beam and a strut that is skew to all three axes, with fixed feet, under two forces and a moment.
# Every member bends both ways and twists. Converted from kip and inches.
format: 1
name: Space frame with a skew member
materials:
  steel: { E: 206842.719, G: 82737.0875 } # 30 000 ksi, ν = 0.25
sections:
  bar: { shape: generic, material: steel, A: 7096.76, Iy: 23308959.8, Iz: 23308959.8, It: 34547208.3 } # 11 in², 56 and 83 in⁴
structures:
  frame:
    nodes: { N3: [0, 0, 0], N1: [0, 0, 3.048], N2: [6.096, 0, 3.048], N4: [9.144, -3.048, 0] }
    supports: { N3: fixed, N4: fixed }
    members:
      column: { from: N3, to: N1, section: bar }
      beam: { from: N1, to: N2, section: bar }
      strut: { from: N2, to: N4, section: bar }
    loadCases:
      L1:
        category: G1
        loads:
          side: { node: N1, fx: 8.89644323 }
          knee: { node: N2, fz: -4.44822162, my: 13.5581795 }
