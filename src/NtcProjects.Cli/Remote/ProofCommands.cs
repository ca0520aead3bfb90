using System.CommandLine;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Proof;
using static NtcProjects.Cli.Remote.ServerClient;

namespace NtcProjects.Cli.Remote;

/// <summary>export, backup, restore and rebuild.</summary>
internal static class ProofCommands
{
    public static IEnumerable<Command> All() => [VerifyCommand.Create(), Export(), Backup(), Restore(), Rebuild()];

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
        return await VerifyCommand.VerifyFile(call, path);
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
