using System.CommandLine;
using NtcProjects.Cli.Terminal;
using NtcProjects.Exchange;
using NtcProjects.Model.Json;
using NtcProjects.Server.Api;
using NtcProjects.Server.Revisions;
using static NtcProjects.Cli.Remote.ServerClient;

namespace NtcProjects.Cli.Remote;

/// <summary>log, show, diff and revert.</summary>
internal static class LogCommands
{
    public static IEnumerable<Command> All() => [Log(), Show(), Diff(), Revert()];

    public static Option<bool> AllOption() => new("--all") { Description = "List every change and every element that moved." };

    private static Command Log()
    {
        var project = RemoteCommand.Project(optional: true);
        var command = new Command("log", "List a project's revisions, newest first.") { project };
        var paging = new PageOptions(command);
        return command.Calls(async call =>
        {
            var log = await call.Server.Get<Page<RevisionInfo>>(
                Route(["projects", await call.Project(project), "revisions"], paging.Query(call)));
            log.Show(call.Screen, page =>
            {
                var table = new TextTable(">Rev", "Date", "Author", "Status", ">Use", "Review", "Hash", "Message");
                foreach (var r in page.Items)
                {
                    var review = r.Labels.Select(label => label.Name).Concat(r.Review == ReviewState.None ? [] : [Review(r)]);
                    table.Add(r.Status.AsStatus(),
                    [
                        $"{r.Revision}", r.At.Local(), r.Author, r.Verdict(),
                        CellText.Use(r.Utilisation), string.Join(", ", review), r.Hash[..16], r.Message,
                    ]);
                }
                table.Print(call.Screen);
                RecalculateCommand.NoteKnownFaults(call.Screen, page.Items.Select(r => r.Run));
                foreach (var r in page.Items)
                {
                    foreach (var change in r.ReviewSteps.SelectMany(step => step.AccountChanges))
                        call.Screen.Line($"Before the approval of revision {r.Revision}, on {change.At.Local()}, {change.Describe()}");
                }
                PageOptions.PrintNext(call.Screen, page.Next);
            });
            return Exit.Done;
        });
    }

    private static string Review(RevisionInfo revision) => revision.Review.Word() + revision switch
    {
        { Review: ReviewState.Approved, Approval: null } or { Review: ReviewState.Issued, Issue: null } => " (older results)",
        { Review: ReviewState.Approved, Approval.Signer: { } signer } => $" (signed by {signer})",
        { Review: ReviewState.Issued } => " (no checker)",
        _ => "",
    };

    private static Command Show()
    {
        var (project, revision) = (RemoteCommand.Project(optional: true), RemoteCommand.Revision(otherwise: "latest"));
        return new Command("show", "Print the design as it stood in a revision, or at a date.") { project, revision }.Calls(async call =>
        {
            var key = await call.Project(project);
            var found = await call.Revision(key, call.Value(revision));
            var design = await call.Design(key, found.Revision);
            call.Screen.Note($"{key}, revision {found.Revision}, {found.Author}, {found.At.Local()}: {found.Message}");
            if (call.Screen.WantsJson) call.Screen.Json(json => DesignJson.Write(design).WriteTo(json));
            else call.Screen.Line(ProjectFile.WriteYaml(design).TrimEnd());
            return Exit.Done;
        });
    }

    private static Command Diff()
    {
        var (project, from, to) =
            (RemoteCommand.Project(optional: true), RemoteCommand.Revision("FROM", "the one before TO"),
                RemoteCommand.Revision("TO", "latest"));
        var fromEngine = new Option<string>("--from-engine")
        {
            HelpName = "VERSION",
            Description = "The run of FROM to use. Default: the newest.",
        };
        var toEngine = new Option<string>("--to-engine")
        {
            HelpName = "VERSION",
            Description = "The run of TO to use. Default: the newest.",
        };
        var all = AllOption();
        var command = new Command("diff", "Compare two revisions: what changed, and what that did.")
        {
            project, from, to, all, fromEngine, toEngine, RemoteCommand.Wait(),
        };
        return command.Calls(async call =>
        {
            var key = await call.Project(project);
            var compared = await call.Await<ComparisonBody>(
                ["projects", key, "compare"], ("from", RemoteCall.Revision(call.Value(from))), ("to", RemoteCall.Revision(call.Value(to))),
                ("fromEngine", call.Value(fromEngine)), ("toEngine", call.Value(toEngine)));
            return Exit.Of(compared.Show(call.Screen, comparison =>
            {
                call.Screen.Line($"{key}, revision {comparison.From} → {comparison.To}\n");
                ComparisonText.Print(call.Screen, comparison, call.Value(all));
            }).StatusAfter);
        });
    }

    private static Command Revert()
    {
        var (project, revision) = (RemoteCommand.Project(), RemoteCommand.Revision());
        var message = RemoteCommand.Message("The reason. Default: Back to revision N.");
        var basis = new Option<int?>("--base") { HelpName = "N", Description = "Refuse unless this is still the latest revision." };
        var command = new Command("revert", "Bring back an earlier revision's design, as a new revision.")
        {
            project, revision, message, basis, RemoteCommand.Wait(),
        };
        return command.Calls(async call =>
        {
            var key = await call.Project(project);
            var latest = call.Value(basis) ?? (await call.Revision(key, null)).Revision;
            var route = Route(
                ["projects", key, "revisions", RemoteCall.Revision(call.Text(revision))!, "revert"], ("base", latest),
                ("message", call.Value(message)));
            return await PushCommand.Report(call, key, (await call.Server.Post<Committed>(route)).Value);
        });
    }
}
