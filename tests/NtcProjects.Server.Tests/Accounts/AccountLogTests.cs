using System.Net;
using System.Net.Http.Json;
using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Accounts.People;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Accounts.Users;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Tests.History;
using static NtcProjects.Server.Accounts.Changes.AccountChangeKind;

namespace NtcProjects.Server.Tests.Accounts;

public sealed class AccountLogTests
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    [Fact]
    public async Task What_an_admin_did_to_an_account_is_logged_stands_beside_its_approval_and_survives_a_backup()
    {
        var clock = new ShiftedClock();
        await using var server = await SharedMode.Start(amend: services => services.AddSingleton<TimeProvider>(clock));
        using var root = await server.As("root");
        var portal = await root.Portal("portal");
        async Task<IEnumerable<AccountChangeKind>> Approve(int revision)
        {
            if (revision > 1) await portal.Commit(PortalFrame.Side(-30 - revision));
            await portal.Post($"revisions/{revision}/submit");
            var approved = await server.Send(new ApproveRevision("portal", revision), by: "checker");
            return approved.Value.Approval!.AccountChanges.Select(change => change.Kind);
        }
        await server.Send(new AddUser("checker", SharedMode.Password, false), by: "root");
        foreach (var _ in Enumerable.Range(0, 2))
            await server.Send(new SetRole("portal", "checker", Server.Pipeline.Role.Checker), by: "root");
        Assert.Equal([Opened, AccountChangeKind.Role], await Approve(1));

        // The role is old by now, but the admin still knows the password.
        clock.Shift = TimeSpan.FromDays(40);
        Assert.Equal([Opened], await Approve(2));
        await server.Send(new ChangePassword(SharedMode.Password, "only the checker knows", null), by: "checker");
        Assert.Empty(await Approve(3));

        // Changing it once more does not hide the reset.
        await root.PatchAsJsonAsync(
            "/api/users/checker", new { password = SharedMode.Password, serverAdmin = true, disabled = false }, Cancel);
        await server.Send(new ChangePassword(SharedMode.Password, "whoever signed in knows", null), by: "checker");
        Assert.Equal([Password, MadeServerAdmin], (await Approve(4)).Order());
        Assert.Contains(
            "root set the password of checker.", await root.GetStringAsync("/api/projects/portal/revisions/4/report?format=html", Cancel));
        Assert.Contains("root set the password of checker.", await root.GetStringAsync("/projects/portal/history", Cancel));

        var log = (await server.Send(new ListAccountChanges())).Value.Items;
        var first = (await server.Send(new ListAccountChanges(Paging: new(Limit: 2)))).Value;
        Assert.Equal(log, first.Items.Concat((await server.Send(new ListAccountChanges(Paging: new(first.Next)))).Value.Items));
        await Assert.ThrowsAsync<Npgsql.PostgresException>(() => server.Column("delete from accounts.changes"));

        await using var other = await TestServer.Start();
        var backup = await root.GetByteArrayAsync("/api/backup", Cancel);
        foreach (var _ in Enumerable.Range(0, 2))
            (await ArchiveTests.Restore(other.Http, backup)).Is(HttpStatusCode.OK);
        Assert.Equal(log, (await other.Send(new ListAccountChanges())).Value.Items);
        Assert.Equal(2, (await other.Send(new GetRevision("portal", 4))).Value.Approval!.AccountChanges.Count);
    }
}
