# A three-hinged gable frame, 24 ft wide and 24 ft high, with 20 kip at one eave and 1.5 kip/ft along both rafters.
# The source's figures are converted from kip and ft, and hold to 0.01 kip.
format: 1
name: Three-hinged gable frame
materials:
  steel: { E: 199947.962, G: 77221.2817 } # 29 000 and 11 200 ksi
sections:
  frame: { shape: generic, material: steel, A: 4935.474, Iy: 84911210.8, Iz: 7200803.66, It: 124869.428 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], C: [0, 0, 3.6576], E: [3.6576, 0, 7.3152], D: [7.3152, 0, 3.6576], B: [7.3152, 0, 0] }
    supports: { A: pinned, B: pinned }
    members:
      AC: { from: A, to: C, section: frame }
      CE: { from: C, to: E, section: frame, releases: { end: [ry] } }
      ED: { from: E, to: D, section: frame }
      BD: { from: B, to: D, section: frame }
    loadCases:
      L1:
        category: G1
        loads:
          eave: { member: AC, at: 3.6576, fx: 88.9644323 }
          roof: { member: [CE, ED], qz: -21.8908544 }
