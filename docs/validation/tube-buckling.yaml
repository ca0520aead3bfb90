# A hot-finished tube, 244.5 × 10 in S275, with a buckling length of 4 m, on curve a. The source gives 1836.5 kN with γM1 = 1,
# which is divided here by 1.05.
format: 1
name: Flexural buckling of a tube
sections:
  tube: { shape: chs, material: S275, d: 244.5, t: 10, forming: hot }
sectionChecks:
  column: { section: tube, buckling: { ly: 4, lz: 4, lt: 0 }, forces: { ULS: { n: -1500 } } }
