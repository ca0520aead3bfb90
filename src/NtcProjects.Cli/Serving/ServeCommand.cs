using System.CommandLine;
using System.Net;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Cli.Serving;

internal static class ServeCommand
{
    public static Command Create()
    {
        var command = new Command("serve", "Run the server: the API, the pages and, unless told otherwise, a database of its own.");
        var database = new DatabaseOptions(command);
        var demo = new Option<bool>("--demo") { Description = "Store example projects, and show what a load change breaks." };
        var user = new Option<string>("--user")
        {
            HelpName = "NAME",
            Description = "Without --shared, the author of all that is done here (or NTC_USER). Default: your login name.",
        };
        var shared = new Option<bool>("--shared") { Description = "Require sign-in. Make the first account with 'ntc user add'." };
        var hosts = new Option<string[]>("--host")
        {
            HelpName = "NAME",
            Description = "With --shared, a host name to answer to. Repeatable.",
        };
        hosts.Validators.Add(given =>
        {
            if (given.Tokens.Any(token => Uri.CheckHostName(token.Value) == UriHostNameType.Unknown))
                given.AddError("--host takes a bare name, such as ntc.example.com, with no scheme and no port.");
        });
        var proxies = new Option<IPNetwork[]>("--proxy")
        {
            HelpName = "IP[/BITS]",
            Description = "With --shared, a reverse proxy whose X-Forwarded-For and X-Forwarded-Proto are believed. Repeatable.",
            CustomParser = Networks,
        };
        var noCalculate = new Option<bool>("--no-calculate") { Description = "Leave the calculation of revisions to 'ntc worker'." };
        var grid = new Option<string>("--grid")
        {
            HelpName = "TABLE",
            Description = "The ministry's hazard table, to fill in each site's hazard. Give it once: the database keeps it.",
        };
        foreach (var option in new Option[] { demo, user, shared, hosts, proxies, noCalculate, grid })
            command.Add(option);
        var backups = new BackupOptions(command);
        var signatures = new SignatureOptions(command);
        var process = new ProcessOptions(command, ServerSettings.DefaultPort, "The port to listen on; 0 takes a free one.");

        ServerSettings Settings(ParseResult given) => process.Read(given, signatures.Read(given, database.Read(given))) with
        {
            HazardTable = given.GetValue(grid),
            Demo = given.GetValue(demo),
            LocalUser = given.GetValue(user) ?? DatabaseOptions.Variable("NTC_USER") ?? Environment.UserName,
            Shared = given.GetValue(shared),
            Hosts = given.GetValue(hosts) ?? [],
            Proxies = given.GetValue(proxies) ?? [],
            Calculates = !given.GetValue(noCalculate),
            Backups = backups.Read(given),
        };
        command.SetAction(async given =>
        {
            try
            {
                return await Running.UntilStopped(given, Settings(given));
            }
            catch (StopException refused)
            {
                await given.InvocationConfiguration.Error.WriteLineAsync(Screen.Plain(refused.Message));
                return Exit.Refused;
            }
        });
        return command;
    }

    private static IPNetwork[] Networks(System.CommandLine.Parsing.ArgumentResult given)
    {
        var networks = new List<IPNetwork>();
        foreach (var text in given.Tokens.Select(token => token.Value))
        {
            if (IPAddress.TryParse(text, out var one))
                networks.Add(new IPNetwork(one, 8 * one.GetAddressBytes().Length));
            else if (IPNetwork.TryParse(text, out var many))
                networks.Add(many);
            else
                given.AddError("--proxy takes an address or a network, such as 127.0.0.1 or 172.16.0.0/12.");
        }

        return [.. networks];
    }
}
