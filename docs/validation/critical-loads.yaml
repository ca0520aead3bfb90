# Columns of 5 m with EI = 16,800 kNm², each a single member, under 1000 kN. Euler's load is π²·EI/(β·L)², with β = 1, 2, 0.69916
# and 0.5. The mast carries the same load spread along it, and buckles at Greenhill's 7.8373·EI/L².
format: 1
name: Critical loads of columns
sections:
  column: { shape: generic, material: S275, A: 8000, Iy: 8e7, Iz: 8e7, It: 5e7 }
structures:
  pinned:
    plane: xz
    nodes: { A: [0, 0, 0], B: [0, 0, 5] }
    supports: { A: pinned, B: [ux] }
    members: { AB: { from: A, to: B, section: column } }
    loadCases: { G: { category: G1, loads: { P: { node: B, fz: -1000 } } } }
    combinations: { ULS: { type: uls, factors: { G: 1 } } }
  cantilever:
    plane: xz
    nodes: { A: [0, 0, 0], B: [0, 0, 5] }
    supports: { A: fixed }
    members: { AB: { from: A, to: B, section: column } }
    loadCases: { G: { category: G1, loads: { P: { node: B, fz: -1000 } } } }
    combinations: { ULS: { type: uls, factors: { G: 1 } } }
  propped:
    plane: xz
    nodes: { A: [0, 0, 0], B: [0, 0, 5] }
    supports: { A: fixed, B: [ux] }
    members: { AB: { from: A, to: B, section: column } }
    loadCases: { G: { category: G1, loads: { P: { node: B, fz: -1000 } } } }
    combinations: { ULS: { type: uls, factors: { G: 1 } } }
  built-in:
    plane: xz
    nodes: { A: [0, 0, 0], B: [0, 0, 5] }
    supports: { A: fixed, B: [ux, ry] }
    members: { AB: { from: A, to: B, section: column } }
    loadCases: { G: { category: G1, loads: { P: { node: B, fz: -1000 } } } }
    combinations: { ULS: { type: uls, factors: { G: 1 } } }
  mast:
    plane: xz
    nodes: { A: [0, 0, 0], B: [0, 0, 5] }
    supports: { A: fixed }
    members: { AB: { from: A, to: B, section: column } }
    loadCases: { G: { category: G1, loads: { q: { member: AB, qz: -200 } } } }
    combinations: { ULS: { type: uls, factors: { G: 1 } } }
