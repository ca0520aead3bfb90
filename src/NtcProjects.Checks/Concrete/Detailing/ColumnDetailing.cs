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
        var all = member.Stretches;
        yield return member.Worst(DetailingKinds.MinSteel, all, (sheet, stretch) => Provided.AtLeast(
            LeastSteel(sheet, stretch.Section, stretch.Envelope.Compression), AllBars(sheet, stretch.Section), Unit.Mm2, Provided.NoBars));
        yield return member.Worst(DetailingKinds.MaxSteel, all,
            (sheet, stretch) => Provided.MostSteel(sheet, stretch.Section, AllBars(sheet, stretch.Section)));
        yield return member.Worst(DetailingKinds.BarDiameter, all,
            (sheet, stretch) => BarDiameter(sheet, stretch.Section));
        yield return member.Worst(DetailingKinds.BarSpacing, all, (sheet, stretch) => Provided.BarSpacing(sheet, stretch.Section, 300));
        yield return member.Worst(DetailingKinds.StirrupSpacing, all, (sheet, stretch) =>
            Provided.Spacing(sheet, stretch.Section, Term.Min(12 * Provided.Thinnest(sheet, stretch.Section), 250)));
        yield return member.Worst(DetailingKinds.StirrupDiameter, all, (sheet, stretch) =>
            Provided.StirrupDiameter(sheet, stretch.Section, Term.Max(6, Provided.Thickest(sheet, stretch.Section) / 4)));
    }

    public static Term LeastSteel(Sheet sheet, RcSection section, double compression)
    {
        var fyd = section.Materials.WriteFyd(sheet);
        var n = sheet.Let(ColumnCompression, compression);
        return sheet.Let(LeastColumnSteel, Term.Max(0.1 * n / fyd, 0.003 * sheet.Use("A_c", section.Area, Unit.Mm2)));
    }

    private static Outcome BarDiameter(Sheet sheet, RcSection section) => section.Rods.Length == 0 ? Outcome.NotApplicable
        : Outcome.Compare(12, sheet.Let(ThinnestBar, section.Thinnest), Unit.Mm);

    private static Term AllBars(Sheet sheet, RcSection section) =>
        sheet.Let(TotalSteel, section.SteelArea);
}
