using System.CommandLine;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Cli.Remote;

internal static class AccountLogCommand
{
    public static Command Create()
    {
        var project = new Argument<string>("PROJECT")
        {
            Description = "Only the changes of role on this project. Without it, all changes, which takes a server admin.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("account-log", "List changes to accounts, passwords and roles, newest first.") { project };
        var paging = new PageOptions(command);
        return command.Calls(async call =>
        {
            string[] steps = call.Value(project) is null ? ["account-changes"] : ["projects", await call.Project(project), "role-changes"];
            (await call.Server.Get<Page<AccountChange>>(ServerClient.Route(steps, paging.Query(call)))).Show(call.Screen, page =>
            {
                var table = new TextTable("Date", "Change");
                foreach (var change in page.Items) table.Add(change.At.Local(), change.Describe().En);
                if (page.Items.Count > 0) table.Print(call.Screen);
                else call.Screen.Line("No change is logged.");
                PageOptions.PrintNext(call.Screen, page.Next);
            });
            return Exit.Done;
        });
    }
}
