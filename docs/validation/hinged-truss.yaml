# Five bars hinged at both ends, so that nothing holds a node against rotation. Under P = 20 kN at the apex each rafter carries
# P/(2·sin α) with tan α = 2/2.5, and the apex sinks by P·L/(2·EA·sin² α) with EA = 68 300 kN.
format: 1
name: Truss made of members with released ends
materials:
  steel: { E: 200000, G: 80000 }
sections:
  rod: { shape: generic, material: steel, A: 341.5, Iy: 1.0e+8, Iz: 1.0e+8, It: 1.0e+6 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], M: [2.5, 0, 0], B: [5, 0, 0], T: [2.5, 0, 2] }
    supports: { A: pinned, B: pinned }
    members:
      AT: { from: A, to: T, section: rod, releases: { start: [ry], end: [ry] } }
      TB: { from: T, to: B, section: rod, releases: { start: [ry], end: [ry] } }
      AM: { from: A, to: M, section: rod, releases: { start: [ry], end: [ry] } }
      MB: { from: M, to: B, section: rod, releases: { start: [ry], end: [ry] } }
      MT: { from: M, to: T, section: rod, releases: { start: [ry], end: [ry] } }
    loadCases:
      L: { category: G1, loads: { apex: { node: T, fz: -20 } } }
