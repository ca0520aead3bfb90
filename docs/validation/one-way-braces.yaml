# A pinned bay of 10 × 10 ft with crossed braces, all of 8 in² at 30,000 ksi, under 100 kip. It sways 0.10677 in with both braces,
# 0.24142 in when the compressed one is slack, and 0.19142 in when the stretched one is. The unit-load method gives the last two as
# (2 + 2·√2)·H·L/EA and (1 + 2·√2)·H·L/EA. In the load case alone both braces act.
format: 1
name: Tension-only and compression-only braces
materials:
  steel: { E: 206842.72 }
sections:
  bar: { shape: generic, material: steel, A: 5161.28, Iy: 4e7, Iz: 4e7, It: 4e7 }
structures:
  ties:
    plane: xz
    nodes: { A: [0, 0, 0], B: [0, 0, 3.048], C: [3.048, 0, 3.048], D: [3.048, 0, 0] }
    supports: { A: pinned, D: pinned }
    members:
      AB: { from: A, to: B, section: bar, truss: true }
      BC: { from: B, to: C, section: bar, truss: true }
      DC: { from: D, to: C, section: bar, truss: true }
      AC: { from: A, to: C, section: bar, truss: true }
      DB: { from: D, to: B, section: bar, truss: true, only: tension }
    loadCases: { H: { category: wind, loads: { push: { node: B, fx: 444.82216 } } } }
    combinations: { ULS: { type: uls, factors: { H: 1 } } }
  struts:
    plane: xz
    nodes: { A: [0, 0, 0], B: [0, 0, 3.048], C: [3.048, 0, 3.048], D: [3.048, 0, 0] }
    supports: { A: pinned, D: pinned }
    members:
      AB: { from: A, to: B, section: bar, truss: true }
      BC: { from: B, to: C, section: bar, truss: true }
      DC: { from: D, to: C, section: bar, truss: true }
      AC: { from: A, to: C, section: bar, truss: true, only: compression }
      DB: { from: D, to: B, section: bar, truss: true }
    loadCases: { H: { category: wind, loads: { push: { node: B, fx: 444.82216 } } } }
    combinations: { ULS: { type: uls, factors: { H: 1 } } }
