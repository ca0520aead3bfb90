using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Json;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Proof;
using NtcProjects.Server.Revisions;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.History;

/// <summary>Whoever holds the database can append an event with a right hash. Revision 1 of each project passes and 2 fails.</summary>
public sealed class AddedEventTests(ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    private readonly TestServer server = fixture.Server;

    private static DateTimeOffset Now => DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds());

    [Theory]
    [InlineData("swapped", "calculated from another design")]
    [InlineData("summary", "is not that of its stored results")]
    [InlineData("unasked", "No calculation of revision 2 was pending")]
    [InlineData("own", "Nobody approves or returns their own work")]
    [InlineData("unsubmitted", "does not wait for review")]
    [InlineData("unexplained", "takes a written reason")]
    [InlineData("unbound", "does not bind")]
    [InlineData("archived", "is archived")]
    [InlineData("returned", "cannot be issued with no checker")]
    [InlineData("missigned", "not of this revision's statement")]
    [InlineData("stray", "An approval should stand here")]
    public async Task An_event_that_no_server_would_write_breaks_the_history_whatever_hash_was_kept(string key, string reason)
    {
        var (passing, failing, approval) = await Start(key);
        var kept = (await Verify(key)).Hash;
        var (asked, submitted) = (new RecalculationRequested(2, Now, "designer"), new RevisionSubmitted(2, Now, "designer"));
        var signed = new StatementSigned(2, Now, key, TestCertificates.Issue("Card").Sign("Something else"u8.ToArray()));

        await Append(key, key switch
        {
            "swapped" => [asked, passing with { Revision = 2, At = Now }],
            "summary" => [asked, failing with { Status = Status.Pass, Failing = 0 }],
            "unasked" => [failing],
            "own" => [submitted, approval with { Author = "Designer" }],
            "unsubmitted" => [approval],
            "unexplained" => [submitted, approval with { Reason = null }],
            "unbound" => [submitted, approval with { ResultsHash = passing.ResultsHash }],
            "archived" => [submitted, new ProjectArchived(2, Now, "designer"), approval],
            "returned" =>
            [
                submitted, new RevisionReturned(2, Now, "checker", "No"),
                new RevisionIssued(2, Now, "designer", approval.DesignHash, approval.ResultsHash, "Yes"),
            ],
            "missigned" => [submitted, signed, approval],
            _ => [signed, submitted],
        });

        var found = await Verify(key, kept);
        Assert.Equal((false, 2), (found.Intact, found.FirstBroken));
        Assert.Contains(reason, found.Reason!.En);
    }

    [Fact]
    public async Task What_came_after_the_hash_is_listed_and_what_is_odd_is_a_warning()
    {
        var (_, _, approval) = await Start("after");
        var kept = (await Verify("after")).Hash;

        // Release 1.0.0 let an author return their own work.
        var submitted = new RevisionSubmitted(2, Now, "designer");
        await Append(
            "after", [submitted, new RevisionReturned(2, Now, "designer", "Mine"), submitted, approval with { At = Now.AddYears(-5) }]);

        var found = await Verify("after", kept);
        Assert.True(found.Intact);
        Assert.Equal(
            ["submitted by designer", "returned by designer", "submitted by designer", "approved by checker"],
            found.After.Select(link => link.Text.En));
        Assert.Collection(
            found.Warnings, own => Assert.Contains("work of their own", own.En), date => Assert.Contains("before the one", date.En));
    }

    [Fact]
    public async Task Results_made_up_under_the_right_key_are_found_only_by_recalculating()
    {
        var (passing, _, _) = await Start("invented");
        var stored = (await server.Send(new GetResults("invented", 1))).Value.Ready!;
        var design = (await server.Send(new GetDesign("invented", 2))).Value.Design;
        Assert.True((await server.Send(new VerifyProject("invented", null, 2))).Value is { Intact: true, Recalculation.Agrees: true });
        var changed = design with { Settings = design.Settings with { DuctilityClass = Model.DuctilityClass.B } };
        var part = new StoredPart(Calculation.Calculator.Parts(changed)[0].Key, ResultsArchive.Pack(stored.Results));

        await server.Services.GetRequiredService<LedgerWriter>().Write("invented", async (transaction, head) =>
        {
            var changes = Model.Changes.Revising.Diff(design, changed);
            head = await transaction.Append(
                head, changes, new RevisionCommitted(3, Now, "designer", "Made up", changes.Count), changed, Cancel);
            await PartStore.Add(transaction.Connection, "invented", part, Cancel);
            await transaction.Append(head, passing with { Revision = 3, Parts = [part.Hash] }, Cancel);
            await transaction.Commit();
            return true;
        }, Cancel);

        Assert.True((await Verify("invented")).Intact);
        var found = (await server.Send(new VerifyProject("invented", null, 3))).Value;
        Assert.Equal((false, 3), (found.Intact, found.FirstBroken));
        var worst = found.Recalculation!.Differences[0];
        Assert.Equal(("frame/BA", Status.Pass, Status.Fail), (worst.Element, worst.StatusBefore, worst.StatusAfter));
    }

    private async Task<(ResultsRecorded Passing, ResultsRecorded Failing, RevisionApproved Approval)> Start(string key)
    {
        await server.Http.Portal(key, Side(-60));
        await using var connection = await server.Data().OpenConnectionAsync();
        var runs = (await connection.Entries("where project = $1 order by version", [key], Cancel))
            .Select(placed => placed.Entry).OfType<ResultsRecorded>().ToList();
        var design = (await server.Send(new GetDesign(key, 2))).Value.Design;
        return (runs[0], runs[1], new(2, Now, "checker", CanonicalJson.Hash(design), runs[1].ResultsHash, "Propped"));
    }

    private Task<bool> Append(string key, LedgerEntry[] entries) =>
        server.Services.GetRequiredService<LedgerWriter>().Write(key, async (transaction, head) =>
        {
            var design = (await server.Send(new GetDesign(key, 2))).Value.Design;
            foreach (var entry in entries)
                head = await transaction.Append(head, [], entry, design, Cancel);
            await transaction.Commit();
            return true;
        }, Cancel);

    private async Task<Verification> Verify(string key, string? hash = null) => (await server.Send(new VerifyProject(key, hash))).Value;
}
