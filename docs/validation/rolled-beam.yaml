# An IPE 400 in S355 is of class 1 in bending. The source gives Mpl = 464 kNm and Vpl = 875 kN with γM0 = 1;
# the references are those divided by the 1.05 of NTC.
format: 1
name: Rolled beam in bending and shear
sections:
  IPE400: { shape: profile, name: IPE400, material: S355 }
sectionChecks:
  section: { section: IPE400, forces: { ULS: { my: 300, vz: 200 } } }
