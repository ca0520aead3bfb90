using NtcProjects.Checks.Workings;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Equations;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>A working's steps as the lines of a hand calculation.</summary>
internal static class WorkedLines
{
    /// <param name="shown">
    /// The steps that stand earlier in the same element, to which these are added. Nobody works out a section's class five times by hand:
    /// a step that comes again is given by its value alone.
    /// </param>
    public static List<WorkedLine> Of(Working working, Localiser t, HashSet<Step>? shown = null)
    {
        List<WorkedLine> lines = [];
        List<Step> repeated = [];

        void Recall()
        {
            if (repeated is [{ Formula: null } given]) lines.Add(Of(given, t));
            else if (repeated.Count > 0)
                lines.Add(
                    new(t["As above", "Come sopra"], WorkingNotation.Values(repeated.Select(step => step.Result!).Distinct(), t.Language)));
            repeated.Clear();
        }

        foreach (var step in working.Steps)
        {
            if (step.Result is not null && shown?.Add(step) == false)
            {
                repeated.Add(step);
                continue;
            }
            Recall();
            lines.Add(Of(step, t));
        }
        Recall();
        return lines;
    }

    private static WorkedLine Of(Step step, Localiser t) =>
        new(RichText.WithSymbols(step.Meaning is { } meaning ? t[meaning.Capital()] : ""), WorkingNotation.Of(step, t.Language));
}
