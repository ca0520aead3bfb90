using System.CommandLine;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Api;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Cli.Remote;

internal static class PushCommand
{
    public static Command Create()
    {
        var file = Files.ProjectArgument();
        var message = RemoteCommand.Message("The reason for the revision.", required: true);
        var (project, basis) = (ProjectOption(), BaseOption());
        var command = new Command(
            "push", "Commit a file as the next revision, and show what that breaks. A colleague's work is never overwritten.")
        {
            file, message, project, basis, RemoteCommand.Wait(),
        };
        return command.Calls(async call =>
        {
            var path = call.Text(file);
            var bytes = Files.Read(path);
            var (key, from) = await FileOrigin.Find(call, path, call.Value(project), call.Value(basis));
            var committed = await Commit(call, key, from ?? 0, call.Value(message)!, path, bytes);
            var isKept = await TryKeep(call, key, committed, path);
            var status = await Report(call, key, committed);
            // Again, since the chain now ends with the results.
            if (isKept) await TryKeep(call, key, committed, path);
            return status;
        });
    }

    public static Option<string> ProjectOption() =>
        new("--project", "-p") { HelpName = "KEY", Description = "Default: the one that the file came from, or else the file's name." };

    public static Option<int?> BaseOption() =>
        new("--base")
        {
            HelpName = "N",
            Description = "The revision that the file came from, where ntc does not know; 0 for a new project.",
        };

    /// <summary>Says what was stored, then waits for its results and compares them with those before.</summary>
    public static async Task<int> Report(RemoteCall call, string project, Committed committed)
    {
        var screen = call.Screen;
        if (!screen.WantsJson)
        {
            screen.Line(committed.Created
                ? $"{project}: revision {committed.Revision} is stored, with hash {committed.Hash}\n"
                : $"{project}: nothing has changed since revision {committed.Revision}.");
        }

        ServerAnswer<ComparisonBody>? compared = null;
        try
        {
            var from = committed.Created ? committed.Revision - 1 : committed.Revision;
            compared = await call.Await<ComparisonBody>(["projects", project, "compare"], ("from", from), ("to", committed.Revision));
        }
        catch (StillPendingException pending)
        {
            screen.Note(pending.Message);
        }

        if (screen.WantsJson)
        {
            screen.Json(json => new JsonObject
            {
                ["project"] = project,
                ["revision"] = committed.Revision,
                ["hash"] = committed.Hash,
                ["created"] = committed.Created,
                ["comparison"] = compared is null ? null : JsonObject.Create(compared.Json),
            }.WriteTo(json));
        }
        else if (compared?.Value is { From: > 0 } comparison && committed.Created)
        {
            ComparisonText.Print(screen, comparison, all: false);
        }
        else if (compared?.Value is { } whole)
        {
            ResultCommands.PrintFaults(screen, whole);
        }
        return compared is null ? Exit.NotPassed : Exit.Of(compared.Value.StatusAfter);
    }

    private static async Task<bool> TryKeep(RemoteCall call, string project, Committed committed, string path)
    {
        try
        {
            await new FileOrigin(project, committed.Revision, committed.Hash).KeepFor(call, path);
            return true;
        }
        catch (StopException fault)
        {
            call.Screen.Note($"Warning: {fault.Message} Give --base {committed.Revision} if the next push is refused.");
            return false;
        }
    }

    private static async Task<Committed> Commit(RemoteCall call, string project, int basis, string message, string path, byte[] bytes)
    {
        var route = ServerClient.Route(["projects", project, "revisions"], ("base", basis), ("message", message));
        var request = new HttpRequestMessage(HttpMethod.Post, route) { Content = new ByteArrayContent(bytes) };
        request.Content.Headers.ContentType = new("application/yaml");
        // The same push again, after an answer was lost, finds its revision and makes no other.
        request.Headers.Add("Idempotency-Key", Convert.ToHexStringLower(SHA256.HashData([.. Encoding.UTF8.GetBytes(route), .. bytes])));
        try
        {
            return (await call.Server.Send<Committed>(request)).Value;
        }
        catch (RefusedException refused) when (refused is { Status: HttpStatusCode.Conflict, Problem.Since: { } since })
        {
            foreach (var revision in since)
                call.Screen.Note($"revision {revision.Revision}, {revision.Author}, {revision.At.Local()}: {revision.Message}");
            var changes = refused.Problem.Changes ?? [];
            foreach (var change in changes) call.Screen.Note($"  {change.Text}");
            if (refused.Problem.ChangeCount - changes.Count is > 0 and var more) call.Screen.Note($"  and {more} more");
            throw new StopException(refused.Message + (basis == 0
                ? " Name another with --project, or say with --base which revision the file came from."
                : $" 'ntc pull' merges those changes into {path}; then push again."));
        }
        catch (RefusedException refused)
        {
            throw refused.ToStop(path);
        }
    }
}
