using Npgsql;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Proof;

/// <summary>Makes the log, the snapshots and the office's findings again from the events: of one project, or of all.</summary>
internal sealed record RebuildReadModels(string? Project = null) : IGuardedRequest<Rebuilding>
{
    public Access Needs => Access.ServerAdmin;
}

/// <param name="Broken">These were left as they were.</param>
internal sealed record Rebuilding(IReadOnlyList<string> Rebuilt, IReadOnlyList<NotRebuilt> Broken);

internal sealed record NotRebuilt(string Project, Phrase Reason);

internal sealed class RebuildReadModelsUseCase(NpgsqlDataSource database, LedgerWriter ledger, ReadModels readModels, DesignReader designs)
    : IUseCase<RebuildReadModels, Rebuilding>
{
    public async Task<Reply<Rebuilding>> Handle(RebuildReadModels request, CancellationToken cancellationToken)
    {
        List<string> projects;
        await using (var connection = await database.OpenConnectionAsync(cancellationToken))
            projects = await connection.Streams(cancellationToken);
        if (request.Project is { } one && !projects.Contains(one))
            return Refusal.NoSuchProject(one);

        var (rebuilt, broken) = (new List<string>(), new List<NotRebuilt>());
        foreach (var project in request.Project is null ? projects : [request.Project])
        {
            try
            {
                rebuilt.Add(await ledger.Write(project, async (transaction, _) =>
                {
                    await StoredHistory.Rebuild(transaction, project, readModels, cancellationToken);
                    await transaction.Commit();
                    return project;
                }, cancellationToken));
            }
            catch (BrokenHistoryException fault)
            {
                broken.Add(new(project, fault.Reason));
            }
        }

        designs.Forget();
        return new Rebuilding(rebuilt, broken);
    }
}
