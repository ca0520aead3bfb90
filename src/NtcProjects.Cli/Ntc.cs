using System.CommandLine;
using NtcProjects.Cli.Calculating;
using NtcProjects.Cli.Exchanging;
using NtcProjects.Cli.Serving;
using NtcProjects.Cli.Terminal;

namespace NtcProjects.Cli;

internal static class Ntc
{
    public static async Task<int> Run(string[] arguments, InvocationConfiguration streams)
    {
        // The commands see to Ctrl+C themselves: the parser would give up after two seconds and leave a database running.
        streams.ProcessTerminationTimeout = null;
        var given = Parse(arguments is [] ? ["--help"] : arguments);
        if (given.Action is not System.CommandLine.Invocation.ParseErrorAction) return await given.InvokeAsync(streams);
        foreach (var error in given.Errors) await streams.Error.WriteLineAsync(Screen.Plain(error.Message));
        await streams.Error.WriteLineAsync($"See '{string.Join(' ', Words(given.CommandResult.Command))} --help'.");
        return Exit.Refused;
    }

    // An id may begin with @, so that sign does not name a file of arguments.
    public static ParseResult Parse(string[] arguments) => Root().Parse(arguments, new() { ResponseFileTokenReplacer = null });

    private static IEnumerable<string> Words(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? [.. Words(parent), command.Name] : ["ntc"];

    private static RootCommand Root()
    {
        Command[] commands =
        [
            SolveCommand.Create(),
            CheckCommand.Create(),
            StabilityCommand.Create(),
            SizeCommand.Create(),
            SiteCommand.Create(),
            ModesCommand.Create(),
            FoundationsCommand.Create(),
            Reporting.ReportCommand.Create(),
            Reporting.ValidationCommand.Create(),

            FileCommands.New(),
            ImportCommand.Create(),
            FileCommands.Convert(),
            FileCommands.Schema(),

            .. Remote.RemoteCommand.Commands(),

            ServeCommand.Create(),
            WorkerCommand.Create(),
            UserCommand.Create(),
        ];
        var root = new RootCommand("Version control for structural calculations to NTC 2018 and NTC 2008.");
        foreach (var command in commands) root.Add(command);
        return root;
    }
}
