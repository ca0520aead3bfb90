# A 300 × 600 beam in C25/30 over an inner support, under a hogging moment of 130.9 kNm. Bar centres lie 40 mm from the faces,
# Es = 210 000 MPa, and the concrete works as a block 0.8·x deep. The compression bars do not yield, so x solves a quadratic:
# 0.8·300·x·14.167 + 307.9·210 000·0.0035·(x − 40)/x = 710.0·391.3. The hand calculation prints x = 59.6 mm, MRd = 147.5 kNm
# and μ = 15.8 from rounded strengths; the references repeat it without rounding. It gives no stirrups, so some are added here.
format: 1
name: "Beam over a support: bending"
code: NTC2008
settings: { concreteLaw: stress-block }
materials:
  rebar: { grade: B450C, E: 210000 }
sections:
  30x60:
    shape: rectangle
    material: C25/30
    b: 300
    h: 600
    reinforcement: { material: rebar, axis: 40, top: 2φ14+2φ16, bottom: 2φ14, stirrups: { diameter: 8, spacing: 100 } }
sectionChecks:
  support: { section: 30x60, forces: { ULS: { my: -130.9 } } }
