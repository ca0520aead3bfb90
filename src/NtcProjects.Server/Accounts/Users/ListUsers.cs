using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.Users;

internal sealed record UserSummary(string Name, bool ServerAdmin, bool Disabled, DateTimeOffset CreatedAt)
{
    public const string Columns = "name, server_admin, disabled, created_at";

    public static UserSummary Read(NpgsqlDataReader row) =>
        new(row.GetString(0), row.GetBoolean(1), row.GetBoolean(2), row.GetFieldValue<DateTimeOffset>(3));
}

internal sealed record UserList(IReadOnlyList<UserSummary> Items);

internal sealed record ListUsers : IGuardedRequest<UserList>
{
    public Access Needs => Access.ServerAdmin;
}

internal sealed class ListUsersUseCase(NpgsqlDataSource database) : IUseCase<ListUsers, UserList>
{
    public async Task<Reply<UserList>> Handle(ListUsers request, CancellationToken cancellationToken) => new UserList(
        await database.Rows(
            $"select {UserSummary.Columns} from accounts.users order by folded_name", [], UserSummary.Read, cancellationToken));
}
