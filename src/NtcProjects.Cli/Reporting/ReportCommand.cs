using System.CommandLine;
using NtcProjects.Calculation;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Remote;
using NtcProjects.Cli.Terminal;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Reports;

namespace NtcProjects.Cli.Reporting;

internal static class ReportCommand
{
    // Roughly the share of the time that calculating takes, for the progress display.
    private const double Calculating = 0.35;

    public static Command Create()
    {
        var source = new Argument<string>("FILE|PROJECT") { Description = "A project file, or the key of a project on the server." };
        var revision = new Option<string>("--revision", "-r")
        {
            HelpName = "REVISION",
            Description = "Report this stored revision: a number, latest (default for a project), approved, a label or a date.",
        };
        var from = new Option<string>("--from")
        {
            HelpName = "FILE|REVISION",
            Description = "Write the change report since this earlier file or revision.",
        };
        var command = new Command(
            "report", "Write the calculation report, a change report, or the results as a spreadsheet.") { source, revision, from };
        var arguments = new ReportArguments(command);
        command.Add(RemoteCommand.Wait());
        return command.Calls(async call =>
        {
            var (typed, options, output) = (call.Text(source), arguments.Read(call.Given), arguments.Output(call.Given));
            var (bytes, status) = call.Value(revision) is not null || IsKey(typed)
                ? await StoredReport.Fetch(call, await call.Project(typed), call.Value(revision), call.Value(from), options)
                : OfFiles(call, typed, call.Value(from), options);
            Files.Write(output, bytes);
            Print(call.Screen, output, status);
            return Exit.Of(status);
        });
    }

    // What looks like a file's name is taken for one even if it is missing, so that the error says so.
    private static bool IsKey(string typed) => !Path.Exists(typed) && typed.Length > 0 && !typed.AsSpan().ContainsAny('.', '/', '\\');

    private static (byte[], Status) OfFiles(RemoteCall call, string path, string? earlierPath, ReportOptions options)
    {
        var (design, earlier) = (Files.ReadDesign(path), earlierPath is null ? null : Files.ReadDesign(earlierPath));
        if (Report.Fault(design, options) is { } fault) throw new StopException(fault.En);
        using var progress = call.Screen.Progress("Writing the report");
        var effort = new Effort(progress, call.Stop);
        var version = new DesignVersion(design, Calculator.Check(design, effort.Share(0, Calculating)), File: Path.GetFileName(path));
        if (earlier is null) return (Report.Of(version, options, effort.Share(Calculating, 1)), version.Results.Status);
        var before = new DesignVersion(
            earlier, Calculator.Check(earlier, effort.Share(Calculating, 2 * Calculating)), File: Path.GetFileName(earlierPath));
        var change = new DesignChange(before, version, new Dictionary<int, IReadOnlyList<Phrase>>());
        return (Report.Of(change, options, effort.Share(2 * Calculating, 1)), version.Results.Status);
    }

    private static void Print(Screen screen, string output, Status status)
    {
        if (screen.WantsJson)
        {
            screen.Json(json =>
            {
                json.WriteStartObject();
                json.WriteString("output", output);
                json.WriteString("status", status.Keyword());
                json.WriteEndObject();
            });
            return;
        }
        screen.Line($"Wrote {output}. " + status switch
        {
            Status.Pass => "Every element passes.",
            Status.Fail => "Some elements fail: they come first in it.",
            _ => "Not everything could be checked: it says what, and why.",
        }, status);
    }
}
