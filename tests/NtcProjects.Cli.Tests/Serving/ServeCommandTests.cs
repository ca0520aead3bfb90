using System.Net;
using System.Net.Sockets;
using System.Text;

namespace NtcProjects.Cli.Tests.Serving;

public sealed class ServeCommandTests
{
    [Theory]
    [InlineData("serve --port 70000", "0 to 65535")]
    [InlineData("serve --address everywhere", "IP address")]
    [InlineData("serve --address 0.0.0.0", "--shared")]
    [InlineData("serve --shared --proxy gateway", "address or a network")]
    [InlineData("serve --shared --host https://ntc.studio.test", "bare name")]
    [InlineData("serve --data a --database b", "not both")]
    [InlineData("serve --port 0 --database hunter2", "known form")]
    [InlineData("user list --database Password=hunter2", "known form")]
    public async Task A_wrong_call_is_refused_with_its_cure(string call, string cure)
    {
        var (status, _, errors) = await Run(call.Split(' '));

        Assert.Equal(2, status);
        Assert.Contains(cure, errors, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_unreachable_database_gets_one_line_and_status_3()
    {
        // Bound but not listening: the port is this test's own, and refuses.
        using var closed = new Socket(SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var port = ((IPEndPoint)closed.LocalEndPoint!).Port;

        await using var ntc = new NtcProcess(
            ["serve", "--port=0"], "", ("NTC_DATABASE", $"postgres://ntc:hunter2@127.0.0.1:{port}/office"));

        Assert.Equal(3, await ntc.Exit());
        Assert.Empty(ntc.Output);
        Assert.StartsWith($"Cannot use the database 'office' at 127.0.0.1:{port}", Assert.Single(ntc.Errors), StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", ntc.Errors.Single(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_operator_makes_and_revokes_a_token_while_the_server_runs()
    {
        await using var server = await SharedMode.Start();
        var database = $"--database={server.Database}";

        server.Http.DefaultRequestHeaders.Authorization = new(
            "Bearer", (await Run("user", "token", "add", "root", database)).Output.Trim());
        Assert.Equal(HttpStatusCode.OK, (await server.Http.GetAsync("/api/users")).StatusCode);
        var id = (await Run("user", "token", "list", "root", database)).Output.Split(' ')[0];
        Assert.Equal(0, (await Run("user", "token", "revoke", "root", id, database)).Status);

        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Http.GetAsync("/api/users")).StatusCode);
        Assert.Equal(2, (await Run("user", "disable", "root", database)).Status);
    }

    [Fact]
    public async Task Metrics_go_to_the_collector_that_the_operator_names()
    {
        using var collector = new TcpListener(IPAddress.Loopback, 0);
        collector.Start();
        await using var worker = new NtcProcess(
            ["worker", $"--database={await TestDatabase.Create()}"],
            "",
            ("OTEL_EXPORTER_OTLP_ENDPOINT", $"http://{collector.LocalEndpoint}"),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_METRIC_EXPORT_INTERVAL", "1000"),
            ("no_proxy", "127.0.0.1"));
        await worker.Ready();

        var heard = new StringBuilder();
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (!heard.ToString().Contains("ntc.queue.oldest", StringComparison.Ordinal))
        {
            using var call = await collector.AcceptTcpClientAsync(patience.Token);
            await call.GetStream()
                .WriteAsync("HTTP/1.1 200 OK\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"u8.ToArray(), patience.Token);
            using var request = new StreamReader(call.GetStream(), Encoding.Latin1);
            heard.Append(await request.ReadToEndAsync(patience.Token));
        }

        Assert.StartsWith("POST /v1/metrics", heard.ToString(), StringComparison.Ordinal);
    }

    private static async Task<(int Status, string Output, string Errors)> Run(params string[] arguments)
    {
        await using StringWriter output = new(), errors = new();
        var status = await Ntc.Run(arguments, new() { Output = output, Error = errors });
        return (status, output.ToString(), errors.ToString());
    }
}
