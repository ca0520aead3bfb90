using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Calculation.Checking;

/// <summary>
/// The stability of a steel member depends on its class and on the shape of its moment diagram, so it is not convex, and a pattern that
/// is no corner may be worse. Where that could turn a verdict, the patterns around the governing one are tried too.
/// </summary>
internal static class Recheck
{
    // Leaves room for the step from the plastic modulus to the elastic one, about 15 % in an I section.
    private const double Close = 0.8;
    private const int MostRounds = 4;

    private static readonly string[] NotConvex = ["steel.lateral-torsional", "steel.beam-column"];

    /// <param name="check">Checks the member under its corners and under the patterns around these combinations.</param>
    public static ElementResult WhereClose(ElementResult result, Func<IReadOnlyList<string>, ElementResult> check)
    {
        List<string> centres = [];
        for (var round = 0; round < MostRounds; round++)
        {
            List<string> fresh =
            [
                .. result.Checks.Where(found => found.Status == Status.Pass && found.Utilisation >= Close && NotConvex.Contains(found.Id))
                    .Select(found => found.Combination!).Except(centres),
            ];
            if (fresh.Count == 0) break;
            centres.AddRange(fresh);
            result = check(centres);
        }
        return result;
    }
}
