using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Loads;

namespace NtcProjects.Calculation.Checking;

/// <summary>
/// Checks a member under its extreme combinations, then follows each check to its worst one, the more closely the nearer it is to its
/// limit. The method and its measured error are in docs/reference/combinations.md.
/// </summary>
internal sealed class Recheck
{
    // Utilisations: a check is followed from the first, from many starts from the second, and in depth from the third. Past the last
    // it plainly fails, and is only followed.
    private const double Followed = 0.3, High = 0.8, Close = 0.95, Plain = 1.25;

    // A start is followed while it is within this of the worst utilisation found.
    private const double Promising = 0.1;
    private const int Starts = 8, MostDivisions = 48;

    // A limit state is taken whole if it has no more combinations: for a close check, and for a pass whose bound fails.
    private const int WholeWhenClose = 1_000, WholeWhenInDoubt = 10_000;

    private readonly Selection selection;
    private readonly Func<IReadOnlyList<FactoredCombination>, ElementResult> check;
    private readonly WorstCombinationSearch worst;
    private readonly HashSet<LimitState> restarted = [];

    private Recheck(Selection selection, Func<IReadOnlyList<FactoredCombination>, ElementResult> check, ElementResult first) =>
        (this.selection, this.check, worst) = (selection, check, new(check, selection.Combinations, first));

    public static ElementResult Worst(LoadedMember member, Func<Subject, ElementResult> check)
    {
        var subject = member.Subject;
        var first = check(subject);
        return Extended(member, subject, first, check) is { } extended ? check(extended) : first;
    }

    /// <summary>The member under its extreme combinations, and under those that govern its checks.</summary>
    public static Subject SubjectOf(LoadedMember member, Func<Subject, ElementResult> check)
    {
        var subject = member.Subject;
        return member.Selection.IsComplete ? subject : Extended(member, subject, check(subject), check) ?? subject;
    }

    // Null where nothing is worse than the first combinations.
    private static Subject? Extended(LoadedMember member, Subject subject, ElementResult first, Func<Subject, ElementResult> check)
    {
        if (member.Selection is not { IsComplete: false } selection) return null;
        var search = new Recheck(selection, combinations => check(member.SubjectUnder(combinations)), first);
        var found = search.Run(state => RuleChange.Of(subject, state)).Except(selection.Combinations).ToList();
        return found.Count == 0 ? null : member.SubjectUnder([.. selection.Combinations, .. found]);
    }

    private static bool IsWithin(CheckResult found, double least) => found.Utilisation >= least && found.Utilisation <= Plain;

    private List<FactoredCombination> Run(Func<LimitState, IReadOnlyList<RuleChange>> changes)
    {
        var bounds = selection.Bounds(changes);
        Search(selection.Beside(bounds));
        var above = Above(bounds);
        var notable = above.Where(a => a.Check.Utilisation is not < Followed);
        Search([.. notable.SelectMany(a => selection.Around(a.Bound, isWide: a.Check.Utilisation is not < High))]);
        for (var division = 0; ; division++)
        {
            List<Bound> doubts =
                [.. above.Where(a => a.Check.Status > (worst.Result.Find(a.Check.Id)?.Status ?? Status.Pass)).Select(a => a.Bound)];
            // What could be neither found nor ruled out stands, on the safe side.
            if (doubts.Count == 0 || division == MostDivisions) return [.. worst.Governing, .. doubts.Select(doubt => doubt.Combination)];
            Search([.. doubts.SelectMany(doubt => selection.Rest(doubt.Combination.State, WholeWhenInDoubt) ?? selection.Divide(doubt))]);
            bounds = selection.Bounds(changes);
            Search(selection.Beside(bounds));
            above = Above(bounds);
        }
    }

    private void Search(List<FactoredCombination> fresh)
    {
        IEnumerable<FactoredCombination> Near(CheckResult found, FactoredCombination centre) =>
            found.Utilisation >= Followed || found.Id == worst.Result.Governing.Id ? selection.Near(centre) : [];
        IEnumerable<FactoredCombination> InDepth(CheckResult found, FactoredCombination centre) =>
            (IsWithin(found, Close) ? selection.Rest(centre.State, WholeWhenClose) : null) ??
            [
                .. IsWithin(found, High) ? Restart(centre.State) : [],
                .. IsWithin(found, Close) ? selection.Wide(centre) : [],
                .. Near(found, centre),
            ];

        worst.Try(fresh);
        worst.Follow(Near);
        worst.Follow(InDepth);
    }

    // A check may have several peaks, at other points or in other modes. Extremes that were found together are alike, so each share of
    // them leads to a peak of its own.
    private List<FactoredCombination> Restart(LimitState state)
    {
        if (!restarted.Add(state) || selection.Finer(state) is not { } finer) return [];
        List<FactoredCombination> starts = [.. selection.Combinations.Where(combination => combination.State == state), .. finer];
        List<FactoredCombination> peaks = [];
        foreach (var share in starts.Chunk(Math.Max(1, (starts.Count + Starts - 1) / Starts)))
        {
            var climb = new WorstCombinationSearch(check, share, check(share));
            climb.Follow((found, centre) =>
                worst.Result.Find(found.Id) is { } best && IsWithin(best, High) && found.Utilisation >= best.Utilisation - Promising
                    ? selection.Near(centre)
                    : []);
            peaks.AddRange(climb.Governing);
        }
        return peaks;
    }

    // The checks that are worse under a bound than under any combination found.
    private List<(CheckResult Check, Bound Bound)> Above(List<Bound> bounds)
    {
        if (bounds.Count == 0) return [];
        var combinations = bounds.ConvertAll(bound => bound.Combination);
        return
        [
            .. from found in check([.. worst.Governing, .. combinations]).Checks
               let combination = WorstCombinationSearch.Named([.. worst.Governing, .. combinations], found)
               where combination is not null && !worst.Governing.Contains(combination)
               select (found, bounds[combinations.IndexOf(combination)]),
        ];
    }
}
