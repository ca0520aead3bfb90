using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Model.Json;

namespace NtcProjects.Server.Ledger;

/// <summary>
/// A link's hash is the SHA-256 of lines: the hash before it, then "type canonical-json" for each of its events, the closing one
/// without its own "hash". Every stored history rests on this: never change it.
/// </summary>
internal sealed class HashChain : IDisposable
{
    /// <summary>What comes before a project's first link.</summary>
    public const string Origin = "0000000000000000000000000000000000000000000000000000000000000000";

    private readonly IncrementalHash link = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    public HashChain(string previous) => Begin(previous);

    public static string OfText(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public void Add(StoredEvent stored)
    {
        link.AppendData(Encoding.UTF8.GetBytes(stored.Type + " "));
        link.AppendData(CanonicalJson.Bytes(stored.Data));
        link.AppendData("\n"u8);
    }

    /// <summary>Ends the link with its entry, returns its hash, and begins the next.</summary>
    public string Close(StoredEvent entry)
    {
        var unsigned = JsonObject.Create(entry.Data)!;
        unsigned.Remove("hash");
        Add(entry with { Data = JsonSerializer.SerializeToElement(unsigned) });
        var hash = Convert.ToHexStringLower(link.GetHashAndReset());
        Begin(hash);
        return hash;
    }

    public void Dispose() => link.Dispose();

    private void Begin(string previous) => link.AppendData(Encoding.UTF8.GetBytes(previous + "\n"));
}
