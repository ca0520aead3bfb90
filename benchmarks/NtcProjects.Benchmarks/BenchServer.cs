using System.Diagnostics;
using System.Net;
using System.Text;
using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;
using NtcProjects.Web;

namespace NtcProjects.Benchmarks;

/// <summary>The real server over loopback HTTP, on an embedded PostgreSQL in a scratch folder, with every commit flushed to disk.</summary>
internal sealed class BenchServer(DirectoryInfo folder, OpenDatabase database) : IAsyncDisposable
{
    private NtcServer? server;
    private HttpClient http = null!;

    public static string Portal { get; } = new StreamReader(typeof(NtcServer).Assembly.GetManifestResourceStream("examples/portal.yaml")!)
        .ReadToEnd();

    public static async Task<BenchServer> Start()
    {
        var folder = Directory.CreateTempSubdirectory("ntc-bench-");
        var bench = new BenchServer(
            folder, await OpenDatabase.For(new() { DataFolder = folder.FullName }, asGuest: false, CancellationToken.None));
        await bench.Restart();
        return bench;
    }

    /// <summary>A merge patch of one line load.</summary>
    public static string Load(string structure, string loadCase, string load, string component, double value) =>
        $"structures: {{ {structure}: {{ loadCases: {{ {loadCase}: {{ loads: {{ {load}: {{ {component}: {value} }} }} }} }} }} }}";

    public static async Task<double> Milliseconds(Func<Task> work)
    {
        var started = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }

    public static double Median(IReadOnlyCollection<double> values) => values.Order().ElementAt(values.Count / 2);

    /// <summary>A new server on the same database, with nothing in its caches.</summary>
    public async Task Restart()
    {
        await Stop();
        var settings = new ServerSettings { Port = 0, Database = database.ConnectionString, LocalUser = "designer", Alone = true };
        server = await NtcServer.Start(settings, TextWriter.Null, WebPages.AddTo, CancellationToken.None);
        http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new(server.Url, "/api/projects/"),
            Timeout = TimeSpan.FromHours(1),
        };
    }

    /// <summary>A whole file where the base is 0, and otherwise a merge patch.</summary>
    public async Task Commit(string project, int basis, string body)
    {
        using var content = new StringContent(body, Encoding.UTF8, basis == 0 ? "application/yaml" : "application/merge-patch+json");
        await Expect(HttpStatusCode.Created, await http.PostAsync($"{project}/revisions?base={basis}&message=Benchmark", content));
    }

    /// <summary>Reads the whole answer, which must not be pending.</summary>
    public async Task Get(string route) => await Expect(HttpStatusCode.OK, await http.GetAsync(route));

    /// <summary>Of the events, the results and the read models on disk, with their indexes and dead rows.</summary>
    public Task<long> StoredBytes() => Number(
        "select sum(pg_total_relation_size(oid))::bigint from pg_class where relkind = 'r' and relnamespace in ('ntc'::regnamespace, "
        + "'history'::regnamespace)");

    public async Task<long> Number(string sql)
    {
        await using var source = NpgsqlDataSource.Create(database.ConnectionString);
        return (await source.Rows(sql, [], row => row.GetInt64(0), CancellationToken.None))[0];
    }

    public async ValueTask DisposeAsync()
    {
        await Stop();
        await database.DisposeAsync();
        folder.Delete(recursive: true);
    }

    private static async Task Expect(HttpStatusCode status, HttpResponseMessage response)
    {
        using (response)
        {
            if (response.StatusCode != status)
                throw new InvalidOperationException($"{response.StatusCode}: {await response.Content.ReadAsStringAsync()}");
        }
    }

    private async Task Stop()
    {
        if (server is null) return;
        http.Dispose();
        await server.DisposeAsync();
    }
}
