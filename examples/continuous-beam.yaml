# A concrete beam over three spans of an office floor. No combinations are listed, so the code's own
# are generated. The imposed load is patterned, so they include every arrangement of its spans.
format: 1
name: Continuous beam
code: NTC2018

sections:
  span:
    shape: rectangle
    material: C25/30
    b: 300
    h: 550
    reinforcement: { axis: 55, top: 2φ16, bottom: 4φ16, stirrups: { diameter: 8, spacing: 200 } }
  support:
    shape: rectangle
    material: C25/30
    b: 300
    h: 550
    reinforcement: { axis: 55, top: 2φ16+2φ20, bottom: 3φ16, stirrups: { diameter: 8, spacing: 150 } }

structures:
  beam:
    plane: xz
    nodes: { A: [0, 0, 0], B: [5, 0, 0], C: [11, 0, 0], D: [16, 0, 0] }
    supports: { A: pinned, B: [uz], C: [uz], D: [uz] }
    members:              # the heavier top bars run 1.8 m to each side of B and C
      AB: { from: A, to: B, section: span, zones: { over-B: { from: 3.2, to: 5, section: support } } }
      BC:
        from: B
        to: C
        section: span
        zones:
          over-B: { from: 0, to: 1.8, section: support }
          over-C: { from: 4.2, to: 6, section: support }
      CD: { from: C, to: D, section: span, zones: { over-C: { from: 0, to: 1.8, section: support } } }
    loadCases:
      structure:
        category: G1
        selfWeight: true
        loads: { slab: { member: [AB, BC, CD], qz: -12 } }
      finishes:
        category: G2
        loads: { floor: { member: [AB, BC, CD], qz: -6 } }
      offices:
        category: B
        patterned: true
        loads: { people: { member: [AB, BC, CD], qz: -8 } }
