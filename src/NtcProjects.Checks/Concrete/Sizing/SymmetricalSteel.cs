using NtcProjects.Checks.Concrete.Detailing;
using NtcProjects.Checks.Concrete.Ultimate;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Concrete.Sizing.ConcreteSizingGlossary;

namespace NtcProjects.Checks.Concrete.Sizing;

/// <summary>
/// The least symmetrical steel that carries axial force and bending, least eccentricity and second-order effects included.
/// </summary>
internal static class SymmetricalSteel
{
    // Far past the code's 4 %, so that a section that is too small is still told by how much.
    private const double MostTried = 0.25;

    public static SteelNeeded Needed(CalcSheet sheet, RcMember member, BarLayouts layouts)
    {
        var area = member.Section.Area;
        CheckResult? Worst(Subject subject, double total)
        {
            var trial = new RcMember(subject, layouts.Nominal(total));
            CheckResult?[] checks = [BendingChecks.Bending(trial), BendingChecks.Axial(trial), ColumnChecks.Eccentricity(trial),
                SecondOrderChecks.Check(trial)];
            return checks.OfType<CheckResult>().Where(check => check.Id != SecondOrderChecks.SlendernessKind.Id)
                .MaxBy(check => check.Utilisation ?? double.PositiveInfinity);
        }

        bool Carries(double total) => Worst(member.Subject, total) is null or { Status: Status.Pass };

        var (low, high) = (1e-6 * area, MostTried * area);
        if (Carries(low)) high = 0;
        else if (!Carries(high)) high = double.PositiveInfinity;
        while (high is > 0 and < double.PositiveInfinity && high - low > 1e-5 * high)
        {
            if (Carries((low + high) / 2)) high = (low + high) / 2;
            else low = (low + high) / 2;
        }
        if (double.IsInfinity(high))
        {
            sheet.Remark("No amount of steel lets this section carry the forces.",
                "Nessuna quantità di armatura permette a questa sezione di portare le sollecitazioni.");
            return new(MostTried * area / 2, MostTried * area / 2);
        }
        Write(sheet, member, high, high == 0 ? null : Worst(member.Subject with { Explain = true }, high));
        return new(high / 2, high / 2);
    }

    private static void Write(CalcSheet sheet, RcMember member, double total, CheckResult? governing)
    {
        var isCornered = member.Section.Shape is Rectangle or Tee;
        sheet.Remark(isCornered
            ? new("Equal bars in the four corners are enlarged until the section carries every combination.",
                "Quattro barre uguali negli spigoli sono aumentate finché la sezione porta ogni combinazione.")
            : new("Equal bars round the outline are enlarged until the section carries every combination.",
                "Barre uguali lungo il contorno sono aumentate finché la sezione porta ogni combinazione."));
        if (governing is { Working: { } working })
        {
            var name = CheckKind.NameOf(governing.Id);
            sheet.Remark($"Governed by {name.En}, in combination {governing.Combination}.",
                $"La verifica più gravosa è a {name.It}, nella combinazione {governing.Combination}.");
            sheet.Append(working);
        }
        var all = sheet.Let(TotalSteelNeeded, total);
        if (isCornered)
        {
            var half = sheet.Let(SteelOnEachFace, all / 2);
            sheet.Key("asCompression", half, Unit.Mm2);
        }
        if (member.HasColumnRules)
            sheet.Key("asMin", ColumnDetailing.LeastSteel(sheet, member.Section, member.Envelope.Compression), Unit.Mm2);
    }
}
