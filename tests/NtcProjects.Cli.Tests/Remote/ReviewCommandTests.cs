using System.Net.Http.Json;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Cli.Tests.Remote;

public sealed class ReviewCommandTests(SharedServerFixture fixture) : IClassFixture<SharedServerFixture>
{
    [Fact]
    public async Task Each_question_has_a_command()
    {
        var http = await fixture.Server.As("asker");
        await http.Portal("asked", With("bracket: { fz: -33 }, side: { qx: -60 }"));
        using var desk = At(http);

        var blame = (await desk.Run("blame", "asked", "frame/BA")).Ends(1, "began to fail in revision 2, asker").Output;
        Assert.InRange(blame.IndexOf("\"side\"", StringComparison.Ordinal), 0, blame.IndexOf("\"bracket\"", StringComparison.Ordinal));
        (await desk.Run("history", "asked", "frame/EA")).Ends(0, "fz −30 → −33 kN");
        (await desk.Run("headroom", "asked", "design", "-r", "1")).Ends(0, "can grow to 1.", "frame/BA");
        (await desk.Run("headroom", "asked", "design")).Ends(1, "no headroom");
        (await desk.Run("what-if", desk.Write("repair.yaml", DeeperColumn), "--patch")).Ends(0, "1 fixed");
        (await desk.Run("failing", "--check", "steel.bending-y")).Ends(1, "asked", "frame/BA");
        (await desk.Run("results", "asked", "1")).Ends(0, "frame/CD", "4 pass");
        (await desk.Run("show", "asked", $"{DateTime.Now.AddDays(1):yyyy-MM-dd}")).Ends(0, "qx: -60");
        (await desk.Run("recalculate", "asked", "1")).Ends(0, "already");
        (await desk.Run("archive", "asked")).Ends(0, "archived");
        (await desk.Run("projects", "--archived")).Ends(0, "asked");
        (await desk.Run("failing")).Ends(0, "0 failing");
    }

    [Fact]
    public async Task A_review_goes_from_submission_to_approval()
    {
        var (mine, theirs) = (await fixture.Server.As("designer"), await fixture.Server.As("checker"));
        var portal = await mine.Portal("reviewed");
        await mine.PutAsJsonAsync("/api/projects/reviewed/people/checker", new { role = "checker" }, TestContext.Current.CancellationToken);
        using CliUser designer = At(mine), checker = At(theirs), stranger = new(fixture.Server.Url);

        (await stranger.Run("log", "reviewed")).Ends(2, "NTC_TOKEN");
        (await designer.Run("review", "label", "reviewed", "1", "Rev. B", "-m", "issued for tender")).Ends(0);
        (await designer.Run("review", "submit", "reviewed", "Rev. B")).Ends(0, "waits");
        (await checker.Run("review", "return", "reviewed", "1", "-m", "No wind")).Ends(0, "returned");
        (await designer.Run("review", "submit", "reviewed", "1", "-m", "It is indoors")).Ends(0);
        (await checker.Run("review", "waiting")).Ends(0, "It is indoors");
        (await checker.Run("review", "comment", "reviewed", "1", "-e", "frame/BA", "-m", "Held sideways?")).Ends(0);
        (await designer.Run("review", "comments", "reviewed")).Ends(0, "Held sideways?");
        (await designer.Run("review", "approve", "reviewed", "1")).Ends(2, "own work");
        (await checker.Run("review", "approve", "reviewed", "1")).Ends(0, "approved by checker");
        (await checker.Run("review", "standing", "reviewed")).Ends(0, "4 as approved");

        await portal.Commit(With("bracket: { fz: -40 }"));
        (await checker.Run("review", "standing", "reviewed")).Ends(1, "2 as approved, 2 for another look");
        (await checker.Run("diff", "reviewed", "approved")).Ends(0, "revision 1 → 2");
    }

    [Fact]
    public async Task An_archive_is_exported_verified_with_no_server_and_restored()
    {
        var root = await fixture.Server.As("root");
        var hash = (string)(await (await root.Portal("kept", Side(-60))).Get("revisions/1"))["hash"]!;
        using CliUser desk = At(root), offline = new(new Uri(fixture.Server.Url, "/nothing"));
        var (archive, backup) = (desk.PathOf("kept.ntc.zip"), desk.PathOf("all.ntc.zip"));

        (await desk.Run("verify", "kept", "--hash", hash)).Ends(0, "intact", "up to revision 1");
        (await desk.Run("verify", "kept", "--hash", new string('a', 64))).Ends(1, "BROKEN");
        (await desk.Run("export", "kept", "-o", archive)).Ends(0, "intact");
        (await desk.Run("export", "kept", "-o", archive)).Ends(2, "never overwritten");
        (await desk.Run("restore", archive, "--as", "copy")).Ends(0, "copy is restored");
        (await desk.Run("backup", "-o", backup)).Ends(0, "copy is intact", "account");
        (await desk.Run("rebuild", "kept")).Ends(0, "1 project rebuilt");
        Assert.True((bool)(await offline.Run("verify", backup, "--hash", hash, "--json")).Ends(0).Json["intact"]!);
        if (!OperatingSystem.IsWindows())
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(backup));

        var damaged = desk.Write("damaged.zip", "PK");
        (await offline.Run("verify", damaged)).Ends(2, "damaged");
        (await desk.Run("restore", damaged)).Ends(2, "damaged");
    }

    private CliUser At(HttpClient signedIn) => new(fixture.Server.Url, signedIn.DefaultRequestHeaders.Authorization!.Parameter);
}
