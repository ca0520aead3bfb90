using Npgsql;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Reports;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Server.Reporting;

/// <summary>The calculation report of a revision, or its results as a spreadsheet, from what was stored.</summary>
/// <param name="Engine">The run wanted; null for the newest.</param>
/// <param name="Ticket">A name of the caller's choice, under which <see cref="GetQuestionProgress"/> tells how far it is.</param>
internal sealed record WriteReport(
    string Project, RevisionRef Revision, ReportOptions Options, TimeSpan Wait = default, string? Engine = null, string? Ticket = null)
    : ProjectQuery<ReadyOrPending<ReportFile>>(Project);

/// <param name="From">Null for the revision before <paramref name="To"/>.</param>
internal sealed record WriteChangeReport(
    string Project, RevisionRef? From, RevisionRef To, ReportOptions Options, TimeSpan Wait = default, string? Ticket = null)
    : ProjectQuery<ReadyOrPending<ReportFile>>(Project);

internal sealed record ReportFile(string Name, ReportFormat Format, byte[] Bytes);

/// <summary>The calculation report of a revision or, with <paramref name="From"/>, the change report between two.</summary>
internal sealed record ReportQuestion(string Project, ReportedRun? From, ReportedRun To, ReportOptions Options) : Question<byte[]>(Project)
{
    public override Task<byte[]> Answer(IServiceProvider services, Effort effort) =>
        services.GetRequiredService<ReportWriter>().Write(this, effort);
}

/// <param name="ResultsHash">Null where the revision failed to calculate.</param>
internal sealed record ReportedRun(int Revision, string? ResultsHash, Phrase? Failure, Phrase? Signature)
{
    /// <param name="roots">The server's: a worker has none.</param>
    public static ReportedRun Of(CalculatedRevision at, TrustRoots roots)
    {
        var (revision, hash) = (at.Revision, at.Run?.ResultsHash);
        var approval = revision.ReviewSteps.LastOrDefault(step => step.State == ReviewState.Approved && step.ResultsHash == hash);
        var signature = approval is null ? null : StoredSignature.Of(revision, approval, roots);
        return new(revision.Revision, hash, revision.Failure, signature?.Check.Summary);
    }
}

internal sealed class WriteReportUseCase(RevisionReader reader, QuestionQueue questions, ServerSettings settings)
    : IUseCase<WriteReport, ReadyOrPending<ReportFile>>, IUseCase<WriteChangeReport, ReadyOrPending<ReportFile>>
{
    private static readonly Phrase NothingBefore = new(
        "Revision 1 has none before it. Ask for its calculation report, or name two revisions.",
        "La revisione 1 non ne ha una precedente. Chiedi la sua relazione di calcolo, oppure indica due revisioni.");

    public Task<Reply<ReadyOrPending<ReportFile>>> Handle(WriteReport request, CancellationToken cancellationToken) =>
        reader.Read(request.Project, request.Revision, request.Engine, request.Wait, cancellationToken)
            .Then(at => Write(null, at, request.Options, request.Ticket, cancellationToken));

    public Task<Reply<ReadyOrPending<ReportFile>>> Handle(WriteChangeReport request, CancellationToken cancellationToken)
    {
        var patience = new WaitBudget(request.Wait);
        return reader.Read(request.Project, request.To, null, patience.Left, cancellationToken).Then(async to =>
            request.From is null && to.Revision.Revision == 1
                ? Refusal.BadRequest(NothingBefore)
                : await reader.Read(
                    request.Project, request.From ?? new RevisionRef($"{to.Revision.Revision - 1}"), null, patience.Left,
                    cancellationToken)
                    .Then(from => Write(from, to, request.Options, request.Ticket, cancellationToken)));
    }

    private async Task<Reply<ReadyOrPending<ReportFile>>> Write(
        CalculatedRevision? from, CalculatedRevision to, ReportOptions options, string? ticket, CancellationToken cancel)
    {
        if (Report.Fault(to.Design, options) is { } fault)
            return Refusal.BadRequest(fault);

        var project = to.Revision.Project;
        var question = new ReportQuestion(
            project, from is null ? null : ReportedRun.Of(from, settings.TrustRoots), ReportedRun.Of(to, settings.TrustRoots), options);
        var written = await questions.Ask(question, to.Design, ticket, cancel);
        var name = $"{project}{(from is null ? "" : $"-r{from.Revision.Revision}")}-r{to.Revision.Revision}.{options.Format.Keyword()}";
        return written.IsRefused ? written.Refusal : ReadyOrPending.Ready(new ReportFile(name, options.Format, written.Value));
    }
}

/// <summary>Gathers what a report tells from the stored history, and writes it.</summary>
internal sealed class ReportWriter(NpgsqlDataSource database, RevisionReader reader, DesignReader designs)
{
    // So many of the latest revisions of a change report have their own changes told.
    private const int StepsTold = 30;

    public async Task<byte[]> Write(ReportQuestion question, Effort effort)
    {
        var (to, cancel) = (question.To, effort.Cancellation);
        var from = question.From ?? to;
        var log = await LogUpTo(question.Project, Math.Max(from.Revision, to.Revision), cancel);
        async Task<DesignVersion> Version(ReportedRun wanted)
        {
            var revision = log[wanted.Revision - 1] with { Failure = wanted.Failure };
            var run = revision.Runs.LastOrDefault(run => run.ResultsHash == wanted.ResultsHash);
            return VersionOf(await reader.Load(revision, run, cancel), log, wanted.Signature);
        }

        if (question.From is null)
            return Report.Of(await Version(to), question.Options, effort);
        var steps = await Steps([.. log.Skip(Math.Min(from.Revision, to.Revision) - 1).TakeLast(StepsTold + 1)], cancel);
        return Report.Of(new DesignChange(await Version(from), await Version(to), steps), question.Options, effort);
    }

    private static DesignVersion VersionOf(CalculatedRevision at, IEnumerable<RevisionInfo> log, Phrase? signature) => new(
        at.Design, at.Results,
        new History(at.Revision.Project, [.. log.Take(at.Revision.Revision).Select(EntryOf)], at.Run?.ResultsHash)
        {
            Signature = signature,
        });

    private static RevisionEntry EntryOf(RevisionInfo revision) => new(
        revision.Revision, revision.Author, revision.At, revision.Message, revision.Hash, [.. revision.Labels.Select(label => label.Name)],
        [.. revision.ReviewSteps.Select(EntryOf)]);

    private static ReviewEntry EntryOf(ReviewStep step) => new(DecisionOf(step.State), step.Author, step.At, step.Text, step.ResultsHash)
    {
        Hash = step.Hash,
        Signer = step.Signer,
        AccountChanges = [.. step.AccountChanges.Select(change => (change.At, change.Describe()))],
    };

    private static Decision DecisionOf(ReviewState state) => state switch
    {
        ReviewState.Approved => Decision.Approved,
        ReviewState.Returned => Decision.Returned,
        ReviewState.Issued => Decision.Issued,
        _ => Decision.Submitted,
    };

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
}
