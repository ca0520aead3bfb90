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
    private readonly HashSet<FactoredCombination> known = [];
    private readonly List<(FactoredCombination Combination, Pick Pick)> offered = [];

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
        foreach (var (state, families) in set.ByState)
        {
            var effects = new CaseEffects(run, own, state, set.Scale(growth));
            var search = new Searched(families, effects, new(families, effects, state.IsUltimate()), new(families, effects));
            if (search.Neighbourhood.Count <= Few)
            {
                first.AddRange(Offer(search.Neighbourhood.All()));
                continue;
            }
            searched[state] = search;
            var single = families.Where(family => family.Count == 1).Select(family => Pick.Greatest(family, set.Scale(null)));
            first.AddRange(Offer(single.Concat(search.Extremes.Coarse())));
        }
        Combinations = first;
    }

    /// <summary>All of them, or those to start from.</summary>
    public IReadOnlyList<FactoredCombination> Combinations { get; }

    public bool IsComplete => searched.Count == 0;

    /// <summary>The combination that a check names, out of those given so far.</summary>
    public FactoredCombination? Named(string name) => offered.Select(entry => entry.Combination)
        .Where(combination => combination.KnownName is { } known && name.StartsWith(known, StringComparison.Ordinal))
        .MaxBy(combination => combination.Name.Length);

    /// <summary>Those that differ from this one in one choice.</summary>
    public List<FactoredCombination> Near(FactoredCombination centre) =>
        searched.TryGetValue(centre.State, out var search) ? Offer(search.Neighbourhood.Near(PickOf(centre))) : [];

    /// <summary>Those that differ from this one in up to two choices.</summary>
    public List<FactoredCombination> Wide(FactoredCombination centre) =>
        searched.TryGetValue(centre.State, out var search) ? Offer(search.Neighbourhood.Wide(PickOf(centre))) : [];

    /// <summary>The extremes in many more directions.</summary>
    public List<FactoredCombination> Finer(LimitState state) => searched.TryGetValue(state, out var search) ? Offer(search.Extremes.Fine()) : [];

    /// <summary>The rest of a limit state, which ends the search in it; null if it has more combinations than this.</summary>
    public List<FactoredCombination>? Rest(LimitState state, int most)
    {
        if (!searched.TryGetValue(state, out var search)) return [];
        if (search.Neighbourhood.Count > most) return null;
        searched.Remove(state);
        return Offer(search.Neighbourhood.All());
    }

    private Pick PickOf(FactoredCombination combination) => offered.Find(entry => ReferenceEquals(entry.Combination, combination)).Pick;

    private List<FactoredCombination> Offer(IEnumerable<Pick> picks)
    {
        List<FactoredCombination> fresh = [];
        foreach (var pick in picks)
        {
            if (set.Combine(pick.Family, pick.Factors(set.Cases.Length)) is not { } combination || !known.Add(combination)) continue;
            fresh.Add(Grown(combination));
            offered.Add((fresh[^1], pick));
        }
        return fresh;
    }

    private FactoredCombination Grown(FactoredCombination combination) => growth is { } grown ? combination.With(grown) : combination;

    private sealed record Searched(CombinationFamily[] Families, CaseEffects Effects, ExtremePicks Extremes, Neighbourhood Neighbourhood);
}

/// <summary>A member or its connection, ready to be checked under any combinations.</summary>
internal sealed record LoadedMember(Selection Selection, Func<IReadOnlyList<FactoredCombination>, Subject> SubjectUnder)
{
    public Subject Subject => SubjectUnder(Selection.Combinations);
}
