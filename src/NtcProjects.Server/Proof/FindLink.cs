using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Proof;

/// <summary>Whether a history still has a link. It is a quick look-up, which recomputes nothing.</summary>
internal sealed record FindLink(string Project, string Hash) : ProjectQuery<FoundLink>(Project);

/// <param name="Revision">The one that the link makes or speaks of.</param>
internal sealed record FoundLink(bool Found, int? Revision);

internal sealed class FindLinkUseCase(NpgsqlDataSource database) : IUseCase<FindLink, FoundLink>
{
    public async Task<Reply<FoundLink>> Handle(FindLink request, CancellationToken cancellationToken)
    {
        if (Verification.Vet(request.Hash) is { } malformed)
            return malformed;

        var found = await database.Rows(
            """
            select (data ->> 'revision')::integer from ntc.mt_events where stream_id = $1 and starts_with(data ->> 'hash', $2)
            order by version desc limit 1
            """,
            [request.Project, request.Hash.ToLowerInvariant()], row => (int?)row.GetInt32(0), cancellationToken);
        return new FoundLink(found.Count > 0, found.FirstOrDefault());
    }
}
