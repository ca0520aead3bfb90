using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;

namespace NtcProjects.Calculation.Combining;

public static class GeneratedCombinations
{
    /// <summary>The code's combinations of the load cases, written out; null if they are too many to list.</summary>
    public static IReadOnlyList<Combination>? Of(Code code, Structure structure) =>
        new CombinationSet(code, structure with { Combinations = [] }) is { IsListed: true } set
            ? [.. set.All.Select(c => c.ToModel())]
            : null;
}
