# A 6 m span under six load cases, with the combinations left to the program. Snow leads, and the two winds exclude each other:
# q = 1.3·4 + 1.5·2 + 1.5·5 + 1.5·0.7·3 + 1.5·0.6·1 = 19.75 kN/m, and M = q·L²/8.
format: 1
name: Finding the leading action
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
      structure: { category: G1, loads: { floor: { member: AB, qz: -4 } } }
      finishes: { category: G2, loads: { floor: { member: AB, qz: -2 } } }
      offices: { category: B, loads: { floor: { member: AB, qz: -3 } } }
      snow: { category: snow, loads: { floor: { member: AB, qz: -5 } } }
      strong wind: { category: wind, group: wind, loads: { floor: { member: AB, qz: -1 } } }
      light wind: { category: wind, group: wind, loads: { floor: { member: AB, qz: -0.5 } } }
