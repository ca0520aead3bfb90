using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Proof;
using static NtcProjects.Server.Tests.History.ArchiveTests;

namespace NtcProjects.Server.Tests.History;

public sealed class TombstoneTests
{
    private static readonly CancellationToken Cancel = CancellationToken.None;

    [Fact]
    public async Task The_stream_that_Marten_starts_after_a_failed_append_is_no_project_in_a_database_or_in_an_old_backup()
    {
        await using var server = await TestServer.Start();
        await server.Http.Portal("sound");
        await using (var session = server.Services.GetRequiredService<IDocumentStore>().LightweightSession())
        {
            session.Events.Append("sound", 2, new ProjectNamed("Too late"));
            await Assert.ThrowsAnyAsync<Exception>(() => session.SaveChangesAsync(Cancel));
        }
        await Eventually.Holds(async () => (await server.Column("select id from ntc.mt_streams")).Contains(TombstoneStream.Key));

        var rebuilding = (await server.Send(new RebuildReadModels())).Value;
        Assert.Equal(["sound"], rebuilding.Rebuilt);
        Assert.Empty(rebuilding.Broken);
        var tombstone = new ProjectClient(server.Http, TombstoneStream.Key);
        (await tombstone.Get("verify")).Is(HttpStatusCode.NotFound);
        (await tombstone.Send(PortalFrame.Yaml, 0)).Is(HttpStatusCode.UnprocessableEntity);

        var backup = await server.Http.GetByteArrayAsync("/api/backup", Cancel);
        await using var spare = await TestServer.Start();
        Assert.Equal(["sound"], (await Restore(spare.Http, WithTombstoneFirst(backup))).Is(HttpStatusCode.OK).Each("projects", "key"));
        Assert.Equal(["sound"], (await Restore(spare.Http, backup)).Is(HttpStatusCode.OK).Each("projects", "key"));
    }

    // As release 1.0.0 wrote it.
    private static byte[] WithTombstoneFirst(byte[] backup)
    {
        var entries = Unzip(backup).ToDictionary(
            entry => entry.Key.Replace("projects/1/", "projects/2/", StringComparison.Ordinal), entry => entry.Value);
        var manifest = JsonSerializer.Deserialize<Manifest>(entries[ArchiveFormat.Manifest], ArchiveFormat.Json)!;
        var listed = JsonSerializer.SerializeToUtf8Bytes(
            manifest with { Projects = [new(TombstoneStream.Key, 0, ""), .. manifest.Projects] }, ArchiveFormat.Json);
        entries[ArchiveFormat.Events(0)] = Encoding.UTF8.GetBytes("""{"version":9,"type":"tombstone","data":{}}""" + "\n");
        entries[ArchiveFormat.Manifest] = listed;
        entries[ArchiveFormat.ManifestHash] = Encoding.ASCII.GetBytes(Convert.ToHexStringLower(SHA256.HashData(listed)));
        return Zip(entries);
    }
}
