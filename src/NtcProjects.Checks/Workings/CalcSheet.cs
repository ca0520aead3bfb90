using System.Runtime.CompilerServices;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Workings;

/// <summary>
/// Where a check names its quantities. A silent sheet keeps nothing, a plain one keeps the keyed values, and a written one keeps
/// every step. Values go in as N, mm and MPa, and are kept in the unit that they are shown in.
/// </summary>
internal sealed class CalcSheet
{
    private readonly List<NamedValue>? values;
    private readonly List<Step>? steps;

    public CalcSheet(bool written) => (values, steps) = ([], written ? [] : null);

    private CalcSheet() { }

    private CalcSheet(List<Step>? steps) => (values, this.steps) = ([], steps);

    public static CalcSheet Silent { get; } = new();

    /// <summary>Work that serves only the keyed values or the steps can be skipped when this is true.</summary>
    public bool IsSilent => values is null;

    public bool IsWritten => steps is not null;
    public IReadOnlyList<NamedValue> Values => values ?? [];
    public IReadOnlyList<Step> Steps => steps ?? [];

    /// <summary>Names a given number or a formula's result, and returns the symbol for use in later formulas.</summary>
    /// <param name="keyed">Whether a quantity that has a key belongs among this check's <c>values</c>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Let(Notation quantity, Term term, bool keyed = true) =>
        values is null ? term.Value : Keep(quantity, term, keyed ? quantity.Key : null);

    /// <summary>The same, for a quantity whose key depends on the check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Let(Notation quantity, Term term, string? key) => values is null ? term.Value : Keep(quantity, term, key);

    /// <summary>A quantity for formulas that has its line elsewhere, or needs none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Use(Notation quantity, double value) => steps is null ? value : Use(quantity.Symbol, value, quantity.Unit);

    /// <summary>A symbol for formulas that needs no line of its own, such as π or a dimension.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Use(string symbol, double value, Unit unit) =>
        new(value, steps is null ? null : new Symbol(symbol, unit.Show(value), unit));

    public void Remark(string en, string it) => steps?.Add(new(new(en, it)));

    public void Remark(Phrase remark) => steps?.Add(new(remark));

    /// <summary>Puts a quantity among the keyed values, with no line of its own.</summary>
    public void Key(string key, Term term, Unit unit)
    {
        values?.RemoveAll(value => value.Key == key);
        values?.Add(new(key, Digits.Kept(unit.Show(term.Value))));
    }

    public void Append(Working working) => steps?.AddRange(working.Steps);

    /// <summary>Writes on the same page, but keeps its keyed values to itself.</summary>
    public CalcSheet WithoutKeys() => IsSilent ? this : new(steps);

    private Term Keep(Notation quantity, Term term, string? key)
    {
        // A value with no finite size, such as a critical load that does not exist, has no place in the results.
        if (!double.IsFinite(term.Value)) return term.Value;
        if (key is not null) Key(key, term, quantity.Unit);
        var named = Use(quantity, term.Value);
        steps?.Add(new(quantity.Meaning, (Symbol)named.Formula!, term.Formula));
        return named;
    }
}

public readonly record struct NamedValue(string Key, double Value);

public static class Digits
{
    /// <summary>Results keep six significant digits; verdicts are reached before this rounding.</summary>
    public static double Kept(double value)
    {
        if (Math.Abs(value) < 1e-12) return 0;
        if (!double.IsFinite(value)) return value;
        var decimals = 5 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
        var scale = double.Exp10(Math.Abs(decimals));
        return decimals >= 0 ? Math.Round(value * scale) / scale : Math.Round(value / scale) * scale;
    }
}
