using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using static NtcProjects.Checks.Concrete.ConcreteGlossary;
using static NtcProjects.Checks.Concrete.Detailing.DetailingGlossary;

namespace NtcProjects.Checks.Concrete.Detailing;

/// <summary>§4.1.6.1.2.</summary>
internal static class ColumnDetailing
{
    public static IEnumerable<CheckResult?> Checks(RcMember member)
    {
        var all = member.Segments;
        yield return member.Worst(DetailingKinds.MinSteel, all, (sheet, segment) => DetailingLimits.AtLeast(
            LeastSteel(sheet, segment.Section, segment.Envelope.Compression), AllBars(sheet, segment.Section), Unit.Mm2,
                DetailingLimits.NoBars));
        yield return member.Worst(DetailingKinds.MaxSteel, all,
            (sheet, segment) => DetailingLimits.MostSteel(sheet, segment.Section, AllBars(sheet, segment.Section)));
        yield return member.Worst(DetailingKinds.BarDiameter, all,
            (sheet, segment) => BarDiameter(sheet, segment.Section));
        yield return member.Worst(
            DetailingKinds.BarSpacing, all, (sheet, segment) => DetailingLimits.BarSpacing(sheet, segment.Section, 300));
        yield return member.Worst(DetailingKinds.StirrupSpacing, all, (sheet, segment) =>
            DetailingLimits.Spacing(sheet, segment.Section, Term.Min(12 * DetailingLimits.Thinnest(sheet, segment.Section), 250)));
        yield return member.Worst(DetailingKinds.StirrupDiameter, all, (sheet, segment) =>
            DetailingLimits.StirrupDiameter(sheet, segment.Section, Term.Max(6, DetailingLimits.Thickest(sheet, segment.Section) / 4)));
    }

    public static Term LeastSteel(CalcSheet sheet, RcSection section, double compression)
    {
        var fyd = section.Materials.WriteFyd(sheet);
        var n = sheet.Let(ColumnCompression, compression);
        return sheet.Let(LeastColumnSteel, Term.Max(0.1 * n / fyd, 0.003 * sheet.Use("A_c", section.Area, Unit.Mm2)));
    }

    private static Outcome BarDiameter(CalcSheet sheet, RcSection section) => section.Rebars.Length == 0 ? Outcome.NotApplicable
        : Outcome.Compare(12, sheet.Let(ThinnestBar, section.Thinnest), Unit.Mm);

    private static Term AllBars(CalcSheet sheet, RcSection section) =>
        sheet.Let(TotalSteel, section.SteelArea);
}
