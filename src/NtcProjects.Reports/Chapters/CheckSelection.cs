using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;

namespace NtcProjects.Reports.Chapters;

/// <summary>An element of the body, with the checks that are worked out for it.</summary>
internal sealed record SelectedElement(string Element, IReadOnlyList<string> Checks);

/// <summary>Which checks the body works out. Their number is bounded, so the body stays readable however large the project.</summary>
internal static class CheckSelection
{
    /// <summary>A project with no more checks than this has them all worked out.</summary>
    public const int ChecksWorked = 70;

    private const int FailuresWorked = 8, ElementsShown = 18;

    public static bool IsWhole(Results results) => results.Elements.Values.Sum(element => element.Checks.Count) <= ChecksWorked;

    /// <summary>The worst element first.</summary>
    /// <param name="asked">Elements to work out in full, beyond the bound.</param>
    public static IReadOnlyList<SelectedElement> Of(Design design, Results results, IReadOnlyList<string> asked)
    {
        var worstFirst = results.WorstFirst().ToList();
        var chosen = new Dictionary<string, HashSet<string>>();
        if (!IsWhole(results))
        {
            foreach (var (element, check) in Candidates(design, results, worstFirst))
            {
                if (chosen.Values.Sum(checks => checks.Count) >= ChecksWorked) break;
                if (chosen.ContainsKey(element) || (chosen.Count < ElementsShown && chosen.TryAdd(element, [])))
                    chosen[element].Add(check.Id);
            }
        }
        var whole = (IsWhole(results) ? results.Elements.Keys : asked).ToHashSet();
        return
        [
            .. worstFirst.Where(element => whole.Contains(element.Key) || chosen.ContainsKey(element.Key))
                .Select(element => new SelectedElement(element.Key,
                [
                    .. element.Value.Checks.Select(check => check.Id)
                        .Where(check => whole.Contains(element.Key) || chosen[element.Key].Contains(check)),
                ])),
        ];
    }

    // In order of need: the worst failures, each kind of check where it is worst, then the worst element of each section.
    private static IEnumerable<(string Element, CheckResult Check)> Candidates(
        Design design, Results results, List<KeyValuePair<string, ElementResult>> worstFirst)
    {
        var failing = worstFirst.TakeWhile(element => element.Value.Status == Status.Fail);
        return failing.DistinctBy(element => (design.SectionOf(element.Key) ?? element.Key, element.Value.Governing.Id))
            .Take(FailuresWorked)
            .SelectMany(element => element.Value.Checks.Where(check => check.Status == Status.Fail).Select(check => (element.Key, check)))
            .Concat(WorstOfEachKind(worstFirst))
            .Concat(worstFirst.DistinctBy(element => design.SectionOf(element.Key) ?? element.Key)
                .Select(element => (element.Key, results.Elements[element.Key].Governing)));
    }

    // Of elements that tie, as they do in a detailing rule, the worst one overall stands for all: it is likely shown already.
    private static IEnumerable<(string, CheckResult)> WorstOfEachKind(List<KeyValuePair<string, ElementResult>> worstFirst) => worstFirst
        .SelectMany(element =>
            element.Value.Checks.Where(check => check.Status != Status.Unchecked).Select(check => (element.Key, Check: check)))
        .GroupBy(found => found.Check.Id)
        .Select(kind => kind.MaxBy(found => CheckTables.Severity(found.Check)))
        .OrderByDescending(found => CheckTables.Severity(found.Check));
}
