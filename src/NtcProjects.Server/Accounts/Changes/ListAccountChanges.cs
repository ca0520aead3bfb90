using Npgsql;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Accounts.Changes;

/// <summary>The log of accounts, newest first: all of it, or the changes of role on one project.</summary>
internal sealed record ListAccountChanges(string? Project = null, Paging Paging = default) : IGuardedRequest<Page<AccountChange>>
{
    public Access Needs => Project is null ? Access.ServerAdmin : Access.To(Project, Role.Viewer);
}

internal sealed class ListAccountChangesUseCase(NpgsqlDataSource database) : IUseCase<ListAccountChanges, Page<AccountChange>>
{
    public async Task<Reply<Page<AccountChange>>> Handle(ListAccountChanges request, CancellationToken cancellationToken)
    {
        var (paging, from) = (request.Paging, Guid.Empty);
        if ((paging.Vet() ?? (paging.Cursor is null || Guid.TryParse(paging.Cursor, out from) ? null : Paging.BadCursor)) is { } refusal)
            return refusal;

        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        var changes = await AccountLog.Read(
            connection,
            """
            where ($1::text is null or project = $1) and ($2 or (at, id) <= (select at, id from accounts.changes where id = $3))
            order by at desc, id desc limit $4
            """,
            [request.Project, paging.Cursor is null, from, paging.Size + 1], cancellationToken);
        return paging.Of(changes, change => $"{change.Id}");
    }
}
