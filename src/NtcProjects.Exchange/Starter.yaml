# An NtcProjects file. Change it, then run:  ntc check FILE
#
# Units: m for nodes and positions, mm for sections, kN, kNm, kN/m, MPa.
# Z is up, so gravity loads are negative. Ids (beam, AB, dead...) are yours to choose.
# Inside { } and [ ] write decimals with a point.
format: 1
name: New project
code: NTC2018                    # or NTC2008

# A grade (C25/30, B450C, S275) needs no entry. Define a material to override one:
# materials:
#   site-concrete: { grade: C25/30, E: 28000 }

sections:
  beam:
    shape: rectangle             # also tee, circle, polygon
    material: C25/30
    b: 300
    h: 500
    reinforcement:
      axis: 55                   # from each face to the centre of its bars
      top: 3φ16                  # or 3d16
      bottom: 4φ16
      stirrups: { diameter: 8, spacing: 150 }
  post: { shape: profile, name: HEB200, material: S275 }

structures:
  frame:
    plane: xz                    # remove for a space frame
    nodes:                       # [x, y, z]
      A: [0, 0, 0]
      B: [0, 0, 3]
      C: [5, 0, 3]
    supports:                    # fixed, pinned, or a list out of ux uy uz rx ry rz
      A: fixed
      C: pinned
    members:
      AB: { from: A, to: B, section: post, releases: { end: [ry] } }
      BC: { from: B, to: C, section: beam }
    loadCases:                   # categories: G1 G2 A B C D E F G H wind snow snow-high thermal seismic accidental
      dead:
        category: G1
        selfWeight: true
        loads:
          floor: { member: BC, qz: -12 }
      live:
        category: B
        patterned: true          # each span may be loaded or not
        loads:
          people: { member: BC, qz: -6 }
          # hoist: { member: BC, at: 2, fz: -10 }
          # push: { node: B, fx: 5 }
    # With no combinations, those of the code are generated. To give your own:
    # combinations:
    #   ULS: { type: uls, factors: { dead: 1.3, live: 1.5 } }

# A section under forces that you already know. Tension is positive, and so is a sagging my.
sectionChecks:
  support-3:
    section: beam
    forces:
      ULS: { my: -70, vz: 80 }
