using NtcProjects.Checks.Effects;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Requirements.Requirement;

namespace NtcProjects.Checks.Requirements;

/// <summary>What §4.1 and §7.4 demand of a reinforced concrete beam or column.</summary>
internal static class ConcreteRequirements
{
    public static Requirement[] Of(SolidSection section)
    {
        var bars = section.Bars().Count;
        return
        [
            Checked(e => e.HasAxialForce, "rc.axial"),
            Checked(e => e.HasMy || e.HasMz, "rc.bending").With("rc.bending-untied", "rc.min-eccentricity", "rc.lateral-stability"),
            Checked(MayBuckle, "rc.slenderness", "rc.second-order"),
            Named(e => e is { IsMember: false, IsCompressed: true, Subject.Buckling: not { Ly: not null, Lz: not null } },
                Exclusion.Buckling),
            Checked(e => e.HasVz, "rc.shear-z"),
            Checked(e => e.HasVy, "rc.shear-y").With("rc.shear-biaxial"),
            Checked(e => e.HasTorque, "rc.torsion").With("rc.shear-torsion", "rc.bending-torsion"),

            Checked(e => e.Has(LimitState.Characteristic, IsBent), "rc.stress-concrete", "rc.stress-steel"),
            Named(e => !e.Has(LimitState.Characteristic) || !e.Has(LimitState.QuasiPermanent), Exclusion.Stresses),
            Checked(e => e.Has(LimitState.Frequent, IsStretched) || e.Has(LimitState.QuasiPermanent, IsStretched), "rc.crack-width"),
            Named(e => !e.Has(LimitState.Frequent) || !e.Has(LimitState.QuasiPermanent), Exclusion.Cracks),
            Checked(e => e.Sags(LimitState.QuasiPermanent), "rc.deflection").With("rc.deflection-variable", "rc.sway"),
            Named(e => e.Subject.Role == Role.Beam && !(e.IsMember && e.Has(LimitState.QuasiPermanent)), Exclusion.Deflection),

            Checked(e => e.HasMy || e.HasMz || e.Subject.Role == Role.Column, "rc.detailing.min-steel")
                .With("rc.detailing.max-steel", "rc.detailing.support-steel", "rc.detailing.bar-diameter", "rc.detailing.bar-spacing"),
            Checked(Always, "rc.detailing.stirrup-area", "rc.detailing.stirrup-diameter").With("rc.detailing.stirrup-spacing"),
            Checked(e => bars > 0 && !IsZoned(e), "rc.detailing.concrete-class"),
            Checked(e => bars > 0 && !IsZoned(e), "rc.detailing.cover"),
            Checked(e => bars > 1 && !IsZoned(e), "rc.detailing.bar-gap"),
            Named(Always, Exclusion.Anchorage),

            Named(e => !e.Has(LimitState.Seismic), Exclusion.Earthquake),
            // §7.4.1 asks for them, and C7.4.4.3.1 waives them.
            Named(e => e is { IsMember: true, IsDissipative: false } && e.Has(LimitState.Seismic), Exclusion.ConcreteJoints),
            Checked(e => e.IsDissipative, "rc.seismic.concrete-class").With("rc.seismic.steel-grade"),
            Checked(e => e.IsDissipative, "rc.seismic.width").With(
                "rc.seismic.aspect", "rc.seismic.min-bars", "rc.seismic.min-ratio", "rc.seismic.max-ratio", "rc.seismic.compression-ratio",
                "rc.seismic.bar-spacing", "rc.seismic.stirrup-spacing", "rc.seismic.stirrup-diameter", "rc.seismic.restrained-bars",
                "rc.seismic.confinement", "rc.seismic.ductility", "rc.seismic.axial"),
            Checked(e => e.IsDissipative, "rc.seismic.capacity-design"),

            Named(e => e.IsMember, Exclusion.Foundations),
            Named(Always, Exclusion.Fire),
        ];
    }

    private static bool MayBuckle(CheckedElement e) => e is { IsCompressed: true, Subject.Role: Role.Column }
        && (e.IsMember ? e.Subject.Buckling is not { Ly: 0, Lz: 0 } : e.Subject.Buckling is { Ly: > 0 } or { Lz: > 0 });

    private static bool IsBent(Forces forces) => forces.My != 0 || forces.Mz != 0;

    private static bool IsStretched(Forces forces) => forces.N > 0 || (forces.N == 0 && IsBent(forces));

    // Its zones may leave nothing of its own section.
    private static bool IsZoned(CheckedElement e) => e.Subject.Member is { Zones.Count: > 0 };
}
