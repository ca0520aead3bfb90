using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.Ultimate.SecondOrderGlossary;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>
/// Any compressed member, about both axes. Within the slenderness limit nothing more is asked; past it the moments are magnified
/// along it with the code's nominal stiffness and bow (§4.1.2.3.9.2 and .3).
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

    // Stations lie at sixteenths of the buckling length.
    private const int Steps = 16;

    private readonly RcMember member;
    private readonly Dictionary<Diagram, (Bowing? Y, Bowing? Z)> slender = [];

    private SecondOrderChecks(RcMember member)
    {
        this.member = member;
        foreach (var diagram in member.Subject.ForStability())
        {
            if ((BowingOf(diagram, BendingPlane.Y), BowingOf(diagram, BendingPlane.Z)) is not (null, null) and var bowings)
                slender[diagram] = bowings;
        }
    }

    public static CheckResult? Check(RcMember member)
    {
        var planes = Array.FindAll(BendingPlanes.Both, plane => !member.LengthIn(plane).IsHeld);
        var most = planes.SelectMany(plane => member.Whole.Select(diagram => Slenderness.Compression(member, diagram, plane)))
            .DefaultIfEmpty().Max();
        if (most == 0) return null;
        // A beam whose trifling compression is far from mattering has nothing to report.
        if (!member.IsColumn && member.Subject.Buckling is null && planes.All(plane =>
            Slenderness.Lambda(CalcSheet.Silent, member, plane).Value < Slenderness.Limit(CalcSheet.Silent, member, most, 1).Value / 2))
        {
            return null;
        }
        var checks = new SecondOrderChecks(member);
        if (checks.slender.Count == 0)
            return member.Subject.Over(
                SlendernessKind, member.Whole, planes, (sheet, diagram, plane) => Slenderness.Check(sheet, member, diagram, plane));
        var spacing = planes.Min(plane => member.LengthIn(plane).Unbraced?.Extent.Length ?? double.PositiveInfinity) / Steps;
        return member.Subject.Along(
            SecondOrderKind,
            [.. member.Ultimate.Where(part => checks.slender.ContainsKey(RcMember.WholeOf(part)))
                .Select(part => new SubdividedDiagram(part, spacing))],
            (sheet, diagram, in station) => checks.SecondOrder(sheet, ((SubdividedDiagram)diagram).Source, station),
            member.Screen((diagram, in station) => checks.Worst(((SubdividedDiagram)diagram).Source, station, exact: false).Utilisation));
    }

    // Null where the member is not slender in that plane.
    private Bowing? BowingOf(Diagram diagram, BendingPlane plane)
    {
        if (!Slenderness.Check(CalcSheet.Silent, member, diagram, plane).Fails) return null;
        var (n, critical) = (Slenderness.Compression(member, diagram, plane), CriticalLoad(CalcSheet.Silent, plane).Value);
        if (n >= critical) return new(n, null, 0);
        var moments = new SlenderMoments(diagram, plane, member.LengthIn(plane), n / critical);
        return new(n, moments, n * Bow(CalcSheet.Silent, plane, n, moments).Value);
    }

    private Term CriticalLoad(CalcSheet sheet, BendingPlane plane)
    {
        var section = member.Section;
        var modulus = sheet.Let(DesignModulus, sheet.Use("E_cm", section.Materials.Concrete.E, Unit.MPa) / 1.2);
        var stiffness = 0.3 / (1 + 0.5 * sheet.Use("φ", section.Creep, Unit.None)) * modulus * Slenderness.Inertia(sheet, member, plane);
        var length = sheet.Use("l_0", member.LengthIn(plane).Value, Unit.M);
        return sheet.Let(NominalCriticalLoad, Term.Square(sheet.Use("π", Math.PI, Unit.None)) * stiffness / Term.Square(length));
    }

    private Term Bow(CalcSheet sheet, BendingPlane plane, Term n, SlenderMoments moments)
    {
        var length = member.LengthIn(plane);
        var bow = sheet.Let(InitialBow, sheet.Use("l", Math.Max(length.Value, length.Unbraced?.Extent.Length ?? 0), Unit.Mm) / 300);
        var least = sheet.Use("e_min", ColumnChecks.LeastEccentricity(CalcSheet.Silent, member, plane).Value, Unit.Mm);
        return member.HasColumnRules && moments.Greatest / n.Value + bow.Value < least.Value
            ? sheet.Let(RaisedBow, least - sheet.Use(FirstOrderMoment, moments.Greatest) / n) : bow;
    }

    private Outcome SecondOrder(CalcSheet sheet, Diagram diagram, in Station station)
    {
        var (section, whole) = (member.SectionOf(diagram), RcMember.WholeOf(diagram));
        var ((y, z), (_, bowed, forces)) = (slender[whole], Worst(diagram, station, exact: true));
        // The plane that takes the bow comes last, so that its figures are the keyed ones.
        foreach (var plane in bowed == BendingPlane.Z ? [BendingPlane.Y, BendingPlane.Z] : BendingPlanes.Both)
        {
            if ((plane == BendingPlane.Z ? z : y) is not { } bowing || (sheet.IsSilent && bowing.Moments is not null)) continue;
            if (sheet.IsWritten)
                sheet.Remark($"The member is slender about {plane.About()}.", $"L'asta è snella per flessione attorno a {plane.About()}.");
            Slenderness.Check(sheet, member, whole, plane);
            var (n, critical) = (sheet.Use("N_Ed", bowing.Compression, Unit.KN), CriticalLoad(sheet, plane));
            // Equality would pass as a comparison, so there it has no capacity at all.
            if (bowing.Moments is not { } moments) return new(n, critical.Value < n.Value * (1 - 1e-6) ? critical : 0, Unit.KN, Buckles);
            Write(sheet, plane, station, moments, (n, critical), plane == bowed, forces.Moment(plane));
        }
        return BendingResistance.Check(sheet, section, section.Domain, forces);
    }

    private void Write(
        CalcSheet sheet, BendingPlane plane, in Station station, SlenderMoments moments, (Term N, Term Critical) load, bool isBowed,
            double total)
    {
        var (n, critical) = load;
        var sum = sheet.Use("M_I", station.Forces.Moment(plane), Unit.KNm);
        Term either = 0;
        if (moments.HasShape) sum += sheet.Let(GrowthHere, moments.Signed(station.X));
        else either = sheet.Let(Fullness, moments.Fullness) * sheet.Let(FirstOrderMoment, moments.Greatest) * n / (critical - n);
        if (isBowed)
        {
            var bow = n * Bow(sheet, plane, n, moments) / (1 - n / critical);
            either = moments.HasShape ? sheet.Let(BowHere, moments.BowShape(station.X)) * bow : either + bow;
        }
        if (either.Value > 0)
        {
            either = sheet.Let(plane == BendingPlane.Z ? AddedMomentY : AddedMomentZ, either);
            sum = total >= sum.Value ? sum + either : sum - either;
        }
        sheet.Let(plane == BendingPlane.Z ? SecondOrderMomentY : SecondOrderMomentZ, sum);
    }

    // The bow goes to one slender plane at a time, and what has no sign of its own to its unfavourable side.
    private (double Utilisation, BendingPlane Bowed, Forces Forces) Worst(Diagram diagram, in Station station, bool exact)
    {
        var (section, (y, z), x) = (member.SectionOf(diagram), slender[RcMember.WholeOf(diagram)], station.X);
        if (y is { Moments: null } || z is { Moments: null })
            return (double.PositiveInfinity, y is { Moments: null } ? BendingPlane.Y : BendingPlane.Z, station.Forces);
        var (my, mz) = (station.Forces.My + (z?.Moments!.Signed(x) ?? 0), station.Forces.Mz + (y?.Moments!.Signed(x) ?? 0));
        (double Utilisation, BendingPlane Bowed, Forces Forces) worst = (-1, z is null ? BendingPlane.Y : BendingPlane.Z, station.Forces);
        foreach (var bowed in BendingPlanes.Both)
        {
            if ((bowed == BendingPlane.Z ? z : y) is null) continue;
            var alongY = y?.Moments!.Unsigned(x, bowed == BendingPlane.Y ? y.BowMoment : 0) ?? 0;
            var alongZ = z?.Moments!.Unsigned(x, bowed == BendingPlane.Z ? z.BowMoment : 0) ?? 0;
            for (var signs = 0; signs < (section.IsMirrored ? 1 : 4); signs++)
            {
                var tried = station.Forces with
                {
                    My = my + (my >= 0 == (signs % 2 == 0) ? alongZ : -alongZ),
                    Mz = mz + (mz >= 0 == (signs < 2) ? alongY : -alongY),
                };
                var isScreened = exact && worst.Utilisation > 0 && !member.Subject.Exhaustive;
                if (isScreened && BendingResistance.Bound(section, tried) < worst.Utilisation) continue;
                var utilisation = exact ? BendingResistance.Utilisation(section, tried) : BendingResistance.Bound(section, tried);
                if (utilisation > worst.Utilisation) worst = (utilisation, bowed, tried);
            }
        }
        return worst;
    }

    /// <param name="Moments">Null past the critical load.</param>
    /// <param name="BowMoment">N·e0.</param>
    private sealed record Bowing(double Compression, SlenderMoments? Moments, double BowMoment);
}
