# A two-storey concrete frame on a grid of axes A to C and 1 to 4. Node B2.1 is where axes B and 2 meet
# the first floor. The floors span onto the beams along X; the beams along Y tie the frames together.
format: 1
name: Office building
code: NTC2018

sections:
  column:
    shape: rectangle
    material: C28/35
    b: 400
    h: 400
    reinforcement: { axis: 55, top: 3φ18, bottom: 3φ18, sides: 1φ18, stirrups: { diameter: 8, spacing: 150 } }
  main-beam:
    shape: rectangle
    material: C28/35
    b: 300
    h: 550
    reinforcement: { axis: 55, top: 4φ20, bottom: 3φ18, stirrups: { diameter: 8, spacing: 150 } }
  tie-beam:
    shape: rectangle
    material: C28/35
    b: 300
    h: 450
    reinforcement: { axis: 55, top: 3φ16, bottom: 3φ14, stirrups: { diameter: 8, spacing: 200 } }

structures:
  building:
    nodes:
      A1.0: [0, 0, 0]
      A2.0: [5, 0, 0]
      A3.0: [10, 0, 0]
      A4.0: [15, 0, 0]
      B1.0: [0, 5.5, 0]
      B2.0: [5, 5.5, 0]
      B3.0: [10, 5.5, 0]
      B4.0: [15, 5.5, 0]
      C1.0: [0, 11, 0]
      C2.0: [5, 11, 0]
      C3.0: [10, 11, 0]
      C4.0: [15, 11, 0]
      A1.1: [0, 0, 3.4]
      A2.1: [5, 0, 3.4]
      A3.1: [10, 0, 3.4]
      A4.1: [15, 0, 3.4]
      B1.1: [0, 5.5, 3.4]
      B2.1: [5, 5.5, 3.4]
      B3.1: [10, 5.5, 3.4]
      B4.1: [15, 5.5, 3.4]
      C1.1: [0, 11, 3.4]
      C2.1: [5, 11, 3.4]
      C3.1: [10, 11, 3.4]
      C4.1: [15, 11, 3.4]
      A1.2: [0, 0, 6.6]
      A2.2: [5, 0, 6.6]
      A3.2: [10, 0, 6.6]
      A4.2: [15, 0, 6.6]
      B1.2: [0, 5.5, 6.6]
      B2.2: [5, 5.5, 6.6]
      B3.2: [10, 5.5, 6.6]
      B4.2: [15, 5.5, 6.6]
      C1.2: [0, 11, 6.6]
      C2.2: [5, 11, 6.6]
      C3.2: [10, 11, 6.6]
      C4.2: [15, 11, 6.6]
    supports:
      A1.0: fixed
      A2.0: fixed
      A3.0: fixed
      A4.0: fixed
      B1.0: fixed
      B2.0: fixed
      B3.0: fixed
      B4.0: fixed
      C1.0: fixed
      C2.0: fixed
      C3.0: fixed
      C4.0: fixed
    members:
      PA1.1: { from: A1.0, to: A1.1, section: column }
      PA2.1: { from: A2.0, to: A2.1, section: column }
      PA3.1: { from: A3.0, to: A3.1, section: column }
      PA4.1: { from: A4.0, to: A4.1, section: column }
      PB1.1: { from: B1.0, to: B1.1, section: column }
      PB2.1: { from: B2.0, to: B2.1, section: column }
      PB3.1: { from: B3.0, to: B3.1, section: column }
      PB4.1: { from: B4.0, to: B4.1, section: column }
      PC1.1: { from: C1.0, to: C1.1, section: column }
      PC2.1: { from: C2.0, to: C2.1, section: column }
      PC3.1: { from: C3.0, to: C3.1, section: column }
      PC4.1: { from: C4.0, to: C4.1, section: column }
      A1-2.1: { from: A1.1, to: A2.1, section: main-beam }
      A2-3.1: { from: A2.1, to: A3.1, section: main-beam }
      A3-4.1: { from: A3.1, to: A4.1, section: main-beam }
      B1-2.1: { from: B1.1, to: B2.1, section: main-beam }
      B2-3.1: { from: B2.1, to: B3.1, section: main-beam }
      B3-4.1: { from: B3.1, to: B4.1, section: main-beam }
      C1-2.1: { from: C1.1, to: C2.1, section: main-beam }
      C2-3.1: { from: C2.1, to: C3.1, section: main-beam }
      C3-4.1: { from: C3.1, to: C4.1, section: main-beam }
      AB1.1: { from: A1.1, to: B1.1, section: tie-beam }
      AB2.1: { from: A2.1, to: B2.1, section: tie-beam }
      AB3.1: { from: A3.1, to: B3.1, section: tie-beam }
      AB4.1: { from: A4.1, to: B4.1, section: tie-beam }
      BC1.1: { from: B1.1, to: C1.1, section: tie-beam }
      BC2.1: { from: B2.1, to: C2.1, section: tie-beam }
      BC3.1: { from: B3.1, to: C3.1, section: tie-beam }
      BC4.1: { from: B4.1, to: C4.1, section: tie-beam }
      PA1.2: { from: A1.1, to: A1.2, section: column }
      PA2.2: { from: A2.1, to: A2.2, section: column }
      PA3.2: { from: A3.1, to: A3.2, section: column }
      PA4.2: { from: A4.1, to: A4.2, section: column }
      PB1.2: { from: B1.1, to: B1.2, section: column }
      PB2.2: { from: B2.1, to: B2.2, section: column }
      PB3.2: { from: B3.1, to: B3.2, section: column }
      PB4.2: { from: B4.1, to: B4.2, section: column }
      PC1.2: { from: C1.1, to: C1.2, section: column }
      PC2.2: { from: C2.1, to: C2.2, section: column }
      PC3.2: { from: C3.1, to: C3.2, section: column }
      PC4.2: { from: C4.1, to: C4.2, section: column }
      A1-2.2: { from: A1.2, to: A2.2, section: main-beam }
      A2-3.2: { from: A2.2, to: A3.2, section: main-beam }
      A3-4.2: { from: A3.2, to: A4.2, section: main-beam }
      B1-2.2: { from: B1.2, to: B2.2, section: main-beam }
      B2-3.2: { from: B2.2, to: B3.2, section: main-beam }
      B3-4.2: { from: B3.2, to: B4.2, section: main-beam }
      C1-2.2: { from: C1.2, to: C2.2, section: main-beam }
      C2-3.2: { from: C2.2, to: C3.2, section: main-beam }
      C3-4.2: { from: C3.2, to: C4.2, section: main-beam }
      AB1.2: { from: A1.2, to: B1.2, section: tie-beam }
      AB2.2: { from: A2.2, to: B2.2, section: tie-beam }
      AB3.2: { from: A3.2, to: B3.2, section: tie-beam }
      AB4.2: { from: A4.2, to: B4.2, section: tie-beam }
      BC1.2: { from: B1.2, to: C1.2, section: tie-beam }
      BC2.2: { from: B2.2, to: C2.2, section: tie-beam }
      BC3.2: { from: B3.2, to: C3.2, section: tie-beam }
      BC4.2: { from: B4.2, to: C4.2, section: tie-beam }
    loadCases:
      structure:
        category: G1
        selfWeight: true
        loads:
          inner: { member: [B1-2.1, B2-3.1, B3-4.1, B1-2.2, B2-3.2, B3-4.2], qz: -17.6 }
          edge-floor: { member: [A1-2.1, A2-3.1, A3-4.1, C1-2.1, C2-3.1, C3-4.1], qz: -8.8 }
          edge-roof: { member: [A1-2.2, A2-3.2, A3-4.2, C1-2.2, C2-3.2, C3-4.2], qz: -8.8 }
      finishes:
        category: G2
        loads:
          inner: { member: [B1-2.1, B2-3.1, B3-4.1, B1-2.2, B2-3.2, B3-4.2], qz: -11 }
          edge-floor: { member: [A1-2.1, A2-3.1, A3-4.1, C1-2.1, C2-3.1, C3-4.1], qz: -12.5 }
          edge-roof: { member: [A1-2.2, A2-3.2, A3-4.2, C1-2.2, C2-3.2, C3-4.2], qz: -5.5 }
          end-walls: { member: [AB1.1, BC1.1, AB4.1, BC4.1], qz: -7 }
      offices:
        category: B
        patterned: true
        loads:
          inner: { member: [B1-2.1, B2-3.1, B3-4.1], qz: -11 }
          edge: { member: [A1-2.1, A2-3.1, A3-4.1, C1-2.1, C2-3.1, C3-4.1], qz: -5.5 }
      snow:
        category: snow
        loads:
          inner: { member: [B1-2.2, B2-3.2, B3-4.2], qz: -6.6 }
          edge: { member: [A1-2.2, A2-3.2, A3-4.2, C1-2.2, C2-3.2, C3-4.2], qz: -3.3 }
      wind+x:
        category: wind
        group: wind
        loads:
          face: { node: [A1.1, B1.1, C1.1, A1.2, B1.2, C1.2], fx: 10 }
      wind-x:
        category: wind
        group: wind
        loads:
          face: { node: [A4.1, B4.1, C4.1, A4.2, B4.2, C4.2], fx: -10 }
      wind+y:
        category: wind
        group: wind
        loads:
          face: { node: [A1.1, A2.1, A3.1, A4.1, A1.2, A2.2, A3.2, A4.2], fy: 10 }
      wind-y:
        category: wind
        group: wind
        loads:
          face: { node: [C1.1, C2.1, C3.1, C4.1, C1.2, C2.2, C3.2, C4.2], fy: -10 }
