# A 400 × 400 column with φ10/150 under 1200 kN. Its mean stress of 7.5 MPa is 0.53·fcd, which lies on the falling branch
# αc = 2.5·(1 − σcp/fcd). The source takes fck = 0.83·Rck = 24.9 MPa.
format: 1
name: Shear under high compression
materials:
  Rck 30: { grade: C25/30, fck: 24.9 }
sections:
  column:
    shape: rectangle
    material: Rck 30
    b: 400
    h: 400
    reinforcement: { axis: 50, top: 3φ16, bottom: 3φ16, stirrups: { diameter: 10, spacing: 150 } }
sectionChecks:
  section: { section: column, role: column, forces: { ULS: { n: -1200, vz: 150, my: 20 } } }
