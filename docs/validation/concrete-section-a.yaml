# The portal's section A in C25/30, 300 × 300 with d = 250 mm, under M = 90 kNm and three sets of other forces. With N = −45 kN
# tension steel is enough; with N = −300 kN the moment about it passes the yield limit of 101.1 kNm and compression steel is
# needed. With V = 120 kN and φ10/200, stirrups and struts reach their resistance together at cot θ = 2.48.
format: 1
name: The portal's section A in concrete
code: NTC2008
sections:
  4φ20:
    shape: rectangle
    material: C25/30
    b: 300
    h: 300
    reinforcement: { axis: 50, bottom: 4φ20, stirrups: { diameter: 8, spacing: 200 } }
  3φ20 and 2φ20:
    shape: rectangle
    material: C25/30
    b: 300
    h: 300
    reinforcement: { axis: 50, bottom: 3φ20, top: 2φ20, stirrups: { diameter: 8, spacing: 200 } }
  4φ20 with φ10 stirrups:
    shape: rectangle
    material: C25/30
    b: 300
    h: 300
    reinforcement: { axis: 50, bottom: 4φ20, stirrups: { diameter: 10, spacing: 200 } }
sectionChecks:
  base: { section: 4φ20, forces: { ULS: { n: -45, vz: 22.5, my: 90 } } }
  high-axial: { section: 3φ20 and 2φ20, forces: { ULS: { n: -300, vz: 22.5, my: 90 } } }
  high-shear: { section: 4φ20 with φ10 stirrups, forces: { ULS: { n: -45, vz: 120, my: 90 } } }
