# A plate girder whose 971 × 6 web is of class 4 in compression. The load of 4400 kN is 99 % of A·fyd on the gross section,
# so only a program that ignored local buckling could pass it.
format: 1
name: Class 4 web in compression
sections:
  girder: { shape: welded-i, material: S355, h: 1000, b: 250, tw: 6, tf: 14.5, weld: 4 }
sectionChecks:
  section: { section: girder, forces: { ULS: { n: -4400 } } }
