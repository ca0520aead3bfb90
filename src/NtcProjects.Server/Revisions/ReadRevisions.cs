using System.Globalization;
using Npgsql;
using NtcProjects.Model;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <summary>A request that any viewer of the project may make.</summary>
internal abstract record ProjectQuery<T>(string Project) : IGuardedRequest<T>
{
    public Access Needs => Access.To(Project, Role.Viewer);
}

/// <summary>The log, newest first. The cursor is the number of the first revision wanted.</summary>
internal sealed record ListRevisions(string Project, Paging Paging = default) : ProjectQuery<Page<RevisionInfo>>(Project);

internal sealed record GetRevision(string Project, RevisionRef Revision = default) : ProjectQuery<RevisionInfo>(Project);

internal sealed record GetDesign(string Project, RevisionRef Revision = default) : ProjectQuery<RevisionDesign>(Project);

internal sealed record RevisionDesign(RevisionInfo Revision, Design Design);

internal sealed class ReadRevisionsUseCase(NpgsqlDataSource database, DesignReader designs)
    : IUseCase<ListRevisions, Page<RevisionInfo>>, IUseCase<GetRevision, RevisionInfo>, IUseCase<GetDesign, RevisionDesign>
{
    public static async Task<Reply<Page<RevisionInfo>>> List(
        NpgsqlDataSource database, string project, Paging paging, CancellationToken cancel)
    {
        if (paging.Vet(numbered: true) is { } refusal)
            return refusal;

        var head = await database.Head(project, cancel);
        var last = Math.Min(paging.From, head.Revision);
        var next = last - paging.Size;
        return new Page<RevisionInfo>(
            await database.Revisions(head, next + 1, last, cancel), next > 0 ? next.ToString(CultureInfo.InvariantCulture) : null);
    }

    public Task<Reply<Page<RevisionInfo>>> Handle(ListRevisions request, CancellationToken cancellationToken) =>
        List(database, request.Project, request.Paging, cancellationToken);

    public Task<Reply<RevisionInfo>> Handle(GetRevision request, CancellationToken cancellationToken) =>
        database.Revision(request.Project, request.Revision, cancellationToken);

    public Task<Reply<RevisionDesign>> Handle(GetDesign request, CancellationToken cancellationToken) =>
        designs.Of(request.Project, request.Revision, cancellationToken);
}
