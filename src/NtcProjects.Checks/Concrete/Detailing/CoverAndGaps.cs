using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using static NtcProjects.Checks.Concrete.Detailing.DetailingGlossary;

namespace NtcProjects.Checks.Concrete.Detailing;

/// <summary>What every concrete element needs to be cast and to last: its class, its cover and the gaps between its bars.</summary>
internal static class CoverAndGaps
{
    /// <summary>For placing the bars, in mm (C4.1.6.1.3).</summary>
    public const double Tolerance = 10;

    // Table 4.1.II: C16/20.
    private const double LeastFck = 16;

    public static IEnumerable<CheckResult?> Checks(RcMember member)
    {
        yield return member.Worst(DetailingKinds.LeastClass, member.Segments, (sheet, segment) => Class(sheet, segment.Section));
        yield return member.Worst(DetailingKinds.Cover, member.Segments, (sheet, segment) => Cover(sheet, member, segment.Section));
        yield return member.Worst(DetailingKinds.BarGap, member.Segments, (sheet, segment) => Gap(sheet, segment.Section));
    }

    /// <summary>Table C4.1.IV, for beams and columns from class C0 up. Less than this fails.</summary>
    public static double Least(RcSection section) => Table(section).Cover;

    /// <summary>With the Circolare's additions and the tolerance. Less than this is a warning.</summary>
    public static double Nominal(Design design, RcSection section)
    {
        var ((cover, cMin, c0), fck) = (Table(section), section.Materials.Fck);
        return cover + (fck < c0 ? 5 : 0) + (fck < cMin ? 5 : 0) + (IsLongLived(design) ? 10 : 0) + Tolerance;
    }

    public static bool IsLongLived(Design design) => design.Site?.NominalLife >= 100;

    private static (double Cover, double CMin, double C0) Table(RcSection section) => section.Exposure.Class() switch
    {
        EnvironmentalClass.Ordinary => (20, 25, 35),
        EnvironmentalClass.Aggressive => (30, 30, 40),
        _ => (40, 35, 45),
    };

    private static Outcome Class(CalcSheet sheet, RcSection section) => section.Rebars.Length == 0 ? Outcome.NotApplicable
        : Outcome.Compare(sheet.Let(LeastReinforcedStrength, LeastFck), section.Materials.UseFck(sheet), Unit.MPa);

    private static Outcome Cover(CalcSheet sheet, RcMember member, RcSection section)
    {
        if (section.Rebars.Length == 0) return Outcome.NotApplicable;
        var (axis, bar, stirrup) = section.Clearances.Outermost;
        var cover = sheet.Use("a", axis, Unit.Mm) - sheet.Use("φ", bar, Unit.Mm) / 2;
        cover = sheet.Let(CoverProvided, stirrup > 0 ? cover - sheet.Use("φ_st", stirrup, Unit.Mm) : cover);
        if (sheet.IsSilent) return Outcome.Compare(Least(section), Math.Max(cover.Value, 0), Unit.Mm);
        sheet.Let(NominalCover, Nominal(member.Subject.Design, section));
        return Outcome.Compare(sheet.Let(LeastCover.Of(section.Exposure), Least(section)), cover.Value > 0 ? cover : 0, Unit.Mm);
    }

    private static Outcome Gap(CalcSheet sheet, RcSection section)
    {
        if (section.Clearances.Tightest is not var (gap, bar)) return Outcome.NotApplicable;
        return Outcome.Compare(
            sheet.Let(LeastBarGap, Term.Max(sheet.Use("φ", bar, Unit.Mm), Clearances.LeastGap)), sheet.Let(BarGapProvided, gap), Unit.Mm);
    }
}
