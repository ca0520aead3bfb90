using System.Net;
using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Tests.History;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.Queue;

public sealed class QuestionQueueTests
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    [Fact]
    public async Task A_worker_gives_the_answers_that_the_server_would_and_is_followed_and_stopped_from_the_server()
    {
        var engine = new HeldEngine();
        await using var server = await TestServer.Start(settings => settings with { Alone = false, Calculates = false });
        var worker = await TestServer.Start(_ => server.Settings with { Serves = false, Calculates = true }, engine.Replace);
        var portal = await server.Http.Portal("p", Side(-61));
        async Task<string[]> Answers() =>
        [
            (await portal.Post("what-if", ProjectClient.Content(DeeperColumn))).Is(HttpStatusCode.OK).Json.ToString(),
            (await portal.Get("blame?element=frame/BA")).Is(HttpStatusCode.OK).Json.ToString(),
            (await portal.Get("headroom?case=design&revision=1")).Is(HttpStatusCode.OK).Json.ToString(),
            await server.Http.GetStringAsync("/api/projects/p/revisions/2/report?format=html&client=Città&element=frame/BA", Cancel),
            await server.Http.GetStringAsync("/api/projects/p/compare/report?format=html", Cancel),
        ];

        string[] byWorker;
        await using (worker)
        {
            // With every slot of the server taken, only the worker can answer.
            await using (new HeldSlots(server))
                byWorker = await Answers();

            engine.Hold();
            var asked = portal.Post("what-if?ticket=mine", ProjectClient.Content(Side(-32)));
            await Eventually.Holds(async () => (double?)(await portal.Get("progress?ticket=mine"))["progress"] > 0.5);
            await server.Send(new CancelQuestion("p", "mine"), by: "somebody else");
            Assert.Equal(["False"], await server.Column("select cancelled from queue.questions"));
            await server.Http.DeleteAsync("/api/projects/p/progress?ticket=mine", Cancel);
            (await asked).Is(HttpStatusCode.Conflict);
            await Eventually.Holds(() => engine.Stopped == 1);
        }

        Assert.Equal(await Answers(), byWorker);
        Assert.Empty(await server.Column("select id from queue.questions"));
    }

    [Fact]
    public async Task A_question_waits_in_line_holds_up_no_reading_and_ends_with_its_request()
    {
        var engine = new HeldEngine();
        await using var server = await TestServer.Start(amend: engine.Replace);
        var portal = await server.Http.Portal("p");
        engine.Hold();
        using var leaving = new CancellationTokenSource();

        await using (new HeldSlots(server))
        {
            _ = server.Http.PostAsync("/api/projects/p/what-if?ticket=t", ProjectClient.Content(Side(-32)), leaving.Token);
            await Eventually.Holds(async () => (bool)(await portal.Get("progress?ticket=t"))["waiting"]);
            (await portal.Get("revisions/1/element?element=frame/BA")).Is(HttpStatusCode.OK);
        }

        await Eventually.Holds(async () => (double?)(await portal.Get("report-progress?ticket=t"))["progress"] > 0.5);
        await leaving.CancelAsync();
        await Eventually.Holds(async () => engine.Stopped == 1 && await server.Column("select id from queue.questions") is []);
    }

    [Fact]
    public async Task A_question_that_no_other_process_attends_to_is_answered_by_the_server_that_was_asked()
    {
        await using var server = await TestServer.Start(settings => settings with { Alone = false, Calculates = false });
        var portal = new ProjectClient(server.Http, "p");
        await portal.Send(Yaml, 0);
        await server.Column("""
            insert into wolverine.wolverine_nodes (id, description, uri, capabilities)
            values (gen_random_uuid(), 'just died', 'dbcontrol://dead', '{}') returning id
            """);

        var asked = portal.Post("what-if", ProjectClient.Content(Side(-61)));
        await Eventually.Holds(async () => asked.IsCompleted || await server.Column(
            "update queue.questions set seen_at = now() - interval '7 s' where question is not null returning id") is [_]);

        Assert.Equal(["frame/BA"], (await asked).Is(HttpStatusCode.OK).Each("newlyFailing", "element"));
    }

    /// <summary>Once told to, it stops half way until it is cancelled.</summary>
    private sealed class HeldEngine
    {
        private volatile bool holds;
        private int stopped;

        public int Stopped => Volatile.Read(ref stopped);

        public void Hold() => holds = true;

        public void Replace(IServiceCollection services) => services.AddSingleton(CalculationEngine.Current with
        {
            Check = (design, effort) =>
            {
                if (holds)
                {
                    effort.Progress?.Report(0.5);
                    effort.Cancellation.WaitHandle.WaitOne();
                    Interlocked.Increment(ref stopped);
                    effort.Cancellation.ThrowIfCancellationRequested();
                }
                return CalculationEngine.Current.Check(design, effort);
            },
        });
    }
}
