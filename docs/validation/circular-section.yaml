# A circle of 600 mm in C30/37 with 8φ20 on a radius of 240 mm, none of them on an axis, in pure bending. The source deducts
# the bars from the concrete and this program does not, hence the wider tolerance.
format: 1
name: Circular section
sections:
  pile:
    shape: circle
    material: C30/37
    d: 600
    reinforcement:
      bars: # y, z, diameter
        [[-91.84, 221.73, 20], [91.84, 221.73, 20], [-221.73, 91.84, 20], [221.73, 91.84, 20],
         [-221.73, -91.84, 20], [221.73, -91.84, 20], [-91.84, -221.73, 20], [91.84, -221.73, 20]]
sectionChecks:
  section: { section: pile, forces: { ULS: { my: 150 } } }
