using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;

namespace NtcProjects.Server.Calculations;

/// <summary>An element that two calculations of one design disagree on. A status is null where that one lacks the element.</summary>
/// <param name="Check">The check that the two utilisations are of.</param>
/// <param name="Reason">Why it is now unchecked, or has no resistance.</param>
internal sealed record ResultDifference(
    string Element, string Check, Status? StatusBefore, Status? StatusAfter, double? Before, double? After, Phrase? Reason)
{
    // Processors round differently, which can move the last digit that is kept.
    private const double Tolerance = 1e-3;

    /// <summary>The elements whose verdict differs, the worst now first.</summary>
    /// <param name="figures">Also those where any check differs, in status or in utilisation.</param>
    public static IReadOnlyList<ResultDifference> Between(Results before, Results after, bool figures) =>
    [
        .. after.WorstFirst().Select(element => element.Key).Union(before.Elements.Keys)
            .Select(id => Of(id, before.Elements.Find(id), after.Elements.Find(id), figures)).OfType<ResultDifference>(),
    ];

    private static ResultDifference? Of(string element, ElementResult? before, ElementResult? after, bool figures)
    {
        var check = before is null || after is null || before.Status != after.Status
            ? (after is null || before?.Status > after.Status ? before : after)!.Governing.Id
            : figures
                ? after.Checks.Concat(before.Checks).FirstOrDefault(any => !Agree(before.Find(any.Id), after.Find(any.Id)))?.Id
                : null;
        return check is null ? null : new(
            element, check, before?.Status, after?.Status, before?.Find(check)?.Utilisation, after?.Find(check)?.Utilisation,
            after?.Reason);
    }

    // A check whose demand is zero may be left out, so one that is missing counts as passed at 0.
    private static bool Agree(CheckResult? a, CheckResult? b)
    {
        var (x, y) = (a?.Utilisation ?? 0, b?.Utilisation ?? 0);
        return (a?.Status ?? Status.Pass) == (b?.Status ?? Status.Pass) && Math.Abs(x - y) <= Tolerance * Math.Max(1, Math.Max(x, y));
    }
}
