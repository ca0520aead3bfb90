using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Projects;

/// <summary>The projects that the actor may see, by key: the open ones, or the archived ones.</summary>
internal sealed record ListProjects(Paging Paging = default, bool Archived = false) : IGuardedRequest<Page<ProjectSummary>>
{
    public Access Needs => Access.SignedIn;
}

internal sealed record GetProject(string Project) : ProjectQuery<ProjectSummary>(Project);

/// <param name="Submitted">The revision that waits for review.</param>
/// <param name="Approved">The latest approved revision.</param>
/// <param name="Hash">The end of the chain, which vouches for the whole history so far.</param>
internal sealed record ProjectSummary(
    string Key, string Name, RevisionInfo Latest, int? Submitted, int? Approved, bool Archived, string Hash)
{
    public static async Task<List<ProjectSummary>> Of(
        NpgsqlConnection connection, IReadOnlyList<ProjectHead> heads, CancellationToken cancel) =>
    [
        .. heads.Zip(
            await connection.Revisions(heads, head => head.Revision, cancel),
            (head, latest) => new ProjectSummary(head.Project, head.Name, latest, head.Submitted, head.Approved, head.Archived, head.Hash)),
    ];
}

internal sealed class ListProjectsUseCase(NpgsqlDataSource database, Rights rights)
    : IUseCase<ListProjects, Page<ProjectSummary>>, IUseCase<GetProject, ProjectSummary>
{
    public async Task<Reply<Page<ProjectSummary>>> Handle(ListProjects request, CancellationToken cancellationToken)
    {
        if (request.Paging.Vet() is { } refusal)
            return refusal;

        var visible = await rights.VisibleProjects(cancellationToken);
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        var heads = await connection.Rows(
            $"""
            select {ProjectHead.Columns} from history.projects
            where ($1::text[] is null or project = any ($1)) and project >= $2 and archived = $3 order by project limit $4
            """,
            [visible, request.Paging.Cursor ?? "", request.Archived, request.Paging.Size + 1], ProjectHead.Read, cancellationToken);
        return request.Paging.Of(await ProjectSummary.Of(connection, heads, cancellationToken), project => project.Key);
    }

    public async Task<Reply<ProjectSummary>> Handle(GetProject request, CancellationToken cancellationToken)
    {
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        return await connection.Head(request.Project, cancellationToken) is { Revision: > 0 } head
            ? (await ProjectSummary.Of(connection, [head], cancellationToken))[0]
            : Refusal.NoSuchProject(request.Project);
    }
}
