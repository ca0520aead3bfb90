using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;

namespace NtcProjects.Calculation.Combining;

public static class GeneratedCombinations
{
    /// <summary>
    /// The code's combinations of the load cases, written out as a file would give them, so with each patterned case whole; null if they
    /// are too many to list.
    /// </summary>
    public static IReadOnlyList<Combination>? Of(Code code, Structure structure)
    {
        var whole = structure.LoadCases.Convert((_, loadCase) => loadCase with { Patterned = false });
        return new CombinationSet(code, structure with { LoadCases = whole, Combinations = [] }) is { IsListed: true } set
            ? [.. set.All.Select(c => c.ToModel())]
            : null;
    }
}
