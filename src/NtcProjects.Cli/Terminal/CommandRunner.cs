using System.CommandLine;
using System.Runtime.InteropServices;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Wording;

namespace NtcProjects.Cli.Terminal;

/// <summary>What every command shares: <c>--json</c>, Ctrl+C, and refusals told in a line.</summary>
internal static class CommandRunner
{
    public static Command Runs(this Command command, Func<ParseResult, Screen, CancellationToken, int> run) =>
        command.Runs((given, screen, cancellation) => Task.FromResult(run(given, screen, cancellation)));

    public static Command Runs(this Command command, Func<ParseResult, Screen, CancellationToken, Task<int>> run)
    {
        var json = new Option<bool>("--json") { Description = "Print JSON, and nothing else, on standard output." };
        command.Add(json);
        command.SetAction(async (given, cancellation) =>
        {
            var screen = new Screen(given.InvocationConfiguration, given.GetValue(json));
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            // A second Ctrl+C ends the process at once.
            using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
            {
                signal.Cancel = !stop.IsCancellationRequested;
                stop.Cancel();
            });
            try
            {
                return await run(given, screen, stop.Token);
            }
            catch (StopException refusal)
            {
                return Report(screen, refusal);
            }
            catch (OperationCanceledException) when (stop.IsCancellationRequested)
            {
                screen.Note("Stopped.");
                return Exit.Interrupted;
            }
        });
        return command;
    }

    private static int Report(Screen screen, StopException refusal)
    {
        screen.Problems(refusal.File, refusal.Problems);
        screen.Note(refusal.Message);
        if (!screen.WantsJson) return refusal.ExitStatus;
        screen.Json(json =>
        {
            json.WriteStartObject();
            json.WriteProblems("errors", refusal.Problems.DefaultIfEmpty(new Problem("", new(refusal.Message, refusal.Message))));
            json.WriteEndObject();
        });
        return refusal.ExitStatus;
    }
}
