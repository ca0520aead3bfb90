using NtcProjects.Server.Reviews;

namespace NtcProjects.Cli.Tests.Remote;

public sealed class ProofCommandTests
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    [Fact]
    public async Task One_command_lists_the_verdicts_that_an_older_engine_had_wrong_and_the_revision_can_be_approved_again()
    {
        await using var server = await FaultyEngine.UpgradedOffice();
        using var user = new CliUser(server.Url);
        Task<string> Report(string query = "") =>
            server.Http.GetStringAsync($"/api/projects/portal/revisions/2/report?format=html{query}", Cancel);
        (await user.Run("log", "portal")).Ends(0, "pass*", "engine 1.0.0, which has known faults");
        (await user.Run("results", "portal", "2")).Ends(0, "known faults");
        (await user.Run("failing")).Ends(0, "more may fail in portal,");
        (await user.Run("verify", "portal", "--recalculate", "-r", "approved")).Ends(1, "is intact", "gives other verdicts", "frame/BA");
        Assert.Contains("known faults", await Report());

        (await user.Run("recalculate", "--all")).Ends(
            1, "built, revision 2 (latest, archived): pass by engine 1.0.0, FAIL now", "portal, revision 2 (approved)", "frame/BA",
            "3 of 3 revisions recalculated", "2 verdicts changed");
        var again = (await user.Run("recalculate", "--all", "--json")).Ends(1).Json["items"]!.AsArray();
        Assert.Equal([1, 0, 1], again.Select(item => item!["changes"]!.AsArray().Count));

        (await user.Run("results", "portal", "2", "--engine", "1.0.0")).Ends(0);
        (await user.Run("log", "portal")).Ends(0, "approved (older results)");
        Assert.DoesNotContain("DRAFT", await Report("&engine=1.0.0"));
        Assert.Contains("DRAFT", await Report());
        (await user.Run("review", "submit", "portal", "2")).Ends(0);
        (await user.Run("review", "approve", "portal", "2", "-m", "Mine")).Ends(2, "their own work");
        Assert.False((await server.Send(new ApproveRevision("portal", 2, "Propped"), by: "checker")).IsRefused);
        Assert.DoesNotContain("DRAFT", await Report());
        (await user.Run("review", "submit", "portal", "2")).Ends(2, "approved already");
        foreach (var key in new[] { "portal", "built" })
            (await user.Run("verify", key, "--recalculate")).Ends(0, "gives its stored results");
    }

    [Fact]
    public async Task A_signed_approval_is_verified_offline_and_a_pull_warns_where_a_restore_has_lost_it()
    {
        await using var server = await TestServer.Start();
        await using var restored = await TestServer.Start();
        using CliUser user = new(server.Url), afterRestore = new(restored.Url);
        var (before, after, text) = (user.PathOf("before.zip"), user.PathOf("after.zip"), user.PathOf("statement.txt"));
        await server.Send(
            new Server.Revisions.CommitRevision(
                "portal", 0, "First", new Server.Revisions.ProposedDesign.File(System.Text.Encoding.UTF8.GetBytes(PortalFrame.Yaml))),
            by: "colleague");
        (await user.Run("review", "statement", "portal", "1", "-o", text)).Ends(0, "I approve its design");
        await user.Run("review", "submit", "portal", "1");
        var kept = (string)(await user.Run("export", "portal", "-o", before, "--json")).Json["projects"]![0]!["hash"]!;

        File.WriteAllBytes(text + ".p7m", TestCertificates.Issue("Card").Sign(File.ReadAllBytes(text)));
        (await user.Run("review", "approve", "portal", "1", "--signature", text)).Ends(2, "not a CAdES file");
        (await user.Run("review", "approve", "portal", "1", "--signature", text + ".p7m")).Ends(0, "signed   Card");
        (await user.Run("export", "portal", "-o", after)).Ends(0, "the office supplied no roots");
        var roots = user.Write("roots.pem", TestCertificates.Root.ExportCertificatePem());
        (await afterRestore.Run("verify", after, "--trust-roots", roots, "--hash", kept, "--recalculate")).Ends(
            0, "Digitally signed by Card", "chains to a root", "the 2 links that came after", "approved by designer",
            "gives its stored results");

        var file = user.PathOf("portal.yaml");
        Assert.Empty((await user.Run("pull", file)).Ends(0).Error);
        var end = (string)(await user.Run("verify", "portal", "--json")).Json["hash"]!;
        await afterRestore.Run("restore", before);
        CliUser.Edit(file, "qx: -30", "qx: -31");
        (await afterRestore.Run("push", file, "-m", "More wind")).Ends(0, $"no longer holds {end}");
        Assert.Empty((await afterRestore.Run("pull", file)).Ends(0).Error);
        Assert.Contains(end, File.ReadAllText(user.PathOf(".portal.yaml.ntc")));
    }
}
