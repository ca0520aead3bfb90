using NtcProjects.Calculation.Analysis.SecondOrder;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Framing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>The forces and displacements of one structure, as its checks are to see them. Thread-safe.</summary>
internal sealed class CheckAnalysis
{
    /// <summary>Members × combinations up to which each is solved on its own: unasked, and with <c>order: second</c>.</summary>
    public const int Few = 6_000, FewIfAsked = 40_000;

    private readonly Dictionary<LimitState, LimitStateAnalysis> byState = [];
    private readonly SwayFinding? worst;
    private readonly bool canSlacken;

    // By bar: the least and then the greatest force from holding others in line. Empty if there are none.
    private readonly double[][] bracing = [];

    /// <param name="flanges">What holds the steel chains against lateral-torsional buckling.</param>
    public CheckAnalysis(Design design, SolvedStructure solved, SwayBays bays, ChainRestraints[] flanges, Growth? growth, Effort effort)
    {
        var (set, scale, order) = (solved.Set, solved.Set.Scale(growth), solved.Model.Structure.Analysis.Order);
        FactoredCombination Grown(FactoredCombination combination) => growth is { } grown ? combination.With(grown) : combination;
        var listed = set.IsListed ? set.All.Select(Grown).ToLookup(combination => combination.State) : null;

        // A member cut in pieces counts once, and twenty one-way members cost as much as the combination itself.
        var size = Math.Max(1, bays.Bays.Count / (solved.Model.Frame.IsPlane ? 1.0 : 2)) * (1 + solved.OneWay.All.Length / 20.0);
        var isFew = listed is not null && (order == AnalysisOrder.Second
            ? size * set.All.Count <= FewIfAsked
            : size * set.All.Count(combination => combination.State.IsUltimate()) <= Few);

        List<SwayFinding> findings = [];
        foreach (var (state, families) in set.ByState)
        {
            List<FactoredCombination>? few = isFew || listed?[state].Count() == 1 ? [.. listed![state]] : null;
            var own = effort with { Threads = few is { Count: > 1 } ? 1 : effort.Threads };
            var heaviest = new Lazy<HeaviestForces>(() => HeaviestForces.Of(solved, families, scale, effort));
            var analysis = byState[state] = new(solved, state, heaviest, few, bays, TestFor(design, solved, bays, state, own), own);
            List<FactoredCombination> tried =
                analysis.IsLinear ? [] : [.. listed?[state] ?? Slackest(solved, families, scale).Select(Grown)];
            findings.AddRange(effort.Select(tried, one => analysis.Of(one).Finding).Prepend(analysis.Common).OfType<SwayFinding>());
            if (state != LimitState.Uls || solved.Model.Structure.Analysis.Imperfections == false) continue;
            if (findings.Exists(finding => finding.Outcome == SwayOutcome.Buckles)) continue;
            if (BracingForces.Of(solved, bays, flanges, heaviest.Value.Forces, effort) is not { } held) continue;
            bracing = held.Ranges(families, scale);
            findings.AddRange(held.Mechanisms(tried));
        }
        Findings = [.. findings.Distinct()];
        (worst, canSlacken) = (SwayMessages.Worst(Findings), solved.OneWay.All.Length > 0);
    }

    /// <summary>The combinations that were taken to second order, or could not be.</summary>
    public IReadOnlyList<SwayFinding> Findings { get; }

    /// <summary>Every state that a bar must be checked in under a combination, first order first.</summary>
    public IReadOnlyList<FrameState> StatesOf(FactoredCombination combination, int bar)
    {
        var states = byState[combination.State].Of(combination).States;
        return combination.State != LimitState.Uls || bracing.Length == 0 || BracingOf(bar) == 0 ? states
            : [.. states, .. bracing.Select(forces => new FrameState(combination, states[0].Sum) { Bracing = forces })];
    }

    /// <summary>The size of the axial force, in kN, that a bar is also checked for because it holds others in line.</summary>
    public double BracingOf(int bar) => bracing is [var least, var greatest] ? Math.Max(-least[bar], greatest[bar]) : 0;

    /// <summary>The worst of the structure, which touches every element; else any among these, which it may not have tried.</summary>
    public IEnumerable<SwayFinding> DoubtsUnder(IEnumerable<FactoredCombination> combinations) => worst is { IsDoubt: true } ? [worst]
        : !canSlacken ? []
        : combinations.Select(one => byState[one.State].Of(one).Finding).OfType<SwayFinding>().Where(finding => finding.IsDoubt);

    /// <summary>A bar under each load case, near enough to the states of that limit state to choose combinations by.</summary>
    public BarResponses CasesOf(BarForces bar, LimitState state) => bar.In(byState[state].Cases);

    // An earthquake is too brief for creep, and its cracking is in each member's own factor.
    private static SwayTest? TestFor(Design design, SolvedStructure solved, SwayBays bays, LimitState state, Effort effort)
    {
        if (!state.IsUltimate()) return null;
        ConcreteStiffness With(double share) => ConcreteStiffness.Of(design, solved.Model, state == LimitState.Seismic ? 1 : share);
        var nominal = ConcreteStiffness.Nominal(DesignValues.InService(design.Settings).Creep);
        return new(solved, bays.Bays, With(ConcreteStiffness.Cracked), With(nominal), effort);
    }

    // If any combination leaves a mechanism, it is in all likelihood one that most slackens some member.
    private static IEnumerable<FactoredCombination> Slackest(SolvedStructure solved, CombinationFamily[] families, double[] scale) => (
        from index in Enumerable.Range(0, solved.OneWay.All.Length)
        let effects = scale.Select((k, c) => -k * solved.FirstOrder.Force(c, index)).ToArray()
        from family in families
        select solved.Set.Combine(family, Pick.Greatest(family, effects).Factors(scale.Length))).OfType<FactoredCombination>().Distinct();
}
