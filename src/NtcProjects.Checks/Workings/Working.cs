using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Workings;

/// <summary>A check as a hand calculation reads: its steps, then the demand held against the capacity.</summary>
/// <param name="Demand">Null, like <paramref name="Capacity"/>, where the steps end in no comparison.</param>
public sealed record Working(Seq<Step> Steps, Formula? Demand = null, Formula? Capacity = null);

/// <summary>One line: a remark (no result), a given quantity (no formula), or result = formula = numbers = value.</summary>
public sealed record Step(Phrase? Meaning = null, Symbol? Result = null, Formula? Formula = null)
{
    /// <summary>The formula with its numbers put in; they carry powers of ten only where the units as shown would not work out.</summary>
    public Formula? Numbers()
    {
        if (Formula is not Operation || Result is null) return null;
        var plain = Formula.Substituted(withPowers: false);
        var worksOut = Math.Abs(plain.Evaluate() - Result.Value) <= 1e-5 * Math.Abs(Result.Value) && ComparesLikeWithLike(Formula);
        return worksOut ? plain : Formula.Substituted(withPowers: true);
    }

    // min(200000·2; 391.3) comes out right by luck, with its 2 in ‰.
    private static bool ComparesLikeWithLike(Formula formula)
    {
        if (formula is not Operation operation) return true;
        var powers = operation.Parts.Select(part => Math.Log10(part.Evaluate() / part.Substituted(withPowers: false).Evaluate()))
            .Where(double.IsFinite).Select(power => Math.Round(power, 6) + 0.0);
        return (operation.Operator is not (Operator.Min or Operator.Max) || powers.Distinct().Count() <= 1)
            && operation.Parts.All(ComparesLikeWithLike);
    }
}
