# Two sections that must fail. The first has all its bars on the face that the moment compresses. The second is loaded past
# its squash load, 300·500·14.167 + 1256.6·391.3 N.
format: 1
name: Concrete sections with no resistance
sections:
  bars below: { shape: rectangle, material: C25/30, b: 300, h: 500, reinforcement: { axis: 40, bottom: 4φ20 } }
  symmetric: { shape: rectangle, material: C25/30, b: 300, h: 500, reinforcement: { axis: 50, top: 2φ20, bottom: 2φ20 } }
sectionChecks:
  wrong-face: { section: bars below, forces: { ULS: { my: -80 } } }
  crushed: { section: symmetric, forces: { ULS: { n: -5000, my: 10 } } }
