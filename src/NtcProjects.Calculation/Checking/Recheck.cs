using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Calculation.Checking;

/// <summary>Checks a member under its extreme combinations, then follows each check to its worst one.</summary>
internal static class Recheck
{
    private const double Close = 0.8;
    private const int FewEnough = 2_000;

    public static ElementResult Worst(LoadedMember member, Func<Subject, ElementResult> check)
    {
        var (selection, result) = (member.Selection, check(member.Subject));
        List<FactoredCombination> all = [.. selection.Combinations];
        while (!selection.IsComplete)
        {
            List<FactoredCombination> fresh =
            [
                .. from found in result.Checks
                   let centre = found.Combination is { } name ? selection.Named(name) : null
                   where centre is not null
                   from next in found is { Status: Status.Pass, Utilisation: >= Close }
                       ? selection.Rest(centre.State, FewEnough) ?? selection.Wide(centre)
                       : selection.Near(centre)
                   select next,
            ];
            if (fresh.Count == 0) break;
            all.AddRange(fresh);
            result = check(member.SubjectUnder(all));
        }
        return result;
    }
}
