# A frame of five members with fixed feet, 50 ft wide and 40 ft high, with 30 kip on each of its two upper nodes.
# Converted from kip and inches.
format: 1
name: Fixed frame with sloping rafters
materials:
  steel: { E: 206842.719, G: 79554.8918 } # 30 000 ksi
sections:
  frame: { shape: generic, material: steel, A: 7741.92, Iy: 83246285.1, Iz: 83246285.1, It: 83246285.1 } # 12 in², 200 in⁴
structures:
  frame:
    plane: xz
    nodes:
      N1: [0, 0, 0]
      N2: [0, 0, 9.144]
      N3: [4.572, 0, 12.192]
      N4: [10.668, 0, 12.192]
      N5: [15.24, 0, 9.144]
      N6: [15.24, 0, 0]
    supports: { N1: fixed, N6: fixed }
    members:
      M1: { from: N1, to: N2, section: frame }
      M2: { from: N2, to: N3, section: frame }
      M3: { from: N3, to: N4, section: frame }
      M4: { from: N4, to: N5, section: frame }
      M5: { from: N5, to: N6, section: frame }
    loadCases:
      L1: { category: G1, loads: { top: { node: [N3, N4], fz: -133.446648 } } }
