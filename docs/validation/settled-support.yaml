# Two spans of 10 ft, fixed at the left end, whose middle support sinks by 0.25 in. Converted from pounds and inches.
format: 1
name: Settlement of a support
materials:
  beam: { E: 19994.7962, G: 7690.30621 } # 2900 ksi
sections:
  beam: { shape: generic, material: beam, A: 645.16, Iy: 416231.426, Iz: 416231.426, It: 416231.426 } # 1 in², 1 in⁴
structures:
  frame:
    plane: xz
    nodes: { N1: [0, 0, 0], N2: [3.048, 0, 0], N3: [6.096, 0, 0] }
    supports: { N1: fixed, N2: [uz], N3: [uz] }
    members:
      M1: { from: N1, to: N2, section: beam }
      M2: { from: N2, to: N3, section: beam }
    loadCases:
      L1: { category: G1, loads: { sinking: { support: N2, uz: -6.35 } } }
