using Marten;
using Npgsql;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;

namespace NtcProjects.Server.Pipeline;

/// <summary>What the current actor may see and do.</summary>
internal sealed class Rights(CurrentActor current, NpgsqlDataSource database)
{
    /// <summary>Null where the actor may go on.</summary>
    public async Task<Refusal?> Check(Access needs, CancellationToken cancel) => (needs, current.Actor) switch
    {
        (Access.Open, _) => null,
        (_, null) => Refusal.SignInNeeded,
        (Access.AnyAccount, _) => null,
        (Access.ServerAdminOnly, { IsServerAdmin: true }) => null,
        (Access.OnProject wanted, _) => await Check(wanted.Project, wanted.Role, cancel),
        (Access.NewProject wanted, _) => await CheckNew(wanted.Project, cancel),
        _ => Refusal.Forbidden(new("Only a server admin may do this.", "Solo un amministratore del server può farlo.")),
    };

    /// <summary>Null for a project that is absent or hidden from the actor.</summary>
    public async Task<Role?> RoleOn(string project, CancellationToken cancel)
    {
        if (current.Actor is not { } actor || !CanBeKey(project))
            return null;
        if (actor.IsServerAdmin)
            return await Exists(project, cancel) ? Role.Admin : null;

        var roles = await database.Rows(
            "select role from accounts.roles where project = $1 and user_name = $2", [project, actor.Name],
            row => (Role?)Roles.Parse(row.GetString(0)), cancel);
        return roles.FirstOrDefault();
    }

    /// <summary>The keys of the projects on which the actor has at least this role, or null for all of them.</summary>
    public async Task<string[]?> VisibleProjects(CancellationToken cancel, Role atLeast = Role.Viewer)
    {
        if (current.Actor is not { } actor)
            return [];
        if (actor.IsServerAdmin)
            return null;

        string[] enough = [.. Enum.GetValues<Role>().Where(role => role >= atLeast).Select(Roles.Name)];
        return [.. await database.Rows(
            "select project from accounts.roles where user_name = $1 and role = any($2)", [actor.Name, enough],
            row => row.GetString(0), cancel)];
    }

    /// <summary>
    /// Makes the actor an admin of a project, in the transaction that creates it. The local user has no account and needs none.
    /// </summary>
    public void MakeOwner(IDocumentOperations session, string project) => session.QueueSqlCommand(
        "insert into accounts.roles select ?, name, 'admin' from accounts.users where name = ? on conflict do nothing",
        project, current.Name);

    private async Task<Refusal?> Check(string project, Role needed, CancellationToken cancel) => await RoleOn(project, cancel) switch
    {
        null => Refusal.NoSuchProject(project),
        var held when held >= needed => null,
        { } held => Refusal.Forbidden(new(
            $"This takes the role {needed.Title().En} on '{project}'; yours is {held.Title().En}. Ask one of its admins.",
            $"Serve il ruolo di {needed.Title().It} su '{project}'; il tuo è {held.Title().It}. Chiedi a un suo amministratore.")),
    };

    private async Task<Refusal?> CheckNew(string project, CancellationToken cancel) =>
        !await Exists(project, cancel) ? null
        : await RoleOn(project, cancel) is not null ? await Check(project, Role.Designer, cancel)
        : Refusal.NotFound(new(
            $"The key '{project}' is not available. Choose another.", $"La chiave '{project}' non è disponibile. Scegline un'altra."));

    private async Task<bool> Exists(string project, CancellationToken cancel) =>
        CanBeKey(project) && await database.Rows(
            $"select from ntc.mt_streams where id = $1 and {TombstoneStream.IsProject}", [project], _ => true, cancel) is not [];

    // PostgreSQL answers a NUL with an error.
    private static bool CanBeKey(string project) => !project.Contains('\0', StringComparison.Ordinal);
}

internal static class Roles
{
    /// <summary>As stored, and as written in the API.</summary>
    public static string Name(this Role role) => role.ToString().ToLowerInvariant();

    public static Role Parse(string name) => Enum.Parse<Role>(name, ignoreCase: true);

    public static Phrase Title(this Role role) => new(role.Name(), role switch
    {
        Role.Viewer => "lettore",
        Role.Designer => "progettista",
        Role.Checker => "verificatore",
        _ => "amministratore",
    });
}
