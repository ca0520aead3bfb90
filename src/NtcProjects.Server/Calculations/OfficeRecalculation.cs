using MediatR;
using Npgsql;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Calculations;

/// <summary>
/// Queues every latest, approved or issued revision that has only an older engine's results, in the projects where the actor is a
/// designer. Archived ones are among them: those are the buildings that stand.
/// </summary>
internal sealed record RecalculateOffice : IGuardedRequest<EngineChanges>
{
    public Access Needs => Access.SignedIn;
}

/// <summary>Those revisions, in the projects that the actor may see, and every verdict that a newer engine changed in them.</summary>
/// <param name="Verdicts">False leaves the verdicts out, which is quick enough to poll.</param>
internal sealed record GetEngineChanges(bool Verdicts = true) : IGuardedRequest<EngineChanges>
{
    public Access Needs => Access.SignedIn;
}

internal enum RecalculationState { NotRecalculated, Pending, Failed, Recalculated }

/// <param name="Engine">This server's.</param>
internal sealed record EngineChanges(string Engine, IReadOnlyList<EngineChange> Items)
{
    /// <summary>The open projects whose present verdicts are those of an engine with known faults.</summary>
    public List<string> ProjectsInDoubt() =>
    [
        .. Items.Where(item => item is { Latest: true, Archived: false, State: not RecalculationState.Recalculated })
            .Where(item => Calculation.KnownFaults.In(item.EngineBefore)).Select(item => item.Project),
    ];
}

/// <summary>One revision that an older engine calculated.</summary>
/// <param name="Accepted">Approved or issued, where the older results were.</param>
/// <param name="Changes">The elements whose verdict changed; empty until it is recalculated.</param>
internal sealed record EngineChange(
    string Project, int Revision, bool Latest, ReviewState? Accepted, bool Archived, RecalculationState State, Phrase? Failure,
    string EngineBefore, Status StatusBefore, Status? StatusAfter, IReadOnlyList<ResultDifference> Changes);

/// <summary>The verdicts that differ between two stored runs. Finding them unpacks both, so they are remembered.</summary>
internal sealed class RunDifferences(PartStore parts)
{
    private readonly LruCache<IReadOnlyList<ResultDifference>> known = new(capacity: 200_000, found => 1 + found.Count);

    public async Task<IReadOnlyList<ResultDifference>> Between(string project, Run before, Run after, CancellationToken cancel)
    {
        var key = before.ResultsHash + after.ResultsHash;
        return known.Find(key) ?? known.Keep(key, ResultDifference.Between(
            await parts.Load(project, before.Parts, cancel), await parts.Load(project, after.Parts, cancel), figures: false));
    }
}

internal sealed class OfficeRecalculationUseCase(
    NpgsqlDataSource database, Rights rights, CalculationEngine engine, RunDifferences differences, ISender sender)
    : IUseCase<RecalculateOffice, EngineChanges>, IUseCase<GetEngineChanges, EngineChanges>
{
    public async Task<Reply<EngineChanges>> Handle(RecalculateOffice request, CancellationToken cancellationToken)
    {
        foreach (var (head, revision) in await Revisions(await rights.VisibleProjects(cancellationToken, Role.Designer), cancellationToken))
        {
            if (revision.Run is { } run && engine.IsNewerThan(run.Engine)
                && await sender.Send(new Recalculate(head.Project, revision.Revision) { EvenIfArchived = true }, cancellationToken)
                    is { IsRefused: true } refused)
                return refused.Refusal;
        }
        return await Handle(new GetEngineChanges(Verdicts: false), cancellationToken);
    }

    public async Task<Reply<EngineChanges>> Handle(GetEngineChanges request, CancellationToken cancellationToken)
    {
        List<EngineChange> items = [];
        foreach (var (head, revision) in await Revisions(await rights.VisibleProjects(cancellationToken), cancellationToken))
        {
            var older = revision.Runs.Where(run => engine.IsNewerThan(run.Engine)).ToList();
            var accepted = revision.ReviewSteps.LastOrDefault(step => older.Exists(run => run.ResultsHash == step.ResultsHash));
            if ((older.Find(run => run.ResultsHash == accepted?.ResultsHash) ?? older.LastOrDefault()) is not { } before)
                continue;

            var after = revision.Run is { } newest && !older.Contains(newest) ? newest : null;
            var state = after is not null ? RecalculationState.Recalculated
                : revision.Status == RevisionStatus.Pending ? RecalculationState.Pending
                : revision.Failure is not null ? RecalculationState.Failed
                : RecalculationState.NotRecalculated;
            items.Add(new(
                head.Project, revision.Revision, revision.Revision == head.Revision, accepted?.State, head.Archived, state,
                revision.Failure, before.Engine, before.Status, after?.Status,
                after is not null && request.Verdicts ? await differences.Between(head.Project, before, after, cancellationToken) : []));
        }
        return new EngineChanges(engine.Version, items);
    }

    /// <param name="projects">Null for all.</param>
    private async Task<List<(ProjectHead Head, RevisionInfo Revision)>> Revisions(string[]? projects, CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        var entries = await connection.Entries(
            """
            where ($1::text[] is null or project = any ($1)) and (project, revision) in (
                select project collate "default", revision from history.projects
                union select project, revision from history.entries where kind in ('revision_approved', 'revision_issued'))
            order by project collate "C", revision desc, version
            """,
            [projects], cancel);
        var heads = (await connection.Rows(
            $"select {ProjectHead.Columns} from history.projects where $1::text[] is null or project = any ($1)", [projects],
            ProjectHead.Read, cancel)).ToDictionary(head => head.Project);
        return
        [
            .. entries.GroupBy(placed => (placed.Project, placed.Entry.Revision))
                .Select(revision => (heads[revision.Key.Project], RevisionInfo.Of(revision, heads[revision.Key.Project]))),
        ];
    }
}
