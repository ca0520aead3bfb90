using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using NtcProjects.Server.Proof;
using static NtcProjects.Testing.PortalFrame;

namespace NtcProjects.Server.Tests.History;

public sealed class ArchiveTests(ServerFixture fixture) : IClassFixture<ServerFixture>
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    private readonly TestServer server = fixture.Server;

    [Fact]
    public async Task An_export_is_restored_on_another_server_with_the_same_hashes_results_and_reviews()
    {
        var portal = await VerifyTests.ShortHistory(server, "moved");
        var archive = await server.Http.GetByteArrayAsync("/api/projects/moved/export", Cancel);
        await using var other = await TestServer.Start();

        Assert.Equal(["true"], (await Restore(other.Http, archive)).Each("projects", "restored"));

        var copy = portal.Through(other.Http);
        string[] routes =
        [
            "verify", "revisions", "comments", "revisions/2/design",
            "revisions/3/results", "revisions/3/standing", "blame?element=frame/BA",
        ];
        foreach (var route in routes)
            Assert.Equal((await portal.Get(route)).Json.ToString(), (await copy.Get(route)).Is(HttpStatusCode.OK).Json.ToString());

        await copy.Commit(Side(-31));
        Assert.Equal(["false"], (await Restore(other.Http, archive)).Each("projects", "restored"));
        await portal.Commit(Side(-32));
        var diverged = await server.Http.GetByteArrayAsync("/api/projects/moved/export", Cancel);
        (await Restore(other.Http, diverged)).Is(HttpStatusCode.Conflict);
        Assert.Equal(["beside"], (await Restore(other.Http, diverged, "?as=beside")).Each("projects", "key"));
    }

    [Fact]
    public async Task Restores_and_a_commit_that_race_for_one_key_leave_one_sound_project()
    {
        await server.Http.Portal("source", Side(-31));
        var archive = await server.Http.GetByteArrayAsync("/api/projects/source/export", Cancel);
        var target = new ProjectClient(server.Http, "target");

        var answers = await Task.WhenAll(
            [.. Enumerable.Range(0, 4).Select(_ => Restore(server.Http, archive, "?as=target")), target.Send(Yaml, 0)]);

        Assert.All(answers, answer => Assert.Contains((int)answer.Status, new[] { 200, 201, 409 }));
        Assert.True((bool)(await target.Get("verify"))["intact"]);
    }

    [Fact]
    public async Task A_damaged_archive_is_refused_with_nothing_stored()
    {
        await VerifyTests.ShortHistory(server, "whole");
        var archive = await server.Http.GetByteArrayAsync("/api/projects/whole/export", Cancel);
        var entries = Unzip(archive);
        IEnumerable<byte[]> damaged =
        [
            [], "format: 1"u8.ToArray(), archive[..(archive.Length / 2)], archive[..^1],
            .. entries.Keys.Select(name => Zip(entries.Where(entry => entry.Key != name))),
            .. entries.Select(entry => Replaced(entry.Key, entry.Value[..^1])),
            .. entries.SelectMany(
                entry => Enumerable.Range(0, 6).Select(i => Replaced(entry.Key, Flipped(entry.Value, entry.Value.Length * i / 6)))),
        ];
        byte[] Replaced(string name, byte[] content) => Zip(new Dictionary<string, byte[]>(entries) { [name] = content });

        foreach (var bytes in damaged)
            (await Restore(server.Http, bytes, "?as=damaged")).Is(HttpStatusCode.UnprocessableEntity);

        Assert.Empty(await server.EventTypes("damaged"));
        Assert.Empty(await server.Column("select key from history.parts where project = 'damaged'"));
        (await Restore(server.Http, Zip(entries), "?as=damaged")).Is(HttpStatusCode.OK);
    }

    [Fact]
    public async Task With_no_server_a_bit_flipped_anywhere_in_an_archive_is_found_or_has_changed_nothing()
    {
        var portal = await VerifyTests.ShortHistory(server, "offline");
        var archive = await server.Http.GetByteArrayAsync("/api/projects/offline/export", Cancel);
        var hash = (string?)(await portal.Get("verify"))["hash"];
        static async Task<Verification?> Verify(byte[] bytes, string? known = null) =>
            ArchiveReader.Open(new MemoryStream(bytes)) is { IsRefused: false } opened
                ? (await opened.Value.VerifyAll(known, Cancel))[0]
                : null;

        Assert.True(await Verify(archive, hash) is { Intact: true, VouchedUpTo: 3 });
        Assert.True(await Verify(archive, new string('1', 64)) is { Intact: false });
        var found = 0;
        for (var at = 0; at < archive.Length; at += 23)
        {
            if (await Verify(Flipped(archive, at)) is { Intact: true } same)
                Assert.Equal(("offline", hash), (same.Project, same.Hash));
            else
                found++;
        }
        Assert.InRange(found, archive.Length / 23 * 0.8, archive.Length);
    }

    [Fact]
    public async Task A_backup_brings_back_projects_accounts_roles_and_unfinished_calculations_and_damage_to_one_part_spares_the_others()
    {
        await using var first = await SharedMode.Start(settings => settings with { Calculates = false });
        var designer = await first.As("designer");
        await first.As("checker");
        await new ProjectClient(designer, "a").Send(PortalFrame.Yaml, 0);
        await new ProjectClient(designer, "b").Send(PortalFrame.Yaml, 0);
        await designer.PutAsJsonAsync("/api/projects/a/people/checker", new { role = "checker" }, Cancel);
        var backup = await (await first.As("root")).GetByteArrayAsync("/api/backup", Cancel);

        await using var second = await SharedMode.Start();
        var root = await second.As("root");
        Task<Answered> Without(params string[] names) => Restore(root, Zip(Unzip(backup).Where(entry => !names.Contains(entry.Key))));

        var partial = (await Without(ArchiveFormat.Events(1), ArchiveFormat.Accounts)).Is(HttpStatusCode.UnprocessableEntity);
        Assert.Equal(["a"], partial.Each("projects", "key"));
        Assert.Contains("accounts in the backup are damaged", (string?)partial["detail"], StringComparison.Ordinal);
        Assert.Empty(await second.Column("select role from accounts.roles"));

        var again = (await Without(ArchiveFormat.Events(1))).Is(HttpStatusCode.UnprocessableEntity);
        Assert.Equal(["b"], again.Each("refused", "key"));
        Assert.Equal(2, (int)again["accounts"]);
        Assert.Empty(await second.EventTypes("b"));
        Assert.Equal(["a admin", "a checker"], await second.Column("select project || ' ' || role from accounts.roles order by 1"));

        Assert.Equal(["false", "true"], (await Restore(root, backup)).Is(HttpStatusCode.OK).Each("projects", "restored"));

        var checker = second.NewClient();
        Assert.Equal(HttpStatusCode.Redirect, (await checker.SignIn("checker", SharedMode.Password)).StatusCode);
        Assert.Equal(90, (await new ProjectClient(await second.As("checker"), "a").Results(1)).MomentAtA(), 3);
        (await new ProjectClient(await second.As("checker"), "b").Results(1)).Is(HttpStatusCode.NotFound);
        (await new ProjectClient(root, "b").Results(1)).Is(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_project_whose_rows_cannot_be_read_keeps_no_other_out_of_a_backup()
    {
        await using var rotten = await TestServer.Start();
        await rotten.Http.Portal("unreadable");
        await rotten.Http.Portal("unspoilt");
        await TestDatabase.Execute(rotten.Database, """
            create function rot() returns bytea language plpgsql as $$ begin raise data_corrupted; end $$;
            alter table history.parts rename to kept;
            create view history.parts as
                select project, key, hash, case project when 'unreadable' then rot() else packed end as packed from history.kept
            """);

        var restoring = await Restore(server.Http, await rotten.Http.GetByteArrayAsync("/api/backup", Cancel));

        Assert.Equal(["unreadable"], restoring.Is(HttpStatusCode.UnprocessableEntity).Each("refused", "key"));
        Assert.Equal(90, (await new ProjectClient(server.Http, "unspoilt").Results(1)).MomentAtA(), 3);
    }

    internal static Task<Answered> Restore(HttpClient http, byte[] archive, string query = "") =>
        Answered.Of(http.PostAsync($"/api/restore{query}", new ByteArrayContent(archive)
        {
            Headers = { ContentType = new("application/zip") },
        }));

    private static byte[] Flipped(byte[] bytes, int at) => [.. bytes[..at], (byte)(bytes[at] ^ 1), .. bytes[(at + 1)..]];

    internal static Dictionary<string, byte[]> Unzip(byte[] archive)
    {
        using var zip = new ZipArchive(new MemoryStream(archive));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            var bytes = new byte[entry.Length];
            using var content = entry.Open();
            content.ReadExactly(bytes);
            return bytes;
        });
    }

    internal static byte[] Zip(IEnumerable<KeyValuePair<string, byte[]>> entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }
        return bytes.ToArray();
    }
}
