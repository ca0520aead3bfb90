using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.Detailing.DetailingGlossary;

namespace NtcProjects.Checks.Concrete.Detailing;

/// <summary>What a ductility class asks of every element, and of beams (§7.4.2, §7.4.6.1.1, §7.4.6.2.1).</summary>
internal static class SeismicDetailing
{
    private static readonly Phrase NotCovered = new(
        "Capacity design is not covered: check shear from the resisting moments, strong columns, joints and ductility by other means.",
        "La gerarchia delle resistenze non è trattata: verificare a parte taglio in capacità, pilastro forte, nodi e duttilità.");

    private static readonly Phrase BareFace = new("That face has no such bars.", "Quel lembo non ha le barre richieste.");

    public static IEnumerable<CheckResult?> Checks(RcMember member)
    {
        if (member.Subject.Design.Settings.DuctilityClass == DuctilityClass.None) yield break;
        yield return member.Subject.Once(DetailingKinds.ConcreteClass, sheet =>
            Outcome.Compare(20, sheet.Let(SeismicConcreteStrength, member.Section.Materials.Fck), Unit.MPa));
        yield return member.Worst(DetailingKinds.SteelGrade, member.Segments, (sheet, segment) => Outcome.Compare(
            0.075, sheet.Let(SeismicBarElongation, segment.Section.Materials.Steel.EpsUk / 1000),
            Unit.PerMille));
        foreach (var check in DetailingKinds.ByRole(member, Beam, SeismicColumns.Checks)) yield return check;
        yield return DetailingKinds.CapacityDesign.Unchecked(member.Subject.Design.Code, NotCovered);
    }

    private static IEnumerable<CheckResult?> Beam(RcMember member)
    {
        var plane = member.BeamPlanes()[0];
        var (all, web) = (member.SeismicSegments, member.Section.FaceOf(plane, 1));
        Term Width(CalcSheet sheet) => sheet.Let(BeamWebWidth, Math.Max(web.Bw, web.Opposite.Bw));
        yield return member.Subject.Once(
            DetailingKinds.Width, sheet => DetailingLimits.AtLeast(200, Width(sheet), Unit.Mm, DetailingLimits.NoBars));
        yield return member.Subject.Once(DetailingKinds.Aspect, sheet => DetailingLimits.AtLeast(
            0.25, sheet.Let(WidthToDepth, Width(sheet) / sheet.Use("h", web.H, Unit.Mm)),
            Unit.None, DetailingLimits.NoBars));
        yield return member.Worst(DetailingKinds.MinBars, member.Segments,
            (sheet, segment) => MinBars(sheet, segment.Section.FaceOf(plane, 1)));
        var stretched = all.SelectMany(segment => segment.StretchedFaces(plane).Select(face => (segment, face))).ToList();
        yield return member.Worst(DetailingKinds.MinRatio, stretched, (sheet, _, face) => MinRatio(sheet, face));
        yield return member.Worst(DetailingKinds.MaxRatio, stretched, (sheet, _, face) => MaxRatio(sheet, face));
        yield return member.Worst(DetailingKinds.CompressionRatio, stretched, CompressionRatio);
        var critical = Array.FindAll(all, segment => segment.Critical);
        yield return member.Worst(DetailingKinds.HoopSpacing, critical,
            (sheet, segment) => HoopSpacing(sheet, segment, plane, member.IsClassA));
        yield return member.Worst(DetailingKinds.HoopDiameter, critical,
            (sheet, segment) => DetailingLimits.StirrupDiameter(sheet, segment.Section, 6));
    }

    private static Outcome MinBars(CalcSheet sheet, Face face)
    {
        static int Count(Face face) => face.Bars.Count(rebar => rebar.Diameter >= 14);
        var fewer = Term.Min(sheet.Use("n_inf", Count(face), Unit.None), sheet.Use("n_sup", Count(face.Opposite), Unit.None));
        return DetailingLimits.AtLeast(
            2, sheet.Let(BarsOnPoorerFace, fewer),
            Unit.None, BareFace);
    }

    // On b·h, which for a tee is its web.
    private static Term Ratio(CalcSheet sheet, Face face, string steel) =>
        sheet.Use(steel, face.SteelArea, Unit.Mm2) / (face.Section.Shape is Rectangle or Tee
            ? sheet.Use("b", face.Bw, Unit.Mm) * sheet.Use("h", face.H, Unit.Mm)
            : sheet.Use("A_c", face.Section.Area, Unit.Mm2));

    private static Term Tension(CalcSheet sheet, Face face)
    {
        if (sheet.IsWritten) sheet.Remark(face.Remark);
        return sheet.Let(TensionRatio, Ratio(sheet, face, "A_s"));
    }

    private static Term Compression(CalcSheet sheet, Face face) =>
        sheet.Let(CompressionSteelRatio, Ratio(sheet, face.Opposite, "A′_s"));

    private static Outcome MinRatio(CalcSheet sheet, Face face)
    {
        var rho = Tension(sheet, face);
        var least = sheet.Let(LeastTensionRatio, 1.4 / face.Section.Materials.UseFyk(sheet));
        return DetailingLimits.AtLeast(least, rho, Unit.None, BareFace);
    }

    private static Outcome MaxRatio(CalcSheet sheet, Face face) => Outcome.Compare(
        Tension(sheet, face),
        sheet.Let(GreatestTensionRatio, Compression(sheet, face) + 3.5 / face.Section.Materials.UseFyk(sheet)), Unit.None);

    private static Outcome CompressionRatio(CalcSheet sheet, Segment segment, Face face)
    {
        var (rho, compression) = (Tension(sheet, face), Compression(sheet, face));
        var least = segment.Critical
            ? sheet.Let(LeastCriticalCompressionRatio, 0.5 * rho)
            : sheet.Let(LeastCompressionRatio, 0.25 * rho);
        return rho.Value == 0 ? Outcome.NotApplicable : DetailingLimits.AtLeast(least, compression, Unit.None, BareFace);
    }

    private static Outcome HoopSpacing(CalcSheet sheet, Segment segment, BendingPlane plane, bool classA)
    {
        var section = segment.Section;
        // Skin bars do not count: the rule speaks of the bars that the checks rely on.
        var thinnest = section.FaceOf(plane, 1).Bars.Concat(section.FaceOf(plane, -1).Bars).Select(rebar => rebar.Diameter).DefaultIfEmpty()
            .Min();
        var limit = Term.Min(DetailingLimits.EffectiveDepth(sheet, segment, plane) / 4, classA ? 175 : 225);
        limit = Term.Min(limit, (classA ? 6 : 8) * sheet.Use("φ_l,min", thinnest, Unit.Mm));
        return DetailingLimits.Spacing(sheet, section, Term.Min(limit, 24 * sheet.Use("φ_st", section.Stirrups?.Diameter ?? 0, Unit.Mm)));
    }
}
