using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Sway.SwayGlossary;

namespace NtcProjects.Checks.Sway;

/// <summary>
/// A column's sway under the characteristic combinations, §4.2.4.2.2. Steel has the limits of table 4.2.XIII; concrete has none in the
/// code, and is checked against one that the file gives.
/// </summary>
internal static class ColumnSway
{
    public static readonly CheckKind Steel = new("steel.sway", new("sway", "spostamento laterale"), "4.2.4.2.2", "4.2.4.2.2");
    public static readonly CheckKind Concrete = new("rc.sway", new("sway", "spostamento laterale"), "4.1.2.2.2", "4.1.2.2.2");

    private const double Shed = 150, Storey = 300, Building = 500;

    private static readonly Phrase NoCombination = new(
        "The column has a sway limit, but no combination is characteristic. Add one.",
        "Il pilastro ha un limite di spostamento laterale, ma nessuna combinazione è caratteristica. Aggiungerne una.");

    private static readonly Phrase NoStorey = new(
        "The member has a sway limit, but is no column of a storey at least 2.2 m high. Remove the limit.",
        "L'asta ha un limite di spostamento laterale, ma non è un pilastro di un piano alto almeno 2,2 m. Togliere il limite.");

    public static CheckResult? Check(Subject subject, CheckKind kind)
    {
        if (subject is not { Member: { } member, Context.SwayHeights: var heights }) return null;
        if (heights.Count == 0) return member.Deflection.Sway is null ? null : kind.Unchecked(subject.Design.Code, NoStorey);
        var given = member.Deflection.Sway ?? subject.Design.Settings.Sway;
        if (given is null && kind == Concrete) return null;
        var diagrams = subject.Under(LimitState.Characteristic);
        if (diagrams.Count == 0) return given is null ? null : kind.Unchecked(subject.Design.Code, NoCombination);
        return subject.Over(kind, diagrams, heights, (sheet, diagram, height) => Under(sheet, diagram, height, given));
    }

    private static Outcome Under(CalcSheet sheet, Diagram diagram, SwayHeight height, double? given)
    {
        if (diagram.Sway(height) is not (> 1e-6 and var sway)) return Outcome.NotApplicable;
        var demand =
            sheet.Let(sheet.IsWritten ? Movement.Of(height.Direction, $"{height.LowerNode} – {height.UpperNode}") : Movement, sway);
        var (isWhole, length) = (height.Kind == SwayKind.WholeBuilding, sheet.Let(Height, height.Height));
        var ratio = given is { } own
            ? isWhole ? sheet.Let(GivenBuildingRatio, own * Building / Storey) : sheet.Let(GivenRatio, own)
            : isWhole ? sheet.Let(BuildingRatio, Building)
            : height.Kind == SwayKind.Storey ? sheet.Let(StoreyRatio, Storey) : sheet.Let(ShedRatio, Shed);
        return Outcome.Compare(demand, sheet.Let(Limit, length / ratio), Unit.Mm);
    }
}
