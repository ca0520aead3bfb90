# A 300 × 500 column with 8φ20 under 800 kN and moments about both axes. The resistance is the moment that the section
# reaches at that axial force along the direction of the applied one.
format: 1
name: Biaxial bending with compression
sections:
  column: { shape: rectangle, material: C25/30, b: 300, h: 500, reinforcement: { axis: 50, top: 3φ20, sides: 1φ20, bottom: 3φ20 } }
sectionChecks:
  section: { section: column, forces: { ULS: { n: -800, my: 107.7285, mz: 27.9 } } }
