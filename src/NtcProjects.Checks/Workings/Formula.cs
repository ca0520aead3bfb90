using System.Text.Json.Serialization;
using NtcProjects.Model.Collections;

namespace NtcProjects.Checks.Workings;

/// <summary>A formula as it was really evaluated. Text, MathML, PDF and Word equations are all drawn from it.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "is")]
[JsonDerivedType(typeof(Constant), "constant")]
[JsonDerivedType(typeof(Symbol), "symbol")]
[JsonDerivedType(typeof(Operation), "operation")]
public abstract record Formula
{
    public double Evaluate() => this switch
    {
        Constant constant => constant.Value * double.Exp10(constant.Exponent),
        Symbol symbol => symbol.Value * double.Exp10(symbol.Unit.Exponent),
        Operation { Parts: [var a] } one => Operation.Apply(one.Operator, a.Evaluate(), 0),
        Operation many => many.Parts.Select(part => part.Evaluate()).Aggregate((a, b) => Operation.Apply(many.Operator, a, b)),
        _ => double.NaN,
    };

    /// <summary>Each symbol replaced by its number: as shown, or with the power of ten that brings it to N and mm.</summary>
    internal Formula Substituted(bool withPowers) => this switch
    {
        Symbol symbol => new Constant(symbol.Value, withPowers ? symbol.Unit.Exponent : 0),
        Operation operation => operation with { Parts = [.. operation.Parts.Select(part => part.Substituted(withPowers))] },
        _ => this,
    };
}

/// <summary>A number, written as Value·10^Exponent where the exponent is not zero.</summary>
public sealed record Constant(double Value, int Exponent = 0) : Formula;

/// <param name="Name">What follows the first underscore is the subscript: <c>M_y,Rd</c>.</param>
/// <param name="Value">In <paramref name="Unit"/>.</param>
public sealed record Symbol(string Name, double Value, Unit Unit) : Formula;

public enum Operator { Add, Subtract, Multiply, Divide, Power, Negate, Sqrt, Abs, Min, Max, Ln }

public sealed record Operation(Operator Operator, Seq<Formula> Parts) : Formula
{
    /// <summary>
    /// Whether a part needs brackets; <paramref name="stacked"/> where fractions and exponents are set in two dimensions.
    /// </summary>
    public bool Brackets(int part, bool stacked)
    {
        var inner = Binding(Parts[part]);
        return (Operator, part) switch
        {
            (Operator.Add, _) or (Operator.Subtract, 0) => part > 0 && IsNegative(Parts[part]),
            (Operator.Subtract or Operator.Negate, _) => inner <= 1 || IsNegative(Parts[part]),
            (Operator.Multiply, _) => inner <= 1 || (part > 0 && IsNegative(Parts[part])),
            (Operator.Divide, 0) => !stacked && inner <= 1,
            (Operator.Divide, _) => !stacked && inner <= 2,
            (Operator.Power, 0) => inner <= 3,
            (Operator.Power, _) => !stacked && inner <= 3,
            _ => false,
        };
    }

    internal static double Apply(Operator op, double a, double b) => op switch
    {
        Operator.Add => a + b,
        Operator.Subtract => a - b,
        Operator.Multiply => a * b,
        Operator.Divide => a / b,
        Operator.Power => Math.Pow(a, b),
        Operator.Negate => -a,
        Operator.Sqrt => Math.Sqrt(a),
        Operator.Abs => Math.Abs(a),
        Operator.Min => Math.Min(a, b),
        Operator.Max => Math.Max(a, b),
        _ => Math.Log(a),
    };

    private static bool IsNegative(Formula formula) => formula is Constant { Value: < 0 } or Operation { Operator: Operator.Negate }
        || (formula is Operation { Operator: Operator.Multiply or Operator.Add or Operator.Subtract } first && IsNegative(first.Parts[0]));

    private static int Binding(Formula formula) => formula switch
    {
        Operation { Operator: Operator.Add or Operator.Subtract } => 1,
        Operation { Operator: Operator.Multiply or Operator.Divide or Operator.Negate } or Constant { Value: < 0 }
            or Constant { Exponent: not 0 } => 2,
        Operation { Operator: Operator.Power } => 3,
        _ => 4,
    };
}
