# An HE 340 B in S355 with a buckling length of 4.335 m, which buckles about its weak axis on curve c. The source rounds χ to
# two digits and takes γM1 = 1; its resistance is divided here by 1.05.
format: 1
name: Flexural buckling of a rolled column
sections:
  HEB340: { shape: profile, name: HEB340, material: S355 }
sectionChecks:
  column: { section: HEB340, buckling: { ly: 4.335, lz: 4.335, lt: 0 }, forces: { ULS: { n: -3000 } } }
