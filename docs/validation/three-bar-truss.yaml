# Three equal bars hang a load P = 200 kip, the outer two at 30° to the vertical. The middle bar takes P/(1 + 2·cos³ 30°)
# and each outer one cos² 30° times that. Converted from kip and inches.
format: 1
name: Indeterminate three-bar truss
materials:
  bars: { E: 20684.2719, G: 7955.48918 } # 3000 ksi
sections:
  bar: { shape: generic, material: bars, A: 6451.6, Iy: 1.0e+6, Iz: 1.0e+6, It: 1.0e+6 } # 10 in²
structures:
  frame:
    plane: xz
    nodes: { N1: [0, 0, 0], N2: [2.93293936748, 0, 0], N3: [5.86587873497, 0, 0], N4: [2.93293936748, 0, -5.08] }
    supports: { N1: pinned, N2: pinned, N3: pinned }
    members:
      M1: { from: N1, to: N4, section: bar, truss: true }
      M2: { from: N2, to: N4, section: bar, truss: true }
      M3: { from: N3, to: N4, section: bar, truss: true }
    loadCases:
      L1: { category: G1, loads: { weight: { node: N4, fz: -889.644323 } } }
