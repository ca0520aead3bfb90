using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts;

/// <summary>
/// The account use cases with no server, for whoever holds the database. It works while a server runs, and while none does.
/// </summary>
internal sealed class OfflineAccounts : IAsyncDisposable
{
    private readonly OpenDatabase database;
    private readonly ServiceProvider services;

    private OfflineAccounts(OpenDatabase database)
    {
        this.database = database;
        var parts = new ServiceCollection().AddLogging().AddSingleton(_ => NpgsqlDataSource.Create(database.ConnectionString));
        parts.AddUseCases();
        parts.AddPasswords();
        services = parts.BuildServiceProvider();
    }

    /// <exception cref="StartupException">The database cannot be used.</exception>
    public static async Task<OfflineAccounts> Open(ServerSettings settings, CancellationToken cancel) =>
        new(await OpenDatabase.For(settings, asGuest: true, cancel));

    /// <summary>Sends a request as a server admin; one about somebody's own things is sent in their name.</summary>
    public Task<Reply<T>> Send<T>(IGuardedRequest<T> request, string name = "operator") =>
        services.SendAs(new Actor(name, IsServerAdmin: true), request);

    public async ValueTask DisposeAsync()
    {
        await services.DisposeAsync();
        await database.DisposeAsync();
    }
}
