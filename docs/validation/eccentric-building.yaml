# Two rigid floors on nine columns, with their masses off centre. A pin-ended post carries each mass and adds no stiffness.
# With q = F0 on soil A the spectrum is flat at 0.2 g, half of the source's, so the roof moves half of its 0.02014 ft.
format: 1
name: Two-storey building with eccentric masses
site: { soil: A, hazard: { SLV: { ag: 0.2, F0: 2.5, TcStar: 0.35 } } }
materials:
  columns: { E: 16758.0906, G: 6982.53777 }
  beams: { E: 23940.1295, G: 9975.05395 }
sections:
  column: { shape: generic, material: columns, A: 371612.16, Iy: 10788718600, Iz: 10788718600, It: 1000 }
  beam: { shape: generic, material: beams, A: 464515.2, Iy: 22526844300, Iz: 14413728000, It: 1000 }
  post: { shape: generic, material: columns, A: 10000000, Iy: 10000000000, Iz: 10000000000, It: 10000000000 }
structures:
  building:
    nodes: { A1-0: [0.0, 0.0, 0.0], B1-0: [10.668, 0.0, 0.0], C1-0: [21.336, 0.0, 0.0], A2-0: [0.0, 7.62, 0.0], B2-0: [10.668, 7.62, 0.0],
      C2-0: [21.336, 7.62, 0.0], A3-0: [0.0, 15.24, 0.0], B3-0: [10.668, 15.24, 0.0], C3-0: [21.336, 15.24, 0.0],
      A1-1: [0.0, 0.0, 3.9624], B1-1: [10.668, 0.0, 3.9624], C1-1: [21.336, 0.0, 3.9624], A2-1: [0.0, 7.62, 3.9624],
      B2-1: [10.668, 7.62, 3.9624], C2-1: [21.336, 7.62, 3.9624], A3-1: [0.0, 15.24, 3.9624], B3-1: [10.668, 15.24, 3.9624],
      C3-1: [21.336, 15.24, 3.9624], A1-2: [0.0, 0.0, 7.9248], B1-2: [10.668, 0.0, 7.9248], C1-2: [21.336, 0.0, 7.9248],
      A2-2: [0.0, 7.62, 7.9248], B2-2: [10.668, 7.62, 7.9248], C2-2: [21.336, 7.62, 7.9248], A3-2: [0.0, 15.24, 7.9248],
      B3-2: [10.668, 15.24, 7.9248], C3-2: [21.336, 15.24, 7.9248], M0: [11.5824, 8.2296, 0.0], M1: [11.5824, 8.2296, 3.9624],
      M2: [11.5824, 8.2296, 7.9248] }
    supports: { A1-0: fixed, B1-0: fixed, C1-0: fixed, A2-0: fixed, B2-0: fixed, C2-0: fixed, A3-0: fixed, B3-0: fixed, C3-0: fixed,
      M0: fixed }
    members: { zA1-1: { from: A1-0, to: A1-1, section: column }, zB1-1: { from: B1-0, to: B1-1, section: column },
      xB1-1: { from: A1-1, to: B1-1, section: beam }, zC1-1: { from: C1-0, to: C1-1, section: column },
      xC1-1: { from: B1-1, to: C1-1, section: beam }, zA2-1: { from: A2-0, to: A2-1, section: column },
      yA2-1: { from: A1-1, to: A2-1, section: beam }, zB2-1: { from: B2-0, to: B2-1, section: column },
      xB2-1: { from: A2-1, to: B2-1, section: beam }, yB2-1: { from: B1-1, to: B2-1, section: beam },
      zC2-1: { from: C2-0, to: C2-1, section: column }, xC2-1: { from: B2-1, to: C2-1, section: beam },
      yC2-1: { from: C1-1, to: C2-1, section: beam }, zA3-1: { from: A3-0, to: A3-1, section: column },
      yA3-1: { from: A2-1, to: A3-1, section: beam }, zB3-1: { from: B3-0, to: B3-1, section: column },
      xB3-1: { from: A3-1, to: B3-1, section: beam }, yB3-1: { from: B2-1, to: B3-1, section: beam },
      zC3-1: { from: C3-0, to: C3-1, section: column }, xC3-1: { from: B3-1, to: C3-1, section: beam },
      yC3-1: { from: C2-1, to: C3-1, section: beam }, zA1-2: { from: A1-1, to: A1-2, section: column },
      zB1-2: { from: B1-1, to: B1-2, section: column }, xB1-2: { from: A1-2, to: B1-2, section: beam },
      zC1-2: { from: C1-1, to: C1-2, section: column }, xC1-2: { from: B1-2, to: C1-2, section: beam },
      zA2-2: { from: A2-1, to: A2-2, section: column }, yA2-2: { from: A1-2, to: A2-2, section: beam },
      zB2-2: { from: B2-1, to: B2-2, section: column }, xB2-2: { from: A2-2, to: B2-2, section: beam },
      yB2-2: { from: B1-2, to: B2-2, section: beam }, zC2-2: { from: C2-1, to: C2-2, section: column },
      xC2-2: { from: B2-2, to: C2-2, section: beam }, yC2-2: { from: C1-2, to: C2-2, section: beam },
      zA3-2: { from: A3-1, to: A3-2, section: column }, yA3-2: { from: A2-2, to: A3-2, section: beam },
      zB3-2: { from: B3-1, to: B3-2, section: column }, xB3-2: { from: A3-2, to: B3-2, section: beam },
      yB3-2: { from: B2-2, to: B3-2, section: beam }, zC3-2: { from: C3-1, to: C3-2, section: column },
      xC3-2: { from: B3-2, to: C3-2, section: beam }, yC3-2: { from: C2-2, to: C3-2, section: beam },
      M1: { from: M0, to: M1, section: post, truss: true }, M2: { from: M1, to: M2, section: post, truss: true } }
    floors: { first: { level: 3.9624 }, roof: { level: 7.9248 } }
    loadCases:
      weights: { category: G1, loads: { floors: { node: [M1, M2], fz: -889.233826 } } }
    seismic: { q: 2.5, modes: 4 }
