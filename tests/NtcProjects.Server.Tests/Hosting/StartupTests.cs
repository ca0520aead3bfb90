using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Tests.Hosting;

public sealed class StartupTests
{
    [Fact]
    public async Task A_busy_port_is_named()
    {
        using var holder = new TcpListener(IPAddress.Loopback, 0);
        holder.Start();
        var port = ((IPEndPoint)holder.LocalEndpoint).Port;

        var fault = await Refused(settings => settings with { Port = port });

        Assert.StartsWith($"Port {port} is in use", fault.Message, StringComparison.Ordinal);
        Assert.False(fault.DatabaseUnreachable);
    }

    [Fact]
    public async Task Without_sign_in_the_server_is_not_opened_to_others()
    {
        Assert.Contains(
            "--shared", (await Refused(settings => settings with { Address = IPAddress.Any })).Message, StringComparison.Ordinal);
        Assert.Contains(
            "--shared", (await Refused(settings => settings with { Hosts = ["ntc.studio.test"] })).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_database_that_refuses_is_named_without_its_password()
    {
        var wrong = new NpgsqlConnectionStringBuilder(await TestDatabase.Create()) { Password = "hunter2" };

        var fault = await Refused(settings => settings with { Database = wrong.ConnectionString });

        Assert.True(fault.DatabaseUnreachable);
        Assert.Contains($"'{wrong.Database}' at {wrong.Host}:{wrong.Port}", fault.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("hunter2")]
    [InlineData("Password=hunter2")]
    [InlineData("Host=127.0.0.1;Port=hunter2")]
    [InlineData("Host=127.0.0.1;Password=a;hunter2=b")]
    [InlineData("postgres://ntc:hunter2@:x/")]
    public void A_malformed_connection_string_is_not_repeated(string text) => Assert.DoesNotContain(
        "hunter2", Assert.Throws<StartupException>(() => ConnectionStrings.Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_URL_names_a_database_too()
    {
        var read = ConnectionStrings.Parse("postgresql://ntc:p%40ss%3Aword@db.studio.test:6543/office?sslmode=verify-full");

        Assert.Equal(
            ("ntc", "p@ss:word", "db.studio.test", 6543, "office", SslMode.VerifyFull),
            (read.Username, read.Password, read.Host, read.Port, read.Database, read.SslMode));
    }

    [Fact]
    public async Task Health_is_200_only_after_the_demo_and_only_while_the_database_answers()
    {
        var demo = new HealthProbe();
        await using var server = await TestServer.Start(
            settings => settings with { Demo = true, LogLevel = LogLevel.None },
            services => services.RemoveAll<IDemo>()
                .AddScoped<IDemo>(provider => demo.Of(provider.GetRequiredService<Readiness>())));
        var database = new NpgsqlConnectionStringBuilder(server.Database);
        var other = await TestDatabase.Create();
        Assert.Equal(("starting", HttpStatusCode.OK), (demo.Seen, (await server.Http.GetAsync("/health")).StatusCode));

        await TestDatabase.Execute(other, $"alter database {database.Database} allow_connections false");
        await TestDatabase.Execute(
            other, $"select pg_terminate_backend(pid, 60000) from pg_stat_activity where datname = '{database.Database}'");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await server.Http.GetAsync("/health")).StatusCode);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await server.Http.GetAsync("/api/users")).StatusCode);
        Assert.Equal(HttpStatusCode.NoContent, (await server.Http.GetAsync("/health/live")).StatusCode);

        await TestDatabase.Execute(other, $"alter database {database.Database} allow_connections true");
        await Eventually.Holds(async () => (await server.Http.GetAsync("/health")).IsSuccessStatusCode);
    }

    private static Task<StartupException> Refused(Func<ServerSettings, ServerSettings> adjust) =>
        Assert.ThrowsAsync<StartupException>(() => TestServer.Start(adjust));

    private sealed class HealthProbe : IDemo
    {
        private Readiness? readiness;

        public string? Seen { get; private set; }

        public HealthProbe Of(Readiness server)
        {
            readiness = server;
            return this;
        }

        public async Task Run(TextWriter output, CancellationToken cancel) => Seen = await readiness!.Status(cancel);
    }
}
