using Npgsql;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Reports;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reporting;

/// <summary>The calculation report of a revision, or its results as a spreadsheet, from what was stored.</summary>
/// <param name="Engine">The run wanted; null for the newest.</param>
/// <param name="Ticket">A name of the caller's choice, under which <see cref="GetReportProgress"/> tells how far it is.</param>
internal sealed record WriteReport(
    string Project, RevisionRef Revision, ReportOptions Options, TimeSpan Wait = default, string? Engine = null, string? Ticket = null)
    : ProjectQuery<ReadyOrPending<ReportFile>>(Project);

/// <param name="From">Null for the revision before <paramref name="To"/>.</param>
internal sealed record WriteChangeReport(
    string Project, RevisionRef? From, RevisionRef To, ReportOptions Options, TimeSpan Wait = default, string? Ticket = null)
    : ProjectQuery<ReadyOrPending<ReportFile>>(Project);

internal sealed record ReportFile(string Name, ReportFormat Format, byte[] Bytes);

internal sealed class WriteReportUseCase(
    NpgsqlDataSource database, RevisionReader reader, DesignReader designs, OnDemandRunner runner, ReportTickets tickets)
    : IUseCase<WriteReport, ReadyOrPending<ReportFile>>, IUseCase<WriteChangeReport, ReadyOrPending<ReportFile>>
{
    // So many of the latest revisions of a change report have their own changes told.
    private const int StepsTold = 30;

    private static readonly Phrase NothingBefore = new(
        "Revision 1 has none before it. Ask for its calculation report, or name two revisions.",
        "La revisione 1 non ne ha una precedente. Chiedi la sua relazione di calcolo, oppure indica due revisioni.");

    public Task<Reply<ReadyOrPending<ReportFile>>> Handle(WriteReport request, CancellationToken cancellationToken) =>
        reader.Read(request.Project, request.Revision, request.Engine, request.Wait, cancellationToken).Then(async at =>
        {
            var version = VersionOf(at, await LogUpTo(request.Project, at.Revision.Revision, cancellationToken));
            var name = $"{request.Project}-r{at.Revision.Revision}";
            return await Write(
                at, name, request.Options, request.Ticket, effort => Report.Of(version, request.Options, effort), cancellationToken);
        });

    public Task<Reply<ReadyOrPending<ReportFile>>> Handle(WriteChangeReport request, CancellationToken cancellationToken)
    {
        var patience = new WaitBudget(request.Wait);
        return reader.Read(request.Project, request.To, null, patience.Left, cancellationToken).Then(async to =>
            request.From is null && to.Revision.Revision == 1
                ? Refusal.BadRequest(NothingBefore)
                : await reader.Read(
                    request.Project, request.From ?? new RevisionRef($"{to.Revision.Revision - 1}"), null, patience.Left,
                    cancellationToken)
                    .Then(from => Compare(request, from, to, cancellationToken)));
    }

    private static DesignVersion VersionOf(CalculatedRevision at, IEnumerable<RevisionInfo> log) => new(at.Design, at.Results, new History(
        at.Revision.Project, [.. log.Where(revision => revision.Revision <= at.Revision.Revision).Select(EntryOf)], at.Run?.ResultsHash));

    private static RevisionEntry EntryOf(RevisionInfo revision) => new(
        revision.Revision, revision.Author, revision.At, revision.Message, revision.Hash, [.. revision.Labels.Select(label => label.Name)],
        [
            .. revision.ReviewSteps.Select(step =>
                new ReviewEntry(DecisionOf(step.State), step.Author, step.At, step.Text, step.ResultsHash)),
        ]);

    private static Decision DecisionOf(ReviewState state) => state switch
    {
        ReviewState.Approved => Decision.Approved,
        ReviewState.Returned => Decision.Returned,
        _ => Decision.Submitted,
    };

    private async Task<Reply<ReadyOrPending<ReportFile>>> Compare(
        WriteChangeReport request, CalculatedRevision from, CalculatedRevision to, CancellationToken cancel)
    {
        var (a, b) = (from.Revision.Revision, to.Revision.Revision);
        var log = await LogUpTo(request.Project, Math.Max(a, b), cancel);
        var steps = await Steps([.. log.Where(revision => revision.Revision >= Math.Min(a, b)).TakeLast(StepsTold + 1)], cancel);
        var change = new DesignChange(VersionOf(from, log), VersionOf(to, log), steps);
        return await Write(
            to, $"{request.Project}-r{a}-r{b}", request.Options, request.Ticket, effort => Report.Of(change, request.Options, effort),
            cancel);
    }

    private async Task<IReadOnlyDictionary<int, IReadOnlyList<Phrase>>> Steps(IReadOnlyList<RevisionInfo> run, CancellationToken cancel)
    {
        Dictionary<int, IReadOnlyList<Phrase>> steps = [];
        var before = await designs.Of(run[0], cancel);
        foreach (var (earlier, revision) in run.Zip(run.Skip(1)))
        {
            var after = await designs.Of(revision, earlier, before, cancel);
            steps[revision.Revision] = [.. ChangeWords.Between(before, after).Select(change => change.Text)];
            before = after;
        }
        return steps;
    }

    // Oldest first.
    private async Task<List<RevisionInfo>> LogUpTo(string project, int last, CancellationToken cancel) =>
        [.. Enumerable.Reverse(await database.Revisions(await database.Head(project, cancel), 1, last, cancel))];

    private async Task<Reply<ReadyOrPending<ReportFile>>> Write(
        CalculatedRevision at, string name, ReportOptions options, string? ticket, Func<Effort, byte[]> write, CancellationToken cancel)
    {
        if (Report.Fault(at.Design, options) is { } fault)
            return Refusal.BadRequest(fault);
        using var progress = tickets.Open(at.Revision.Project, ticket);
        return await runner
            .Run(
                at.Design,
                effort => new ReportFile($"{name}.{options.Format.Keyword()}", options.Format, write(effort with { Progress = progress })),
                cancel)
            .AsReady();
    }
}
