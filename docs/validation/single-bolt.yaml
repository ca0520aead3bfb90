# One M20 bolt of class 8.8 in double shear through a 12 mm plate of S275, in a 21 mm hole. Each plane resists 0.6·800·245/1.25.
# In bearing k = 2.8·30/21 − 1.7 = 2.3 and α = 40/63, which gives k·α·430·20·12/1.25.
format: 1
name: Shear and bearing of one bolt
connections:
  joint:
    type: bolted
    bolt: M20
    class: "8.8"
    planes: 2
    positions: [[0, 0]]
    plate: { material: S275, t: 12, e1: 40, e2: 30 }
    forces: { ULS: { n: 100 } }
