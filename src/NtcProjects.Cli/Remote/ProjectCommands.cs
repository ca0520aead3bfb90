using System.CommandLine;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Revisions;
using static NtcProjects.Cli.Remote.ServerClient;

namespace NtcProjects.Cli.Remote;

/// <summary>projects and archive.</summary>
internal static class ProjectCommands
{
    public static IEnumerable<Command> All() => [Projects(), Archive()];

    private static Command Projects()
    {
        var archived = new Option<bool>("--archived") { Description = "List the archived ones instead." };
        var command = new Command("projects", "List the server's projects.") { archived };
        var paging = new PageOptions(command);
        return command.Calls(async call =>
        {
            var route = Route(["projects"], [("archived", call.Value(archived)), .. paging.Query(call)]);
            (await call.Server.Get<Page<ProjectSummary>>(route)).Show(call.Screen, page =>
            {
                var table = new TextTable("Key", ">Rev", "Status", ">Use", "Changed", "By", ">Approved", ">Submitted", "Name");
                foreach (var (key, name, latest, submitted, approved, _, _) in page.Items)
                {
                    table.Add(latest.Status.AsStatus(),
                    [
                        key, $"{latest.Revision}", latest.Verdict(), CellText.Use(latest.Utilisation), latest.At.Local(),
                        latest.Author,
                        $"{approved}", $"{submitted}", name,
                    ]);
                }
                if (page.Items.Count > 0) table.Print(call.Screen);
                else call.Screen.Line(
                    call.Value(archived) ? "No project is archived." : "There is no project. Make one with 'ntc push FILE -m MESSAGE'.");
                RecalculateCommand.NoteKnownFaults(call.Screen, page.Items.Select(listed => listed.Latest.Run));
                PageOptions.PrintNext(call.Screen, page.Next);
            });
            return Exit.Done;
        });
    }

    private static Command Archive()
    {
        var (project, reopen) = (RemoteCommand.Project(), new Option<bool>("--reopen") { Description = "Open it to changes again." });
        return new Command("archive", "Close a project to changes and take it off the lists. Nothing is deleted.")
        {
            project, reopen,
        }.Calls(async call =>
        {
            var request = new HttpRequestMessage(
                call.Value(reopen) ? HttpMethod.Delete : HttpMethod.Put, Route(["projects", await call.Project(project), "archived"]));
            (await call.Server.Send<ProjectSummary>(request))
                .Show(call.Screen, now => call.Screen.Line($"{now.Key} is {(now.Archived ? "archived" : "open")}."));
            return Exit.Done;
        });
    }
}
