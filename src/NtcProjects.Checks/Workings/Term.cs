using System.Runtime.CompilerServices;

namespace NtcProjects.Checks.Workings;

/// <summary>
/// A number that remembers how it was reached, but only if its symbols came from a sheet that is being written. So each formula is
/// written once, and costs plain arithmetic while the governing point is being sought. In N, mm and MPa.
/// </summary>
internal readonly struct Term(double value, Formula? formula = null)
{
    public double Value { get; } = value;
    public Formula? Formula { get; } = formula;

    public static implicit operator Term(double value) => new(value);

    public static Term operator +(Term a, Term b) => Of(a.Value + b.Value, Operator.Add, a, b);
    public static Term operator -(Term a, Term b) => Of(a.Value - b.Value, Operator.Subtract, a, b);
    public static Term operator *(Term a, Term b) => Of(a.Value * b.Value, Operator.Multiply, a, b);
    public static Term operator /(Term a, Term b) => Of(a.Value / b.Value, Operator.Divide, a, b);
    public static Term operator -(Term a) => Of(-a.Value, Operator.Negate, a);

    public static Term Pow(Term a, Term b) => Of(Math.Pow(a.Value, b.Value), Operator.Power, a, b);
    public static Term Square(Term a) => Of(a.Value * a.Value, Operator.Power, a, 2);
    public static Term Sqrt(Term a) => Of(Math.Sqrt(a.Value), Operator.Sqrt, a);
    public static Term Abs(Term a) => Of(Math.Abs(a.Value), Operator.Abs, a);
    public static Term Ln(Term a) => Of(Math.Log(a.Value), Operator.Ln, a);
    public static Term Min(Term a, Term b) => Of(Math.Min(a.Value, b.Value), Operator.Min, a, b);
    public static Term Max(Term a, Term b) => Of(Math.Max(a.Value, b.Value), Operator.Max, a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Term Of(double value, Operator op, Term a) => new(value, a.Formula is null ? null : Written(op, a.Formula));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Term Of(double value, Operator op, Term a, Term b) =>
        new(value, a.Formula is null && b.Formula is null ? null : Written(op, a, b));

    private static Operation Written(Operator op, Formula a) => new(op, [a]);

    private static Operation Written(Operator op, Term a, Term b)
    {
        var (left, right) = (a.Formula ?? new Constant(a.Value), b.Formula ?? new Constant(b.Value));
        // min(min(a, b), c) reads as min(a, b, c).
        return op is Operator.Min or Operator.Max && left is Operation inner && inner.Operator == op
            ? new(op, [.. inner.Parts, right])
            : new(op, [left, right]);
    }
}
