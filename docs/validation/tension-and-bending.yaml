# An IPE 300 in S275 that carries its moment alone, but not together with 500 kN of tension. With n = 0.3548 and a = 0.4035,
# MN,y = 164.57·(1 − n)/(1 − a/2) kNm is less than the 140 kNm applied.
format: 1
name: Axial force with bending
sections:
  IPE300: { shape: profile, name: IPE300, material: S275 }
sectionChecks:
  section: { section: IPE300, forces: { ULS: { n: 500, my: 140 } } }
