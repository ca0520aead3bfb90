# A tee with an 800 × 150 flange under 1500 kN of compression. The forces act at the centroid of the concrete,
# which is not at mid-depth; the source's moment is moved there.
format: 1
name: Tee with axial force
sections:
  tee: { shape: tee, material: C25/30, b: 800, hf: 150, bw: 300, h: 600, reinforcement: { axis: 50, top: 2φ16, bottom: 4φ24 } }
sectionChecks:
  section: { section: tee, forces: { ULS: { n: -1500, my: 400 } } }
