# A couple C = 10 kNm at the middle of a 5 m span gives reactions of ±C/L. The moment jumps from C/2 to −C/2,
# and both sides of the jump must be found.
format: 1
name: Couple inside a span
materials:
  steel: { E: 200000, G: 80000 }
sections:
  beam: { shape: generic, material: steel, A: 10000, Iy: 1.0e+8, Iz: 1.0e+8, It: 1.0e+6 }
structures:
  frame:
    plane: xz
    nodes: { A: [0, 0, 0], B: [5, 0, 0] }
    supports: { A: pinned, B: [uz] }
    members:
      AB: { from: A, to: B, section: beam }
    loadCases:
      L: { category: G1, loads: { couple: { member: AB, at: 2.5, my: -10 } } }
