using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.ConcreteGlossary;
using static NtcProjects.Checks.Concrete.Ultimate.BendingGlossary;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>Axial force, and bending with it.</summary>
internal static class BendingChecks
{
    public static readonly CheckKind AxialKind = new("rc.axial", new("axial force", "sforzo normale"), "4.1.2.3.4", "4.1.2.1.2");
    public static readonly CheckKind BendingKind = new("rc.bending", new("bending", "flessione"), "4.1.2.3.4", "4.1.2.1.2");

    public static readonly CheckKind UntiedKind = new(
        "rc.bending-untied", new("bending without the untied compression bars", "flessione senza le barre compresse non trattenute"),
        "4.1.6.1.1", "4.1.6.1.1");

    private static readonly Phrase NoTie =
        new("The section has no bars to carry tension.", "La sezione non ha barre che portino la trazione.");

    public static CheckResult? Axial(RcMember member) => member.Envelope is { Least.N: 0, Most.N: 0 } ? null : member.Subject.Along(
        AxialKind, member.Ultimate,
        (sheet, diagram, in station) => Axial(sheet, member.SectionOf(diagram), station.Forces.N),
        (diagram, in station) => station.Forces.N is > 0 and var n
            ? n / member.SectionOf(diagram).Domain.Pull : -station.Forces.N / member.SectionOf(diagram).Domain.Squash);

    /// <param name="governing">Told the section and the forces of the point that is reported.</param>
    public static CheckResult? Bending(RcMember member, Action<RcSection, Forces>? governing = null) => member.Subject.Along(
        BendingKind, member.Shifted,
        (sheet, diagram, in station) =>
        {
            var section = member.SectionOf(diagram);
            if (!sheet.IsSilent) governing?.Invoke(section, station.Forces);
            var x = WriteShift(sheet, diagram, station.X);
            return BendingResistance.Check(sheet, section, section.Domain, station.Forces, keyed: true).At(x);
        },
        member.Screen((diagram, in station) => BendingResistance.Bound(member.SectionOf(diagram), station.Forces)));

    /// <summary>A beam whose stirrups are more than 15 φ apart must do without those bars in compression.</summary>
    public static CheckResult? Untied(RcMember member)
    {
        static bool HasUntied(RcSection section) => section.Rebars.Length > 0 && section.Stirrups?.Spacing > 15 * section.Thinnest;
        if (member.IsColumn || !member.Rules.TiesCompressionBars || !member.Segments.Any(segment => HasUntied(segment.Section)))
            return null;
        return member.Subject.Along(
            UntiedKind, [.. member.Shifted.Where(diagram => HasUntied(member.SectionOf(diagram)))],
            (sheet, diagram, in station) =>
            {
                var section = member.SectionOf(diagram);
                sheet.Let(ThinnestHeldBar, sheet.Use("s", section.Stirrups!.Spacing, Unit.Mm) / 15);
                var x = WriteShift(sheet, diagram, station.X);
                return BendingResistance.Check(sheet, section, section.Untied, station.Forces).At(x);
            },
            member.Screen((diagram, in station) =>
                member.SectionOf(diagram).UntiedScreen.Bound(-station.Forces.N, station.Forces.Moments())));
    }

    /// <summary>The place of the section that carries the forces at x, which by the shift rule may lie past its segment.</summary>
    public static double WriteShift(CalcSheet sheet, Diagram diagram, double x)
    {
        if (diagram is not SegmentDiagram part || (x >= part.From && x <= part.To)) return x;
        sheet.Let(MomentShift, x < part.From ? part.Before : part.After);
        sheet.Let(ShiftedPosition, x);
        return Math.Clamp(x, part.From, part.To);
    }

    private static Outcome Axial(CalcSheet sheet, RcSection section, double n)
    {
        if (n == 0) return Outcome.NotApplicable;
        var materials = section.Materials;
        var demand = n > 0
            ? sheet.Let(DesignTension, n)
            : sheet.Let(DesignCompression, -n);
        if (n > 0 && section.Rebars.Length == 0) return Outcome.NoResistance(demand, Unit.KN, NoTie);
        var fyd = materials.WriteFyd(sheet);
        var steel = sheet.Let(TotalSteel, section.SteelArea);
        if (n > 0)
            return Outcome.Compare(demand, sheet.Let(TensionResistance, steel * fyd),
                Unit.KN);
        var concrete = materials.WriteFcd(sheet);
        if (materials.Peak < materials.Fcd) concrete = sheet.Use("η", materials.Peak / materials.Fcd, Unit.None) * concrete;
        var stress = sheet.Let(
            UniformBarStress,
                Term.Min(sheet.Use("E_s", materials.Steel.E, Unit.MPa) * sheet.Use("ε_c2", materials.EpsC2, Unit.PerMille), fyd));
        var capacity = sheet.Use("A_c", section.Area, Unit.Mm2) * concrete + steel * stress;
        return Outcome.Compare(demand, sheet.Let(CompressionResistance, capacity),
            Unit.KN);
    }
}
