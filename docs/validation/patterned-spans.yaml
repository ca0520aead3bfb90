# Two spans of 5 m, each with its own case of imposed load. Cases of one category lead together, so over the middle support
# M = (1.3·4 + 1.5·6)·5²/8.
format: 1
name: Imposed load on two spans
sections:
  IPE300: { shape: profile, name: IPE300, material: S275 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], B: [5, 0, 0], C: [10, 0, 0] }
    supports: { A: pinned, B: [uz], C: [uz] }
    members:
      AB: { from: A, to: B, section: IPE300, buckling: { lt: 0 } }
      BC: { from: B, to: C, section: IPE300, buckling: { lt: 0 } }
    loadCases:
      structure: { category: G1, loads: { floor: { member: [AB, BC], qz: -4 } } }
      first span: { category: A, loads: { floor: { member: AB, qz: -6 } } }
      second span: { category: A, loads: { floor: { member: BC, qz: -6 } } }
