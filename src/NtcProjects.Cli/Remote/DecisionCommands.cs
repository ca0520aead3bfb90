using System.CommandLine;
using System.Text;
using System.Text.Json;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Api;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Cli.Remote;

/// <summary>review statement, approve, return and issue.</summary>
internal static class DecisionCommands
{
    public static Command Statement()
    {
        var (project, revision) = (RemoteCommand.Project(), RemoteCommand.Revision());
        var output = new Option<string>("--output", "-o") { HelpName = "FILE", Description = "Default: KEY-rN-statement.txt." };
        var command = new Command("statement", "Write the text that a checker signs digitally, for 'approve --signature'.")
        {
            project, revision, output, RemoteCommand.Wait(),
        };
        return command.Calls(async call =>
        {
            var key = await call.Project(project);
            var number = (await call.Revision(key, call.Text(revision))).Revision;
            string[] steps = ["projects", key, "revisions", $"{number}"];
            await call.Await<ResultsBody>([.. steps, "results"], ("status", "fail"));
            var path = call.Value(output) ?? $"{key}-r{number}-statement.txt";
            using var bytes = new MemoryStream();
            await call.Server.Download(ServerClient.Route([.. steps, "statement"]), text => text.CopyTo(bytes));
            Files.Write(path, bytes.ToArray());
            var text = Encoding.UTF8.GetString(bytes.ToArray());
            if (call.Screen.WantsJson)
            {
                call.Screen.Json(json => JsonSerializer.Serialize(json, new { File = path, Text = text }, ApiJson.Options));
            }
            else
            {
                call.Screen.Line(text);
                call.Screen.Line($"Sign {path} as it is, as CAdES. Then: ntc review approve {key} {number} --signature {path}.p7m");
            }
            return Exit.Done;
        });
    }

    public static Command Approve()
    {
        var (reason, seen) = (Reason(), Seen());
        var signature = new Option<string>("--signature")
        {
            HelpName = "FILE",
            Description = "Your .p7m of the text from 'ntc review statement'.",
        };
        return ReviewCommands.Step<RevisionInfo>(
            new("approve", "Approve the submitted revision, binding its design and results.") { reason, seen, signature }, "approve",
            call => new NewApproval(call.Value(reason), call.Value(seen), call.Value(signature) is { } path ? Encoded(path) : null),
            (_, revision) => Bound(revision, "approved"));
    }

    public static Command Return()
    {
        var reason = RemoteCommand.Message("Why it is returned.", required: true);
        return ReviewCommands.Step<RevisionInfo>(
            new("return", "Send the submitted revision back to its designers.") { reason },
            "return", call => new NewReturn(call.Value(reason)),
            (_, revision) => $"Revision {revision.Revision} is returned.");
    }

    public static Command Issue()
    {
        var (reason, seen) = (Reason(), Seen());
        return ReviewCommands.Step<RevisionInfo>(
            new("issue", "Issue a revision with no checker. Its report will say that nobody else checked it.") { reason, seen },
            "issue", call => new NewIssue(call.Value(reason), call.Value(seen)),
            (_, revision) => Bound(revision, "issued with no checker"));
    }

    private static Option<string> Reason() => RemoteCommand.Message("The reason, needed where anything fails or is unchecked.");

    private static Option<string> Seen() =>
        new("--results") { HelpName = "HASH", Description = "Refuse unless these are still the revision's results." };

    private static string Encoded(string path) => Files.Read(path) is { Length: <= CadesSignature.LargestFile } bytes
        ? Convert.ToBase64String(bytes)
        : throw new StopException($"{path}: {CadesSignature.TooLarge}");

    private static string Bound(RevisionInfo revision, string how)
    {
        var step = revision.ReviewSteps[^1];
        string?[] lines =
        [
            $"Revision {revision.Revision} ({revision.Status.Verdict()}) is {how} by {step.Author}.",
            $"  design   {step.DesignHash}",
            $"  results  {step.ResultsHash}",
            $"  chain    {step.Hash}",
            step.Signer is null ? null : $"  signed   {step.Signer}",
            .. step.AccountChanges.Select(change => $"  noted    {change.At.Local()}: {change.Describe()}"),
            Calculation.KnownFaults.Warning(revision.Run?.Engine ?? "")?.En,
        ];
        return string.Join('\n', lines.OfType<string>());
    }
}
