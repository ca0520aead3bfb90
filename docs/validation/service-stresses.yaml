# A cracked 300 × 500 section with 4φ18 under a characteristic combination with both moments, and n = 15.
# The limits are 0.60·fck and 0.80·fyk; the steel stress is the largest of either sign.
format: 1
name: Service stresses in biaxial bending
sections:
  column: { shape: rectangle, material: C25/30, b: 300, h: 500, reinforcement: { axis: 50, top: 2φ18, bottom: 2φ18 } }
sectionChecks:
  section: { section: column, forces: { rare: { type: characteristic, n: -500, my: 50, mz: 30 } } }
