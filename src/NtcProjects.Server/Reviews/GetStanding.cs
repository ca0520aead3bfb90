using Npgsql;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reviews;

/// <summary>Which elements of a revision still stand as they were in the last approval up to it, and which need another look.</summary>
internal sealed record GetStanding(string Project, RevisionRef Revision = default, TimeSpan Wait = default)
    : ProjectQuery<ReadyOrPending<SinceApproval>>(Project);

/// <param name="Approved">Null where nothing was approved so far, and so no element stands.</param>
/// <param name="Look">The worst first.</param>
/// <param name="Removed">Approved, and no longer in the design.</param>
internal sealed record SinceApproval(
    int Revision, int? Approved, ReviewStep? Approval, IReadOnlyList<string> AsApproved,
    IReadOnlyList<Revisit> Look, IReadOnlyList<string> Removed);

/// <summary>An element that needs another look, with its utilisation as approved and now.</summary>
internal sealed record Revisit(
    string Element, LookReason Reason, Phrase Why, Status Status, double? Before, double? After);

internal sealed class GetStandingUseCase(NpgsqlDataSource database, RevisionReader reader)
    : IUseCase<GetStanding, ReadyOrPending<SinceApproval>>
{
    public Task<Reply<ReadyOrPending<SinceApproval>>> Handle(GetStanding request, CancellationToken cancellationToken) =>
        reader.Read(request.Project, request.Revision, null, request.Wait, cancellationToken)
            .Then<CalculatedRevision, SinceApproval>(async now => ReadyOrPending.Ready(await Since(now, cancellationToken)));

    private async Task<SinceApproval> Since(CalculatedRevision now, CancellationToken cancel)
    {
        var (project, number) = (now.Revision.Project, now.Revision.Revision);
        List<PlacedEntry> approvals;
        await using (var connection = await database.OpenConnectionAsync(cancel))
        {
            approvals = await connection.Entries(
                "where project = $1 and kind = 'revision_approved' and revision <= $2 order by version desc limit 1", [project, number],
                cancel);
        }
        if (approvals is not [{ Entry: RevisionApproved approval }])
            return new SinceApproval(number, null, null, [], [], []);

        // Against the results that the checker saw, whatever runs were added since.
        var approved = (await database.Revision(project, approval.Revision, cancel)).Value;
        var seen = await reader.Load(approved, approved.Runs.First(run => run.ResultsHash == approval.ResultsHash), cancel);
        var standing = Standing.Of(seen.Design, seen.Results, now.Design, now.Results);
        return new SinceApproval(
            number, approved.Revision, approved.ReviewSteps.First(step => step.Hash == approval.Hash), standing.AsApproved,
            [.. standing.Look.Select(
                look => new Revisit(look.Element, look.Reason, Phrase.Join("; ", look.Why), look.Status, look.Before, look.After))],
            standing.Removed);
    }
}
