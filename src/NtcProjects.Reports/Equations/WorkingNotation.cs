using System.Text.RegularExpressions;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Reports.Equations.EquationNode;

namespace NtcProjects.Reports.Equations;

/// <summary>The formulas, steps and verdicts of a working, as a hand calculation writes them.</summary>
internal static partial class WorkingNotation
{
    private static readonly Sign Equal = new("=", SignRole.Relation);
    private static readonly Sign Times = new("·", SignRole.Product);
    private static readonly Sign Slash = new("/", SignRole.Tight);

    public static EquationNode Of(Formula formula, Language language) => formula switch
    {
        Symbol symbol => OfName(symbol.Name),
        Constant { Exponent: 0 } constant => Figure(constant.Value, language),
        Constant constant => Join(
            Figure(constant.Value, language), Times with { Role = SignRole.Tight },
            new Scripted(new Number("10"), null, Figure(constant.Exponent, language))),
        _ => Of((Operation)formula, language),
    };

    /// <summary>Symbol = formula = numbers = value and unit; null for a remark.</summary>
    public static EquationNode? Of(Step step, Language language)
    {
        if (step.Result is not { } result) return null;
        var formula = step.Formula is Constant || (step.Formula as Symbol)?.Name == result.Name ? null : step.Formula;
        var numbers = step.Numbers();
        var sides = new[] { formula, numbers }.OfType<Formula>().Select(side => Of(side, language)).ToList();
        // Nobody expects a thousand to appear between 2·50/100 and its result in mm²/m.
        if (result.Unit == Unit.Mm2PerM && numbers is not null && Math.Abs(numbers.Evaluate()) < Math.Abs(result.Value) / 2)
            sides.Add(Quantity(result.Evaluate(), "mm²/mm", language));
        return Between(Equal, [NameOf(result, language), .. sides, Quantity(result.Value, result.Unit.Symbol, language)]);
    }

    /// <summary>The demand held against the capacity; null where the check made no comparison.</summary>
    public static EquationNode? Verdict(CheckResult check, Language language)
    {
        if (check is not { Demand: { } demand, Capacity: { } capacity }) return null;

        // A symbol's own value is the one that its step shows; the result's would be rounded twice.
        EquationNode Side(Formula? formula, double value) => formula switch
        {
            null or Constant => Quantity(value, check.Unit, language),
            Symbol symbol when symbol.Unit.Symbol == check.Unit =>
                Join(OfName(symbol.Name), Equal, Quantity(symbol.Value, check.Unit, language)),
            _ => Join(Of(formula, language), Equal, Quantity(value, check.Unit, language)),
        };

        var relation = new Sign(check.Status == Status.Fail ? ">" : "≤", SignRole.Relation);
        return Join(Side(check.Working?.Demand, demand), relation, Side(check.Working?.Capacity, capacity));
    }

    /// <summary>Symbols with their values alone, in a list that may break after any of them.</summary>
    public static EquationNode Values(IEnumerable<Symbol> symbols, Language language) => Between(new(";", SignRole.Separator), symbols
        .Select(symbol =>
            Join(NameOf(symbol, language), new Word("\u2009=\u2009"), Quantity(symbol.Value, symbol.Unit.Symbol, language))));

    /// <summary>An underscore opens a subscript, which runs to the next space, slash, bar or bracket: <c>A_sw/s</c>.</summary>
    public static EquationNode OfName(string name)
    {
        var parts = NamePart().Matches(name).Select(part =>
        {
            var letters = part.Groups["letters"].Value;
            if (letters.Length == 0) return part.Value == " " ? new Word("\u2009") : (EquationNode)new Word(part.Value);
            EquationNode stem = new Name(letters.Replace('\'', '′'), Italic: letters.Count(char.IsLetter) == 1);
            return part.Groups["sub"].Success ? new Scripted(stem, new Word(part.Groups["sub"].Value), null) : stem;
        }).ToList();
        return parts is [var only] ? only : new Row(parts);
    }

    // The one symbol that is a word.
    private static EquationNode NameOf(Symbol symbol, Language language) =>
        OfName(symbol.Name == "class" && language == Language.It ? "classe" : symbol.Name);

    private static EquationNode Quantity(double value, string unit, Language language) =>
        unit == "" ? Figure(value, language) : Join(Figure(value, language), new Word(unit == "°" ? unit : $"\u00A0{unit}"));

    private static Number Figure(double value, Language language) =>
        new(Numbers.Significant(value, language, FormulaText.SignificantDigits));

    private static EquationNode Of(Operation operation, Language language)
    {
        var parts = operation.Parts
            .Select((part, i) => operation.Brackets(i, stacked: true) ? Bracketed(Of(part, language)) : Of(part, language)).ToList();
        return operation.Operator switch
        {
            Operator.Add => Between(new("+", SignRole.Sum), parts),
            Operator.Subtract => Between(new("−", SignRole.Sum), parts),
            Operator.Multiply => Between(Times, parts),
            Operator.Divide => parts.Aggregate((above, below) => new Fraction(above, below)),
            Operator.Power => Raised(parts[0], Exponent(operation.Parts[1], parts[1])),
            Operator.Negate => Join(new Sign("−", SignRole.Tight), parts[0]),
            Operator.Sqrt => new Root(parts[0]),
            Operator.Abs => new Fenced('|', parts[0], '|'),
            Operator.Min => Function("min", parts),
            Operator.Max => Function("max", parts),
            Operator.Ln => Function("ln", parts),
            _ => throw new NotSupportedException($"No notation for {operation.Operator}."),
        };
    }

    // On the line, and thirds as the code prints them: 2/3, not 0.66667.
    private static EquationNode Exponent(Formula power, EquationNode written) => (power, written) switch
    {
        (Constant { Exponent: 0, Value: 1.0 / 3 or 2.0 / 3 } thirds, _) =>
            Join(new Number($"{Math.Round(3 * thirds.Value)}"), Slash, new Number("3")),
        (_, Fraction fraction) => Join(Plain(fraction.Above), Slash, Plain(fraction.Below)),
        _ => written,
    };

    private static Scripted Raised(EquationNode stem, EquationNode power) =>
        stem is Scripted { Sup: null } lowered ? lowered with { Sup = power } : new(Plain(stem), null, power);

    private static EquationNode Plain(EquationNode part) => part is Row or Fraction or Root ? Bracketed(part) : part;

    private static Fenced Bracketed(EquationNode body) => new('(', body, ')');

    private static Row Function(string name, List<EquationNode> arguments) =>
        Join(new Name(name, Italic: false), Bracketed(Between(new(";", SignRole.Separator), arguments)));

    private static Row Between(Sign sign, IEnumerable<EquationNode> parts) => Join(parts.SelectMany(part => new[] { sign, part }).Skip(1));

    [GeneratedRegex(@"(?<letters>\p{L}[\p{L}\p{M}'′*]*\d*)(_(?<sub>[^\s/|()·²³]+))?|.")]
    private static partial Regex NamePart();
}
