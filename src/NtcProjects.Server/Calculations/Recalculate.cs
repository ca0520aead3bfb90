using Npgsql;
using NtcProjects.Model;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Calculations;

/// <summary>
/// Adds a run by this server's engine where the revision has only older ones, or failed to calculate; otherwise it does nothing.
/// The answer is the revision as it stands after <paramref name="Wait"/>.
/// </summary>
internal sealed record Recalculate(string Project, RevisionRef Revision = default, TimeSpan Wait = default) : IGuardedRequest<RevisionInfo>
{
    public Access Needs => Access.To(Project, Role.Designer);

    public bool EvenIfArchived { get; init; }
}

internal sealed class RecalculateUseCase(
    NpgsqlDataSource database, LedgerWriter ledger, DesignReader designs, RevisionReader reader, CalculationEngine engine,
    CurrentActor actor)
    : IUseCase<Recalculate, RevisionInfo>
{
    public async Task<Reply<RevisionInfo>> Handle(Recalculate request, CancellationToken cancellationToken)
    {
        var found = await database.Revision(request.Project, request.Revision, cancellationToken);
        if (found.IsRefused)
            return found.Refusal;

        var design = await designs.Of(found.Value, cancellationToken);
        var queued = await Queue(request, found.Value.Revision, design, cancellationToken);
        return queued.IsRefused ? queued : await reader.Settled(queued.Value, request.Wait, cancellationToken);
    }

    private async Task<Reply<RevisionInfo>> Queue(Recalculate request, int number, Design design, CancellationToken cancel)
    {
        return await ledger.Write<Reply<RevisionInfo>>(request.Project, async (transaction, head) =>
        {
            var revision = (await transaction.Connection.Revision(head, number, cancel)).Value;
            if (revision.Status == RevisionStatus.Pending || (revision.Run is { } run && !engine.IsNewerThan(run.Engine)))
                return revision;
            if (!request.EvenIfArchived && ArchiveProject.Closed(head) is { } closed)
                return closed;

            await transaction.Append(head, [], new RecalculationRequested(number, transaction.Now, actor.Name), design, cancel);
            await transaction.Commit();
            return revision with { Status = RevisionStatus.Pending, Failure = null };
        }, cancel);
    }
}
