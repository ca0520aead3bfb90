using NtcProjects.Calculation.Actions;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>A solved structure, or why there is none.</summary>
public sealed record Solution(SolvedStructure? Structure, Problem? Problem);

/// <summary>One structure under all its load cases. Combinations are superposed on demand. Immutable and thread-safe.</summary>
public sealed class SolvedStructure
{
    private SolvedStructure(FrameModel model, CombinationSet set, FrameSolution solution) =>
        (Model, Set, Solution) = (model, set, solution);

    public IReadOnlyList<string> LoadCases => Set.Cases;

    /// <summary>Empty where the code generates too many to list; <see cref="Under"/> still takes the name of any of them.</summary>
    public IEnumerable<string> Combinations => Set.Listed.Select(combination => combination.Name);

    public bool ListsCombinations => Set.IsListed;
    public Seq<Coverage> LimitStates => Set.Coverage;

    internal FrameModel Model { get; }
    internal CombinationSet Set { get; }
    internal FrameSolution Solution { get; }

    /// <param name="design">One that has passed validation.</param>
    public static Solution Of(Design design, string structure, Effort effort = default)
    {
        if (StructureActions.NotAnalysed(design, structure) is { } unsupported) return new(null, unsupported);
        var model = new FrameModel(design, StructureActions.Of(design, structure));
        var set = new CombinationSet(design.Code, model.Structure);
        Solution Failed(StaticsFailure failure) => new(null, FailureMessages.Of(failure, structure, model, set.Cases));

        if (FactorCache.Find(model.Frame) is not { } factorised)
        {
            var outcome = FactorisedFrame.Of(model.Frame, effort.Share(0, 0.8).Progress, effort.Threads, effort.Cancellation);
            if (!outcome.Succeeded) return Failed(outcome.Failure);
            factorised = outcome.Value;
        }
        FactorCache.Keep(factorised);
        var loads = set.Cases.Select(id => model.Loads(model.Structure.LoadCases[id])).ToList();
        var solved = factorised.Solve(loads, effort.Share(0.8, 1).Progress, effort.Threads, effort.Cancellation);
        return solved.Succeeded ? new(new(model, set, solved.Value), null) : Failed(solved.Failure);
    }

    /// <summary>Unit vectors in global axes.</summary>
    public Triad AxesOf(string member) => Model.AxesOf(Model.MemberIndex[member]);

    /// <summary>A load case or a combination; null if there is none of that name.</summary>
    public Response? Under(string name) => Array.IndexOf(Set.Cases, name) is >= 0 and var index
        ? new(this, [.. Set.Cases.Select((_, c) => c == index ? 1.0 : 0)], null)
        : Set.Find(name) is { } combination ? new(this, combination.Factors, combination.ToModel()) : null;

    /// <summary>Null if no combination is of this kind.</summary>
    public Envelope? EnvelopeOf(LimitState state) =>
        Array.FindAll(Set.Families, family => family.State == state) is { Length: > 0 } families ? new(this, families) : null;
}
