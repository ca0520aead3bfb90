using System.CommandLine;

namespace NtcProjects.Cli.Serving;

internal static class WorkerCommand
{
    public static Command Create()
    {
        var command = new Command("worker", "Calculate the revisions that servers on the same database have queued.");
        var database = new DatabaseOptions(command, embedded: false);
        var process = new ProcessOptions(command, 0, "The port of /health, the only thing that a worker serves; 0 takes a free one.");
        command.SetAction(given => Running.UntilStopped(given, process.Read(given, database.Read(given)) with { Serves = false }));
        return command;
    }
}
