using NtcProjects.Calculation.Comparing;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Questions;

/// <summary>The changes of one revision, ranked by their effect on an element that fails after it.</summary>
/// <param name="Check">The check whose utilisation is followed: the one that governs after the revision.</param>
/// <param name="Ranked">The most harmful first.</param>
/// <param name="Together">No cause is enough by itself.</param>
public sealed record Blame(string Check, double? Before, double? After, Seq<Cause> Ranked, bool Together)
{
    /// <summary>Up to so many changes are each tried; more are grouped, and the groups that matter are narrowed.</summary>
    public const int TriedSingly = 12;

    /// <summary>No more groups than this are tried, each by two recalculations of the element.</summary>
    public const int MostTried = 48;

    private const int Ways = 4;

    public static Blame Causes(Design before, Design after, string element, Effort effort = default)
    {
        var changes = Change.Between(before, after).ToList();
        var trial = new ChangeTrial(before, after, element, changes, effort);
        var groups = changes.Count <= TriedSingly
            ? trial.Try(changes.Select(change => new List<Change> { change }))
            : Narrow(trial, changes);
        var causes = groups.Select(group => Describe(group, before, after)).OrderByDescending(cause => cause.Effect).ToList();
        var together = trial.After?.Status == Status.Fail && !causes.Any(cause => cause.FailsAlone)
            && causes.Count(cause => cause.Effect > 0) > 1;
        return new(trial.Check, trial.Before?.Utilisation, trial.After?.Utilisation, [.. causes], together);
    }

    private static List<Tried> Narrow(ChangeTrial trial, List<Change> changes)
    {
        List<Tried> open = [.. changes.GroupBy(trial.Matters).SelectMany(kind => trial.Try(Split([.. kind])))], settled = [];
        while (open.MaxBy(group => group.Effect) is { Effect: > 0 } worst && trial.Count + TriedSingly <= MostTried + Ways)
        {
            open.Remove(worst);
            if (worst.Changes.Count > 1 && trial.Try(Split(worst.Changes)) is { Count: > 1 } parts) open.AddRange(parts);
            else settled.Add(worst);
        }
        return [.. settled, .. open];
    }

    // By the next step of their paths: structure, load case, section, member. Many steps are taken a few runs at a time.
    private static IEnumerable<List<Change>> Split(List<Change> changes)
    {
        var depth = JsonPointer.Steps(CommonPath(changes)).Length;
        var branches = changes.GroupBy(change => JsonPointer.Steps(change.Path).ElementAtOrDefault(depth)).ToList();
        return branches.Chunk(branches.Count <= 2 * Ways ? 1 : (branches.Count + Ways - 1) / Ways)
            .Select(run => run.SelectMany(b => b).ToList());
    }

    private static string CommonPath(List<Change> changes) => changes.Select(change => change.Path).Aggregate((common, path) =>
    {
        while (!JsonPointer.IsWithin(path, common)) common = common[..common.LastIndexOf('/')];
        return common;
    });

    private static Cause Describe(Tried group, Design before, Design after)
    {
        var (path, count) = (CommonPath(group.Changes), group.Changes.Count);
        var first = ChangeWords.Of(group.Changes[0], before, after).Text;
        var place = ChangeWords.Place(path, before, after);
        var text = count == 1
            ? first
            : Phrase.Of($"{place}: {count} changes, from {first}", $"{place}: {count} modifiche, a partire da {first}");
        return new(path, Digits.Kept(group.Effect ?? 0), count, group.FailsAlone, text);
    }
}

/// <summary>One change, or a group of them under a common path.</summary>
/// <param name="Effect">On the utilisation: the mean of making it first and of making it last.</param>
public sealed record Cause(string Path, double Effect, int Changes, bool FailsAlone, Phrase Text);
