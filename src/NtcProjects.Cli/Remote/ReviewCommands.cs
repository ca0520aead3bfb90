using System.CommandLine;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Api;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;
using static NtcProjects.Cli.Remote.ServerClient;

namespace NtcProjects.Cli.Remote;

internal static class ReviewCommands
{
    public static Command Create() => new("review", "Label, submit, comment on, approve, return or issue revisions.")
    {
        Waiting(), Label(), Submit(), Comment(), Comments(), DecisionCommands.Statement(), DecisionCommands.Approve(),
        DecisionCommands.Return(), DecisionCommands.Issue(), Standing(),
    };

    private static Command Waiting()
    {
        var own = new Option<bool>("--own") { Description = "Also list revisions that hold your own work, on which you cannot decide." };
        var command = new Command("waiting", "List what waits for your review.") { own };
        var paging = new PageOptions(command);
        return command.Calls(async call =>
        {
            (await call.Server.Get<Page<WaitingReview>>(Route(["reviews"], [("own", call.Value(own)), .. paging.Query(call)])))
                .Show(call.Screen, page =>
            {
                var table = new TextTable("Project", ">Rev", ">Last approved", "Status", ">Use", "Submitted", "Work of", "Note");
                foreach (var (project, _, r, approved, authors) in page.Items)
                {
                    table.Add(r.Status.AsStatus(),
                    [
                        project, $"{r.Revision}", $"{approved}", r.Status.Verdict(), CellText.Use(r.Utilisation),
                        r.ReviewSteps[^1].At.Local(),
                        string.Join(", ", authors), r.ReviewSteps[^1].Text ?? r.Message,
                    ]);
                }
                if (page.Items.Count > 0) table.Print(call.Screen);
                else call.Screen.Line("Nothing waits for your review.");
                PageOptions.PrintNext(call.Screen, page.Next);
            });
            return Exit.Done;
        });
    }

    private static Command Label()
    {
        var name = new Argument<string>("NAME") { Description = "Such as \"Rev. B\". It then stands wherever a revision's number does." };
        var purpose = RemoteCommand.Message("What it is for, such as \"issued for tender\".");
        return Step<RevisionInfo>(
            new("label", "Name a revision for good.") { purpose }, "labels", call => new NewLabel(call.Text(name), call.Value(purpose)),
            (call, revision) => $"Revision {revision.Revision} is labelled {call.Text(name).Trim()}.", name);
    }

    private static Command Submit()
    {
        var note = RemoteCommand.Message("A note for the checker.");
        return Step<RevisionInfo>(
            new("submit", "Put a revision before the checkers.") { note }, "submit", call => new NewSubmission(call.Value(note)),
            (_, revision) => $"Revision {revision.Revision} waits for review.");
    }

    private static Command Comment()
    {
        var (text, element) = (RemoteCommand.Message("The comment.", required: true), ElementOption("Default: the revision as a whole."));
        return Step<Comment>(
            new("comment", "Comment on an element, or on a whole revision.") { text, element }, "comments",
            call => new NewComment(call.Value(text), call.Value(element)),
            (_, made) => $"The comment is on {(made.Element is null ? "" : $"{made.Element} in ")}revision {made.Revision}.");
    }

    public static Command Step<T>(
        Command command, string route, Func<RemoteCall, object> body, Func<RemoteCall, T, string> done, params Argument[] more)
    {
        var (project, revision) = (RemoteCommand.Project(), RemoteCommand.Revision());
        foreach (var argument in more.Prepend(revision).Prepend(project)) command.Add(argument);
        return command.Calls(async call =>
        {
            string[] steps = ["projects", await call.Project(project), "revisions", RemoteCall.Revision(call.Text(revision))!, route];
            (await call.Server.Post<T>(Route(steps), body(call))).Show(call.Screen, answer => call.Screen.Line(done(call, answer)));
            return Exit.Done;
        });
    }

    private static Option<string> ElementOption(string otherwise) =>
        new("--element", "-e") { HelpName = "ELEMENT", Description = $"A member (frame/AB), a section check or a connection. {otherwise}" };

    private static Command Comments()
    {
        var (project, revision, element) =
            (RemoteCommand.Project(optional: true), RemoteCommand.Revision(otherwise: "all"), ElementOption("Default: all."));
        var command = new Command("comments", "List comments, newest first.") { project, revision, element };
        var paging = new PageOptions(command);
        return command.Calls(async call =>
        {
            var route = Route(
                ["projects", await call.Project(project), "comments"],
                [("revision", RemoteCall.Revision(call.Value(revision))), ("element", call.Value(element)), .. paging.Query(call)]);
            (await call.Server.Get<Page<Comment>>(route)).Show(call.Screen, page =>
            {
                var table = new TextTable(">Rev", "Date", "Author", "Element", "Comment");
                foreach (var c in page.Items) table.Add($"{c.Revision}", c.At.Local(), c.Author, c.Element, c.Text);
                if (page.Items.Count > 0) table.Print(call.Screen);
                else call.Screen.Line("There are no comments.");
                PageOptions.PrintNext(call.Screen, page.Next);
            });
            return Exit.Done;
        });
    }

    private static Command Standing()
    {
        var (project, revision) = (RemoteCommand.Project(optional: true), RemoteCommand.Revision(otherwise: "latest"));
        var command = new Command("standing", "Tell which elements still stand as approved, and which need another look.")
        {
            project, revision, RemoteCommand.Wait(),
        };
        return command.Calls(async call =>
        {
            string[] steps =
                ["projects", await call.Project(project), "revisions", RemoteCall.Revision(call.Value(revision)) ?? "latest", "standing"];
            var found = (await call.Await<SinceApproval>(steps)).Show(call.Screen, standing => Print(call.Screen, standing));
            return found is { Approved: not null, Look.Count: 0, Removed.Count: 0 } ? Exit.Done : Exit.NotPassed;
        });
    }

    private static void Print(Screen screen, SinceApproval standing)
    {
        if (standing.Approval is not { } approval)
        {
            screen.Line($"Nothing was approved up to revision {standing.Revision}, so every element needs a look.");
            return;
        }

        screen.Line(
            $"Revision {standing.Revision} against revision {standing.Approved}, approved by {approval.Author} on {approval.At.Local()}\n");
        var table = new TextTable("Element", "Status", ">Approved", ">Now", "Moved", "How");
        foreach (var look in standing.Look)
            table.Add(look.Status,
                [look.Element, look.Status.Verdict(), CellText.Use(look.Before), CellText.Use(look.After), look.Reason.Word(),
                    look.Why.En]);
        if (standing.Look.Count > 0)
        {
            table.Print(screen);
            screen.Line();
        }
        if (standing.Removed.Count > 0) screen.Line($"Removed since: {CellText.Some(standing.Removed)}.");
        if (standing.AsApproved.Count > 0) screen.Line($"As approved: {CellText.Some(standing.AsApproved)}.");
        screen.Line($"{standing.AsApproved.Count} as approved, {standing.Look.Count} for another look.");
    }
}
