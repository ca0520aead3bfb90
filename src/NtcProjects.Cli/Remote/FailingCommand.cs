using System.CommandLine;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Api;
using NtcProjects.Server.Questions;

namespace NtcProjects.Cli.Remote;

internal static class FailingCommand
{
    public static Command Create()
    {
        var project = new Argument<string>("PROJECT")
        {
            Description = "A project's key, or a file that was pushed or pulled. Default: all the projects that you may see.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var since = new Option<string>("--since")
        {
            HelpName = "REVISION",
            Description = "In one project, tell what has begun to fail since a revision.",
        };
        var check = new Option<string>("--check")
        {
            HelpName = "ID",
            Description = "Across projects, only what fails this check, such as rc.shear-z.",
        };
        var section = new Option<string>("--section") { HelpName = "ID", Description = "Across projects, only elements of this section." };
        var above = new Option<double?>("--above") { HelpName = "USE", Description = "Across projects, only from this utilisation up." };
        var notChecked = new Option<bool>("--unchecked") { Description = "Across projects, list what could not be checked instead." };
        var command = new Command("failing", "List what fails now: in one project, since a revision, or across the office.")
        {
            project, since, check, section, above, notChecked, RemoteCommand.Wait(),
        };
        var paging = new PageOptions(command);
        return command.Calls(async call =>
        {
            (string Name, object? Value)[] filters =
            [
                ("check", call.Value(check)), ("section", call.Value(section)), ("above", call.Value(above)),
                ("status", call.Value(notChecked) ? "unchecked" : null), .. paging.Query(call),
            ];
            if (call.Value(project) is null && call.Value(since) is null)
                return await Everywhere(call, filters);
            if (filters.Any(filter => filter.Value is not null))
                throw new StopException(
                    "The filters and --limit are for the list across projects. Leave out PROJECT and --since to use them.");

            var key = await call.Project(project);
            return call.Value(since) is { } revision ? await Since(call, key, revision) : await Now(call, key);
        });
    }

    private static async Task<int> Now(RemoteCall call, string project)
    {
        // People are also told how many elements pass or are unchecked; a script gets the failures alone.
        var found = await call.Await<ResultsBody>(
            ["projects", project, "revisions", "latest", "results"], ("status", call.Screen.WantsJson ? "fail" : null));
        return Exit.Of(found.Show(call.Screen, results => ResultCommands.Print(call.Screen, project, results, failingOnly: true)).Status);
    }

    private static async Task<int> Since(RemoteCall call, string project, string revision)
    {
        var compared = await call.Await<ComparisonBody>(["projects", project, "compare"], ("from", RemoteCall.Revision(revision)));
        return Exit.Of(compared.Show(call.Screen, comparison =>
        {
            call.Screen.Line($"{project}, revision {comparison.From} → {comparison.To}\n");
            ResultCommands.PrintFaults(call.Screen, comparison);
        }).StatusAfter);
    }

    private static async Task<int> Everywhere(RemoteCall call, (string Name, object? Value)[] filters)
    {
        var screen = call.Screen;
        var found = (await call.Server.Get<Findings>(ServerClient.Route(["failing"], filters))).Show(screen, findings =>
        {
            var table = new TextTable("Project", ">Rev", "Element", "Status", ">Use", "Section", "Checks");
            foreach (var f in findings.Items)
                table.Add(f.Status,
                [
                    f.Project, $"{f.Revision}", f.Element, f.Status.Verdict(),
                    CellText.Use(f.Utilisation), f.Section, string.Join(", ", f.Checks),
                ]);
            if (findings.Items.Count > 0) table.Print(screen);
            else screen.Line("No element matches.");
            screen.Line($"\nIn all your projects: {findings.Failing} failing, {findings.Unchecked} unchecked.");
            if (findings.NotCalculated.Count > 0)
                screen.Line($"Not calculated, so not known: {CellText.Some(findings.NotCalculated)}.", Status.Unchecked);
            PageOptions.PrintNext(screen, findings.Next);
        });
        await RecalculateCommand.NoteProjectsInDoubt(call);
        return found.Failing + found.Unchecked + found.NotCalculated.Count == 0 ? Exit.Done : Exit.NotPassed;
    }
}
