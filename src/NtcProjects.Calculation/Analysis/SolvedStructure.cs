using NtcProjects.Calculation.Actions;
using NtcProjects.Calculation.Analysis.OneWay;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Earthquake;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>A solved structure, or why there is none.</summary>
public sealed record Solution(SolvedStructure? Structure, Problem? Problem);

/// <summary>One structure under all its load cases. Combinations are solved on demand. Thread-safe.</summary>
public sealed class SolvedStructure
{
    private readonly string id;
    private readonly Design design;
    private readonly Effort effort;
    private readonly Lazy<Solution> shaken;

    private SolvedStructure(
        Design design, string id, CombinationSet set, FactorisedFrame factorised, IReadOnlyList<FrameLoad>[] loads,
        FrameSolution solution, Superposition firstOrder, Effort effort)
    {
        (this.id, Set, Factorised, Loads, Solution, FirstOrder) = (id, set, factorised, loads, solution, firstOrder);
        (this.design, this.effort) = (design, effort with { Progress = null });
        (Solver, shaken) = (new(this, this.effort), new(() => WithEarthquake()));
    }

    public IReadOnlyList<string> LoadCases => Set.Cases[..Set.DeclaredCount];

    /// <summary>Empty where the code generates too many to list; <see cref="Under"/> still takes the name of any of them.</summary>
    public IEnumerable<string> Combinations => Set.Listed.Select(combination => combination.Name);

    public bool ListsCombinations => Set.IsListed || !Set.Generated;
    public Seq<Coverage> LimitStates => Set.Coverage;

    /// <summary>Every combination is the sum of its load cases: the order is not second, and no member acts one way only.</summary>
    public bool IsLinear => Solver.IsLinear;

    internal FrameModel Model => OneWay.Model;
    internal CombinationSet Set { get; }
    internal FactorisedFrame Factorised { get; }

    /// <summary>By load case.</summary>
    internal IReadOnlyList<FrameLoad>[] Loads { get; }

    /// <summary>The load cases at first order, with every member acting both ways.</summary>
    internal FrameSolution Solution { get; }

    /// <summary>The same, ready for members to go slack.</summary>
    internal Superposition FirstOrder { get; }

    /// <summary>Null but in what <see cref="WithEarthquake"/> gives.</summary>
    internal SeismicAnalysis? Seismic { get; private init; }

    internal OneWayMembers OneWay => FirstOrder.OneWay;
    internal CombinationSolver Solver { get; }

    /// <param name="design">One that has passed validation.</param>
    public static Solution Of(Design design, string structure, Effort effort = default)
    {
        var model = new FrameModel(design, StructureActions.Of(design, structure));
        var set = new CombinationSet(design.Code, model.Structure);
        Solution Failed(StaticsFailure failure) => new(null, FailureMessages.Of(failure, structure, model, set.Cases));

        var oneWay = new OneWayMembers(model);
        if (!oneWay.IsWithinLimits) return new(null, FailureMessages.TooManyOneWay(structure));

        var (factorised, unstable) = FactorCache.Of(model.Frame, effort.Share(0, 0.8));
        if (factorised is null) return Failed(unstable!);
        var loads = set.LoadCases.Select(model.Loads).ToArray();
        var solved = factorised.Solve(loads, effort.Share(0.8, 1).Progress, effort.Threads, effort.Cancellation);
        if (!solved.Succeeded) return Failed(solved.Failure);
        var misfits = factorised.Solve(oneWay.Misfits(), null, effort.Threads, effort.Cancellation);
        if (!misfits.Succeeded) return Failed(misfits.Failure with { LoadCase = null });
        var firstOrder = Superposition.Of(solved.Value, misfits.Value, oneWay);
        return new(new(design, structure, set, factorised, loads, solved.Value, firstOrder, effort), null);
    }

    /// <summary>The same with the combinations of its seismic design, as its checks see it.</summary>
    public static Solution AsChecked(Design design, string structure, Effort effort = default) =>
        Of(design, structure, effort) is var solution && solution.Structure is { } solved ? solved.WithEarthquake() : solution;

    /// <summary>Unit vectors in global axes.</summary>
    public Triad AxesOf(string member) => Model.AxesOf(Model.MemberIndex[member]);

    /// <summary>Whether a load case or a combination has that name.</summary>
    public bool Has(string name) => Set.Cases.Contains(name) || Set.Find(name) is not null || Holding(name)?.Has(name) == true;

    /// <summary>A load case or a combination; null if there is none of that name, or if <see cref="ProblemUnder"/> has one.</summary>
    public Response? Under(string name) => LoadCase(name) is { } alone ? new(Model, alone, null)
        : Set.Find(name) is { } combination && Solver.Of(combination).Sum is { } sum
            ? new(Model, sum, combination.ToModel()) { IsSecondOrder = Solver.IsSecondOrder && !IsSpectral(combination.State) }
        : Holding(name)?.Under(name);

    /// <summary>Why a combination has no results: it is above a critical load, or its slack members leave a mechanism.</summary>
    public Problem? ProblemUnder(string name) =>
        !IsLinear && Set.Find(name) is { } combination && Solver.Of(combination).Failure is { } failure ? ProblemOf(failure) : null;

    /// <summary>Null if no combination is of this kind.</summary>
    public Envelope? EnvelopeOf(LimitState state) =>
        Array.FindAll(Set.Families, family => family.State == state) is { Length: > 0 } families ? new(this, families) : null;

    /// <summary>The structure as its checks see it: with the cases and the combinations of its seismic design, if it has one.</summary>
    /// <param name="growth">Of a load case, whose masses grow with it.</param>
    internal Solution WithEarthquake(Growth? growth = null)
    {
        if (Model.Structure.Seismic is null) return new(this, null);
        var model = new SeismicModel(Model, Factorised, growth, effort);
        if (model.Fault(id) is { } fault) return new(null, fault);
        if (model.Solve([model.Weights.Loads]) is not { } gravity) return new(null, SeismicModel.NoModes(id));
        var seismic = new SeismicAnalysis(design, model, gravity);
        var combinations = new SeismicCombinations(model, seismic.Actions);
        if (combinations.After(Solution) is not { } solution
            || Factorised.Solve(OneWay.Misfits(), null, effort.Threads, effort.Cancellation).Value is not { } misfits)
            return new(null, SeismicModel.NoModes(id));
        var set = new CombinationSet(design.Code, Model.Structure, combinations.Actions);
        IReadOnlyList<FrameLoad>[] loads = [.. Loads, .. set.Reversible.Cases.Select(_ => Array.Empty<FrameLoad>())];
        return new(
            new(design, id, set, Factorised, loads, solution, Superposition.Of(solution, misfits, OneWay), effort) { Seismic = seismic },
            null);
    }

    /// <summary>Its combinations hold the magnitudes of a spectral analysis, which can only be summed; θ stands for their sway.</summary>
    internal bool IsSpectral(LimitState state) => state == LimitState.Seismic && Model.Structure.Seismic is not null;

    internal CaseSum? LoadCase(string name) => Array.IndexOf(Set.Cases, name) is >= 0 and var index
        ? FirstOrder.Linear([.. Set.Cases.Select((_, c) => c == index ? 1.0 : 0)])
        : null;

    /// <summary>The loads of a combination, as one case.</summary>
    internal IReadOnlyList<FrameLoad> LoadsOf(double[] factors) =>
        [.. Loads.SelectMany((loads, c) => factors[c] == 0 ? [] : loads.Select(load => load.Times(factors[c])))];

    // A name that can only be of a seismic combination starts the seismic analysis.
    private SolvedStructure? Holding(string name) =>
        Seismic is null && Model.Structure.Seismic is not null && name.Split(' ').Any(SeismicCases.IsReserved)
            ? shaken.Value.Structure : null;

    internal Problem ProblemOf(SwayFinding finding) => new(
        finding.Combination is { } name && Model.Structure.Combinations.Has(name)
            ? JsonPointer.Of("structures", id, "combinations", name)
            : JsonPointer.Of("structures", id),
        SwayMessages.Doubt(finding));
}
