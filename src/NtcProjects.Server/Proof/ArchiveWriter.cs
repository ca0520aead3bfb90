using System.Data;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using MediatR;
using Npgsql;
using NtcProjects.Server.Accounts;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;

namespace NtcProjects.Server.Proof;

/// <summary>Writes rows as they lie: a broken history gives an archive that shows it, and takes nothing from the other projects.</summary>
internal sealed class ArchiveWriter(NpgsqlDataSource database, ISender sender, CalculationEngine engine, TimeProvider clock)
{
    /// <param name="only">One project; null for all as they stood at one instant, and the accounts.</param>
    public async Task Write(Stream file, string? only, CancellationToken cancel)
    {
        await using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        var at = clock.GetUtcNow();
        var projects = await PutProjects(zip, only, cancel);

        // After the projects, so that each of them has its owner.
        var accounts = only is null ? (await sender.Send(new DumpAccounts(), cancel)).Value : null;
        var accountsHash = accounts is null
            ? null
            : Put(zip, ArchiveFormat.Accounts, JsonSerializer.SerializeToUtf8Bytes(accounts, ArchiveFormat.Json));
        var manifest = new Manifest(ArchiveFormat.Version, engine.Version, at, projects, accountsHash);
        var manifestHash = Put(zip, ArchiveFormat.Manifest, JsonSerializer.SerializeToUtf8Bytes(manifest, ArchiveFormat.Json));
        Put(zip, ArchiveFormat.ManifestHash, Encoding.ASCII.GetBytes(manifestHash));
    }

    private static string Put(ZipArchive zip, string name, byte[] bytes)
    {
        using (var entry = zip.CreateEntry(name).Open())
            entry.Write(bytes);
        return Convert.ToHexStringLower(SHA256.HashData(bytes));
    }

    private static async Task<ArchivedProject> Put(
        ZipArchive zip, int place, NpgsqlConnection connection, string project, CancellationToken cancel)
    {
        var last = default(StoredEvent);
        await using (var lines = new BufferedStream(await zip.CreateEntry(ArchiveFormat.Events(place)).OpenAsync(cancel)))
        {
            await foreach (var stored in connection.Events(project, cancel))
            {
                await lines.WriteAsync(JsonSerializer.SerializeToUtf8Bytes(stored, ArchiveFormat.Json), cancel);
                lines.WriteByte((byte)'\n');
                last = stored;
            }
        }

        var hashes = await connection.Rows(
            "select hash from history.parts where project = $1 order by hash", [project], row => row.GetString(0), cancel);
        foreach (var hash in hashes)
        {
            var part = (await PartStore.Find(connection, project, hash, cancel))!;
            await using var entry = await zip.CreateEntry(ArchiveFormat.Part(place, hash), CompressionLevel.NoCompression)
                .OpenAsync(cancel);
            await entry.WriteAsync(Encoding.UTF8.GetBytes(part.Key + "\n"), cancel);
            await entry.WriteAsync(part.Packed, cancel);
        }

        var end = last?.Data is { ValueKind: JsonValueKind.Object } data && data.TryGetProperty("hash", out var given)
            ? given.ToString()
            : "";
        return new ArchivedProject(project, await connection.StreamVersion(project, cancel), end);
    }

    private async Task<List<ArchivedProject>> PutProjects(ZipArchive zip, string? only, CancellationToken cancel)
    {
        List<string>? keys = only is null ? null : [only];
        var projects = new List<ArchivedProject>();
        while (keys is null || projects.Count < keys.Count)
        {
            await using var connection = await database.OpenConnectionAsync(cancel);
            await using var unchanging = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
            keys ??= await connection.Streams(cancel);
            try
            {
                while (projects.Count < keys.Count)
                    projects.Add(await Put(zip, projects.Count, connection, keys[projects.Count], cancel));
            }
            catch (PostgresException fault) when (fault.SqlState is PostgresErrorCodes.DataCorrupted or PostgresErrorCodes.IndexCorrupted)
            {
                // What was read stays, under an end that no chain has. The fault closes the connection, so the rest are read on a new one.
                projects.Add(new(keys[projects.Count], 0, "unreadable"));
            }
        }
        return projects;
    }
}
