using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Reviews;

/// <summary>What waits for my review: submitted revisions in projects where I am a checker, less those that hold my own work.</summary>
/// <param name="IncludeOwn">Lists those too, although I may not decide on them.</param>
internal sealed record ListWaitingReviews(Paging Paging = default, bool IncludeOwn = false) : IGuardedRequest<Page<WaitingReview>>
{
    public Access Needs => Access.SignedIn;
}

/// <param name="Approved">The last approved revision, which is the one to compare with.</param>
/// <param name="Authors">All whose unapproved work it holds. None of them may approve or return it.</param>
internal sealed record WaitingReview(string Project, string Name, RevisionInfo Revision, int? Approved, IReadOnlyList<string> Authors);

internal sealed class ListWaitingReviewsUseCase(NpgsqlDataSource database, AuthorReader authorReader, Rights rights, CurrentActor actor)
    : IUseCase<ListWaitingReviews, Page<WaitingReview>>
{
    public async Task<Reply<Page<WaitingReview>>> Handle(ListWaitingReviews request, CancellationToken cancellationToken)
    {
        if (request.Paging.Vet() is { } refusal)
            return refusal;

        var mine = await rights.VisibleProjects(cancellationToken, Role.Checker);
        var heads = await database.Rows(
            $"""
            select {ProjectHead.Columns} from history.projects
            where submitted is not null and not archived and ($1::text[] is null or project = any ($1)) and project >= $2 order by project
            """,
            [mine, request.Paging.Cursor ?? ""], ProjectHead.Read, cancellationToken);

        var waiting = new List<WaitingReview>();
        foreach (var head in heads.TakeWhile(_ => waiting.Count <= request.Paging.Size))
        {
            var revision = (await database.Revisions(head, head.Submitted!.Value, head.Submitted.Value, cancellationToken))[0];
            var authors = await authorReader.Of(revision, cancellationToken);
            if (request.IncludeOwn || !authors.Contains(actor.Name, StringComparer.OrdinalIgnoreCase))
                waiting.Add(new(head.Project, head.Name, revision, head.Approved, authors));
        }
        return request.Paging.Of(waiting, review => review.Project);
    }
}
