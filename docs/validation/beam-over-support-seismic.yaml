# The same beam in a critical zone of ductility class B (§7.4.6.2.1), with ρ = 710.0/(300·600) and ρcomp = 307.9/(300·600).
# The rule ρcomp ≥ ρ/2 is not met. The hand calculation passes it because it swaps the two sides of the inequality:
# the program must fail it.
format: 1
name: "Beam over a support: seismic detailing"
code: NTC2008
settings: { concreteLaw: stress-block, ductilityClass: B }
materials:
  rebar: { grade: B450C, E: 210000 }
sections:
  30x60:
    shape: rectangle
    material: C25/30
    b: 300
    h: 600
    reinforcement: { material: rebar, axis: 40, top: 2φ14+2φ16, bottom: 2φ14, stirrups: { diameter: 8, spacing: 100 } }
sectionChecks:
  support: { section: 30x60, critical: true, forces: { ULS: { my: -130.9 } } }
