using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Workings;

/// <summary>Formulas and steps on one line, for a terminal or a table.</summary>
public static class FormulaText
{
    /// <summary>Enough digits for a reader to repeat the arithmetic.</summary>
    public const int SignificantDigits = 5;

    public static string ToText(this Formula formula, Language language) => formula switch
    {
        Symbol symbol => symbol.Name,
        Constant constant => Numbers.Significant(constant.Value, language, SignificantDigits)
            + (constant.Exponent == 0 ? "" : "·10" + Raised(constant.Exponent)),
        Operation operation => ToText(operation, language),
        _ => "",
    };

    /// <summary>Symbol = formula = numbers = value and unit; empty for a remark.</summary>
    public static string ToText(this Step step, Language language) => step.Result is not { } result ? "" : string.Join(" = ",
        new[]
        {
            result.Name,
            step.Formula?.ToText(language),
            step.Numbers()?.ToText(language),
            Quantity(result.Value, result.Unit.Symbol, language),
        }.OfType<string>());

    public static string Quantity(double value, string unit, Language language) =>
        $"{Numbers.Significant(value, language, SignificantDigits)} {unit}".TrimEnd();

    private static string ToText(Operation operation, Language language)
    {
        var parts = operation.Parts
            .Select((part, i) => operation.Brackets(i, stacked: false) ? $"({part.ToText(language)})" : part.ToText(language)).ToArray();
        return operation.Operator switch
        {
            Operator.Add => string.Join(" + ", parts),
            Operator.Subtract => string.Join(" − ", parts),
            Operator.Multiply => string.Join(" · ", parts),
            Operator.Divide => string.Join(" / ", parts),
            Operator.Power when operation.Parts[1] is Constant { Exponent: 0 } n && double.IsInteger(n.Value) =>
                parts[0] + Raised((int)n.Value),
            Operator.Power => string.Join("^", parts),
            Operator.Negate => $"−{parts[0]}",
            Operator.Sqrt => $"√({parts[0]})",
            Operator.Abs => $"|{parts[0]}|",
            Operator.Min => $"min({string.Join("; ", parts)})",
            Operator.Max => $"max({string.Join("; ", parts)})",
            _ => $"ln({parts[0]})",
        };
    }

    private static string Raised(int n) => (n < 0 ? "⁻" : "") + string.Concat($"{Math.Abs(n)}".Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));
}
