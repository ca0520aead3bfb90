using System.Security.Cryptography;
using System.Text;
using Marten;
using Npgsql;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;

namespace NtcProjects.Server.Calculations;

/// <summary>The packed results of one part of a design, under the hash of its inputs and the engine's version.</summary>
internal sealed record StoredPart(string Key, byte[] Packed)
{
    /// <summary>Covers the key too, so that results cannot be passed off as those of other inputs.</summary>
    public string Hash { get; } = HashOf(Key, Packed);

    private static string HashOf(string key, byte[] packed)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(key + "\n"));
        hash.AppendData(packed);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}

/// <summary>Each project's parts. They are written once, and checked against their hash whenever they are read.</summary>
internal sealed class PartStore(NpgsqlDataSource database)
{
    private const string ByHash = "select key, packed from history.parts where project = $1 and hash = $2";

    // An element with its working weighs as much as some twenty without.
    private readonly LruCache<Results> recent = new(
        capacity: 100_000, results => 10 + results.Elements.Count + (20 * Math.Min(results.Elements.Count, Calculator.WorkingsKept)));

    public static async Task<StoredPart?> Find(NpgsqlConnection connection, string project, string hash, CancellationToken cancel) =>
        (await connection.Rows(ByHash, [project, hash], Read, cancel)).FirstOrDefault();

    /// <summary>The hashes of those of the keys that are stored.</summary>
    public static async Task<Dictionary<string, string>> Hashes(
        NpgsqlConnection connection, string project, IEnumerable<string> keys, CancellationToken cancel) =>
        (await connection.Rows(
            "select key, hash from history.parts where project = $1 and key = any ($2)", [project, keys.ToArray()],
            row => (row.GetString(0), row.GetString(1)), cancel)).ToDictionary();

    public static Task Add(NpgsqlConnection connection, string project, StoredPart part, CancellationToken cancel) => connection.Execute(
        "insert into history.parts values ($1, $2, $3, $4) on conflict do nothing", [project, part.Key, part.Hash, part.Packed], cancel);

    public async Task<Results> Load(string project, IReadOnlyList<string> hashes, CancellationToken cancel)
    {
        await using var connection = await database.OpenConnectionAsync(cancel);
        return await Load(connection, project, hashes, cancel);
    }

    public Task<Results> Load(NpgsqlConnection connection, string project, IReadOnlyList<string> hashes, CancellationToken cancel) =>
        Load(project, hashes, hash => Find(connection, project, hash, cancel));

    public Task<Results> Load(IQuerySession session, string project, IReadOnlyList<string> hashes, CancellationToken cancel) =>
        Load(project, hashes, async hash => (await session.Rows(ByHash, [project, hash], Read, cancel)).FirstOrDefault());

    /// <summary>One element's results, without joining the parts.</summary>
    public async Task<ElementResult?> Find(string project, IReadOnlyList<string> hashes, string element, CancellationToken cancel)
    {
        foreach (var hash in hashes)
        {
            if ((await Load(project, [hash], cancel)).Elements.Find(element) is { } found)
                return found;
        }
        return null;
    }

    /// <summary>Packing loses nothing, so results that have just been packed need not be unpacked.</summary>
    public Results Remember(StoredPart part, Results results) => recent.Keep(part.Hash, results);

    public Results Unpack(StoredPart part) => recent.Find(part.Hash) ?? Remember(part, ResultsArchive.Unpack(part.Packed));

    private static StoredPart Read(NpgsqlDataReader row) => new(row.GetString(0), row.GetFieldValue<byte[]>(1));

    private async Task<Results> Load(string project, IReadOnlyList<string> hashes, Func<string, Task<StoredPart?>> find)
    {
        var parts = new List<Results>();
        foreach (var hash in hashes)
            parts.Add(recent.Find(hash) ?? Unpack(await find(hash), project, hash));
        return Results.Join(parts);
    }

    private Results Unpack(StoredPart? part, string project, string hash) => part?.Hash == hash
        ? Unpack(part)
        : throw new InvalidDataException($"The stored results {hash} of '{project}' are missing or altered. Run 'ntc verify'.");
}
