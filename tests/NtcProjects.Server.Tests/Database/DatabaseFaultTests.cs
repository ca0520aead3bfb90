using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.Extensions.Logging;
using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Tests.History;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.Database;

public sealed class DatabaseFaultTests
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    [Fact]
    public async Task A_database_that_is_not_UTF8_is_refused_untouched()
    {
        var any = await TestDatabase.Create(migrated: false);
        await TestDatabase.Execute(any, "create database western encoding 'WIN1252' locale 'C' template template0");

        var fault = await Assert.ThrowsAsync<StartupException>(() => Migrations.Apply(any + ";Database=western", Cancel));

        Assert.Contains("encoding is WIN1252", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_URL_takes_the_parameters_of_libpq()
    {
        var read = ConnectionStrings.Parse(
            "postgresql:///?host=%2Frun%2Fpostgresql&port=6432&user=ntc&password=a+b&dbname=office&connect_timeout=10&application_name=x"
            + "&channel_binding=require&sslrootcert=root.crt&sslcert=me.crt&sslkey=me.key&gssencmode=prefer&keepalives=1"
            + "&keepalives_idle=30&target_session_attrs=read-write&options=-c%20jit%3Doff&Maximum+Pool+Size=7");

        Assert.Equal(
            ("/run/postgresql", 6432, "ntc", "a+b", "office", 10, "x"),
            (read.Host, read.Port, read.Username, read.Password, read.Database, read.Timeout, read.ApplicationName));
        Assert.Equal(
            (ChannelBinding.Require, "root.crt", "me.crt", "me.key", GssEncryptionMode.Prefer, true, 30, "-c jit=off", 7),
            (read.ChannelBinding, read.RootCertificate, read.SslCertificate, read.SslKey, read.GssEncryptionMode, read.TcpKeepAlive,
                read.TcpKeepAliveTime, read.Options, read.MaxPoolSize));
        Assert.Equal("::1", ConnectionStrings.Parse("postgres://[::1]:5433/ntc").Host);
        var unknown = Assert.Throws<StartupException>(() => ConnectionStrings.Parse("postgres://localhost/ntc?sslcrl=revoked.crl"));
        Assert.Contains("'sslcrl'", unknown.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_read_only_database_is_named_and_is_still_read_and_backed_up_also_after_a_restart()
    {
        string database, token;
        await using (var writable = await SharedMode.Start())
        {
            var root = await writable.As("root");
            await root.Portal("p");
            (database, token) = (writable.Database, root.DefaultRequestHeaders.Authorization!.Parameter!);
            await writable.Column("update accounts.tokens set last_used_at = null returning id");
        }

        await using var server = await TestServer.Start(settings => settings with
        {
            Database = database + ";Options=-c default_transaction_read_only=on",
            Shared = true,
            LogLevel = LogLevel.None,
        });
        server.Http.DefaultRequestHeaders.Authorization = new("Bearer", token);
        var portal = new ProjectClient(server.Http, "p");

        Assert.Equal("read-only", await Health(server));
        var refused = (await portal.Send(Side(-31), 1)).Is(HttpStatusCode.ServiceUnavailable);
        Assert.Contains("read-only", (string?)refused["detail"], StringComparison.Ordinal);
        Assert.Equal(90, (await portal.Results(1)).MomentAtA(), 3);
        (await portal.Post("what-if?ticket=t", ProjectClient.Content(Side(-31)))).Is(HttpStatusCode.OK);
        Assert.NotEmpty(await server.Http.GetByteArrayAsync("/api/backup", Cancel));
    }

    [Fact]
    public async Task A_full_disk_is_named_until_a_write_succeeds_again()
    {
        await using var server = await TestServer.Start(settings => settings with { LogLevel = LogLevel.None });
        var portal = await server.Http.Portal("p");
        await TestDatabase.Execute(server.Database, """
            create function full_disk() returns event_trigger language plpgsql as $$ begin raise disk_full; end $$
            """);
        await TestDatabase.Execute(server.Database, """
            create function full_table() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
            create trigger filled before insert on ntc.mt_events execute function full_table();
            create event trigger filled on ddl_command_start when tag in ('CREATE TABLE AS') execute function full_disk()
            """);

        var refused = (await portal.Send(Side(-31), 1)).Is(HttpStatusCode.ServiceUnavailable);
        Assert.Contains("disk is full", (string?)refused["detail"], StringComparison.Ordinal);
        Assert.Equal("disk-full", await Health(server));
        Assert.NotEmpty(await server.Http.GetByteArrayAsync("/api/backup", Cancel));

        await TestDatabase.Execute(server.Database, "drop function full_disk, full_table cascade");
        Assert.Equal("ready", await Health(server));
        await portal.Commit(Side(-31));
    }

    [Fact]
    public async Task A_body_is_refused_before_it_is_sent_and_a_message_of_the_full_length_gets_through_in_any_script()
    {
        await using var server = await SharedMode.Start();
        var portal = await (await server.As("owner")).Portal("p");
        var token = (await server.As("guest")).DefaultRequestHeaders.Authorization;
        async Task<string?> Announce(string route)
        {
            using var client = new TcpClient();
            await client.ConnectAsync(IPAddress.Loopback, server.Url.Port, Cancel);
            await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(
                $"POST /api/{route} HTTP/1.1\r\nHost: localhost\r\nAuthorization: {token}\r\nContent-Type: application/json\r\n"
                + "Content-Length: 9000000\r\nExpect: 100-continue\r\n\r\n"), Cancel);
            return (await new StreamReader(client.GetStream()).ReadLineAsync(Cancel))?.Split(' ')[1];
        }

        Assert.Equal("404", await Announce("projects/p/what-if"));
        Assert.Equal("404", await Announce("projects/p/revisions?base=0&message=m"));
        Assert.Equal("403", await Announce("users"));
        Assert.Equal("100", await Announce("projects/mine/revisions?base=0&message=m"));
        await server.Column("insert into accounts.roles values ('p', 'guest', 'designer') returning role");
        Assert.Equal("403", await Announce("projects/p/revisions/1/approve"));

        var longest = string.Concat(Enumerable.Repeat("𠮷", 2000));
        (await portal.Send(Side(-31), 1, longest + "!")).Is(HttpStatusCode.UnprocessableEntity);
        (await portal.Send(Side(-31), 1, longest)).Is(HttpStatusCode.Created);
        Assert.Equal(longest, (string?)(await portal.Get("revisions/2"))["message"]);
    }

    [Fact]
    public async Task With_the_databases_clock_behind_a_silent_process_is_ejected_and_no_living_one()
    {
        var database = await TestDatabase.Create();
        await TestDatabase.Execute(database, """
            create function behind() returns trigger language plpgsql as
                $$ begin new.health_check = new.health_check - interval '40 s'; return new; end $$;
            create trigger behind before insert or update of health_check on wolverine.wolverine_nodes
                for each row execute function behind()
            """);
        await using var server = await TestServer.Start(
            settings => settings with { Database = database, Alone = false, LogLevel = LogLevel.None });
        await using var worker = await TestServer.Start(_ => server.Settings with { Serves = false });
        await server.Column("""
            insert into wolverine.wolverine_nodes (id, description, uri, capabilities, health_check)
            values (gen_random_uuid(), 'dead', 'dbcontrol://dead', '{}', now() - interval '5 s') returning id
            """);

        const string Ejected = "select distinct node_number from wolverine.wolverine_node_records where event_name ~ 'Ejected'";
        await Eventually.Holds(async () => await server.Column(Ejected) is not []);

        Assert.Equal(["3"], await server.Column(Ejected));
    }

    private static async Task<string?> Health(TestServer server) =>
        (string?)(await Answered.Of(server.Http.GetAsync("/health", Cancel)))["status"];
}
