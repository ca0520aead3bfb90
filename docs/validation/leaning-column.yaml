# A cantilever under P1 = 300 kN holds a pin-ended column under P2 = 500 kN against H = 10 kN. With k² = P1/EI, the cantilever's sway
# stiffness is c = P1·k/(tan kh − kh), and the other column takes P2/h from it. So Δ = H/(c − P2/h), the base moment is
# H·h + (P1 + P2)·Δ, and the frame buckles at the factor that makes c = P2/h.
format: 1
name: A cantilever with a leaning column
sections:
  column: { shape: generic, material: S275, A: 8000, Iy: 8e7, Iz: 8e7, It: 5e7 }
  link: { shape: generic, material: S275, A: 1e6, Iy: 1e7, Iz: 1e7, It: 1e7 }
structures:
  frame:
    plane: xz
    analysis: { order: second, imperfections: false }
    nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [6, 0, 4], D: [6, 0, 0] }
    supports: { A: fixed, D: pinned }
    members:
      cantilever: { from: A, to: B, section: column }
      link: { from: B, to: C, section: link, truss: true }
      leaning: { from: D, to: C, section: column, truss: true }
    loadCases:
      all: { category: G1, loads: { P1: { node: B, fx: 10, fz: -300 }, P2: { node: C, fz: -500 } } }
    combinations: { ULS: { type: uls, factors: { all: 1 } } }
