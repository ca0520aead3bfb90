using NtcProjects.Checks.Workings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Verdicts;

/// <summary>From best to worst, so a parent takes the greatest.</summary>
public enum Status { Pass, Unchecked, Fail }

/// <summary>One check of one element, where it governs. Demand and capacity are magnitudes in <c>Unit</c>.</summary>
/// <param name="Utilisation">Null where the check could not be made, or where no resistance exists.</param>
/// <param name="X">In m from the member's start.</param>
/// <param name="Working">Kept only where it was asked for.</param>
public sealed record CheckResult(
    string Id,
    Status Status,
    string Clause,
    double? Utilisation = null,
    double? Demand = null,
    double? Capacity = null,
    string Unit = "",
    string? Combination = null,
    double? X = null,
    Seq<NamedValue> Values = default,
    Phrase? Reason = null,
    Working? Working = null)
{
    public double? ValueOf(string key) => Values.Where(value => value.Key == key).Select(value => (double?)value.Value).FirstOrDefault();
}
