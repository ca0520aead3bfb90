using System.Collections.Concurrent;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Proof;

namespace NtcProjects.Cli.Tests.Serving;

/// <summary>
/// Clients that commit to shared projects without pause. Each repeats a request, under the same key, until it has an answer.
/// </summary>
internal sealed class CommittingClients(int projects) : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = TimeSpan.FromMinutes(10) };
    private readonly ConcurrentQueue<Receipt> receipts = new();
    private volatile bool closing;
    private volatile Task pause = Task.CompletedTask;
    private int loads;
    private int repeats;
    private int conflicts;

    private sealed record Receipt(string Project, int Revision, string Hash, int Load);

    /// <summary>Null while no server runs.</summary>
    public Uri? Server { get; set; }

    public int Acknowledged => receipts.Count;

    public string Summary => $"{receipts.Count} revisions, {conflicts} lost races, {repeats} repeated requests";

    public Task Work(int clients) => Task.WhenAll(Enumerable.Range(1, clients).Select(seed => Task.Run(() => Client(new Random(seed)))));

    /// <summary>Lets each client finish the request that it has begun.</summary>
    public void Close() => closing = true;

    /// <summary>
    /// The server holds exactly the acknowledged revisions, each whole and with its own results, under an unbroken chain.
    /// </summary>
    public Task Audit() => Parallel.ForEachAsync(receipts.GroupBy(receipt => receipt.Project), async (project, _) =>
    {
        var logged = new List<Receipt>();
        for (var page = ""; page is not null;)
        {
            var log = await Get($"{project.Key}/revisions{page}");
            logged.AddRange(log["items"]!.AsArray().Select(item => new Receipt(
                project.Key, (int)item!["revision"]!, (string)item["hash"]!, (int)JsonNode.Parse((string)item["message"]!)!)));
            page = log["next"] is { } next ? $"?cursor={next}" : null;
        }

        Assert.Equal(project.OrderByDescending(receipt => receipt.Revision), logged);
        foreach (var receipt in project)
        {
            Cantilever.AssertDesign(receipt.Load, await Get($"{project.Key}/revisions/{receipt.Revision}/design"));
            Cantilever.AssertResults(receipt.Load, await Get($"{project.Key}/revisions/{receipt.Revision}/results?wait=60"));
        }

        Assert.True((bool)(await Get($"{project.Key}/verify"))["intact"]!);
    });

    /// <summary>
    /// A backup taken now restores into an empty server, with every revision acknowledged before it. Returns how many it holds.
    /// </summary>
    public async Task<int> BackUpAndRestore()
    {
        var acknowledged = receipts.Select(receipt => $"{receipt.Project} {receipt.Hash}").ToHashSet();
        byte[] backup = [];
        await Eventually.Holds(async () =>
        {
            using var answer = await http.GetAsync(new Uri(Server!, "api/backup"));
            backup = await answer.Content.ReadAsByteArrayAsync();
            return answer.StatusCode != HttpStatusCode.ServiceUnavailable;
        });

        var restoring = Restore(backup);
        pause = restoring;
        var restored = await restoring;
        Assert.Superset(acknowledged, restored);
        return restored.Count;
    }

    public void Dispose()
    {
        closing = true;
        http.Dispose();
    }

    private static async Task<HashSet<string>> Restore(byte[] backup)
    {
        var database = await TestDatabase.Create();
        List<string> revisions;
        await using (var spare = await TestServer.Start(settings => settings with { Database = database, Calculates = false }))
        {
            var restoring = await spare.Send(new RestoreArchive(new MemoryStream(backup)));
            Assert.Null(restoring.Refusal?.Reason.En);
            revisions = await spare.Services.GetRequiredService<NpgsqlDataSource>().Rows(
                "select stream_id || ' ' || (data ->> 'hash') from ntc.mt_events where type = 'revision_committed'", [],
                row => row.GetString(0), CancellationToken.None);
        }
        await TestDatabase.Drop(database);
        return [.. revisions];
    }

    private async Task Client(Random random)
    {
        var bases = new int[projects];
        while (!closing)
        {
            await pause;
            var (index, load) = (random.Next(projects), Interlocked.Increment(ref loads));
            var (status, answer) = await Commit($"p{index}", bases[index], load);
            if (status == HttpStatusCode.Conflict)
            {
                Interlocked.Increment(ref conflicts);
                bases[index] = (int)answer["latest"]!;
                continue;
            }

            Assert.True(status == HttpStatusCode.Created, $"A commit was answered with {(int)status}: {answer}");
            Assert.Equal(++bases[index], (int)answer["revision"]!);
            receipts.Enqueue(new($"p{index}", bases[index], (string)answer["hash"]!, load));
            // Reading the verdict, as an engineer would, also keeps the queue from growing without end.
            var verdict = $"api/projects/p{index}/revisions/{bases[index]}/results?wait=30";
            await Persist(server => new(HttpMethod.Get, new Uri(server, verdict)));
        }
    }

    private Task<(HttpStatusCode, JsonNode)> Commit(string project, int basis, int load) => Persist(server =>
        new(HttpMethod.Post, new Uri(server, $"api/projects/{project}/revisions?base={basis}&message={load}"))
        {
            Content = Cantilever.Loaded(load),
            Headers = { { "Idempotency-Key", $"load-{load}" } },
        });

    private async Task<JsonNode> Get(string route)
    {
        var (status, answer) = await Persist(server => new(HttpMethod.Get, new Uri(server, $"api/projects/{route}")));
        Assert.True(status == HttpStatusCode.OK, $"{route} was answered with {(int)status}: {answer}");
        return answer;
    }

    private async Task<(HttpStatusCode, JsonNode)> Persist(Func<Uri, HttpRequestMessage> ask)
    {
        while (true)
        {
            await Eventually.Holds(() => Server is not null);
            if (Server is not { } server)
                continue;

            try
            {
                using var request = ask(server);
                using var answer = await http.SendAsync(request);
                if (answer.StatusCode != HttpStatusCode.ServiceUnavailable)
                    return (answer.StatusCode, (await answer.Content.ReadFromJsonAsync<JsonNode>())!);
            }
            catch (Exception fault) when (fault is HttpRequestException or IOException or System.Net.Sockets.SocketException)
            {
                // The server died with the request in hand.
            }

            Interlocked.Increment(ref repeats);
            await Task.Delay(200);
        }
    }
}
