# A steel frame of two bays of 30 ft and seven storeys, with rigid floors. Converted from kip and inches.
# The source has no vertical mass, so the middle nodes, which carry the mass and do not rise in sway, are held along Z.
format: 1
name: Seven-storey frame with rigid floors
materials:
  steel: { E: 203395.34 }
sections:
  W176: { shape: generic, material: steel, A: 33354.772, Iy: 894897565, Iz: 894897565, It: 894897565 }
  W211: { shape: generic, material: steel, A: 40064.436, Iy: 1111337910, Iz: 1111337910, It: 1111337910 }
  W246: { shape: generic, material: steel, A: 46645.068, Iy: 1344427500, Iz: 1344427500, It: 1344427500 }
  W287: { shape: generic, material: steel, A: 54451.504, Iy: 1627464870, Iz: 1627464870, It: 1627464870 }
  W110: { shape: generic, material: steel, A: 20967.7, Iy: 1386050650, Iz: 1386050650, It: 1386050650 }
  W130: { shape: generic, material: steel, A: 24709.628, Iy: 1673250330, Iz: 1673250330, It: 1673250330 }
  W160: { shape: generic, material: steel, A: 30387.036, Iy: 2131104900, Iz: 2131104900, It: 2131104900 }
structures:
  frame:
    plane: xz
    nodes: { L0: [0, 0, 0], M0: [9.144, 0, 0], R0: [18.288, 0, 0], L1: [0, 0, 4.1148], M1: [9.144, 0, 4.1148], R1: [18.288, 0, 4.1148],
      L2: [0, 0, 8.2296], M2: [9.144, 0, 8.2296], R2: [18.288, 0, 8.2296], L3: [0, 0, 12.192], M3: [9.144, 0, 12.192],
      R3: [18.288, 0, 12.192], L4: [0, 0, 16.1544], M4: [9.144, 0, 16.1544], R4: [18.288, 0, 16.1544], L5: [0, 0, 20.1168],
      M5: [9.144, 0, 20.1168], R5: [18.288, 0, 20.1168], L6: [0, 0, 24.0792], M6: [9.144, 0, 24.0792], R6: [18.288, 0, 24.0792],
      L7: [0, 0, 28.0416], M7: [9.144, 0, 28.0416], R7: [18.288, 0, 28.0416] }
    supports: { L0: fixed, M0: fixed, R0: fixed, M1: [uz], M2: [uz], M3: [uz], M4: [uz], M5: [uz], M6: [uz], M7: [uz] }
    members: { L1: { from: L0, to: L1, section: W246 }, M1: { from: M0, to: M1, section: W287 }, R1: { from: R0, to: R1, section: W246 },
      LM1: { from: L1, to: M1, section: W160 }, MR1: { from: M1, to: R1, section: W160 }, L2: { from: L1, to: L2, section: W246 },
      M2: { from: M1, to: M2, section: W287 }, R2: { from: R1, to: R2, section: W246 }, LM2: { from: L2, to: M2, section: W160 },
      MR2: { from: M2, to: R2, section: W160 }, L3: { from: L2, to: L3, section: W246 }, M3: { from: M2, to: M3, section: W287 },
      R3: { from: R2, to: R3, section: W246 }, LM3: { from: L3, to: M3, section: W130 }, MR3: { from: M3, to: R3, section: W130 },
      L4: { from: L3, to: L4, section: W211 }, M4: { from: M3, to: M4, section: W246 }, R4: { from: R3, to: R4, section: W211 },
      LM4: { from: L4, to: M4, section: W130 }, MR4: { from: M4, to: R4, section: W130 }, L5: { from: L4, to: L5, section: W211 },
      M5: { from: M4, to: M5, section: W246 }, R5: { from: R4, to: R5, section: W211 }, LM5: { from: L5, to: M5, section: W110 },
      MR5: { from: M5, to: R5, section: W110 }, L6: { from: L5, to: L6, section: W176 }, M6: { from: M5, to: M6, section: W211 },
      R6: { from: R5, to: R6, section: W176 }, LM6: { from: L6, to: M6, section: W110 }, MR6: { from: M6, to: R6, section: W110 },
      L7: { from: L6, to: L7, section: W176 }, M7: { from: M6, to: M7, section: W211 }, R7: { from: R6, to: R7, section: W176 },
      LM7: { from: L7, to: M7, section: W110 }, MR7: { from: M7, to: R7, section: W110 } }
    floors: { F1: { level: 4.1148 }, F2: { level: 8.2296 }, F3: { level: 12.192 }, F4: { level: 16.1544 }, F5: { level: 20.1168 },
      F6: { level: 24.0792 }, F7: { level: 28.0416 } }
    loadCases:
      weights: { category: G1, loads: { floors: { node: [M1, M2, M3, M4, M5, M6, M7], fz: -841.817184 } } }
      lateral:
        category: wind
        loads: { F1: { node: L1, fx: 11.12055 }, F2: { node: L2, fx: 22.24111 }, F3: { node: L3, fx: 33.36166 },
          F4: { node: L4, fx: 44.48222 }, F5: { node: L5, fx: 55.60277 }, F6: { node: L6, fx: 66.72332 }, F7: { node: L7, fx: 88.96443 } }
    combinations: { both: { type: uls, factors: { weights: 1, lateral: 1 } } }
