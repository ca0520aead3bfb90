using System.CommandLine;
using System.Text.Json;
using NtcProjects.Calculation;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Cli.Serving;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Proof;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Cli.Remote;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var target = new Argument<string>("PROJECT|ARCHIVE")
        {
            Description = "A project on the server, or a file from 'ntc export' or 'ntc backup', which needs no server.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var hash = new Option<string>("--hash")
        {
            HelpName = "HASH",
            Description = "One printed earlier: also finds a rewritten or shortened history, and lists what came after.",
        };
        var recalculate = new Option<bool>("--recalculate") { Description = "Also work a revision again, and compare its stored results." };
        var (revision, roots) = (RemoteCommand.RevisionOption(), SignatureOptions.RootsOption());
        var command = new Command("verify", "Recompute a history's hash chain, replay its rules, and check its results and signatures.")
        {
            target, hash, recalculate, revision, roots,
        };
        return command.Calls(async call =>
        {
            if (call.Value(revision) is not null && !call.Value(recalculate))
                throw new StopException("--revision says what --recalculate works again. Give both, or neither.");
            var again = call.Value(recalculate) ? RemoteCall.Revision(call.Value(revision)) ?? "latest" : null;
            var typed = call.Value(target);
            if (typed is not null && FileOrigin.Of(typed) is null
                && (File.Exists(typed) || typed.EndsWith(".zip", StringComparison.OrdinalIgnoreCase)))
                return await VerifyFile(call, typed, call.Value(hash), again, call.Value(roots));
            if (call.Value(roots) is not null)
                throw new StopException("A server uses its own roots. To use these, run 'ntc export' and verify the archive.");

            var found = await call.Server.Get<Verification>(ServerClient.Route(
                ["projects", await call.Project(typed), "verify"], ("hash", call.Value(hash)), ("recalculate", again)));
            return IsSound(found.Show(call.Screen, verification => Print(call.Screen, verification))) ? Exit.Done : Exit.NotPassed;
        });
    }

    /// <param name="again">The revision of each project to work again.</param>
    public static async Task<int> VerifyFile(
        RemoteCall call, string path, string? hash = null, string? again = null, string? roots = null)
    {
        if (Verification.Vet(hash) is { } malformed)
            throw new StopException(malformed.Reason.En);
        await using var file = Files.Open(path);
        var opened = ArchiveReader.Open(file);
        if (opened.IsRefused)
            throw new StopException($"{path}: {opened.Refusal.Reason}");

        opened.Value.Roots = SignatureOptions.Roots(roots);
        List<Verification> found = [.. await opened.Value.VerifyAll(hash, call.Stop)];
        foreach (var (place, project) in found.Index().Where(project => again is not null && project.Item.Intact).ToList())
            found[place] = await Recalculate(call, opened.Value, place, project, again);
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
        return intact && found.TrueForAll(IsSound) ? Exit.Done : Exit.NotPassed;
    }

    private static bool IsSound(Verification found) => found is { Intact: true, Recalculation: null or { Agrees: true } };

    private static async Task<Verification> Recalculate(
        RemoteCall call, ArchiveReader archive, int place, Verification found, RevisionRef wanted)
    {
        var (_, audit) = await archive.Verify(place, null, call.Stop);
        var number = wanted.IsLatest ? audit.Head.Revision
            : wanted == RevisionRef.Approved ? audit.Head.Approved
            : wanted.Number ?? audit.Reviews.Revisions.LastOrDefault(revision =>
                revision.At <= wanted.Instant || revision.Labels.Any(label => label.Name == wanted.Text))?.Revision;
        var stored = number is null ? wanted.NotIn(found.Project, found.Revisions) : await RecalculationCheck.Stored(audit, number.Value);
        if (stored.IsRefused)
            throw new StopException($"{found.Project}: {stored.Refusal.Reason.En}");
        using var progress = call.Screen.Progress("Calculating");
        return found.With(RecalculationCheck.Of(stored.Value, CalculationEngine.Current, new Effort(progress, call.Stop)));
    }

    private static void Print(Screen screen, Verification found)
    {
        if (found.Intact)
        {
            screen.Line(
                $"{found.Project} is intact: {CellText.Count(found.Revisions, "revision")}, {CellText.Count(found.Events, "event")}, "
                + $"hash {found.Hash}");
        }
        else
        {
            screen.Line(
                $"{found.Project} is BROKEN{(found.FirstBroken is { } revision ? $", first at revision {revision}" : "")}. {found.Reason}",
                Status.Fail);
        }
        if (found is { Intact: true, VouchedUpTo: { } vouched })
            PrintAfter(screen, found, vouched);
        foreach (var signature in found.Signatures.Where(signature => signature.Valid))
            screen.Line($"Revision {signature.Revision}: {signature.Summary}", signature.Trusted is false ? Status.Unchecked : null);
        foreach (var warning in found.Warnings)
            screen.Line($"Warning: {warning}", Status.Unchecked);
        if (found.Recalculation is { } check)
        {
            if (found.Intact) screen.Line(check.Summary.En, check.Agrees ? null : Status.Unchecked);
            RecalculateCommand.PrintDifferences(screen, check.Differences, "Stored", "Now");
        }
    }

    private static void PrintAfter(Screen screen, Verification found, int vouched)
    {
        screen.Line($"The hash given vouches for its history up to revision {vouched}. " + (found.AfterCount == 0
            ? "Nothing came after it."
            : $"It does not cover the {CellText.Count(found.AfterCount, "link")} that came after it:"));
        var table = new TextTable(">Rev", "Date", "Hash", "What happened");
        foreach (var link in found.After)
            table.Add($"{link.Revision}", link.At.Local(), link.Hash[..Verification.ShortestHash], link.Text.En);
        if (found.AfterCount > 0) table.Print(screen);
        if (found.AfterCount > found.After.Count)
            screen.Line($"and {found.AfterCount - found.After.Count} more: give the last of these hashes to go on.");
    }
}
