using Npgsql;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.People;

internal sealed record Person(string Name, Role Role, bool Disabled);

internal sealed record PeopleList(IReadOnlyList<Person> Items);

internal sealed record ListPeople(string Project) : IGuardedRequest<PeopleList>
{
    public Access Needs => Access.To(Project, Role.Viewer);
}

/// <summary>Gives a user a role on a project, or with none takes them off it.</summary>
internal sealed record SetRole(string Project, string Name, Role? Role) : IGuardedRequest<PeopleList>
{
    public Access Needs => Access.To(Project, Pipeline.Role.Admin);
}

internal sealed class ProjectPeopleUseCase(CurrentActor current, NpgsqlDataSource database, AccountLog log)
    : IUseCase<ListPeople, PeopleList>, IUseCase<SetRole, PeopleList>
{
    public async Task<Reply<PeopleList>> Handle(ListPeople request, CancellationToken cancellationToken)
    {
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        return await People(connection, request.Project, cancellationToken);
    }

    public async Task<Reply<PeopleList>> Handle(SetRole request, CancellationToken cancellationToken)
    {
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        await using var transaction = await connection.BeginTransactionAsync(cancellationToken);
        // Locked, so that two admins cannot both leave at the same moment.
        await connection.Execute(
            "select from accounts.roles where project = $1 order by user_name for update", [request.Project], cancellationToken);
        var names = await connection.Rows(
            "select name from accounts.users where folded_name = $1", [Credentials.Fold(request.Name)], row => row.GetString(0),
            cancellationToken);
        if (names is not [var name])
            return Credentials.NoSuchUser(request.Name);

        var changed = await (request.Role is { } role
            ? connection.Execute(
                "insert into accounts.roles as r values ($1, $2, $3) "
                + "on conflict (project, user_name) do update set role = $3 where r.role <> $3",
                [request.Project, name, role.Name()], cancellationToken)
            : connection.Execute(
                "delete from accounts.roles where project = $1 and user_name = $2", [request.Project, name], cancellationToken));
        if (changed > 0)
            await log.AddRole(connection, name, request.Project, request.Role, cancellationToken);

        var people = await People(connection, request.Project, cancellationToken);
        if (current.Actor is not { IsServerAdmin: true } && !people.Items.Any(person => person is { Role: Role.Admin, Disabled: false }))
        {
            return Refusal.Conflict(new(
                "The project would be left with no admin. Make another one first.",
                "Il progetto resterebbe senza amministratore. Nominane prima un altro."));
        }

        await transaction.CommitAsync(cancellationToken);
        return people;
    }

    private static async Task<PeopleList> People(NpgsqlConnection connection, string project, CancellationToken cancel) => new(
        await connection.Rows(
            """
            select name, role, disabled from accounts.roles join accounts.users on name = user_name
            where project = $1 order by folded_name
            """,
            [project], row => new Person(row.GetString(0), Roles.Parse(row.GetString(1)), row.GetBoolean(2)), cancel));
}
