# The same beam, sized for a ductility εs/εyd of 16.1 with the parabola-rectangle law. That fixes x/d = 3.5/(3.5 + 30) = 0.1045.
# Tension steel alone then carries 107.8 kNm, and a steel couple the rest, with its compression bars at 232.5 MPa.
# The hand calculation rounds the areas to 630 and 190 mm².
format: 1
name: "Beam over a support: sizing for ductility"
code: NTC2008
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
