using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Api;
using NtcProjects.Server.Questions;

namespace NtcProjects.Cli.Remote;

/// <summary>
/// A comparison as an engineer would say it. Failures are never cut short, and stand last so that they stay on the screen.
/// </summary>
internal static class ComparisonText
{
    private const int MostChanges = 30;
    private const int MostOthers = 10;

    public static void Print(Screen screen, ComparisonBody comparison, bool all)
    {
        Section(screen, "Changes", [.. comparison.Changes.Select(change => change.Text)], all ? int.MaxValue : MostChanges);
        if (comparison.Changes.Count == 0) screen.Line("The input is the same.");
        if (comparison.Cause is Difference.Engine or Difference.Both) PrintEngines(screen, comparison);

        var most = all ? int.MaxValue : MostOthers;
        Section(screen, "Moved", Texts(comparison.Moved), most);
        Section(screen, "Added", Texts(comparison.Added), most);
        Section(screen, "Removed", Texts(comparison.Removed), most);
        Section(screen, "Fixed", Texts(comparison.Fixed), most);
        Section(screen, "Problems", [.. comparison.Problems.Select(problem => problem.Message)], most, Status.Unchecked);
        Section(screen, "Newly unchecked", Texts(comparison.NewlyUnchecked), most, Status.Unchecked);
        Section(screen, "Still failing", Texts(comparison.StillFailing), int.MaxValue, Status.Fail);
        Section(screen, "Newly failing", Texts(comparison.NewlyFailing), int.MaxValue, Status.Fail);
        PrintVerdict(screen, comparison);
    }

    public static void PrintVerdict(Screen screen, ComparisonBody c)
    {
        PrintExclusions(screen, c.NotCovered);
        screen.Line(
            $"{(c.From == 0 ? "" : $"{c.StatusBefore.Verdict()} → ")}{c.StatusAfter.Verdict()}: {c.NewlyFailing.Count} newly failing, "
            + $"{c.StillFailing.Count} still failing, {c.NewlyUnchecked.Count} newly unchecked, {c.Fixed.Count} fixed.",
            c.StatusAfter);
    }

    public static void PrintExclusions(Screen screen, IReadOnlyList<ExclusionBody>? notCovered)
    {
        if (notCovered is { Count: > 0 }) screen.Line($"Not covered: {string.Join("; ", notCovered.Select(exclusion => exclusion.Name))}.");
    }

    public static void Section(Screen screen, string title, IReadOnlyList<string> lines, int most, Status? status = null)
    {
        if (lines.Count == 0) return;
        screen.Line($"{title}:");
        foreach (var line in lines.Take(most)) screen.Line($"  {line}", status);
        if (lines.Count > most) screen.Line($"  and {lines.Count - most} more");
        screen.Line();
    }

    public static string[] Texts(IEnumerable<ShiftBody> shifts) => [.. shifts.Select(shift => shift.Text)];

    private static void PrintEngines(Screen screen, ComparisonBody comparison)
    {
        screen.Line($"The engine changed, from {comparison.EngineBefore} to {comparison.EngineAfter}.");
        if (comparison is { ByEngine: { } engine, ByInput: { } input })
        {
            foreach (var (title, part) in new[] { ("By the engine alone", engine), ("By the input alone", input) })
            {
                var verdicts = Texts(part.NewlyFailing.Concat(part.NewlyUnchecked).Concat(part.Fixed));
                Section(screen, title, [.. verdicts.DefaultIfEmpty("no verdict changes")], int.MaxValue);
            }
        }
        else
        {
            screen.Line(
                comparison.Cause == Difference.Both ? "Its effect cannot be told from the input's: recalculate both revisions.\n" : "");
        }
    }
}
