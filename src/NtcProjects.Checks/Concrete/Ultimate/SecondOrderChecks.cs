using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.Ultimate.SecondOrderGlossary;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>
/// Any compressed member, about both axes. Within the slenderness limit nothing more is asked; past it the moments are magnified
/// with the code's nominal stiffness and bow (§4.1.2.3.9.2 and .3).
/// </summary>
internal sealed class SecondOrderChecks
{
    public static readonly CheckKind SlendernessKind =
        new("rc.slenderness", new("slenderness", "snellezza"), "4.1.2.3.9.2", "4.1.2.1.7.2");

    public static readonly CheckKind SecondOrderKind = new(
        "rc.second-order", new("bending with second-order effects", "pressoflessione con effetti del secondo ordine"),
        "4.1.2.3.9.3", "4.1.2.1.7.3");

    private static readonly Phrase Buckles = new(
        "The compression reaches the member's critical load.", "La compressione raggiunge il carico critico dell'asta.");

    private readonly RcMember member;
    private readonly Dictionary<Diagram, Bowing> slender = [];

    private SecondOrderChecks(RcMember member)
    {
        this.member = member;
        foreach (var diagram in member.Whole)
        {
            if (Slenderness(CalcSheet.Silent, diagram).Fails) slender[diagram] = BowingOf(diagram);
        }
    }

    /// <summary>
    /// A member's own length is its default, but a cantilever, or part of a longer run that nothing holds, buckles over more. If it
    /// passes only over its own length, it is unchecked until the file gives its lengths.
    /// </summary>
    public static CheckResult? Check(RcMember member)
    {
        var (subject, result) = (member.Subject, AsGiven(member));
        if (result is { Status: not Status.Pass } || subject is not { Length: { } own, Unbraced: { } run }) return result;
        if ((!run.IsCantilever && run.Length <= own * (1 + 1e-6)) || subject.Buckling is { Ly: not null, Lz: not null }) return result;
        var length = (run.IsCantilever ? 2 : 1) * run.Length / 1000;
        // What holds a plane frame's nodes out of its plane is not in the model.
        double Run(bool isOutOfPlane) => isOutOfPlane && !run.IsCantilever ? own / 1000 : length;
        var (ly, lz) = (subject.Buckling?.Ly ?? Run(subject.LeavesPlaneAboutY), subject.Buckling?.Lz ?? Run(subject.LeavesPlaneAboutZ));
        if (AsGiven(member.With(new(ly, lz))) is null or { Status: Status.Pass })
            return result;
        return SecondOrderKind.Unchecked(subject.Design.Code, Phrase.Of(
            $"It passes over its own length, but not over the {length:0.##} m that its restraints suggest. Give buckling ly and lz.",
            $"È verificata sulla propria lunghezza, ma non sui {length:0.##} m suggeriti dai vincoli. Indicare ly e lz in buckling."));
    }

    private static CheckResult? AsGiven(RcMember member)
    {
        if (member.Envelope.Compression == 0 || member.BucklingLength(BendingPlane.Y) + member.BucklingLength(BendingPlane.Z) == 0)
            return null;
        // A beam whose trifling compression is far from mattering has nothing to report.
        if (!member.IsColumn && member.Subject.Buckling is null && BendingPlanes.Both.All(plane =>
            Lambda(CalcSheet.Silent, member, plane).Value < Limit(CalcSheet.Silent, member, member.Envelope.Compression, 1).Value / 2))
        {
            return null;
        }
        var checks = new SecondOrderChecks(member);
        if (checks.slender.Count == 0) return member.Subject.Over(SlendernessKind, member.Whole, checks.Slenderness);
        return member.Subject.Along(
            SecondOrderKind, [.. member.Ultimate.Where(diagram => checks.slender.ContainsKey(RcMember.WholeOf(diagram)))],
            checks.SecondOrder,
            member.Screen((diagram, in station) => checks.Worst(diagram, station.Forces, exact: false).Utilisation));
    }

    // An unsymmetrical section may buckle about its weakest principal axis, whichever way it is held.
    private static Term Inertia(CalcSheet sheet, RcMember member, BendingPlane plane)
    {
        var whole = member.Section.Region.Whole;
        var least = (whole.YY + whole.ZZ) / 2 - new Vec((whole.YY - whole.ZZ) / 2, whole.YZ).Length;
        return sheet.Use("I_c", whole.YZ == 0 ? whole.Along(plane) : least, Unit.Mm4);
    }

    private static Term Lambda(CalcSheet sheet, RcMember member, BendingPlane plane)
    {
        var radius = sheet.Let(
            plane == BendingPlane.Z ? GyrationRadiusY
                : GyrationRadiusZ, Term.Sqrt(Inertia(sheet, member, plane) / sheet.Use("A_c", member.Section.Area, Unit.Mm2)));
        return sheet.Let(MemberSlenderness, sheet.Use("l_0", member.BucklingLength(plane), Unit.Mm) / radius);
    }

    private static Term Limit(CalcSheet sheet, RcMember member, double compression, double endRatio)
    {
        var section = member.Section;
        var nu = sheet.Let(
            RelativeCompression,
                sheet.Use("N_Ed", compression, Unit.KN) / (sheet.Use("A_c", section.Area, Unit.Mm2) * section.Materials.WriteFcd(sheet)));
        var factor = !member.Rules.SlendernessByEndMoments ? 25
            : 15.4 * sheet.Let(EndMomentFactor, 1.7 - sheet.Use("r_m", endRatio, Unit.None));
        return sheet.Let(SlendernessLimit, factor / Term.Sqrt(nu));
    }

    private static double Compression(Diagram diagram)
    {
        var most = 0.0;
        foreach (ref readonly var station in diagram.Stations) most = double.MaxNative(most, -station.Forces.N);
        return most;
    }

    private Outcome Slenderness(CalcSheet sheet, Diagram diagram)
    {
        var compression = Compression(diagram);
        if (compression == 0) return Outcome.NotApplicable;
        var plane = Ratio(diagram, compression, BendingPlane.Y) > Ratio(diagram, compression, BendingPlane.Z) ? BendingPlane.Y
            : BendingPlane.Z;
        return Outcome.Compare(Lambda(sheet, member, plane), Limit(sheet, member, compression, EndRatio(diagram, compression, plane)),
            Unit.None);
    }

    private double Ratio(Diagram diagram, double compression, BendingPlane plane) =>
        Lambda(CalcSheet.Silent, member, plane).Value / Limit(CalcSheet.Silent, member, compression, EndRatio(diagram, compression, plane))
            .Value;

    // M01/M02. It is 1 where the member may sway, is loaded along its length, or owes its moments to imperfections.
    private double EndRatio(Diagram diagram, double compression, BendingPlane plane)
    {
        if (!member.Rules.SlendernessByEndMoments || member.Subject.Length is not { } length || member.BucklingLength(plane) > length)
            return 1;
        var stations = diagram.Stations;
        var (start, end) = (stations[0].Forces.Moment(plane), stations[^1].Forces.Moment(plane));
        var greater = Math.Max(Math.Abs(start), Math.Abs(end));
        if (greater <= compression * ColumnChecks.LeastEccentricity(CalcSheet.Silent, member, plane).Value) return 1;
        foreach (ref readonly var station in stations)
        {
            if (Math.Abs(station.Forces.Moment(plane) - double.Lerp(start, end, station.X / length)) > 0.02 * greater) return 1;
        }
        return start * end / (greater * greater);
    }

    private Bowing BowingOf(Diagram diagram)
    {
        var envelope = ForceEnvelope.Of([diagram]);
        Bow? Along(BendingPlane plane) => Ratio(diagram, envelope.Compression, plane) <= 1 ? null : new(
            Added(CalcSheet.Silent, envelope, plane, bowed: false).Value, Added(CalcSheet.Silent, envelope, plane, bowed: true).Value);
        return new(envelope, Along(BendingPlane.Y), Along(BendingPlane.Z));
    }

    private Term CriticalLoad(CalcSheet sheet, BendingPlane plane)
    {
        var section = member.Section;
        var modulus = sheet.Let(DesignModulus, sheet.Use("E_cm", section.Materials.Concrete.E, Unit.MPa) / 1.2);
        var stiffness = 0.3 / (1 + 0.5 * sheet.Use("φ", section.Creep, Unit.None)) * modulus * Inertia(sheet, member, plane);
        var load = Term.Square(sheet.Use("π", Math.PI, Unit.None)) * stiffness
            / Term.Square(sheet.Use("l_0", member.BucklingLength(plane), Unit.Mm));
        return sheet.Let(NominalCriticalLoad, load);
    }

    // What the deflection adds to the moment. That of the member's greatest moment is added at every section: no shape is assumed.
    private Term Added(CalcSheet sheet, ForceEnvelope envelope, BendingPlane plane, bool bowed)
    {
        var (n, critical) = (sheet.Use("N_Ed", envelope.Compression, Unit.KN), CriticalLoad(sheet, plane));
        if (n.Value >= critical.Value) return double.PositiveInfinity;
        var first = sheet.Let(FirstOrderMoment, envelope.Moment(plane));
        var added = first * n / (critical - n);
        if (bowed)
        {
            var height = Math.Max(member.BucklingLength(plane), member.Subject.Length ?? 0);
            var bow = sheet.Let(InitialBow, sheet.Use("l", height, Unit.Mm) / 300);
            var least = sheet.Use("e_min", ColumnChecks.LeastEccentricity(CalcSheet.Silent, member, plane).Value, Unit.Mm);
            if (member.IsColumn && first.Value / n.Value + bow.Value < least.Value)
            {
                bow = sheet.Let(RaisedBow, least - first / n);
            }
            added = (first + n * bow) / (1 - n / critical) - first;
        }
        return sheet.Let(plane == BendingPlane.Z ? AddedMomentY : AddedMomentZ, added);
    }

    private Outcome SecondOrder(CalcSheet sheet, Diagram diagram, in Station station)
    {
        var (section, whole) = (member.SectionOf(diagram), RcMember.WholeOf(diagram));
        var (bowing, (_, bowed, forces)) = (slender[whole], Worst(diagram, station.Forces, exact: true));
        // The plane that takes the bow comes last, so that its figures are the keyed ones.
        foreach (var plane in bowed == BendingPlane.Z ? [BendingPlane.Y, BendingPlane.Z] : BendingPlanes.Both)
        {
            if (bowing.Along(plane) is not { } bow || (sheet.IsSilent && double.IsFinite(bow.Bowed))) continue;
            var compression = bowing.Envelope.Compression;
            if (sheet.IsWritten)
                sheet.Remark($"The member is slender about {plane.About()}.", $"L'asta è snella per flessione attorno a {plane.About()}.");
            Lambda(sheet, member, plane);
            Limit(sheet, member, compression, EndRatio(whole, compression, plane));
            var added = Added(sheet, bowing.Envelope, plane, plane == bowed);
            if (double.IsInfinity(added.Value))
            {
                var n = sheet.Use("N_Ed", compression, Unit.KN);
                var critical = sheet.Use("N_cr", CriticalLoad(CalcSheet.Silent, plane).Value, Unit.KN);
                // Equality would pass as a comparison, so there it has no capacity at all.
                return new(n, critical.Value < compression * (1 - 1e-6) ? critical : 0, Unit.KN, Buckles);
            }
            var first = sheet.Use("M_I", station.Forces.Moment(plane), Unit.KNm);
            sheet.Let(
                plane == BendingPlane.Z ? SecondOrderMomentY : SecondOrderMomentZ, forces.Moment(plane) >= first.Value ? first + added
                    : first - added);
        }
        return BendingResistance.Check(sheet, section, section.Domain, forces);
    }

    // The bow goes to one slender plane at a time, and each addition to its unfavourable side.
    private (double Utilisation, BendingPlane Bowed, Forces Forces) Worst(Diagram diagram, in Forces forces, bool exact)
    {
        var (section, bowing) = (member.SectionOf(diagram), slender[RcMember.WholeOf(diagram)]);
        (double Utilisation, BendingPlane Bowed, Forces Forces) worst = (-1, BendingPlane.Z, forces);
        foreach (var bowed in BendingPlanes.Both)
        {
            if (bowing.Along(bowed) is null) continue;
            var (y, z) = (bowing.Added(BendingPlane.Y, bowed), bowing.Added(BendingPlane.Z, bowed));
            if (double.IsInfinity(y + z)) return (double.PositiveInfinity, bowed, forces);
            for (var signs = 0; signs < (section.IsMirrored ? 1 : 4); signs++)
            {
                var tried = forces with
                {
                    My = forces.My + (forces.My >= 0 == (signs % 2 == 0) ? z : -z),
                    Mz = forces.Mz + (forces.Mz >= 0 == (signs < 2) ? y : -y),
                };
                var isScreened = exact && worst.Utilisation > 0 && !member.Subject.Exhaustive;
                if (isScreened && BendingResistance.Bound(section, tried) < worst.Utilisation) continue;
                var utilisation = exact ? BendingResistance.Utilisation(section, tried) : BendingResistance.Bound(section, tried);
                if (utilisation > worst.Utilisation) worst = (utilisation, bowed, tried);
            }
        }
        return worst;
    }

    // The added moment of a straight member, and of one with its initial bow.
    private readonly record struct Bow(double Straight, double Bowed);

    private sealed record Bowing(ForceEnvelope Envelope, Bow? Y, Bow? Z)
    {
        public Bow? Along(BendingPlane plane) => plane == BendingPlane.Z ? Z : Y;

        public double Added(BendingPlane plane, BendingPlane bowed) =>
            Along(plane) is { } bow ? plane == bowed ? bow.Bowed : bow.Straight : 0;
    }
}
