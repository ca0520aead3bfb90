using System.CommandLine;
using NtcProjects.Calculation;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Api;
using NtcProjects.Server.Revisions;
using static NtcProjects.Cli.Remote.ServerClient;

namespace NtcProjects.Cli.Remote;

/// <summary>results and recalculate.</summary>
internal static class ResultCommands
{
    public static IEnumerable<Command> All() => [Results(), RecalculateCommand.Create()];

    /// <summary>What does not pass on the later side of a comparison, where its changes are beside the point.</summary>
    public static void PrintFaults(Screen screen, ComparisonBody comparison)
    {
        ComparisonText.Section(screen, "Problems", [.. comparison.Problems.Select(problem => problem.Message)], most: 10, Status.Unchecked);
        ComparisonText.Section(screen, "Newly unchecked", ComparisonText.Texts(comparison.NewlyUnchecked), most: 10, Status.Unchecked);
        ComparisonText.Section(screen, "Still failing", ComparisonText.Texts(comparison.StillFailing), int.MaxValue, Status.Fail);
        ComparisonText.Section(screen, "Newly failing", ComparisonText.Texts(comparison.NewlyFailing), int.MaxValue, Status.Fail);
        ComparisonText.PrintVerdict(screen, comparison);
    }

    /// <param name="failingOnly">Lists failures, and only counts what is unchecked.</param>
    public static void Print(Screen screen, string project, ResultsBody results, bool failingOnly)
    {
        var listed = results.Elements.Where(element => !failingOnly || element.Value.Status == Status.Fail)
            .OrderByDescending(element => (element.Value.Status, element.Value.Utilisation ?? double.PositiveInfinity)).ToList();
        var table = new TextTable("Element", "Status", ">Use", "Check", ">Demand", ">Capacity", "", ">x m", "Combination or reason");
        foreach (var (id, element) in listed)
        {
            foreach (var (name, check) in element.Checks.Where(check => check.Key == element.Governing || check.Value.Status != Status.Pass)
                .OrderBy(check => check.Key != element.Governing))
            {
                table.Add(check.Status,
                [
                    id, check.Status.Verdict(), CellText.Use(check.Utilisation),
                    name, Number(check.Demand), Number(check.Capacity), check.Unit,
                    Number(check.X), check.Reason ?? check.Combination,
                ]);
            }
        }
        if (listed.Count > 0)
        {
            table.Print(screen);
            screen.Line();
        }

        foreach (var problem in results.Problems.Concat(results.Warnings)) screen.Line(problem.Message, Status.Unchecked);
        ComparisonText.PrintExclusions(screen, results.NotCovered);
        var counts = Enum.GetValues<Status>().Reverse()
            .Select(status => $"{results.Elements.Values.Count(e => e.Status == status)} {status.Word()}");
        screen.Line(
            $"{project}, revision {results.Revision}, engine {results.Engine}. "
            + $"{results.Status.Word().ToUpperInvariant()} to {results.Code}: {string.Join(", ", counts)}.",
            results.Status);
        if (KnownFaults.Warning(results.Engine) is { } warning) screen.Line($"{warning} {RecalculateCommand.Cure}", Status.Unchecked);
    }

    private static string? Number(double? value) => value is { } number ? Numbers.Significant(number, Language.En) : null;

    private static Command Results()
    {
        var (project, revision) = (RemoteCommand.Project(optional: true), RemoteCommand.Revision(otherwise: "latest"));
        var engine = new Option<string>("--engine") { HelpName = "VERSION", Description = "The run to show. Default: the newest." };
        return new Command("results", "Print a revision's stored results.") { project, revision, engine, RemoteCommand.Wait() }.Calls(
            async call =>
        {
            var key = await call.Project(project);
            var found = await call.Await<ResultsBody>(
                ["projects", key, "revisions", RemoteCall.Revision(call.Value(revision)) ?? "latest", "results"],
                ("engine", call.Value(engine)));
            return Exit.Of(found.Show(call.Screen, results => Print(call.Screen, key, results, failingOnly: false)).Status);
        });
    }
}
