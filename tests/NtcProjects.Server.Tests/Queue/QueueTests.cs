using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using Marten;
using Marten.Services;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Queue;

namespace NtcProjects.Server.Tests.Queue;

public sealed class QueueTests
{
    [Fact]
    public async Task A_job_runs_only_if_its_transaction_commits_and_a_huge_one_holds_up_no_small_one()
    {
        var release = new TaskCompletionSource();
        var calculator = new ScriptedCalculator((job, _) => job.Project == "huge" ? release.Task : Task.CompletedTask);
        await using var server = await TestServer.Start(amend: calculator.Replace);

        await server.Queue(new("abandoned", 1), commit: false);
        foreach (var revision in Enumerable.Range(1, 4))
            await server.Queue(new("huge", revision), large: true);
        await Eventually.Holds(() => !calculator.Started.IsEmpty);
        await Task.WhenAll(Enumerable.Range(1, 20).Select(revision => server.Queue(new("small", revision))));

        await Eventually.Holds(() => calculator.Done.Count == 20);
        Assert.Single(calculator.Started, job => job.Project == "huge");
        release.SetResult();
        await Eventually.Holds(() => calculator.Done.Count == 24);
        Assert.DoesNotContain(calculator.Started, job => job.Project == "abandoned");
    }

    [Fact]
    public async Task A_job_is_retried_where_that_can_help_and_is_otherwise_shown_as_failed()
    {
        var tries = new ConcurrentDictionary<string, int>();
        var calculator = new ScriptedCalculator((job, _) => (job.Project, tries.AddOrUpdate(job.Project, 1, (_, count) => count + 1)) switch
        {
            ("broken", _) or ("hiccup", 1) => throw new InvalidOperationException("not for users' eyes"),
            ("outage", <= CalculationRunner.Attempts) => throw new NpgsqlException("lost", new IOException()),
            ("endless", _) => Task.Delay(Timeout.Infinite, CancellationToken.None),
            _ => Task.CompletedTask,
        });
        await using var server = await TestServer.Start(
            settings => settings with { CalculationLimit = TimeSpan.FromSeconds(5), LogLevel = LogLevel.None }, calculator.Replace);
        var outcomes = new ConcurrentQueue<string>();
        using var listener = Listen(server, "ntc.calculation.duration", outcomes);

        foreach (var project in new[] { "endless", "broken", "hiccup", "outage" })
            await server.Queue(new(project, 1));
        await Eventually.Holds(() => outcomes.Count == 4);

        Assert.Equal(["hiccup", "outage"], calculator.Done.Select(job => job.Project).Order());
        Assert.Equal((1, CalculationRunner.Attempts), (tries["endless"], tries["broken"]));
        Assert.Contains("limit of 5 s", calculator.Failed[new("endless", 1)].En, StringComparison.Ordinal);
        Assert.DoesNotContain("eyes", calculator.Failed[new("broken", 1)].En, StringComparison.Ordinal);
        Assert.Equal(["small calculated", "small calculated", "small failed", "small failed"], outcomes.Order());
    }

    [Fact]
    public async Task A_job_that_keeps_killing_its_process_is_given_up()
    {
        var calculator = new ScriptedCalculator();
        await using var server = await TestServer.Start(settings => settings with { LogLevel = LogLevel.None }, calculator.Replace);
        var killer = new QueuedCalculation(Guid.NewGuid(), "killer", 1, Large: true, DateTimeOffset.UtcNow);
        await TestDatabase.Execute(server.Database, $"insert into queue.starts values ('{killer.Id}', {CalculationRunner.Crashes})");

        await server.Services.GetRequiredService<CalculationRunner>().TryRun(killer);

        Assert.Empty(calculator.Started);
        Assert.Contains("more memory", calculator.Failed[new("killer", 1)].En, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_job_cut_short_by_a_shutdown_is_done_after_the_restart()
    {
        var first = new ScriptedCalculator((_, cancel) => Task.Delay(Timeout.Infinite, cancel));
        var second = new ScriptedCalculator();
        ServerSettings settings;
        await using (var server = await TestServer.Start(amend: first.Replace))
        {
            settings = server.Settings;
            await server.Queue(new("small", 1));
            await server.Queue(new("large", 1), large: true);
            await Eventually.Holds(() => first.Started.Count == 2);
        }

        await using var restarted = await TestServer.Start(_ => settings, second.Replace);

        await Eventually.Holds(() => second.Done.Distinct().Count() == 2);
        Assert.Empty(first.Failed);
    }

    [Fact]
    public async Task A_job_whose_commit_was_never_heard_of_is_found_again()
    {
        var calculator = new ScriptedCalculator();
        var deaf = new DeafToCommits();
        await using var server = await TestServer.Start(amend: services =>
        {
            calculator.Replace(services);
            services.ConfigureMarten(store => store.Listeners.Add(deaf));
        });

        await Assert.ThrowsAnyAsync<Exception>(() => server.Queue(new("small", 1)));
        await Assert.ThrowsAnyAsync<Exception>(() => server.Queue(new("large", 1), large: true));

        await Eventually.Holds(() => calculator.Done.Distinct().Count() == 2);
    }

    [Fact]
    public async Task More_commits_at_once_than_there_are_connections_all_reach_the_shared_queue()
    {
        var database = await TestDatabase.Create() + ";Maximum Pool Size=3;Timeout=0";
        await using var server = await TestServer.Start(settings => settings with { Database = database, Calculates = false });

        var answers = await Task.WhenAll(Enumerable.Range(1, 20).Select(load =>
            server.Http.PostAsync($"/api/projects/p{load}/revisions?base=0&message=rush", Cantilever.Loaded(load))));

        Assert.All(answers, answer => Assert.Equal(System.Net.HttpStatusCode.Created, answer.StatusCode));
    }

    [Fact]
    public async Task Large_jobs_go_to_whichever_worker_is_free()
    {
        var release = new TaskCompletionSource();
        ScriptedCalculator idle = new(), stuck = new((_, _) => release.Task), free = new();
        await using var server = await TestServer.Start(settings => settings with { Alone = false, Calculates = false }, idle.Replace);
        var worker = server.Settings with { Serves = false, Calculates = true };
        await using var busy = await TestServer.Start(_ => worker, stuck.Replace);
        foreach (var revision in Enumerable.Range(1, 4))
            await server.Queue(new("tower", revision), large: true);
        await Eventually.Holds(() => !stuck.Started.IsEmpty);

        await using var late = await TestServer.Start(_ => worker, free.Replace);

        await Eventually.Holds(() => free.Done.Distinct().Count() == 3);
        release.SetResult();
        Assert.Single(stuck.Started);
        Assert.Empty(idle.Started);
        Assert.Equal(System.Net.HttpStatusCode.OK, (await late.Http.GetAsync("/health")).StatusCode);
        Assert.Equal(System.Net.HttpStatusCode.NotFound, (await late.Http.GetAsync("/api/me")).StatusCode);
    }

    /// <summary>Collects the tags of each measurement that this server makes on an instrument.</summary>
    private static MeterListener Listen(TestServer server, string name, ConcurrentQueue<string> heard)
    {
        var listener = new MeterListener
        {
            InstrumentPublished = (instrument, self) =>
            {
                if (instrument.Name == name && instrument.Meter.Scope == server.Services.GetRequiredService<IMeterFactory>())
                    self.EnableMeasurementEvents(instrument);
            },
        };
        listener.SetMeasurementEventCallback<double>(
            (_, _, tags, _) => heard.Enqueue(string.Join(' ', tags.ToArray().Select(tag => tag.Value))));
        listener.Start();
        return listener;
    }

    /// <summary>Fails after the commit and before Wolverine is told, as a broken connection does.</summary>
    private sealed class DeafToCommits : DocumentSessionListenerBase
    {
        public override Task AfterCommitAsync(IDocumentSession session, IChangeSet commit, CancellationToken token) =>
            throw new IOException();
    }
}
