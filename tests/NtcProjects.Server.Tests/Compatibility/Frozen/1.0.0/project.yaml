# One of everything that a project file can hold, in the ways that people write it. It is no sensible building.
format: 1
name: Tutto un po'
code: NTC2018
settings: { concreteLaw: stress-block, ductilityClass: B, exposure: XC2, modularRatio: 15, creep: 2 }

materials:
  B450C-210: { grade: B450C, E: 210000 }
  timber: { E: 11000, G: 690, weight: 4.2 }

sections:
  beam:
    shape: rectangle
    material: C25/30
    b: 300
    h: 600
    exposure: XC3
    reinforcement:
      { material: B450C-210, axis: 40, top: 2φ14+2fi16, bottom: 3Ø16, sides: 1d12, stirrups: { diameter: 8, spacing: 200, legs: 2, legsY: 2 } }
  beam-end:
    shape: rectangle
    material: C25/30
    b: 300
    h: 600
    reinforcement: { axis: 40, top: 4φ16, bottom: 3φ16, stirrups: { diameter: 8, spacing: 100 } }
  rib: { shape: tee, material: C28/35, b: 500, h: 240, bw: 120, hf: 40, reinforcement: { axis: 30, bottom: 2φ12 } }
  pile: { shape: circle, material: C25/30, d: 500, reinforcement: { axis: 50, ring: 8φ20, stirrups: { diameter: 8, spacing: 120 } } }
  box:
    shape: polygon
    material: C32/40
    points: [[-300, -300], [300, -300], [300, 300], [-300, 300]]
    holes: [[[-150, -150], [150, -150], [150, 150], [-150, 150]]]
    reinforcement: { bars: [[-250, -250, 20], [250, -250, 20], [250, 250, 20], [-250, 250, 20]] }
  rafter: { shape: profile, name: IPE300, material: S275 }
  girder: { shape: welded-i, material: S275, h: 250, b: 200, tw: 8, tf: 10, weld: 4, method: elastic, stiffeners: 1000 }
  post: { shape: rolled-i, material: S355, h: 200, b: 200, tw: 9, tf: 15, r: 18 }
  tube: { shape: chs, material: S235, d: 114.3, t: 4, forming: hot }
  hollow: { shape: rhs, material: S235, h: 120, b: 80, t: 5 }
  purlin: { shape: channel, material: S235, h: 140, b: 60, tw: 7, tf: 10, r: 10 }
  brace: { shape: angle, material: S235, h: 80, b: 80, t: 8, r: 10 }
  joist: { shape: generic, material: timber, A: 20000, Iy: 6.7e7, Iz: 1.7e7, It: 4.6e7, h: 200 }

structures:
  trave:
    plane: xz
    nodes: { A: [0, 0, 0], B: [6, 0, 0] }
    supports: { A: fixed, B: { restrain: [uz], springs: { ry: 5000 }, slope: 10 } }
    members:
      AB: { from: A, to: B, section: beam, role: beam, stiffness: 0.5, zones: { left: { from: 0, to: 1.2, section: beam-end, critical: true } } }
    loadCases:
      dead:
        category: G1
        selfWeight: true
        loads:
          tip: { node: B, fx: -10, my: 2 }
          hoist: { member: AB, at: 2, fz: -30, axes: local }
          floor: { member: [AB], qz: [-5, -12], from: 1, to: 4 }
          sink: { support: A, uz: -2 }
      sun: { category: thermal, loads: { top: { member: AB, dT: 20, dTz: 10 } } }
      snow: { category: snow, loads: { drift: { member: AB, qz: -2, axes: projected } } }
    combinations:
      SLU: { type: uls, factors: { dead: 1.3, snow: 1.5, sun: 0.9 } }
      QP: { type: quasi-permanent, factors: { dead: 1 } }
    omissions: { slabs: { what: slabs, count: 2, accepted: true } }
  frame:
    nodes: { 1: [0, 0, 0], 2: [0, 0, 3], 3: [4, 0, 3] }
    supports: { 1: [ux, uy, uz, rx, ry, rz], 3: pinned }
    members:
      post: { from: 1, to: 2, section: post, roll: 90, buckling: { ly: 3, lz: 3, lt: 0 } }
      rafter: { from: 2, to: 3, section: rafter, releases: { end: [ry] }, buckling: { c1: 1.1 }, deflection: { total: 250, variable: 300 } }
      tie: { from: 1, to: 3, section: tube, truss: true }
    loadCases:
      offices: { category: B, loads: { people: { member: rafter, qz: -4 } } }
      east: { category: wind, group: wind, loads: { face: { node: [2], fx: 5 } } }
      north: { category: wind, group: wind, loads: { face: { node: 2, fy: 1 } } }

sectionChecks:
  support-3: { section: rib, forces: { ULS: { my: 12, vz: 9 }, rare: { type: characteristic, my: 8 } } }
  palo: { section: pile, role: column, critical: true, buckling: { ly: 3, lz: 3 }, forces: { ULS: { n: -900, my: 60, mz: 20, vy: 10, t: 1 } } }

connections:
  base-bolts:
    type: bolted
    at: { member: frame/rafter, end: end }
    bolt: M16
    class: "8.8"
    planes: 2
    positions: [[0, -60], [0, 0], [0, 60]]
    eccentricity: 70
    plate: { material: S275, t: 8, e1: 60, e2: 50 }
  base-weld: { type: fillet-weld, forces: { ULS: { vz: 60 } }, material: S235, throat: 5, length: 190, count: 2, method: directional }
