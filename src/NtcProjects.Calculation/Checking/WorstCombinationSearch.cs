using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Calculation.Checking;

/// <summary>A member's result under the worst combinations tried so far. Only those that have governed a check are kept.</summary>
internal sealed class WorstCombinationSearch
{
    private readonly Func<IReadOnlyList<FactoredCombination>, ElementResult> check;
    private readonly List<FactoredCombination> governing = [];

    /// <param name="result">Under the first combinations.</param>
    public WorstCombinationSearch(
        Func<IReadOnlyList<FactoredCombination>, ElementResult> check, IReadOnlyList<FactoredCombination> first, ElementResult result)
    {
        (this.check, Result) = (check, result);
        Keep(first);
    }

    public ElementResult Result { get; private set; }
    public IReadOnlyList<FactoredCombination> Governing => governing;

    /// <summary>The combination that a check names, out of those given. A check may add to the name.</summary>
    public static FactoredCombination? Named(IEnumerable<FactoredCombination> among, CheckResult found) => among
        .Where(combination => combination.KnownName is { } name && found.Combination?.StartsWith(name, StringComparison.Ordinal) == true)
        .MaxBy(combination => combination.Name.Length);

    public void Try(IReadOnlyList<FactoredCombination> fresh)
    {
        if (fresh.Count == 0) return;
        Result = check([.. governing, .. fresh]);
        Keep(fresh);
    }

    /// <summary>Tries what lies around each check's combination, until nothing new is offered.</summary>
    public void Follow(Func<CheckResult, FactoredCombination, IEnumerable<FactoredCombination>> around)
    {
        List<FactoredCombination> Offered() =>
            [.. Result.Checks.SelectMany(found => Named(governing, found) is { } centre ? around(found, centre) : [])];
        while (Offered() is [_, ..] fresh) Try(fresh);
    }

    private void Keep(IReadOnlyList<FactoredCombination> tried)
    {
        List<FactoredCombination> named = [.. governing, .. tried.Where(combination => combination.KnownName is not null)];
        foreach (var found in Result.Checks)
            if (Named(named, found) is { } combination && !governing.Contains(combination)) governing.Add(combination);
    }
}
