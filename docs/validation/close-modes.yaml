# A pipe bent along three axes, with one mass at its tip and two periods 5 % apart.
# The published modal displacements are scaled to a flat spectrum of 0.2 g. SRSS would be wrong by 60 % along Y.
format: 1
name: Bent pipe with close modes
site: { soil: A, hazard: { SLV: { ag: 0.2, F0: 2.5, TcStar: 0.4 } } }
materials:
  steel: { E: 200000, G: 100000 }
sections:
  pipe: { shape: generic, material: steel, A: 100000000, Iy: 1080000000, Iz: 1080000000, It: 1440000000 }
structures:
  pipe:
    nodes: { root: [0, 0, 3], knee: [0, -3, 3], heel: [0, -3, 0], tip: [3, -3, 0] }
    supports: { root: fixed }
    members:
      y: { from: root, to: knee, section: pipe }
      z: { from: knee, to: heel, section: pipe }
      x: { from: heel, to: tip, section: pipe }
    loadCases:
      weight: { category: G1, loads: { mass: { node: tip, fz: -49.05 } } }
    seismic: { q: 2.5, modes: 3 }
