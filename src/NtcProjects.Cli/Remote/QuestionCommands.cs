using System.CommandLine;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Api;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Revisions;
using static NtcProjects.Cli.Remote.ServerClient;

namespace NtcProjects.Cli.Remote;

/// <summary>what-if, blame, history and headroom.</summary>
internal static class QuestionCommands
{
    public static IEnumerable<Command> All() => [WhatIf(), Blame(), History(), Headroom()];

    private static Command WhatIf()
    {
        var (file, project, all) = (Files.ProjectArgument(), PushCommand.ProjectOption(), LogCommands.AllOption());
        var revision = RemoteCommand.RevisionOption("the one that the file came from, or else the latest");
        var patch = new Option<bool>("--patch") { Description = "FILE holds only the change, as a merge patch in YAML or JSON." };
        var command = new Command("what-if", "Show what a file's changes would do, and store nothing.")
        {
            file, project, revision, patch, all,
        };
        return command.Calls(async call =>
        {
            var path = call.Text(file);
            var content = new ByteArrayContent(Files.Read(path));
            content.Headers.ContentType = new(call.Value(patch) ? "application/merge-patch+json" : "application/yaml");
            var (key, from) = call.Value(patch)
                ? (await call.Project(call.Value(project)), null)
                : await FileOrigin.Find(call, path, call.Value(project), null);
            try
            {
                var basis = (object?)RemoteCall.Revision(call.Value(revision)) ?? from;
                var found = await call.Follow(key, "Calculating", ticket =>
                    call.Server.Post<ComparisonBody>(Route(["projects", key, "what-if"], ("base", basis), ("ticket", ticket)), content));
                return Exit.Of(found.Show(call.Screen, comparison =>
                {
                    call.Screen.Line($"{key}, revision {comparison.From} → {path} (not stored)\n");
                    ComparisonText.Print(call.Screen, comparison, call.Value(all));
                }).StatusAfter);
            }
            catch (RefusedException refused)
            {
                throw refused.ToStop(path);
            }
        });
    }

    private static Command Blame()
    {
        var (project, element, revision) = (RemoteCommand.Project(), RemoteCommand.Element(), RemoteCommand.RevisionOption());
        var command = new Command("blame", "Find the revision where an element began to fail, and the changes that did it.")
        {
            project, element, revision, RemoteCommand.Wait(),
        };
        return command.Calls(async call =>
        {
            var key = await call.Project(project);
            var found = await call.Follow(key, "Calculating", ticket => call.Await<Blamed>(
                ["projects", key, "blame"], ("element", call.Text(element)), ("revision", RemoteCall.Revision(call.Value(revision))),
                ("ticket", ticket)));
            return found.Show(call.Screen, blamed => Print(call.Screen, blamed)).Failing ? Exit.NotPassed : Exit.Done;
        });
    }

    private static void Print(Screen screen, Blamed blamed)
    {
        if (blamed.Revision is null)
        {
            screen.Line($"{blamed.Element} has failed in no revision. 'ntc history' tells where it passed and where it was unchecked.");
            return;
        }

        screen.Line(
            $"{blamed.Element} began to fail in revision {blamed.Revision}, {blamed.Author}, {blamed.At?.Local()}: {blamed.Message}");
        screen.Line($"{CheckKind.NameOf(blamed.Check!)}: {CellText.Use(blamed.Before)} → {CellText.Use(blamed.After)}\n");
        var table = new TextTable(">Effect", "Enough alone", "Change");
        foreach (var cause in blamed.Causes)
            table.Add(
                cause.Effect.ToString("+0.000;−0.000;0.000", Numbers.Format(Language.En)), cause.FailsAlone ? "yes" : "no", cause.Text.En);
        table.Print(screen);
        if (blamed.Added) screen.Line("The element is new in that revision, and failed from the start.");
        if (blamed.Together) screen.Line("No change is enough by itself: they act only together.");
        if (blamed.EngineChanged)
            screen.Line($"The engine changed too. 'ntc diff' of revisions {blamed.Since} and {blamed.Revision} tells its part.");
        if (!blamed.Failing) screen.Line($"It no longer fails: the last revision where it did is {blamed.LastFailing}.");
    }

    private static Command History()
    {
        var (project, element) = (RemoteCommand.Project(), RemoteCommand.Element());
        var command = new Command("history", "List an element's inputs and utilisation over the revisions.") { project, element };
        var paging = new PageOptions(command);
        return command.Calls(async call =>
        {
            var route = Route(
                ["projects", await call.Project(project), "history"], [("element", call.Text(element)), .. paging.Query(call)]);
            (await call.Server.Get<Page<ElementMoment>>(route)).Show(call.Screen, page =>
            {
                var table =
                    new TextTable(">Rev", "Date", "Author", "Status", ">Use", "Check", "Section", "Message, and changes to its inputs");
                foreach (var m in page.Items)
                {
                    table.Add(m.Status?.AsStatus(),
                    [
                        $"{m.Revision}", m.At.Local(), m.Author, m.Status?.Verdict() ?? "absent",
                        CellText.Use(m.Utilisation), m.Governing, m.Section, m.Message,
                    ]);
                    foreach (var change in m.Changes) table.Add("", "", "", "", "", "", "", $"  {change.Text}");
                }
                table.Print(call.Screen);
                PageOptions.PrintNext(call.Screen, page.Next);
            });
            return Exit.Done;
        });
    }

    private static Command Headroom()
    {
        var (project, revision) = (RemoteCommand.Project(), RemoteCommand.RevisionOption());
        var loadCase = new Argument<string>("CASE")
        {
            Description = "A load case, as frame/wind, or by its name where only one structure has it. For the earthquake, ag.",
        };
        var limit = new Option<int?>("--limit", "-n")
        {
            HelpName = "N",
            Description = $"How many elements to follow. Default: {GetHeadroom.Usual}.",
        };
        var command = new Command("headroom", "Find how far a load case can grow, and the order in which elements then fail.")
        {
            project, loadCase, revision, limit,
        };
        return command.Calls(async call =>
        {
            var key = await call.Project(project);
            var answer = await call.Follow(key, "Raising the load", ticket => call.Server.Get<CaseHeadroom>(Route(
                ["projects", key, "headroom"], ("case", call.Text(loadCase)), ("revision", RemoteCall.Revision(call.Value(revision))),
                ("limit", call.Value(limit)), ("ticket", ticket))));
            var found = answer.Show(call.Screen, room => Print(call.Screen, room));
            return found is { Problem: null, Failing.Count: 0, Unchecked.Count: 0 } ? Exit.Done : Exit.NotPassed;
        });
    }

    private static void Print(Screen screen, CaseHeadroom room)
    {
        var what = $"Load case {room.LoadCase} of {room.Structure}, in revision {room.Revision},";
        screen.Line(room switch
        {
            { Problem: { } problem } => $"{what} gives no answer: {problem}",
            { Failing.Count: > 0 } => $"{what} has no headroom. Failing now: {CellText.Some(room.Failing)}.",
            { Factor: { } factor, LoadCase: "ag" } =>
                $"{room.Structure}, in revision {room.Revision}, stands {factor:0.000} times its site's ag.",
            { Factor: { } factor } => $"{what} can grow to {factor:0.000} times its present loads.",
            _ => $"{what} makes nothing fail at up to {room.SearchedUpTo} times its present loads.",
        });
        if (room.Unchecked.Count > 0)
            screen.Line($"That says nothing of what is unchecked: {CellText.Some(room.Unchecked)}.", Status.Unchecked);
        if (room.Order.Count == 0) return;

        screen.Line();
        var table = new TextTable(">Holds up to", "Element", "Then", "Check");
        foreach (var giving in room.Order) table.Add($"× {giving.Factor:0.000}", giving.Element, giving.Status.Verdict(), giving.Check);
        table.Print(screen);
    }
}
