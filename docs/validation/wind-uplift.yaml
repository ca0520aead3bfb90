# Wind lifts a light roof. The permanent loads take their favourable factors (0.8 for G2 in NTC 2018) and snow is left out:
# q = 1.5·9 − 1.0·1 − 0.8·2 = 10.9 kN/m upward, and M = q·6²/8.
format: 1
name: Favourable loads under uplift
sections:
  IPE300: { shape: profile, name: IPE300, material: S275 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], B: [6, 0, 0] }
    supports: { A: pinned, B: [uz] }
    members:
      AB: { from: A, to: B, section: IPE300, buckling: { lt: 0 } }
    loadCases:
      structure: { category: G1, loads: { roof: { member: AB, qz: -1 } } }
      finishes: { category: G2, loads: { roof: { member: AB, qz: -2 } } }
      snow: { category: snow, loads: { roof: { member: AB, qz: -0.5 } } }
      suction: { category: wind, loads: { roof: { member: AB, qz: 9 } } }
