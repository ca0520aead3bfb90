# A simply supported beam with a hinge in its span has three hinges in a line. No result may come back,
# and nothing may pass.
format: 1
name: A mechanism
materials:
  steel: { E: 200000, G: 80000 }
sections:
  beam: { shape: generic, material: steel, A: 10000, Iy: 1.0e+8, Iz: 1.0e+8, It: 1.0e+6 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], H: [1, 0, 0], B: [2, 0, 0] }
    supports: { A: pinned, B: [uz] }
    members:
      AH: { from: A, to: H, section: beam, releases: { end: [ry] } }
      HB: { from: H, to: B, section: beam }
    loadCases:
      L: { category: G1, loads: { uniform: { member: [AH, HB], qz: -10 } } }
