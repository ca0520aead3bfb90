using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.Detailing.DetailingGlossary;

namespace NtcProjects.Checks.Concrete.Detailing;

/// <summary>What a ductility class asks of columns (§7.4.6.1.2, §7.4.6.2.2).</summary>
internal static class SeismicColumns
{
    private static readonly Phrase NoCore = new(
        "The hoops' layout is known only for a circle, or for a rectangle with a closed hoop round four corner bars.",
        "La disposizione delle staffe è nota solo per un cerchio, o per un rettangolo con staffa chiusa attorno a quattro barre d'angolo.");

    public static IEnumerable<CheckResult?> Checks(RcMember member)
    {
        var (subject, all, classA) = (member.Subject, member.Segments, member.IsClassA);
        var critical = Array.FindAll(member.SeismicSegments, segment => segment.Critical);
        yield return subject.Once(DetailingKinds.Width, sheet => Outcome.Compare(250, LeastSide(sheet, member.Section), Unit.Mm));
        yield return member.Worst(DetailingKinds.SeismicBarSpacing, all,
            (sheet, segment) => DetailingLimits.BarSpacing(sheet, segment.Section, 250));
        yield return member.Worst(DetailingKinds.MinRatio, all,
            (sheet, segment) => DetailingLimits.AtLeast(0.01, Ratio(sheet, segment.Section), Unit.None, DetailingLimits.NoBars));
        yield return member.Worst(DetailingKinds.MaxRatio, all,
            (sheet, segment) => Outcome.Compare(Ratio(sheet, segment.Section), 0.04, Unit.None));
        yield return member.Worst(DetailingKinds.HoopSpacing, critical, (sheet, segment) => HoopSpacing(sheet, segment.Section, classA));
        yield return member.Worst(DetailingKinds.HoopDiameter, critical, (sheet, segment) => DetailingLimits.StirrupDiameter(
            sheet, segment.Section,
            classA && member.Rules.HoopFollowsBars ? Term.Max(6, 0.4 * DetailingLimits.Thickest(sheet, segment.Section)) : 6));
        yield return member.Worst(DetailingKinds.HeldBars, critical, (sheet, segment) => HeldBars(sheet, segment.Section, member));
        yield return member.Rules.ConfinesByVolume
            ? member.Worst(DetailingKinds.Confinement, critical, (sheet, segment) => segment.Section.PerimeterBars.Core is not { } core
                ? Outcome.Unchecked(NoCore) : Outcome.Compare(classA ? 0.12 : 0.08, Omega(sheet, segment.Section, core), Unit.None))
            : member.Worst(DetailingKinds.Confinement,
                member.SeismicSegments.SelectMany(segment => BendingPlanes.Both.Select(plane => (segment, plane))),
                (sheet, segment, plane) => LegArea(sheet, segment.Section, plane, classA && segment.Critical ? 0.12 : 0.08));
        var seismic = subject.Under(LimitState.Seismic);
        yield return subject.Over(DetailingKinds.Compression, seismic, (sheet, diagram) =>
            Nu(sheet, member.Section, diagram) is { Value: > 0 } nu
                ? Outcome.Compare(nu, classA ? 0.55 : 0.65, Unit.None) : Outcome.NotApplicable);
        if (!member.Rules.ConfinesByVolume) yield break;
        yield return subject.Over(
            DetailingKinds.Ductility,
            [.. seismic.SelectMany(diagram => critical.Select(zone => new SegmentDiagram(diagram, zone.Section, zone.From, zone.To)))],
            (sheet, diagram) => Ductility(sheet, member, diagram));
    }

    private static Term LeastSide(CalcSheet sheet, RcSection section)
    {
        var side = section.Shape switch
        {
            Tee tee => Math.Min(tee.Bw, tee.H),
            Polygon => BendingPlanes.Both.Min(plane => section.FaceOf(plane, 1) is { Bw: > 0 } face ? face.Bw : section.DepthAlong(plane)),
            _ => Math.Min(section.Width, section.Depth),
        };
        return sheet.Let(LeastColumnSide, side);
    }

    private static Outcome HoopSpacing(CalcSheet sheet, RcSection section, bool classA)
    {
        var limit = Term.Min(LeastSide(sheet, section) / (classA ? 3 : 2), classA ? 125 : 175);
        return DetailingLimits.Spacing(sheet, section, Term.Min(limit, (classA ? 6 : 8) * DetailingLimits.Thinnest(sheet, section)));
    }

    private static Term Ratio(CalcSheet sheet, RcSection section) => sheet.Let(
        SteelRatio, sheet.Use("A_s", section.SteelArea, Unit.Mm2) / sheet.Use("A_c", section.Area, Unit.Mm2));

    private static Term Nu(CalcSheet sheet, RcSection section, Diagram diagram)
    {
        var fcd = section.Materials.WriteFcd(sheet);
        var nu = sheet.Use("N_Ed", ForceEnvelope.Of([diagram]).Compression, Unit.KN) / (sheet.Use("A_c", section.Area, Unit.Mm2) * fcd);
        return sheet.Let(SeismicAxialRatio, nu);
    }

    // Held bars are no farther apart than the class allows; NTC 2008 also has every other bar held. A round hoop holds them all.
    private static Outcome HeldBars(CalcSheet sheet, RcSection section, RcMember member)
    {
        if (section.Shape is Circle) return Outcome.NotApplicable;
        var bars = section.PerimeterBars;
        if (bars.Core is null || bars.HeldGaps.Count == 0) return Outcome.Unchecked(NoCore);
        var (gap, limit) = (bars.HeldGaps.Max(), member.IsClassA ? 150 : 200);
        return member.Rules.HoldsEveryOtherBar && bars.BarsPerLeg > 2 && bars.BarsPerLeg / 2 > gap / limit
            ? Outcome.Compare(
                sheet.Let(BarsBetweenLegs, bars.BarsPerLeg), 2, Unit.None)
            : Outcome.Compare(sheet.Let(HeldBarDistance, gap),
                limit, Unit.Mm);
    }

    private static Term Omega(CalcSheet sheet, RcSection section, Vec core)
    {
        var (fyd, fcd) = (section.Materials.WriteFyd(sheet), section.Materials.WriteFcd(sheet));
        var leg = sheet.Let(HoopLeg, section.LegPerLength);
        var volume = section.Shape is Circle
            ? 4 * leg / sheet.Use("D_0", core.Y, Unit.Mm)
            : leg * (sheet.Use("n_z", section.LegsAlong(BendingPlane.Z), Unit.None) / sheet.Use("b_0", core.Y, Unit.Mm)
                + sheet.Use("n_y", section.LegsAlong(BendingPlane.Y), Unit.None) / sheet.Use("h_0", core.Z, Unit.Mm));
        return sheet.Let(HoopMechanicalRatio, volume * fyd / fcd);
    }

    private static Outcome LegArea(CalcSheet sheet, RcSection section, BendingPlane plane, double factor)
    {
        if (section.PerimeterBars.Core is not { } core) return Outcome.Unchecked(NoCore);
        var (fcd, fyd) = (section.Materials.WriteFcd(sheet), section.Materials.WriteFyd(sheet));
        var width = sheet.Let(OuterLegDistance, plane == BendingPlane.Z ? core.Y : core.Z);
        return Outcome.Compare(
            sheet.Let(LeastHoopArea, factor * fcd * width / fyd),
            sheet.Let(HoopsProvided, section.LegsAlong(plane) * section.LegPerLength),
            Unit.Mm2PerM);
    }

    // Equation 7.4.29.
    private static Outcome Ductility(CalcSheet sheet, RcMember member, Diagram diagram)
    {
        var section = member.SectionOf(diagram);
        if (section.PerimeterBars.Core is not { } core) return Outcome.Unchecked(NoCore);
        // 1.2·(2·q0 − 1), with the q0 of a frame of several storeys and bays: 4.5·1.3 in class A, 3·1.3 in class B.
        var usual = 1.2 * (2 * (member.IsClassA ? 4.5 : 3) * 1.3 - 1);
        var mu = sheet.Let(CurvatureDuctility, member.Subject.Design.Settings.CurvatureDuctility ?? usual);
        var (nu, s) = (Nu(sheet, section, diagram), sheet.Use("s", section.Stirrups!.Spacing, Unit.Mm));
        var (b0, h0) = (sheet.Use("b_0", core.Y, Unit.Mm), sheet.Use("h_0", core.Z, Unit.Mm));
        var across = section.Width / core.Y >= section.Depth / core.Z
            ? sheet.Use("b_c", section.Width, Unit.Mm) / b0 : sheet.Use("h_c", section.Depth, Unit.Mm) / h0;
        var asked = 30 * mu * nu * sheet.Use("ε_yd", section.Materials.EpsYd, Unit.PerMille) * across - 0.035;
        if (asked.Value <= 0) return Outcome.NotApplicable;
        var inPlan = section.Shape is Circle
            ? 1 : 1 - sheet.Use("Σb_i²", section.PerimeterBars.HeldGaps.Sum(gap => gap * gap), Unit.Mm2) / (6 * b0 * h0);
        var alpha = inPlan.Value <= 0 || s.Value >= 2 * Math.Min(core.Y, core.Z) ? 0 : inPlan * (1 - s / (2 * b0)) * (1 - s / (2 * h0));
        alpha = sheet.Let(ConfinementEffectiveness, alpha);
        return Outcome.Compare(
            sheet.Let(ConfinementNeeded, asked),
            alpha * Omega(sheet, section, core), Unit.None);
    }
}
