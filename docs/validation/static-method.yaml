# A shear frame of three floors. Its weights, laid sideways, give T1 = 2·√d = 0.5651 s, between TC and 2·TC.
# So λ = 0.85, and Fh is shared by z·W.
format: 1
name: Static method on three floors
site:
  soil: B
  hazard:
    SLD: { ag: 0.104, F0: 2.332, TcStar: 0.281 }
    SLV: { ag: 0.261, F0: 2.364, TcStar: 0.347 }
materials:
  steel: { E: 210000, G: 80000 }
sections:
  storey: { shape: generic, material: steel, A: 50000, Iy: 1000000000, Iz: 1000000000, It: 1000000000 }
structures:
  frame:
    plane: xz
    nodes: { L0: [0, 0, 0], L1: [0, 0, 4], L2: [0, 0, 7], L3: [0, 0, 10] }
    supports: { L0: fixed, L1: [uz, ry], L2: [uz, ry], L3: [uz, ry] }
    members:
      S1: { from: L0, to: L1, section: storey }
      S2: { from: L1, to: L2, section: storey }
      S3: { from: L2, to: L3, section: storey }
    floors: { first: { level: 4 }, second: { level: 7 }, roof: { level: 10 } }
    loadCases:
      weights:
        category: G1
        loads: { first: { node: L1, fz: -900 }, second: { node: L2, fz: -800 }, roof: { node: L3, fz: -600 } }
    seismic: { method: static, q: 3.9 }
