# A W8×31 portal of 24 × 12 ft, on a pin and a roller, with 0.1 kip/in on its beam. Its midspan sinks 2.77076 in: 2.72361 from bending,
# 0.00760 from the columns' shortening, and q·L²/(8·G·Az) from shear.
format: 1
name: Shear deformation of a portal
materials:
  steel: { E: 206153.24, G: 79289.709 }
sections:
  W8x31: { shape: generic, material: steel, A: 5883.859, Iy: 45785457, Iz: 15442186, It: 223100, Az: 1470.965 }
structures:
  portal:
    plane: xz
    analysis: { shear: true }
    nodes: { A: [0, 0, 0], B: [0, 0, 3.6576], C: [7.3152, 0, 3.6576], D: [7.3152, 0, 0] }
    supports: { A: pinned, D: [uz] }
    members:
      AB: { from: A, to: B, section: W8x31 }
      BC: { from: B, to: C, section: W8x31 }
      DC: { from: D, to: C, section: W8x31 }
    loadCases: { G: { category: G1, loads: { q: { member: BC, qz: -17.512684 } } } }
