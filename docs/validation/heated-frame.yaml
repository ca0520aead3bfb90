# A knee frame with fixed ends. Its 7 ft beam, 10 in deep, is warmed by 70 °F on top and not at all below: 35 °F on average,
# and a gradient. Converted from pounds, inches and °F; the source prints the forces to two or three digits.
format: 1
name: Frame with a heated beam
materials:
  steel: { E: 206842.719, G: 79554.8918, alpha: 1.17e-5 } # 30 000 ksi, 6.5e-6 per °F
sections:
  bar: { shape: generic, material: steel, A: 12903.2, Iy: 41623142.6, Iz: 41623142.6, It: 41623142.6, h: 254 } # 20 in², 100 in⁴
structures:
  frame:
    plane: xz
    nodes: { N1: [0, 0, 0], N2: [0, 0, -3.6576], N3: [2.1336, 0, 0] }
    supports: { N2: fixed, N3: fixed }
    members:
      M1: { from: N1, to: N2, section: bar }
      M2: { from: N3, to: N1, section: bar }
    loadCases:
      L1: { category: G1, loads: { heat: { member: M2, dT: 19.4444444, dTz: 38.8888889 } } }
