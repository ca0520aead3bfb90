using System.CommandLine;
using System.Text.Json;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Proof;
using static NtcProjects.Cli.Remote.ServerClient;

namespace NtcProjects.Cli.Remote;

/// <summary>verify, export, backup, restore and rebuild.</summary>
internal static class ProofCommands
{
    public static IEnumerable<Command> All() => [Verify(), Export(), Backup(), Restore(), Rebuild()];

    private static Command Verify()
    {
        var target = new Argument<string>("PROJECT|ARCHIVE")
        {
            Description = "A project on the server, or a file from 'ntc export' or 'ntc backup', which needs no server.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var hash = new Option<string>("--hash")
        {
            HelpName = "HASH",
            Description = "One printed earlier: also finds a rewritten or shortened history.",
        };
        return new Command("verify", "Recompute a history's hash chain, and check its stored results.") { target, hash }.Calls(async call =>
        {
            var typed = call.Value(target);
            if (typed is not null && FileOrigin.Of(typed) is null
                && (File.Exists(typed) || typed.EndsWith(".zip", StringComparison.OrdinalIgnoreCase)))
                return await VerifyFile(call, typed, call.Value(hash));

            var found = await call.Server.Get<Verification>(
                Route(["projects", await call.Project(typed), "verify"], ("hash", call.Value(hash))));
            return found.Show(call.Screen, verification => Print(call.Screen, verification)).Intact ? Exit.Done : Exit.NotPassed;
        });
    }

    private static async Task<int> VerifyFile(RemoteCall call, string path, string? hash)
    {
        if (Verification.Vet(hash) is { } malformed)
            throw new StopException(malformed.Reason.En);
        await using var file = Files.Open(path);
        var opened = ArchiveReader.Open(file);
        if (opened.IsRefused)
            throw new StopException($"{path}: {opened.Refusal.Reason}");

        var found = await opened.Value.VerifyAll(hash, call.Stop);
        if (hash is not null && found.Count == 0)
            throw new StopException($"{path} holds no project, and so not the hash given.", Exit.NotPassed);
        var intact = found.All(project => project.Intact);
        if (call.Screen.WantsJson)
        {
            var answer = new { Intact = intact, found.FirstOrDefault(project => !project.Intact)?.FirstBroken, Projects = found };
            call.Screen.Json(json => JsonSerializer.Serialize(json, answer, ApiJson.Options));
        }
        else
        {
            foreach (var verification in found) Print(call.Screen, verification);
            var accounts = opened.Value.Accounts is { } held ? $" and {CellText.Count(held.Users.Count, "account")}" : "";
            call.Screen.Line($"{path} holds {CellText.Count(found.Count, "project")}{accounts}.");
        }
        return intact ? Exit.Done : Exit.NotPassed;
    }

    private static void Print(Screen screen, Verification found)
    {
        if (!found.Intact)
        {
            screen.Line(
                $"{found.Project} is BROKEN{(found.FirstBroken is { } revision ? $", first at revision {revision}" : "")}. {found.Reason}",
                Status.Fail);
            return;
        }
        screen.Line(
            $"{found.Project} is intact: {CellText.Count(found.Revisions, "revision")}, {CellText.Count(found.Events, "event")}, "
            + $"hash {found.Hash}");
        if (found.VouchedUpTo is { } vouched) screen.Line($"The hash given vouches for its history up to revision {vouched}.");
    }

    private static Command Export()
    {
        var (project, output) = (RemoteCommand.Project(optional: true), Output("KEY.ntc.zip"));
        return new Command("export", "Write a project's whole history, results and reviews to one archive.")
        {
            project, output,
        }.Calls(async call =>
        {
            var key = await call.Project(project);
            return await Download(call, Route(["projects", key, "export"]), call.Value(output) ?? $"{key}.ntc.zip");
        });
    }

    private static Command Backup()
    {
        var output = Output("backup-DATE-TIME.ntc.zip");
        return new Command("backup", "Write every project and the accounts to one archive.") { output }.Calls(call =>
            Download(call, Route(["backup"]), call.Value(output) ?? $"backup-{DateTime.Now:yyyy-MM-dd-HHmmss}.ntc.zip"));
    }

    private static Option<string> Output(string usual) =>
        new("--output", "-o") { HelpName = "FILE", Description = $"It must not exist yet. Default: {usual}." };

    // An earlier archive may be the only sound copy, so none is ever replaced.
    private static async Task<int> Download(RemoteCall call, string route, string path)
    {
        if (Path.Exists(path))
            throw new StopException($"{path} exists, and an archive is never overwritten. Name another with --output.");

        // Straight to its place: the temporary folder may be on the disk that is full.
        await call.Server.Download(route, content => Files.Write(path, file =>
        {
            if (!OperatingSystem.IsWindows())
                File.SetUnixFileMode(((FileStream)file).SafeFileHandle, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            content.CopyToAsync(file, call.Stop).GetAwaiter().GetResult();
            ((FileStream)file).Flush(flushToDisk: true);
        }));
        return await VerifyFile(call, path, null);
    }

    private static Command Restore()
    {
        var archive = new Argument<string>("ARCHIVE") { Description = "A file from 'ntc export' or 'ntc backup'." };
        var key = new Option<string>("--as") { HelpName = "KEY", Description = "Another key for the project of an export." };
        return new Command("restore", "Load an archive into the server, with the same hashes: all that is sound in it.")
        {
            archive, key,
        }.Calls(async call =>
        {
            var request = new HttpRequestMessage(HttpMethod.Post, Route(["restore"], ("as", call.Value(key))))
            {
                Content = new StreamContent(Files.Open(call.Text(archive))) { Headers = { ContentType = new(ArchiveFormat.MediaType) } },
                Headers = { ExpectContinue = true },
            };
            (await call.Server.Send<Restoring>(request)).Show(call.Screen, done =>
            {
                foreach (var p in done.Projects)
                    call.Screen.Line(
                        $"{p.Key} {(p.Restored ? "is restored" : "was there already")}: {CellText.Count(p.Revisions, "revision")}, "
                        + $"hash {p.Hash}");
                if (done.Accounts > 0 || done.Projects.Count == 0) call.Screen.Line($"{CellText.Count(done.Accounts, "account")} added.");
            });
            return Exit.Done;
        });
    }

    private static Command Rebuild()
    {
        var project = new Argument<string>("PROJECT") { Description = "A project's key. Default: all.", Arity = ArgumentArity.ZeroOrOne };
        return new Command("rebuild", "Make the server's read models again from the events.") { project }.Calls(async call =>
        {
            var done = (await call.Server.Post<Rebuilding>(Route(["rebuild"], ("project", call.Value(project)))))
                .Show(call.Screen, rebuilding =>
            {
                foreach (var broken in rebuilding.Broken)
                    call.Screen.Line($"{broken.Project} is BROKEN, and was left as it is. {broken.Reason}", Status.Fail);
                call.Screen.Line($"{CellText.Count(rebuilding.Rebuilt.Count, "project")} rebuilt.");
            });
            return done.Broken.Count == 0 ? Exit.Done : Exit.NotPassed;
        });
    }
}
