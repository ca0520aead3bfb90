# A 10 m beam under 1 kN/m whose right end rolls on a plane at 45°. Each end takes q·L/2 vertically, and since the roller's
# reaction is square to its plane, as much again horizontally.
format: 1
name: Roller on a slope
materials:
  steel: { E: 200000, G: 80000 }
sections:
  beam: { shape: generic, material: steel, A: 10000, Iy: 1.0e+8, Iz: 1.0e+8, It: 1.0e+6 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], B: [10, 0, 0] }
    supports: { A: pinned, B: { restrain: [uz], slope: 45 } }
    members:
      AB: { from: A, to: B, section: beam }
    loadCases:
      L: { category: G1, loads: { uniform: { member: AB, qz: -1 } } }
