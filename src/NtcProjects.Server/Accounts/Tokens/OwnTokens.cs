using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.Tokens;

internal sealed record TokenSummary(Guid Id, string Label, DateTimeOffset CreatedAt, DateTimeOffset? ExpiresAt, DateTimeOffset? LastUsedAt);

internal sealed record TokenList(IReadOnlyList<TokenSummary> Items);

internal sealed record ListTokens : IGuardedRequest<TokenList>
{
    public Access Needs => Access.SignedIn;
}

internal sealed record RevokeToken(Guid Id) : IGuardedRequest<bool>
{
    public Access Needs => Access.SignedIn;
}

/// <summary>Each person sees and revokes only their own tokens.</summary>
internal sealed class OwnTokensUseCase(CurrentActor actor, NpgsqlDataSource database)
    : IUseCase<ListTokens, TokenList>, IUseCase<RevokeToken, bool>
{
    public async Task<Reply<TokenList>> Handle(ListTokens request, CancellationToken cancellationToken) => new TokenList(
        await database.Rows(
            """
            select id, label, tokens.created_at, expires_at, last_used_at from accounts.tokens join accounts.users on name = user_name
            where folded_name = $1 order by tokens.created_at desc
            """,
            [Credentials.Fold(actor.Name)],
            row => new TokenSummary(
                row.GetGuid(0), row.GetString(1), row.GetFieldValue<DateTimeOffset>(2),
                row.GetFieldValue<DateTimeOffset?>(3), row.GetFieldValue<DateTimeOffset?>(4)),
            cancellationToken));

    public async Task<Reply<bool>> Handle(RevokeToken request, CancellationToken cancellationToken) =>
        await database.Execute(
            "delete from accounts.tokens using accounts.users where id = $1 and name = user_name and folded_name = $2",
            [request.Id, Credentials.Fold(actor.Name)], cancellationToken) == 1
            ? true
            : Refusal.NotFound(new("There is no such token.", "Il token non esiste."));
}
