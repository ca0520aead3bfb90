using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using NtcProjects.Calculation;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Queue;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.History;

public sealed class CalculationTests
{
    [Fact]
    public async Task A_pending_revision_tells_any_server_its_progress_and_never_gives_older_results()
    {
        using var gate = new ManualResetEventSlim();
        var engine = Meeting(-77, effort =>
        {
            effort.Progress!.Report(0.4);
            gate.Wait(effort.Cancellation);
        });
        // A server that takes itself to be alone shares its node number with the next, which would then recover its running job.
        await using var server = await Running(engine, alone: false);
        await using var other = await TestServer.Start(_ => server.Settings with { Calculates = false });
        var portal = await server.Http.Portal("portal", Side(-60));
        var elsewhere = portal.Through(other.Http);

        await portal.Send(Side(-77), 2);
        await Eventually.Holds(
            async () => (double?)(await elsewhere.Get("revisions/latest/results")).Is(HttpStatusCode.Accepted).Json["progress"] == 0.4);
        string[] routes =
        [
            "compare?wait=0.05", "blame?element=frame/BA", "revisions/3/standing", "revisions/3/element?element=frame/BA",
        ];
        foreach (var route in routes)
            (await elsewhere.Get(route)).Is(HttpStatusCode.Accepted);
        var office = await Answered.Of(other.Http.GetAsync("/api/failing", TestContext.Current.CancellationToken));
        Assert.Empty(office.Each("items", "element"));
        Assert.Equal("portal", (string?)office["notCalculated"][0]);

        // A later revision overtakes it, and stays the one that the office sees.
        await portal.Commit(Side(-30));
        gate.Set();
        Assert.Equal(30 + (2 * 77), (await elsewhere.Results(3)).MomentAtA(), 3);
        Assert.Equal(0, (int)(await Answered.Of(other.Http.GetAsync("/api/failing", TestContext.Current.CancellationToken)))["failing"]);
    }

    [Fact]
    public async Task A_calculation_that_throws_ends_as_failed_to_calculate_and_can_be_tried_again()
    {
        var faulty = true;
        await using var server = await Running(Meeting(-77, _ => ObjectDisposedException.ThrowIf(faulty, typeof(Engine))));
        var portal = await server.Http.Portal("portal", Side(-60), Side(-77), Side(-61));

        Assert.Equal(["fail", "failed-to-calculate", "fail", "pass"], (await portal.Get("revisions")).Each("items", "status"));
        var results = await portal.Results(3);
        Assert.Equal("unchecked", (string?)results["status"]);
        Assert.StartsWith("Failed to calculate.", (string?)results["elements"]["frame/BA"]!["reason"]);
        Assert.Empty((await portal.Get("compare?to=3")).Each("fixed", "element"));
        Assert.Equal(2, (int)(await portal.Get("blame?element=frame/BA"))["revision"]);
        await portal.Post("revisions/3/submit");
        Assert.Equal(409, (await server.Send(new Reviews.ApproveRevision("portal", 3, "Even so"), by: "checker")).Refusal?.Status);

        faulty = false;
        Assert.Equal("fail", (string?)(await portal.Post("revisions/3/runs?wait=60")).Is(HttpStatusCode.OK)["status"]);
    }

    [Fact]
    public async Task A_job_that_comes_again_or_a_structure_that_is_untouched_stores_nothing()
    {
        await using var server = await TestServer.Start();
        var portal = await server.Http.Portal("portal", """
            structures:
              post:
                nodes: { A: [0, 0, 0], B: [0, 0, 2] }
                supports: { A: fixed }
                members: { AB: { from: A, to: B, section: I250 } }
                loadCases: { own: { category: G1, selfWeight: true } }
            """);
        async Task<int> Parts() => (await server.Column("select key from history.parts")).Count;
        Assert.Equal(2, await Parts());

        await portal.Commit(Side(-60), "name: Another", Side(-30));
        Assert.Equal(3, await Parts());

        var events = await server.EventTypes("portal");
        await using var scope = server.Services.CreateAsyncScope();
        var calculator = scope.ServiceProvider.GetRequiredService<ICalculator>();
        await calculator.Calculate(new("portal", 3), CancellationToken.None);
        await calculator.GiveUp(new("portal", 3), new("Late", "Tardi"), CancellationToken.None);
        await portal.Post("revisions/3/runs");
        Assert.Equal(events, await server.EventTypes("portal"));
    }

    [Fact]
    public async Task A_newer_engine_adds_a_run_and_a_comparison_tells_it_from_a_change_of_input()
    {
        string database;
        await using (var old = await Running(FaultyEngine.Of("0.9.0")))
        {
            await (await old.Http.Portal("portal", Side(-60))).Post("revisions/2/submit");
            Assert.False((await old.Send(new Reviews.ApproveRevision("portal", 2), by: "checker")).IsRefused);
            database = old.Database;
        }

        await using var server = await TestServer.Start(settings => settings with { Database = database });
        var portal = await new ProjectClient(server.Http, "portal").Commit(With("roof: { fz: -31 }"));
        Assert.Equal("pass", (string?)(await portal.Results(2))["status"]);

        var both = await portal.Get("compare?from=2&to=3");
        Assert.Equal("both", (string?)both["cause"]);
        Assert.Equal("frame/BA", (string?)both["byEngine"]["newlyFailing"]![0]!["element"]);
        Assert.Empty(both["byInput"]["newlyFailing"]!.AsArray());
        Assert.True((bool)(await portal.Get("blame?element=frame/BA"))["engineChanged"]);

        Assert.Equal(["0.9.0", Engine.Version], (await portal.Post("revisions/2/runs?wait=60")).Each("runs", "engine"));
        Assert.Equal("fail", (string?)(await portal.Results(2))["status"]);
        Assert.Equal("pass", (string?)(await portal.Get("revisions/2/results?engine=0.9.0"))["status"]);
        Assert.Equal("engine", (string?)(await portal.Get("compare?from=2&to=2&fromEngine=0.9.0"))["cause"]);
        Assert.Equal("input", (string?)(await portal.Get("compare?from=2&to=3"))["cause"]);
        Assert.Contains("frame/BA", (await portal.Get("revisions/2/standing")).Each("look", "element"));
        Assert.True((bool)(await portal.Get("verify"))["intact"]);
    }

    private static Task<TestServer> Running(CalculationEngine engine, bool alone = true) => TestServer.Start(
        settings => settings with { LogLevel = LogLevel.Critical, Alone = alone }, services => services.AddSingleton(engine));

    /// <summary>The real engine, which first does something else on meeting one value of the side load.</summary>
    private static CalculationEngine Meeting(double qx, Action<Effort> act) => CalculationEngine.Current with
    {
        Check = (design, effort) =>
        {
            if (SideLoad(design) == qx)
                act(effort);
            return Calculator.Check(design, effort);
        },
    };

    private static double SideLoad(Design design) => ((LineLoad)design.Structures["frame"].LoadCases["design"].Loads["side"]).Qx.Start;
}
