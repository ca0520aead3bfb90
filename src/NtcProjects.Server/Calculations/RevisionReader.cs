using Npgsql;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Calculations;

/// <summary>A revision with its design and results.</summary>
/// <param name="Run">Null where it failed to calculate: every element is then unchecked, with the reason.</param>
internal sealed record CalculatedRevision(RevisionInfo Revision, Design Design, Results Results, Run? Run);

/// <summary>Gives use cases a revision's results, waiting for them if asked to.</summary>
internal sealed class RevisionReader(
    NpgsqlDataSource database, DesignReader designs, PartStore parts, CalculationSignals signals, CalculationEngine engine)
{
    /// <param name="byEngine">The run wanted; null for the newest.</param>
    public async Task<Reply<ReadyOrPending<CalculatedRevision>>> Read(
        string project, RevisionRef wanted, string? byEngine, TimeSpan wait, CancellationToken cancel)
    {
        var found = await database.Revision(project, wanted, cancel);
        if (found.IsRefused)
            return found.Refusal;

        var revision = found.Value;
        if (revision.Runs.All(run => run.Engine != byEngine))
        {
            revision = await Settled(revision, wait, cancel);
            if (revision.Status == RevisionStatus.Pending)
                return (await PendingOf(revision, cancel)).For<CalculatedRevision>();
        }

        var run = byEngine is null ? revision.Run : revision.Runs.LastOrDefault(run => run.Engine == byEngine);
        return run is null && byEngine is not null
            ? NoSuchRun(revision, byEngine)
            : ReadyOrPending.Ready(await Load(revision, run, cancel));
    }

    /// <summary>The revision once it is no longer pending, or as it stands when the time is up.</summary>
    public async Task<RevisionInfo> Settled(RevisionInfo revision, TimeSpan wait, CancellationToken cancel) =>
        revision.Status != RevisionStatus.Pending || wait <= TimeSpan.Zero
            ? revision
            : await signals.Until(
                revision.Project, async () => (await database.Revision(revision.Project, revision.Revision, cancel)).Value,
                now => now.Status != RevisionStatus.Pending, wait, cancel);

    public async Task<Pending> PendingOf(RevisionInfo revision, CancellationToken cancel) =>
        new(revision.Revision, await ProgressPublisher.Read(database, revision.Project, revision.Revision, cancel));

    public async Task<CalculatedRevision> Load(RevisionInfo revision, Run? run, CancellationToken cancel)
    {
        var design = await designs.Of(revision, cancel);
        var results = run is null ? NotCalculated(design, revision.Failure!) : await parts.Load(revision.Project, run.Parts, cancel);
        return new CalculatedRevision(revision, design, results, run);
    }

    private static Refusal NoSuchRun(RevisionInfo revision, string engine)
    {
        var known = string.Join(", ", revision.Runs.Select(run => run.Engine).DefaultIfEmpty("–"));
        return Refusal.NotFound(new(
            $"Revision {revision.Revision} has no results from engine '{engine}'. It has: {known}.",
            $"La revisione {revision.Revision} non ha risultati del motore '{engine}'. Ha: {known}."));
    }

    private Results NotCalculated(Design design, Phrase failure)
    {
        var reason = Phrase.Of($"Failed to calculate. {failure}", $"Calcolo non riuscito. {failure}");
        var nothing = new ElementResult([CheckKind.Analysis.Unchecked(design.Code, reason)]);
        return new Results(
            design.Code, engine.Version, design.Elements().ToMap(id => id, _ => nothing), Problems: [new Problem("", reason)]);
    }
}
