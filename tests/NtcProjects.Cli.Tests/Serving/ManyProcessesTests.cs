using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Npgsql;
using NtcProjects.Server.Database;

namespace NtcProjects.Cli.Tests.Serving;

public sealed class ManyProcessesTests(ITestOutputHelper log)
{
    [Fact]
    public async Task Two_servers_and_two_workers_act_as_one_and_outlive_a_killed_worker()
    {
        var database = await TestDatabase.Create(migrated: false);
        string[] common = [$"--database={database}", "--port=0", "--log-format=json", "--log-level=information"];
        string[] serve = ["serve", "--shared", "--no-calculate", .. common];
        await using NtcProcess front = new(serve), back = new(serve);
        await using var admin = new NtcProcess(["user", "add", "admin", common[0]], SharedMode.Password + "\r\n");
        var urls = await Task.WhenAll(front.Ready(), back.Ready());
        // The first worker becomes the leader, so its death is the hardest to recover from.
        await using var doomed = new NtcProcess(["worker", .. common]);
        await doomed.Ready();
        await using var survivor = new NtcProcess(["worker", .. common]);
        Assert.Equal((0, "Added admin (server admin)."), (await admin.Exit(), admin.Output.Single()));

        // The form comes from one server and goes to the other.
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false }) { BaseAddress = urls[0] };
        var signedIn = await http.Submit("/sign-in", $"{urls[1]}sign-in", ("name", "admin"), ("password", SharedMode.Password));
        Assert.Equal(HttpStatusCode.Redirect, signedIn.StatusCode);

        Task<HttpResponseMessage> Commit(int basis, int load) =>
            http.PostAsync($"{urls[load % 2]}api/projects/arm/revisions?base={basis}&message=load", Cantilever.Loaded(load));
        var loads = new List<int>();
        foreach (var basis in new[] { 0, 1 })
        {
            var race = await Task.WhenAll(Enumerable.Range(0, 8).Select(writer => Commit(basis, 1000 * (basis + 1) + writer)));
            Assert.Equal(7, race.Count(answer => answer.StatusCode == HttpStatusCode.Conflict));
            loads.Add(1000 * (basis + 1) + Array.IndexOf(race, Assert.Single(race, answer => answer.StatusCode == HttpStatusCode.Created)));
        }

        async Task<bool> CommitUntil(bool enough)
        {
            if (!enough)
            {
                (await Commit(loads.Count, loads.Count)).EnsureSuccessStatusCode();
                loads.Add(loads.Count);
            }

            return enough;
        }

        await survivor.Ready();
        await Eventually.Holds(() => CommitUntil(Calculated(doomed) > 0 && Calculated(survivor) > 0));

        // With results locked away, each worker is caught in the middle of a job.
        await using (var source = NpgsqlDataSource.Create(database))
        {
            await http.GetStringAsync($"api/projects/arm/revisions/{loads.Count}/results?wait=60");
            await Eventually.Holds(async () => await WorkersWithJobs(source) == 0);
            await using var obstacle = await source.OpenConnectionAsync();
            await obstacle.Execute("begin; lock table history.parts", [], CancellationToken.None);
            await Eventually.Holds(async () => await CommitUntil(await WorkersWithJobs(source) == 2));
            await doomed.Kill();
            await obstacle.Execute("rollback", [], CancellationToken.None);
        }

        var sinceKill = Stopwatch.StartNew();
        foreach (var (index, load) in loads.Index())
        {
            var results = $"api/projects/arm/revisions/{index + 1}/results?wait=30";
            await Eventually.Holds(async () => (await http.GetAsync(results)).StatusCode == HttpStatusCode.OK);
            Cantilever.AssertResults(load, (await http.GetFromJsonAsync<JsonNode>(results))!);
        }

        log.WriteLine($"All {loads.Count} revisions had results {sinceKill.Elapsed.TotalSeconds:0.0} s after the worker was killed");
        Assert.Equal((0, 0), (Calculated(front), Calculated(back)));
    }

    private static int Calculated(NtcProcess process) =>
        process.Errors.Select(line => JsonNode.Parse(line)!["State"])
            .Count(state => (string?)state?["Project"] == "arm" && state["Milliseconds"] is not null);

    private static async Task<long> WorkersWithJobs(NpgsqlDataSource database) => (await database.Rows(
        "select count(distinct owner_id) from wolverine.wolverine_incoming_envelopes where status = 'Incoming' and owner_id <> 0",
        [], row => row.GetInt64(0), CancellationToken.None))[0];
}
