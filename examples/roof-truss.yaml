# A pin-jointed roof truss of hollow sections: 12 m span, 2 m rise, one every 5 m.
# The purlins bring their loads to the top nodes. Wind lifts the roof, from one side or from the other.
format: 1
name: Roof truss
code: NTC2018

sections:
  rafter: { shape: profile, name: SHS 100x5, material: S275 }
  tie: { shape: profile, name: SHS 80x4, material: S275 }
  web: { shape: chs, material: S275, d: 48.3, t: 3.2 }

structures:
  truss:
    plane: xz
    nodes:
      L0: [0, 0, 0]
      L1: [3, 0, 0]
      L2: [6, 0, 0]
      L3: [9, 0, 0]
      L4: [12, 0, 0]
      U1: [3, 0, 1]
      U2: [6, 0, 2]
      U3: [9, 0, 1]
    supports: { L0: pinned, L4: [uz] }
    members:
      rafter-1: { from: L0, to: U1, section: rafter, truss: true }
      rafter-2: { from: U1, to: U2, section: rafter, truss: true }
      rafter-3: { from: U2, to: U3, section: rafter, truss: true }
      rafter-4: { from: U3, to: L4, section: rafter, truss: true }
      # Out of the plane the tie is braced at mid-span only, which matters when uplift compresses it.
      tie-1: { from: L0, to: L1, section: tie, truss: true, buckling: { lz: 6 } }
      tie-2: { from: L1, to: L2, section: tie, truss: true, buckling: { lz: 6 } }
      tie-3: { from: L2, to: L3, section: tie, truss: true, buckling: { lz: 6 } }
      tie-4: { from: L3, to: L4, section: tie, truss: true, buckling: { lz: 6 } }
      post-1: { from: L1, to: U1, section: web, truss: true }
      post-2: { from: L2, to: U2, section: web, truss: true }
      post-3: { from: L3, to: U3, section: web, truss: true }
      strut-1: { from: U1, to: L2, section: tie, truss: true }
      strut-2: { from: L2, to: U3, section: tie, truss: true }
    loadCases:
      structure:
        category: G1
        selfWeight: true
        loads: { purlins: { node: [U1, U2, U3], fz: -2 } }
      roofing: { category: G2, loads: { sheets: { node: [U1, U2, U3], fz: -4.5 } } }
      snow: { category: snow, loads: { roof: { node: [U1, U2, U3], fz: -18 } } }
      wind-left:
        category: wind
        group: wind
        loads:
          windward: { node: U1, fx: -3, fz: 9 }
          ridge: { node: U2, fz: 7.5 }
          leeward: { node: U3, fx: 2, fz: 6 }
      wind-right:
        category: wind
        group: wind
        loads:
          windward: { node: U3, fx: 3, fz: 9 }
          ridge: { node: U2, fz: 7.5 }
          leeward: { node: U1, fx: -2, fz: 6 }
