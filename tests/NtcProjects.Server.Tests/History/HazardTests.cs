using System.Net;

namespace NtcProjects.Server.Tests.History;

public sealed class HazardTests
{
    // One cell, with the same figures at every node: ag is 0.1 g up to 475 years and 0.2 g from 975.
    private static readonly string Table = "ID,LON,LAT\n" + string.Concat(
        from node in (string[])["1,13.0,42.1", "2,13.1,42.1", "223,13.0,42.0", "224,13.1,42.0"]
        select node + string.Concat(Enumerable.Range(0, 9).Select(period => period < 7 ? ",1,2.4,0.3" : ",2,2.4,0.3")) + "\n");

    [Fact]
    public async Task A_server_that_was_once_given_the_table_fills_in_the_hazard_and_keeps_it_in_step_with_the_site()
    {
        await using var folder = new ScratchFolder();
        var file = Path.Combine(folder.Path, "grid.csv");
        await File.WriteAllTextAsync(file, Table, TestContext.Current.CancellationToken);
        await using var first = await TestServer.Start(settings => settings with { HazardTable = file });
        await using var server = await TestServer.Start(_ => first.Settings with { HazardTable = null });
        var project = new ProjectClient(server.Http, "site");
        async Task<double> Ag() => (double)(await project.Get("revisions/latest/design"))["site"]["hazard"]!["SLV"]!["ag"]!;

        await project.Commit("format: 1\nsite: { latitude: 42.05, longitude: 13.05 }");
        Assert.Equal(0.1, await Ag());
        await project.Commit("site: { useClass: IV }");
        Assert.Equal(0.1 * Math.Pow(2, Math.Log(949.12 / 475) / Math.Log(975.0 / 475)), await Ag(), 1e-5);
        (await project.Send("site: { latitude: 43 }", 2)).Is(HttpStatusCode.UnprocessableEntity);
        await project.Commit("site: { latitude: 43, hazardAt: null, hazard: { SLV: { ag: 0.3 } } }");
        Assert.Equal(0.3, await Ag());
    }
}
