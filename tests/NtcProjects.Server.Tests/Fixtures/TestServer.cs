using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;
using NtcProjects.Web;

namespace NtcProjects.Testing;

/// <summary>The real server in this process: Kestrel on a free loopback port, and a fresh database unless one is named.</summary>
internal sealed class TestServer : IAsyncDisposable
{
    private readonly NtcServer server;

    private TestServer(NtcServer server, ServerSettings settings, string output)
    {
        (this.server, Settings, Output) = (server, settings, output);
        Http = NewClient();
    }

    public ServerSettings Settings { get; }

    /// <summary>What the demo printed.</summary>
    public string Output { get; }

    public HttpClient Http { get; }

    public Uri Url => server.Url;

    public IServiceProvider Services => server.Services;

    public string Database => Settings.Database!;

    /// <param name="adjust">Changes the settings, which are local mode as the user "designer".</param>
    /// <param name="amend">Replaces services.</param>
    public static async Task<TestServer> Start(
        Func<ServerSettings, ServerSettings>? adjust = null, Action<IServiceCollection>? amend = null)
    {
        var settings = new ServerSettings { Port = 0, LocalUser = "designer", Alone = true };
        settings = adjust?.Invoke(settings) ?? settings;
        settings = settings with { Database = settings.Database ?? await TestDatabase.Create() };
        await using var output = new StringWriter();
        var server = await NtcServer.Start(settings, output, WebPages.AddTo + amend, CancellationToken.None);
        return new TestServer(server, settings, output.ToString());
    }

    /// <summary>A second local-mode server on the same database, where another person works.</summary>
    public Task<TestServer> Colleague(string name) => Start(_ => Settings with { LocalUser = name, Demo = false });

    /// <summary>A client with cookies of its own, which follows no redirect.</summary>
    public HttpClient NewClient() => new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
    {
        BaseAddress = Url,
        Timeout = TimeSpan.FromMinutes(5),
    };

    /// <summary>Sends a request through the pipeline with no HTTP, as a person who may do anything.</summary>
    public Task<Reply<T>> Send<T>(IGuardedRequest<T> request, string? by = null) =>
        Services.SendAs(new Actor(by ?? Settings.LocalUser, IsServerAdmin: true), request);

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await server.DisposeAsync();
    }
}

/// <summary>
/// One local-mode server for all the tests of a class: <c>IClassFixture&lt;ServerFixture&gt;</c>. Give each test its own project key.
/// </summary>
public sealed class ServerFixture : IAsyncLifetime
{
    internal TestServer Server { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Server = await TestServer.Start();

    public ValueTask DisposeAsync() => Server.DisposeAsync();
}
