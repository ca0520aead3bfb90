using System.Net;
using System.Net.Sockets;
using NtcProjects.Server.Accounts;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Database;
using NtcProjects.Server.Queue;
using NtcProjects.Server.Sites;

namespace NtcProjects.Server.Hosting;

/// <summary>A running server or worker, with its database. Disposing stops both.</summary>
internal sealed class NtcServer : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly OpenDatabase database;

    private NtcServer(WebApplication app, OpenDatabase database) => (this.app, this.database) = (app, database);

    public Uri Url => new(app.Urls.First());

    public IServiceProvider Services => app.Services;

    /// <summary>Returns once the server is ready. What the demo has to say goes to <paramref name="output"/>.</summary>
    /// <remarks><paramref name="amend"/> adds the pages; a test also replaces services there.</remarks>
    /// <exception cref="StartupException">The settings are refused, or the database cannot be used.</exception>
    public static async Task<NtcServer> Start(
        ServerSettings settings, TextWriter output, Action<IServiceCollection> amend, CancellationToken cancel)
    {
        Vet(settings);
        var hazardTable = HazardLookup.Read(settings.HazardTable);
        var database = await OpenDatabase.For(settings, asGuest: false, cancel);
        NtcServer? server = null;
        try
        {
            server = new NtcServer(Build(Fitted(settings, database), database, amend), database);
            await HazardLookup.Keep(hazardTable, server.Services, cancel);
            await server.Run(settings, output, cancel);
            return server;
        }
        catch (Exception fault)
        {
            await (server?.DisposeAsync() ?? database.DisposeAsync());
            if (fault.Block() is not null)
                throw StartupException.Unreachable($"The database cannot be written: {fault.GetBaseException().Message}", fault);
            if (fault.IsOutage())
                throw StartupException.Unreachable($"The database was lost during the start: {fault.GetBaseException().Message}", fault);
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            await app.StopAsync();
            await app.DisposeAsync();
        }
        finally
        {
            await database.DisposeAsync();
        }
    }

    private static void Vet(ServerSettings settings)
    {
        var openToOthers = !IPAddress.IsLoopback(settings.Address) || settings.Hosts.Count > 0 || settings.Proxies.Count > 0;
        if (openToOthers && settings is { Serves: true, Shared: false })
            throw StartupException.Refused("Without sign-in the server answers only on this machine. Add --shared to open it to others.");
        if (settings is { Serves: true, Shared: false } && !IsAuthor(settings.LocalUser))
            throw StartupException.Refused($"Give your name with --user, in 1 to {Credentials.LongestName} printable characters.");
        if (settings.Database is null && !(settings.Serves && settings.Calculates))
            throw StartupException.Refused("Workers and their servers share a database: name it with --database or NTC_DATABASE.");

        // Before the database starts, which takes seconds.
        try
        {
            using var probe = new TcpListener(settings.Address, settings.Port);
            probe.Start();
        }
        catch (SocketException fault)
        {
            throw CannotListen(settings, fault);
        }
    }

    private static ServerSettings Fitted(ServerSettings settings, OpenDatabase database) => database.IsReadOnly switch
    {
        false => settings with { Alone = settings.Alone || database.IsEmbedded },
        true when settings.Serves => settings with { Alone = true, Calculates = false, ReadOnly = true },
        true => throw StartupException.Unreachable("The database is read-only, so a worker could store nothing. Make it writable first."),
    };

    private static bool IsAuthor(string name) =>
        name.Length is > 0 and <= Credentials.LongestName && name == name.Trim() && !name.Any(char.IsControl);

    private static StartupException CannotListen(ServerSettings settings, Exception fault) => StartupException.Refused(
        fault.GetBaseException() is SocketException { SocketErrorCode: SocketError.AddressAlreadyInUse }
            ? $"Port {settings.Port} is in use. Stop the program that holds it, or choose another with --port."
            : $"Cannot listen on {new IPEndPoint(settings.Address, settings.Port)}: {fault.Message}. Check --address and --port.",
        fault);

    private static WebApplication Build(ServerSettings settings, OpenDatabase database, Action<IServiceCollection> amend)
    {
        // An empty builder reads no appsettings.json and no ASPNETCORE_URLS: the settings are the whole truth.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(NtcServer).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        builder.Configuration.AddTelemetryVariables();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(settings.Address, settings.Port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = RequestGuards.BodyLimit;
            kestrel.Limits.MaxRequestLineSize = RequestGuards.RequestLineLimit;
        });
        builder.Services.AddSingleton(database);
        builder.Services.AddFeatures(settings, database.ConnectionString);
        amend(builder.Services);

        var app = builder.Build();
        app.UseHosting(settings);
        return app;
    }

    private async Task Run(ServerSettings settings, TextWriter output, CancellationToken cancel)
    {
        // Made now, so that the queue is measured before its first job.
        Services.GetRequiredService<QueueMetrics>();
        await KeyStore.Load(Services, cancel);
        try
        {
            await app.StartAsync(cancel);
        }
        catch (IOException fault) when (fault.GetBaseException() is SocketException)
        {
            throw CannotListen(settings, fault);
        }

        if (settings.Demo)
        {
            await using var scope = Services.CreateAsyncScope();
            foreach (var demo in scope.ServiceProvider.GetServices<IDemo>())
                await demo.Run(output, cancel);
        }

        Services.GetRequiredService<Readiness>().Started = true;
    }
}
