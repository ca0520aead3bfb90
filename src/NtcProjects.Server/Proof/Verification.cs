using NtcProjects.Model.Wording;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Proof;

/// <summary>What recomputing a project's history found.</summary>
/// <param name="FirstBroken">The revision that the first broken link makes or speaks of; null where the fault lies in none.</param>
/// <param name="Revisions">With <paramref name="Events"/>, how much was found sound.</param>
/// <param name="Hash">The end of the chain, where it is intact: keep it elsewhere, to verify against later.</param>
/// <param name="VouchedUpTo">The latest revision that the hash given covers.</param>
internal sealed record Verification(
    string Project, bool Intact, int? FirstBroken, Phrase? Reason, int Revisions, long Events, string? Hash, int? VouchedUpTo)
{
    public const int ShortestHash = 16;

    public static Refusal? Vet(string? hash) => hash is null || (hash.Length is >= ShortestHash and <= 64 && hash.All(char.IsAsciiHexDigit))
        ? null
        : Refusal.BadRequest(new(
            $"A hash is 64 hexadecimal digits. Give all of them, or at least the first {ShortestHash}.",
            $"Un hash ha 64 cifre esadecimali. Indicale tutte, o almeno le prime {ShortestHash}."));

    /// <param name="entries">The audit's walk, with whatever else is checked along it.</param>
    /// <param name="knownHash">One that was printed earlier, and must still be a link.</param>
    /// <param name="locate">The revision of the link at a version, where something other than the events knows it.</param>
    public static async Task<Verification> Of(
        HistoryAudit audit, IAsyncEnumerable<LedgerEntry> entries, string? knownHash, Func<long, int?>? locate = null)
    {
        int? vouched = null;
        try
        {
            await foreach (var entry in entries)
            {
                if (knownHash is not null && entry.Hash.StartsWith(knownHash, StringComparison.OrdinalIgnoreCase))
                    vouched = audit.Head.Revision;
            }
        }
        catch (BrokenHistoryException broken)
        {
            return Found((broken.Version is { } version ? locate?.Invoke(version) : null) ?? broken.Revision, broken.Reason);
        }

        return Found(null, knownHash is null || vouched is not null ? null : new Phrase(
            "No link has the hash given: the history was rewritten or shortened, or the hash is another project's or mistyped.",
            "Nessun anello ha l'hash indicato: la storia è stata riscritta o accorciata, "
            + "oppure l'hash è di un altro progetto o è errato."));

        Verification Found(int? revision, Phrase? fault) => new(
            audit.Head.Project, fault is null, revision, fault, audit.Head.Revision,
            audit.Head.Version, fault is null ? audit.Head.Hash : null, vouched);
    }
}
