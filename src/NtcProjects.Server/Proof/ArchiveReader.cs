using System.Buffers;
using System.IO.Compression;
using System.IO.Pipelines;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Accounts;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Server.Proof;

/// <summary>Reads and verifies an archive, with no server. Nothing in it is ever written out as a file.</summary>
internal sealed class ArchiveReader(ZipArchive zip, Manifest manifest, AccountsDump? accounts)
{
    private static readonly Phrase NotAnArchive = new(
        "This is not an archive from 'ntc export' or 'ntc backup', or it is damaged.",
        "Questo non è un archivio di 'ntc export' o 'ntc backup', oppure è danneggiato.");

    // Where each project lies in the archive.
    private readonly int[] folders = [.. manifest.Projects.Index().Where(listed => IsProject(listed.Item)).Select(listed => listed.Index)];

    public Manifest Manifest { get; } = manifest with { Projects = [.. manifest.Projects.Where(IsProject)] };

    /// <summary>What verifying holds signatures against.</summary>
    public TrustRoots Roots { get; set; } = TrustRoots.None;

    /// <summary>Only a backup has them.</summary>
    public AccountsDump? Accounts { get; } = accounts;

    /// <param name="file">Seekable. It stays the caller's to close.</param>
    /// <param name="despiteAccounts">Damaged accounts are left out, instead of refusing the archive.</param>
    public static Reply<ArchiveReader> Open(Stream file, bool despiteAccounts = false)
    {
        try
        {
            var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            var listed = Checked(zip, ArchiveFormat.Manifest, Encoding.ASCII.GetString(Bytes(zip, ArchiveFormat.ManifestHash)));
            if (JsonElement.Parse(listed).GetProperty("format").GetInt32() is not ArchiveFormat.Version and var format)
            {
                return Refusal.Invalid(new(
                    $"The archive is of format {format}; this ntc reads format {ArchiveFormat.Version}. Upgrade ntc.",
                    $"L'archivio è nel formato {format}; questo ntc legge il formato {ArchiveFormat.Version}. Aggiorna ntc."));
            }

            var manifest = JsonSerializer.Deserialize<Manifest>(listed, ArchiveFormat.Json)!;
            var accounts = manifest.Accounts is { } hash ? SoundAccounts(zip, hash) : null;
            var wellKeyed = manifest.Projects.All(project => project is not null && TextRules.VetKey(project.Key) is null)
                && manifest.Projects.DistinctBy(project => project.Key).Count() == manifest.Projects.Count;
            if (!wellKeyed)
                return Refusal.Invalid(NotAnArchive);
            return manifest.Accounts is not null && accounts is null && !despiteAccounts
                ? Refusal.Invalid(new(
                    "The accounts in the backup are damaged. 'ntc restore' still brings back its sound projects.",
                    "Gli account nel backup sono danneggiati. 'ntc restore' ne ripristina comunque i progetti integri."))
                : new ArchiveReader(zip, manifest, accounts);
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            return Refusal.Invalid(NotAnArchive);
        }
    }

    /// <param name="knownHash">One that was printed earlier, and must be a link of this project.</param>
    public async Task<(Verification Found, HistoryAudit Audit)> Verify(int place, string? knownHash, CancellationToken cancel)
    {
        var audit = new HistoryAudit(Manifest.Projects[place].Key, hash => Task.FromResult(Part(place, hash)), Roots);
        return (await Verification.Of(audit, ToItsEnd(audit, place, cancel), knownHash), audit);
    }

    /// <param name="knownHash">Must be a link of one of the projects; where it is of none, none counts as intact.</param>
    public async Task<IReadOnlyList<Verification>> VerifyAll(string? knownHash, CancellationToken cancel)
    {
        var found = new List<Verification>();
        for (var place = 0; place < Manifest.Projects.Count; place++)
            found.Add((await Verify(place, knownHash, cancel)).Found);
        if (found.All(project => project.VouchedUpTo is null))
            return found;

        foreach (var (place, _) in found.Index().Where(project => project.Item.VouchedUpTo is null).ToList())
            found[place] = (await Verify(place, null, cancel)).Found;
        return found;
    }

    /// <summary>Null where it is missing or cannot be unpacked.</summary>
    public StoredPart? Part(int place, string hash)
    {
        try
        {
            var bytes = Bytes(zip, ArchiveFormat.Part(folders[place], hash));
            return Array.IndexOf(bytes, (byte)'\n') is >= 0 and var end
                ? new(Encoding.UTF8.GetString(bytes, 0, end), bytes[(end + 1)..])
                : null;
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            return null;
        }
    }

    /// <summary>Ends at the first line that cannot be read, which leaves the history short of what the manifest says.</summary>
    public async IAsyncEnumerable<StoredEvent> Events(int place, [EnumeratorCancellation] CancellationToken cancel)
    {
        await using var lines = Lines(place, cancel).GetAsyncEnumerator(cancel);
        while (await Next() is { } stored)
            yield return stored;

        async Task<StoredEvent?> Next()
        {
            try
            {
                return await lines.MoveNextAsync() ? JsonSerializer.Deserialize<StoredEvent>(lines.Current, ArchiveFormat.Json) : null;
            }
            catch (Exception fault) when (IsDamage(fault))
            {
                return null;
            }
        }
    }

    // Backups by release 1.0.0 list Marten's own stream, which has no hash.
    private static bool IsProject(ArchivedProject listed) => listed is not { Key: TombstoneStream.Key, Hash: "" };

    private static bool IsDamage(Exception fault) => fault is InvalidDataException or IOException or JsonException or KeyNotFoundException
        or InvalidOperationException or FormatException or NotSupportedException or ArgumentException;

    private static AccountsDump? SoundAccounts(ZipArchive zip, string hash)
    {
        try
        {
            var accounts = JsonSerializer.Deserialize<AccountsDump>(Checked(zip, ArchiveFormat.Accounts, hash), ArchiveFormat.Json);
            return accounts is not null && AccountsBackupUseCase.Vet(accounts) is null ? accounts : null;
        }
        catch (Exception fault) when (IsDamage(fault))
        {
            return null;
        }
    }

    private static byte[] Checked(ZipArchive zip, string name, string hash) =>
        Bytes(zip, name) is var bytes && Convert.ToHexStringLower(SHA256.HashData(bytes)) == hash
            ? bytes
            : throw new InvalidDataException(name);

    private static byte[] Bytes(ZipArchive zip, string name)
    {
        if (zip.GetEntry(name) is not { Length: >= 0 and <= ArchiveFormat.LargestItem } entry)
            throw new InvalidDataException(name);
        var bytes = new byte[entry.Length];
        using var content = entry.Open();
        content.ReadExactly(bytes);
        return bytes;
    }

    private async IAsyncEnumerable<LedgerEntry> ToItsEnd(HistoryAudit audit, int place, [EnumeratorCancellation] CancellationToken cancel)
    {
        await foreach (var entry in audit.Walk(Events(place, cancel)))
            yield return entry;
        if (Manifest.Projects[place] is var listed && (listed.Events != audit.Head.Version || listed.Hash != audit.Head.Hash))
            throw audit.Missing(audit.Head.Version + 1);
    }

    private async IAsyncEnumerable<byte[]> Lines(int place, [EnumeratorCancellation] CancellationToken cancel)
    {
        var entry = zip.GetEntry(ArchiveFormat.Events(folders[place])) ?? throw new InvalidDataException();
        await using var content = await entry.OpenAsync(cancel);
        var reader = PipeReader.Create(content, new StreamPipeReaderOptions(bufferSize: 1 << 16));
        // How much of the unfinished line has been searched already.
        long searched = 0;
        for (var ended = false; !ended && searched <= ArchiveFormat.LargestItem;)
        {
            var read = await reader.ReadAsync(cancel);
            var rest = read.Buffer;
            for (; rest.Slice(searched).PositionOf((byte)'\n') is { } end; searched = 0)
            {
                yield return rest.Slice(0, end).ToArray();
                rest = rest.Slice(rest.GetPosition(1, end));
            }
            (searched, ended) = (rest.Length, read.IsCompleted);
            reader.AdvanceTo(rest.Start, rest.End);
        }
    }
}
