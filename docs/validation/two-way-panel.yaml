# 5 kN/m² on 6 × 4 m, shared by lines at 45° among hinged beams, so w = 10 kN/m at most.
# The long beams carry a trapezium, M = w·(3L² − 4a²)/24, and the short ones a triangle, M = w·L²/12.
format: 1
name: Two-way panel
materials:
  steel: { E: 210000, G: 80000 }
sections:
  edge: { shape: generic, material: steel, A: 8000, Iy: 80000000, Iz: 80000000, It: 80000000 }
structures:
  bay:
    nodes: { SW: [0, 0, 0], SE: [6, 0, 0], NE: [6, 4, 0], NW: [0, 4, 0] }
    supports: { SW: pinned, SE: pinned, NE: pinned, NW: pinned }
    members:
      south: { from: SW, to: SE, section: edge, truss: true }
      east: { from: SE, to: NE, section: edge, truss: true }
      north: { from: NW, to: NE, section: edge, truss: true }
      west: { from: SW, to: NW, section: edge, truss: true }
    panels: { slab: { nodes: [SW, SE, NE, NW], span: both } }
    loadCases:
      slab: { category: G1, loads: { weight: { panel: slab, pz: -5 } } }
