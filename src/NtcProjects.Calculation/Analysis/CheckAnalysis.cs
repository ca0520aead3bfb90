using NtcProjects.Calculation.Combining;
using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>The forces and displacements of one structure, as its checks are to see them. Thread-safe.</summary>
internal sealed class CheckAnalysis(SolvedStructure solved)
{
    /// <summary>Every state that a bar must be checked in under a combination, first order first.</summary>
    public IReadOnlyList<FrameState> StatesOf(FactoredCombination combination) => [new(combination, solved.Solution, combination.Factors)];

    /// <summary>A bar under each load case, near enough to the states of that limit state to choose combinations by.</summary>
    public BarResponses CasesOf(BarForces bar, LimitState state) => bar.In(solved.Solution);
}
