using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Cli.Tests.Remote;

public sealed class PushAndPullTests(ServerFixture fixture) : IClassFixture<ServerFixture>, IDisposable
{
    private readonly CliUser desk = new(fixture.Server.Url);

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task A_push_says_what_it_broke_as_an_engineer_would()
    {
        var file = desk.Write("first.yaml", PortalFrame.Yaml);
        (await desk.Run("push", file, "-m", "First issue")).Ends(0, "revision 1 is stored", "pass");
        (await desk.Run("push", file, "-m", "Again")).Ends(0, "nothing has changed");

        CliUser.Edit(file, "qx: -30", "qx: -60");
        string[] story = ["load \"side\" on AD: qx −30 → −60 kN/m", "frame/BA now fails in bending: 0.65 → 1.09"];
        (await desk.Run("what-if", file)).Ends(1, story);
        (await desk.Run("push", file, "-m", "Spinta più alta & 100%")).Ends(1, story);
        (await desk.Run("diff", file)).Ends(1, story);
        (await desk.Run("log", "first")).Ends(0, "Spinta più alta & 100%", "FAIL");
        (await desk.Run("failing", "first", "--since", "1")).Ends(1, story[1]);
        Assert.Equal(["frame/BA"], (await desk.Run("failing", "first", "--json")).Ends(1).Json["elements"]!.AsObject().Select(e => e.Key));

        (await desk.Run("revert", "first", "1")).Ends(0, "revision 3", "1 fixed");
        (await desk.Run("failing", "first")).Ends(0, "0 fail");
    }

    [Fact]
    public async Task A_push_never_overwrites_a_colleague_and_a_pull_merges_their_work()
    {
        var file = desk.Write("merged.yaml", PortalFrame.Yaml);
        await desk.Run("push", file, "-m", "First issue");
        await new ProjectClient(fixture.Server.Http, "merged").Commit(Side(-35));
        CliUser.Edit(file, "at: 2, fz: -30", "at: 2, fz: -20");
        var edited = File.ReadAllText(file);

        (await desk.Run("push", file, "-m", "Lighter roof")).Ends(2, "revision 2, designer", "qx −30 → −35", "ntc pull");
        (await desk.Run("pull", file)).Ends(0, "qx −30 → −35", "still to push");
        Assert.Equal(edited, File.ReadAllText(file + ".orig"));

        var pushed = (await desk.Run("push", file, "-m", "Lighter roof", "--json")).Ends(0).Json;
        Assert.Equal($"{Loads}/roof/fz", (string?)Assert.Single(pushed["comparison"]!["changes"]!.AsArray())!["path"]);
    }

    [Theory]
    [InlineData("mine", "qx: -40")]
    [InlineData("theirs", "qx: -35")]
    public async Task A_real_conflict_is_named_and_the_file_is_left_alone_until_the_user_chooses(string keep, string kept)
    {
        var colleague = await fixture.Server.Http.Portal(keep);
        var file = desk.PathOf($"{keep}.yaml");
        (await desk.Run("pull", desk.PathOf(keep))).Ends(0, "revision 1");
        await colleague.Commit(With("side: { qx: -35 }, roof: { fz: -21 }"));
        CliUser.Edit(file, "qx: -30", "qx: -40");
        var edited = File.ReadAllText(file);

        (await desk.Run("pull", file)).Ends(1, $"{Loads}/side/qx", "−40", "−35");
        Assert.Equal(edited, File.ReadAllText(file));
        (await desk.Run("push", file, "-m", "Regardless")).Ends(2);

        (await desk.Run("pull", file, "--keep", keep)).Ends(0);
        Assert.All([kept, "fz: -21"], text => Assert.Contains(text, File.ReadAllText(file)));
    }

    [Fact]
    public async Task A_file_of_unknown_origin_neither_overwrites_nor_is_overwritten()
    {
        await fixture.Server.Http.Portal("taken", Side(-35));
        var file = desk.Write("taken.yaml", PortalFrame.Yaml);

        (await desk.Run("push", file, "-m", "Mine")).Ends(2, "exists already", "--base");
        (await desk.Run("pull", file)).Ends(2, "--base");
        Assert.Equal(PortalFrame.Yaml, File.ReadAllText(file));

        desk.Write(".taken.yaml.ntc", """{"project":"taken","revision":2,"hash":"of another server's revision"}""");
        (await desk.Run("push", file, "-m", "Mine")).Ends(2, "another history");
        (await desk.Run("pull", file, "--base", "1")).Ends(0, "revision 2");
    }

    [Fact]
    public async Task A_push_whose_answer_was_lost_makes_no_second_revision()
    {
        var file = desk.Write("lost.yaml", PortalFrame.Yaml);
        await desk.Run("push", file, "-m", "First issue");
        File.Delete(desk.PathOf(".lost.yaml.ntc"));

        (await desk.Run("push", file, "-m", "First issue")).Ends(0, "revision 1");
        Assert.True(File.Exists(desk.PathOf(".lost.yaml.ntc")));
    }

    [Fact]
    public async Task A_refused_file_is_told_by_line_and_a_missing_server_in_one_line()
    {
        var file = desk.Write("bad.yaml", "format: 1\nnmae: Portal\n");
        (await desk.Run("push", file, "-m", "Typo")).Ends(2, $"{file}:2");
        (await desk.Run("log", "absent")).Ends(2, "no project 'absent'");
        (await desk.Run("log", "..")).Ends(2);

        Uri gone;
        await using (var stopped = await TestServer.Start(_ => fixture.Server.Settings with { Calculates = false, Alone = false }))
            gone = stopped.Url;
        using var nowhere = new CliUser(gone);
        Assert.Single((await nowhere.Run("log", "portal")).Ends(3, "ntc serve").Error.Trim().Split('\n'));
    }
}
