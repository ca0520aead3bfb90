using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Steel.SteelDeflectionGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel;

/// <summary>Sag under the characteristic combinations, §4.2.4.2.1. A column or a brace is checked only against limits of its own.</summary>
internal static class SteelDeflection
{
    public static readonly CheckKind Total = new("steel.deflection", new("deflection", "deformabilità"), "4.2.4.2.1", "4.2.4.2.1");

    public static readonly CheckKind Variable = new(
        "steel.deflection-variable", new("deflection under variable loads", "deformabilità per i carichi variabili"),
        "4.2.4.2.1", "4.2.4.2.1");

    private static readonly Phrase NoCombination = new(
        "The member has a deflection limit, but no combination is characteristic. Add one.",
        "L'asta ha un limite di freccia, ma nessuna combinazione è caratteristica. Aggiungerne una.");

    public static CheckResult? Check(Subject subject, bool variableOnly)
    {
        if (subject is not { Member: { } member, Context: { } frame }) return null;
        var (rules, kind) = (SteelRules.Of(subject.Design.Code), variableOnly ? Variable : Total);
        var own = variableOnly ? member.Deflection.Variable : member.Deflection.Total;
        SagSpan[] spans = [.. frame.Spans.Where(span => own is not null || !span.IsBracing)];
        if (spans.Length == 0 || (own is null && subject.Role == Role.Column)) return null;
        var diagrams = subject.Under(LimitState.Characteristic);
        if (diagrams.Count == 0) return own is null ? null : kind.Unchecked(subject.Design.Code, NoCombination);
        var limit = own ?? (variableOnly ? rules.VariableSag : rules.TotalSag);
        Outcome In(CalcSheet sheet, Diagram diagram, SagSpan span) =>
            Under(sheet, diagram, span, variableOnly, limit, isOwn: own is not null);
        return subject.Over(kind, diagrams, spans, In);
    }

    private static Outcome Under(CalcSheet sheet, Diagram diagram, SagSpan span, bool variableOnly, double limit, bool isOwn)
    {
        if (diagram.Deflection(span, variableOnly) is not var (y, z) || y.Value + z.Value == 0) return Outcome.NotApplicable;
        var sag = y.Value == 0 || z.Value == 0
            ? y.Value + z.Value
            : Sqrt(Square(sheet.Mm("δ_y", y.Value)) + Square(sheet.Mm("δ_z", z.Value)));
        var demand = variableOnly
            ? sheet.Let(VariableDeflection, sag)
            : sheet.Let(TotalDeflection, sag);
        var length = span.Free != FreeEnd.None
            ? sheet.Let(TwiceOverhang, 2 * sheet.Use("l", span.Length, Unit.M))
            : sheet.Let(SpanLength, span.Length);
        var ratio = isOwn
            ? sheet.Let(OwnSpanRatio, limit)
            : sheet.Let(FloorSpanRatio, limit);
        var capacity = sheet.Let(DeflectionLimit, length / ratio);
        return Outcome.Compare(demand, capacity, Unit.Mm).At(y.Value > z.Value ? y.X : z.X);
    }
}
