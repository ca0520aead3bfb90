# A concrete house of two storeys in Rome, from its site: floors, snow, wind and earthquake.
# Try: ntc site, ntc modes, ntc check. Then change the soil to C, and check again.
format: 1
name: House in Rome

site:
  latitude: 41.9028
  longitude: 12.4964
  altitude: 20
  soil: B
  hazard: # filled in by: ntc site FILE --grid spettri2008.csv --output FILE
    SLO: { ag: 0.043431, F0: 2.527213, TcStar: 0.256805, TR: 30.1 }
    SLD: { ag: 0.054851, F0: 2.503949, TcStar: 0.269939, TR: 50.3 }
    SLV: { ag: 0.120207, F0: 2.620191, TcStar: 0.297137, TR: 474.6 }
    SLC: { ag: 0.150398, F0: 2.61485, TcStar: 0.306556, TR: 974.8 }
  hazardAt: { latitude: 41.9028, longitude: 12.4964, from: "28290, 28291, 28512, 28513" }
  snow: { zone: III }
  wind: { zone: 3, exposure: IV }

buildUps:
  slab:
    layers: { joists-and-blocks: { load: 2.0 }, topping: { thickness: 40, weight: 25 } }
  home:
    layers: { screed: { thickness: 60, weight: 18 }, tiles: { load: 0.4 }, plaster: { thickness: 15, weight: 20 } }
    partitions: 2.5 # kN for each metre of wall
  terrace:
    layers: { screed: { thickness: 80, weight: 14 }, waterproofing: { load: 0.3 }, plaster: { thickness: 15, weight: 20 } }

sections:
  column:
    shape: rectangle
    material: C30/37
    b: 450
    h: 450
    reinforcement: { axis: 55, top: 4φ20, bottom: 4φ20, sides: 2φ20, stirrups: { diameter: 8, spacing: 150 } }
  main-beam:
    shape: rectangle
    material: C30/37
    b: 300
    h: 550
    reinforcement: { axis: 55, top: 4φ16, bottom: 3φ16, stirrups: { diameter: 8, spacing: 150 } }
  tie-beam:
    shape: rectangle
    material: C30/37
    b: 300
    h: 500
    reinforcement: { axis: 55, top: 3φ18, bottom: 3φ16, stirrups: { diameter: 8, spacing: 200 } }

structures:
  house:
    nodes: { A1-0: [0, 0, 0.0], B1-0: [5, 0, 0.0], C1-0: [10, 0, 0.0], A2-0: [0, 4.5, 0.0], B2-0: [5, 4.5, 0.0], C2-0: [10, 4.5, 0.0],
      A3-0: [0, 9, 0.0], B3-0: [5, 9, 0.0], C3-0: [10, 9, 0.0], A1-1: [0, 0, 3.2], B1-1: [5, 0, 3.2], C1-1: [10, 0, 3.2],
      A2-1: [0, 4.5, 3.2], B2-1: [5, 4.5, 3.2], C2-1: [10, 4.5, 3.2], A3-1: [0, 9, 3.2], B3-1: [5, 9, 3.2], C3-1: [10, 9, 3.2],
      A1-2: [0, 0, 6.4], B1-2: [5, 0, 6.4], C1-2: [10, 0, 6.4], A2-2: [0, 4.5, 6.4], B2-2: [5, 4.5, 6.4], C2-2: [10, 4.5, 6.4],
      A3-2: [0, 9, 6.4], B3-2: [5, 9, 6.4], C3-2: [10, 9, 6.4] }
    supports: { A1-0: fixed, B1-0: fixed, C1-0: fixed, A2-0: fixed, B2-0: fixed, C2-0: fixed, A3-0: fixed, B3-0: fixed, C3-0: fixed }
    members:
      A1-1: { from: A1-0, to: A1-1, section: column }
      B1-1: { from: B1-0, to: B1-1, section: column }
      C1-1: { from: C1-0, to: C1-1, section: column }
      A2-1: { from: A2-0, to: A2-1, section: column }
      B2-1: { from: B2-0, to: B2-1, section: column }
      C2-1: { from: C2-0, to: C2-1, section: column }
      A3-1: { from: A3-0, to: A3-1, section: column }
      B3-1: { from: B3-0, to: B3-1, section: column }
      C3-1: { from: C3-0, to: C3-1, section: column }
      AB1-1: { from: A1-1, to: B1-1, section: main-beam, stiffness: 0.5 }
      BC1-1: { from: B1-1, to: C1-1, section: main-beam, stiffness: 0.5 }
      AB2-1: { from: A2-1, to: B2-1, section: main-beam, stiffness: 0.5 }
      BC2-1: { from: B2-1, to: C2-1, section: main-beam, stiffness: 0.5 }
      AB3-1: { from: A3-1, to: B3-1, section: main-beam, stiffness: 0.5 }
      BC3-1: { from: B3-1, to: C3-1, section: main-beam, stiffness: 0.5 }
      A12-1: { from: A1-1, to: A2-1, section: tie-beam, stiffness: 0.5 }
      A23-1: { from: A2-1, to: A3-1, section: tie-beam, stiffness: 0.5 }
      B12-1: { from: B1-1, to: B2-1, section: tie-beam, stiffness: 0.5 }
      B23-1: { from: B2-1, to: B3-1, section: tie-beam, stiffness: 0.5 }
      C12-1: { from: C1-1, to: C2-1, section: tie-beam, stiffness: 0.5 }
      C23-1: { from: C2-1, to: C3-1, section: tie-beam, stiffness: 0.5 }
      A1-2: { from: A1-1, to: A1-2, section: column }
      B1-2: { from: B1-1, to: B1-2, section: column }
      C1-2: { from: C1-1, to: C1-2, section: column }
      A2-2: { from: A2-1, to: A2-2, section: column }
      B2-2: { from: B2-1, to: B2-2, section: column }
      C2-2: { from: C2-1, to: C2-2, section: column }
      A3-2: { from: A3-1, to: A3-2, section: column }
      B3-2: { from: B3-1, to: B3-2, section: column }
      C3-2: { from: C3-1, to: C3-2, section: column }
      AB1-2: { from: A1-2, to: B1-2, section: main-beam, stiffness: 0.5 }
      BC1-2: { from: B1-2, to: C1-2, section: main-beam, stiffness: 0.5 }
      AB2-2: { from: A2-2, to: B2-2, section: main-beam, stiffness: 0.5 }
      BC2-2: { from: B2-2, to: C2-2, section: main-beam, stiffness: 0.5 }
      AB3-2: { from: A3-2, to: B3-2, section: main-beam, stiffness: 0.5 }
      BC3-2: { from: B3-2, to: C3-2, section: main-beam, stiffness: 0.5 }
      A12-2: { from: A1-2, to: A2-2, section: tie-beam, stiffness: 0.5 }
      A23-2: { from: A2-2, to: A3-2, section: tie-beam, stiffness: 0.5 }
      B12-2: { from: B1-2, to: B2-2, section: tie-beam, stiffness: 0.5 }
      B23-2: { from: B2-2, to: B3-2, section: tie-beam, stiffness: 0.5 }
      C12-2: { from: C1-2, to: C2-2, section: tie-beam, stiffness: 0.5 }
      C23-2: { from: C2-2, to: C3-2, section: tie-beam, stiffness: 0.5 }
    floors: { first: { level: 3.2 }, roof: { level: 6.4 } }
    panels:
      slab-A1: { nodes: [A1-1, B1-1, B2-1, A2-1], span: y }
      slab-B1: { nodes: [B1-1, C1-1, C2-1, B2-1], span: y }
      slab-A2: { nodes: [A2-1, B2-1, B3-1, A3-1], span: y }
      slab-B2: { nodes: [B2-1, C2-1, C3-1, B3-1], span: y }
      roof-A1: { nodes: [A1-2, B1-2, B2-2, A2-2], span: y, surface: roof }
      roof-B1: { nodes: [B1-2, C1-2, C2-2, B2-2], span: y, surface: roof }
      roof-A2: { nodes: [A2-2, B2-2, B3-2, A3-2], span: y, surface: roof }
      roof-B2: { nodes: [B2-2, C2-2, C3-2, B3-2], span: y, surface: roof }
      south-1: { nodes: [A1-0, B1-0, B1-2, A1-2], span: x, surface: wall }
      south-2: { nodes: [B1-0, C1-0, C1-2, B1-2], span: x, surface: wall }
      north-1: { nodes: [A3-0, B3-0, B3-2, A3-2], span: x, surface: wall }
      north-2: { nodes: [B3-0, C3-0, C3-2, B3-2], span: x, surface: wall }
      west-1: { nodes: [A1-0, A2-0, A2-2, A1-2], span: y, surface: wall }
      west-2: { nodes: [A2-0, A3-0, A3-2, A2-2], span: y, surface: wall }
      east-1: { nodes: [C1-0, C2-0, C2-2, C1-2], span: y, surface: wall }
      east-2: { nodes: [C2-0, C3-0, C3-2, C2-2], span: y, surface: wall }
    loadCases: # the site adds the snow and the wind
      structure:
        category: G1
        selfWeight: true
        loads:
          slabs: { panel: [slab-A1, slab-B1, slab-A2, slab-B2, roof-A1, roof-B1, roof-A2, roof-B2], buildUp: slab }
      finishes:
        category: G2
        loads:
          first: { panel: [slab-A1, slab-B1, slab-A2, slab-B2], buildUp: home }
          roof: { panel: [roof-A1, roof-B1, roof-A2, roof-B2], buildUp: terrace }
          infills: { member: [AB1-1, BC1-1, AB3-1, BC3-1, A12-1, A23-1, C12-1, C23-1], qz: -7 }
      home:
        category: A
        patterned: true
        loads:
          first: { panel: [slab-A1, slab-B1, slab-A2, slab-B2], pz: -2 }
      maintenance:
        category: H
        patterned: true
        loads:
          roof: { panel: [roof-A1, roof-B1, roof-A2, roof-B2], pz: -0.5 }
    seismic: { q: 1.5 } # no ductility class
