using NtcProjects.Checks.Effects;
using NtcProjects.Model.Loads;

namespace NtcProjects.Calculation.Combining;

/// <summary>
/// The combinations that one member is checked under. Where they are too many to take them all, it starts from the extreme ones, and
/// gives more on request: each of them once. For one thread.
/// </summary>
internal sealed class Selection
{
    // A limit state with no more combinations than this is taken whole.
    private const int Few = 32;

    private readonly CombinationSet set;
    private readonly Growth? growth;
    private readonly Dictionary<LimitState, Searched> searched = [];
    private readonly HashSet<Pick> seen = [];
    private readonly HashSet<FactoredCombination> known = [];
    private readonly HashSet<(FactoredCombination Centre, bool IsWide)> visited = [];
    private readonly Dictionary<FactoredCombination, Pick> picks = new(ReferenceEqualityComparer.Instance);

    /// <param name="run">Members in line that are checked together, in order.</param>
    /// <param name="own">The one of them whose results are wanted.</param>
    /// <param name="exhaustive">Take every combination, however many: the plain path that the search is held against.</param>
    public Selection(CombinationSet set, IReadOnlyList<LoadedBar> run, int own, Growth? growth, bool exhaustive)
    {
        (this.set, this.growth) = (set, growth);
        if (exhaustive || set.IsListed)
        {
            Combinations = growth is null ? set.All : [.. set.All.Select(Grown)];
            return;
        }
        List<FactoredCombination> first = [];
        var scale = set.Scale(growth);
        foreach (var (state, families) in set.ByState)
        {
            var effects = new CaseEffects(run, own, state, scale, set.IsPermanent);
            var search = searched[state] = new(families, effects, new(families, effects));
            var single = families.Where(family => family.Count == 1).Select(family => Pick.Greatest(family, scale));
            first.AddRange(Rest(state, Few) ?? Offer(single.Concat(new ExtremePicks(families, effects, state).Coarse())));
        }
        Combinations = first;
    }

    /// <summary>All of them, or those to start from.</summary>
    public IReadOnlyList<FactoredCombination> Combinations { get; }

    public bool IsComplete => searched.Count == 0;

    /// <summary>Those that differ from this one in one choice.</summary>
    public List<FactoredCombination> Near(FactoredCombination centre) =>
        visited.Add((centre, false)) ? More(centre.State, s => s.NearbyCombinations.Near(picks[centre])) : [];

    /// <summary>Those that differ from this one in up to two choices.</summary>
    public List<FactoredCombination> Wide(FactoredCombination centre) =>
        visited.Add((centre, true)) ? More(centre.State, s => s.NearbyCombinations.Wide(picks[centre])) : [];

    /// <summary>The extremes in many more directions; null where the limit state has been taken whole.</summary>
    public List<FactoredCombination>? Finer(LimitState state) =>
        searched.TryGetValue(state, out var search) ? Offer(new ExtremePicks(search.Families, search.Effects, state).Fine()) : null;

    /// <summary>The rest of a limit state, which ends the search in it; null if it has more combinations than this.</summary>
    public List<FactoredCombination>? Rest(LimitState state, int most)
    {
        if (!searched.TryGetValue(state, out var search)) return [];
        if (search.NearbyCombinations.Count > most) return null;
        searched.Remove(state);
        return Offer(search.NearbyCombinations.All());
    }

    /// <summary>What bounds the combinations on each side of these steps.</summary>
    public List<Bound> Bounds(Func<LimitState, IReadOnlyList<RuleChange>> changes) =>
    [
        .. from search in searched
           where search.Key.IsUltimate()
           from change in changes(search.Key)
           from crossing in new RuleStepCrossings(change).In(search.Value.Families, search.Value.Effects)
           from isPast in (bool[])[false, true]
           let combination = set.Combine(crossing.Before.Family, crossing.Factors(set.Cases.Length, isPast))
           where combination is not null
           select new Bound(Grown(combination), (isPast ? crossing.After : crossing.Before).Led(set.Scale(null)), crossing.Choice),
    ];

    /// <summary>The code's own combination next to each bound.</summary>
    public List<FactoredCombination> Beside(IEnumerable<Bound> bounds) => Offer(bounds.Select(bound => bound.Beside));

    /// <summary>Those that differ from the one next to a bound in one choice; if wide, in up to two.</summary>
    public List<FactoredCombination> Around(Bound bound, bool isWide) =>
        More(bound.Combination.State, s => isWide ? s.NearbyCombinations.Wide(bound.Beside) : s.NearbyCombinations.Near(bound.Beside));

    /// <summary>
    /// Lowers a bound: its family is divided by the choice that it takes in part. Gives the extremes of the new families.
    /// </summary>
    public List<FactoredCombination> Divide(Bound bound) => More(bound.Combination.State, search =>
    {
        var (family, state) = (bound.Beside.Family, bound.Combination.State);
        if (!search.Families.Contains(family)) return [];
        CombinationFamily[] parts = [.. family.Divided(bound.Choice)];
        searched[state] = search with { Families = [.. search.Families.Where(other => other != family), .. parts] };
        return parts.SelectMany(part => new ExtremePicks([part], search.Effects, state).Coarse());
    });

    private List<FactoredCombination> More(LimitState state, Func<Searched, IEnumerable<Pick>> find) =>
        searched.TryGetValue(state, out var search) ? Offer(find(search)) : [];

    private List<FactoredCombination> Offer(IEnumerable<Pick> offered)
    {
        List<FactoredCombination> fresh = [];
        foreach (var pick in offered)
        {
            if (!seen.Add(pick)) continue;
            if (set.Combine(pick.Family, pick.Factors(set.Cases.Length)) is not { } combination || !known.Add(combination)) continue;
            fresh.Add(Grown(combination));
            picks.Add(fresh[^1], pick);
        }
        return fresh;
    }

    private FactoredCombination Grown(FactoredCombination combination) => growth is { } grown ? combination.With(grown) : combination;

    private sealed record Searched(CombinationFamily[] Families, CaseEffects Effects, NearbyCombinations NearbyCombinations);
}

/// <summary>A combination with one choice taken in part, which brings a member's forces just to a step in a rule.</summary>
/// <param name="Beside">The code's own combination on the same side of the step.</param>
internal sealed record Bound(FactoredCombination Combination, Pick Beside, int Choice);

/// <summary>A member or its connection, ready to be checked under any combinations.</summary>
internal sealed record LoadedMember(Selection Selection, Func<IReadOnlyList<FactoredCombination>, Subject> SubjectUnder)
{
    public Subject Subject => SubjectUnder(Selection.Combinations);
}
