using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>The figures of one drawing share their decimals, which the largest of them decides.</summary>
internal sealed class LabelPrecision(double largest, Language language)
{
    /// <summary>In kN, kNm or mm; anything less is the solver's round-off.</summary>
    public const double Nothing = 1e-6;

    private readonly int decimals = Math.Clamp((largest >= 100 ? 3 : 2) - (int)Math.Floor(Math.Log10(Math.Max(largest, Nothing))), 0, 8);

    public bool IsZero(double value) => largest < Nothing || Math.Round(value, decimals) == 0;

    public string Show(double value) => IsZero(value) ? "0" : value.ToString($"F{decimals}", Numbers.Format(language));

    /// <summary>"12.0 → 14.5" where an earlier value reads differently.</summary>
    public string Show(double? before, double value) =>
        before is { } earlier && Show(earlier) != Show(value) ? $"{Show(earlier)} → {Show(value)}" : Show(value);
}
