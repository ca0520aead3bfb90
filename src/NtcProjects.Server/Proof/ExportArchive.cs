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
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Proof;

/// <summary>One project's whole history, results and reviews, as they lie: a broken history gives an archive that shows it.</summary>
internal sealed record ExportProject(string Project) : ProjectQuery<ArchiveFile>(Project);

/// <summary>Every project as it stood at one instant, and the accounts.</summary>
internal sealed record BackUp : IGuardedRequest<ArchiveFile>
{
    public Access Needs => Access.ServerAdmin;
}

/// <param name="Content">At its start. Whoever takes it closes it.</param>
internal sealed record ArchiveFile(string Name, Stream Content);

internal sealed class ExportArchiveUseCase(NpgsqlDataSource database, ISender sender, CalculationEngine engine, TimeProvider clock)
    : IUseCase<ExportProject, ArchiveFile>, IUseCase<BackUp, ArchiveFile>
{
    public async Task<Reply<ArchiveFile>> Handle(ExportProject request, CancellationToken cancellationToken) =>
        new ArchiveFile($"{request.Project}.ntc.zip", await Write(request.Project, null, cancellationToken));

    public async Task<Reply<ArchiveFile>> Handle(BackUp request, CancellationToken cancellationToken)
    {
        var accounts = (await sender.Send(new DumpAccounts(), cancellationToken)).Value;
        return new ArchiveFile($"backup-{clock.GetUtcNow():yyyy-MM-dd}.ntc.zip", await Write(null, accounts, cancellationToken));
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

    private async Task<Stream> Write(string? only, AccountsDump? accounts, CancellationToken cancel)
    {
        var file = ArchiveFormat.Scratch();
        try
        {
            await using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
                await Fill(zip, only, accounts, cancel);
            file.Position = 0;
            return file;
        }
        catch
        {
            await file.DisposeAsync();
            throw;
        }
    }

    private async Task Fill(ZipArchive zip, string? only, AccountsDump? accounts, CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        await using var unchanging = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        var projects = new List<ArchivedProject>();
        foreach (var project in only is null ? await connection.Streams(cancel) : [only])
            projects.Add(await Put(zip, projects.Count, connection, project, cancel));

        var accountsHash = accounts is null
            ? null
            : Put(zip, ArchiveFormat.Accounts, JsonSerializer.SerializeToUtf8Bytes(accounts, ArchiveFormat.Json));
        var manifest = new Manifest(ArchiveFormat.Version, engine.Version, clock.GetUtcNow(), projects, accountsHash);
        var manifestHash = Put(zip, ArchiveFormat.Manifest, JsonSerializer.SerializeToUtf8Bytes(manifest, ArchiveFormat.Json));
        Put(zip, ArchiveFormat.ManifestHash, Encoding.ASCII.GetBytes(manifestHash));
    }
}
