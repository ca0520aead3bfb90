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
    /// <summary>A rule on sizes, spacings and amounts. One that is just met says nothing of how hard the element works.</summary>
    public bool IsDetailing =>
        Id.StartsWith("rc.detailing.", StringComparison.Ordinal)
        || Id.StartsWith("rc.seismic.", StringComparison.Ordinal)
        || Id is "rc.slenderness" or "rc.lateral-stability" or "bolt.edge" or "bolt.max-edge" or "bolt.spacing" or "bolt.max-spacing"
            or "weld.length" or "weld.throat" or "connection.fit";

    public double? ValueOf(string key) => Values.Where(value => value.Key == key).Select(value => (double?)value.Value).FirstOrDefault();
}
