using System.CommandLine;
using System.Diagnostics;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Api;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Revisions;
using static NtcProjects.Cli.Remote.ServerClient;

namespace NtcProjects.Cli.Remote;

internal static class RecalculateCommand
{
    public const string Cure = "'ntc recalculate --all' does so for the latest and the approved revisions.";

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    public static Command Create()
    {
        var (project, revision) = (RemoteCommand.Project(optional: true), RemoteCommand.Revision(otherwise: "latest"));
        var all = new Option<bool>("--all")
        {
            Description = "Every project's latest, approved and issued revisions. Lists each verdict that the engine alone changed.",
        };
        var command = new Command(
            "recalculate", "Add a run by the server's newer engine, or try a failed calculation again. Old runs are kept.")
        {
            project, revision, all, RemoteCommand.Wait(),
        };
        return command.Calls(async call => !call.Value(all) ? await One(call, await call.Project(project), call.Value(revision))
            : call.Value(project) is null ? await Office(call)
            : throw new StopException("Give a project or --all, not both."));
    }

    /// <summary>Says, under a table that marks them with *, which runs are of an engine with known faults.</summary>
    public static void NoteKnownFaults(Screen screen, IEnumerable<Run?> runs)
    {
        foreach (var engine in runs.OfType<Run>().Where(run => run.KnownFaults).Select(run => run.Engine).Distinct())
            screen.Line($"* {Calculation.KnownFaults.Warning(engine)} {Cure}", Status.Unchecked);
    }

    /// <summary>Warns that a list across the office may lack what an engine with known faults passed.</summary>
    public static async Task NoteProjectsInDoubt(RemoteCall call)
    {
        try
        {
            var found = await call.Server.Get<EngineChanges>(Route(["engine-changes"], ("verdicts", false)));
            if (found.Value.ProjectsInDoubt() is [_, ..] projects)
            {
                call.Screen.Note(
                    $"Warning: more may fail in {CellText.Some(projects)}, whose results are from an engine with known faults. "
                    + "Run 'ntc recalculate --all'.");
            }
        }
        catch (RefusedException absent) when (absent.Status == System.Net.HttpStatusCode.NotFound)
        {
            // The server is too old to be asked.
        }
    }

    public static void PrintDifferences(Screen screen, IReadOnlyList<ResultDifference> differences, string before, string after)
    {
        var table = new TextTable("Element", before, ">Use", after, ">Use", "Check", "");
        foreach (var d in differences)
        {
            table.Add(d.StatusAfter ?? Status.Unchecked,
            [
                d.Element, d.StatusBefore?.Verdict() ?? "absent", CellText.Use(d.Before), d.StatusAfter?.Verdict() ?? "absent",
                CellText.Use(d.After), d.Check, d.Reason?.En,
            ]);
        }
        if (differences.Count > 0) table.Print(screen);
    }

    private static async Task<int> One(RemoteCall call, string key, string? revision)
    {
        var before = await call.Revision(key, revision);
        string[] steps = ["projects", key, "revisions", $"{before.Revision}"];
        await call.Server.Post<RevisionInfo>(Route([.. steps, "runs"]));
        await call.Await<ResultsBody>([.. steps, "results"], ("status", "fail"));
        var after = (await call.Server.Get<RevisionInfo>(Route(steps))).Show(call.Screen, now => PrintRuns(call.Screen, key, before, now));
        return after.Failure is null ? Exit.Of(after.Status.AsStatus()) : Exit.NotPassed;
    }

    private static async Task<int> Office(RemoteCall call)
    {
        static int Left(ServerAnswer<EngineChanges> now) => now.Value.Items.Count(item => item.State == RecalculationState.Pending);

        var (clock, queued) = (Stopwatch.StartNew(), Left(await call.Server.Post<EngineChanges>(Route(["engine-changes"]))));
        using (var progress = call.Screen.Progress("Calculating"))
        {
            for (var left = queued; left > 0 && clock.Elapsed.TotalSeconds < call.Given.GetValue<int>(RemoteCommand.WaitOption);)
            {
                await Task.Delay(Pause, call.Stop);
                left = Left(await call.Server.Get<EngineChanges>(Route(["engine-changes"], ("verdicts", false))));
                progress.Report(Math.Max(0, 1 - (double)left / queued));
            }
        }
        var found = (await call.Server.Get<EngineChanges>(Route(["engine-changes"]))).Show(call.Screen, all => Print(call.Screen, all));
        return found.Items.All(item => item.State == RecalculationState.Recalculated && item.Changes.All(d => d.StatusAfter == Status.Pass))
            ? Exit.Done
            : Exit.NotPassed;
    }

    private static void Print(Screen screen, EngineChanges found)
    {
        foreach (var item in found.Items.Where(item => item.State != RecalculationState.Recalculated || item.Changes.Count > 0))
        {
            string?[] marks = [item.Latest ? "latest" : null, item.Accepted?.Word(), item.Archived ? "archived" : null];
            var outcome = item.State switch
            {
                RecalculationState.Recalculated =>
                    $"{item.StatusBefore.Verdict()} by engine {item.EngineBefore}, {item.StatusAfter?.Verdict()} now",
                RecalculationState.Pending => "still being calculated. Ask again, or raise --wait",
                RecalculationState.Failed => $"failed to calculate. {item.Failure}",
                _ => "not recalculated, since that takes the role designer",
            };
            var why = string.Join(", ", marks.OfType<string>());
            screen.Line($"{item.Project}, revision {item.Revision}{(why == "" ? "" : $" ({why})")}: {outcome}", item.StatusAfter
                ?? Status.Unchecked);
            PrintDifferences(screen, item.Changes, item.EngineBefore, found.Engine);
            screen.Line();
        }
        var done = found.Items.Where(item => item.State == RecalculationState.Recalculated).ToList();
        screen.Line(found.Items.Count == 0
            ? $"No latest, approved or issued revision has results of an engine older than {found.Engine}."
            : $"{done.Count} of {CellText.Count(found.Items.Count, "revision")} recalculated by engine {found.Engine}: "
                + $"{CellText.Count(done.Sum(item => item.Changes.Count), "verdict")} changed.");
        if (done.Exists(item => item.Accepted is not null))
            screen.Line("An approval or an issue covers only the results that were seen. Submit or issue those revisions again.");
    }

    private static void PrintRuns(Screen screen, string project, RevisionInfo before, RevisionInfo now)
    {
        var table = new TextTable("Engine", "Date", "Status", ">Use", ">Failing", ">Unchecked", "Results hash");
        foreach (var run in now.Runs)
            table.Add(run.Status,
            [
                run.Engine + (run.KnownFaults ? " (known faults)" : ""), run.At.Local(), run.Status.Verdict(),
                CellText.Use(run.Status == Status.Unchecked ? null : run.Utilisation), $"{run.Failing}", $"{run.Unchecked}",
                run.ResultsHash,
            ]);
        if (now.Runs.Count > 0) table.Print(screen);

        if (now.Failure is { } failure)
            screen.Line($"Revision {now.Revision} failed to calculate. {failure}", Status.Unchecked);
        else if (now.Runs.Count == before.Runs.Count)
            screen.Line($"Revision {now.Revision} has results from the server's engine already.");
        else if (now.Runs is [.., var old, _])
            screen.Line($"To see what the engine changed: ntc diff {project} {now.Revision} {now.Revision} --from-engine {old.Engine}");
    }
}
