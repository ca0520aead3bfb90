# Four cantilevers, together 3938 kN/m under 600 kN, so T = 0.7831 s. At SLD the elastic spectrum gives 0.1481 g.
# At SLV μd = 2, and θ = W·μd/(k·h).
format: 1
name: Drift and θ of a storey
site:
  soil: B
  hazard:
    SLD: { ag: 0.104, F0: 2.332, TcStar: 0.281 }
    SLV: { ag: 0.261, F0: 2.364, TcStar: 0.347 }
materials:
  steel: { E: 210000, G: 80000 }
sections:
  post: { shape: generic, material: steel, A: 20000, Iy: 100000000, Iz: 100000000, It: 100000000 }
structures:
  hall:
    nodes: { A0: [0, 0, 0], B0: [6, 0, 0], C0: [6, 6, 0], D0: [0, 6, 0], A1: [0, 0, 4], B1: [6, 0, 4], C1: [6, 6, 4], D1: [0, 6, 4] }
    supports: { A0: fixed, B0: fixed, C0: fixed, D0: fixed }
    members:
      A: { from: A0, to: A1, section: post }
      B: { from: B0, to: B1, section: post }
      C: { from: C0, to: C1, section: post }
      D: { from: D0, to: D1, section: post }
    floors: { roof: { level: 4 } }
    loadCases:
      weight: { category: G1, loads: { roof: { node: [A1, B1, C1, D1], fz: -150 } } }
    seismic: { q: 2, eccentricity: 0 }
