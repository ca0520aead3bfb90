# Five equal storeys of 12 ft, with 100 kip on each floor and 31.54 kip/in in each storey.
# The response is by hand from the exact modes, the spectrum of NTC 2018 and CQC.
format: 1
name: Five-storey shear frame
site:
  soil: B
  hazard:
    SLD: { ag: 0.104, F0: 2.332, TcStar: 0.281 }
    SLV: { ag: 0.261, F0: 2.364, TcStar: 0.347 }
materials:
  steel: { E: 210000, G: 80000 }
sections:
  storey: { shape: generic, material: steel, A: 20000, Iy: 107251277, Iz: 107251277, It: 107251277 }
structures:
  frame:
    plane: xz
    nodes: { L0: [0, 0, 0], L1: [0, 0, 3.6576], L2: [0, 0, 7.3152], L3: [0, 0, 10.9728], L4: [0, 0, 14.6304], L5: [0, 0, 18.288] }
    supports: { L0: fixed, L1: [uz, ry], L2: [uz, ry], L3: [uz, ry], L4: [uz, ry], L5: [uz, ry] }
    members:
      S1: { from: L0, to: L1, section: storey }
      S2: { from: L1, to: L2, section: storey }
      S3: { from: L2, to: L3, section: storey }
      S4: { from: L3, to: L4, section: storey }
      S5: { from: L4, to: L5, section: storey }
    loadCases:
      weights: { category: G1, loads: { floors: { node: [L1, L2, L3, L4, L5], fz: -444.822162 } } }
    seismic: { q: 2, modes: 5 }
