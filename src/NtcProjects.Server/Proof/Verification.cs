using NtcProjects.Model.Wording;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Signatures;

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
    private const int MostListed = 200;

    /// <summary>The links after the hash given, which it does not vouch for: the first 200, oldest first.</summary>
    public IReadOnlyList<LinkSummary> After { get; init; } = [];

    public int AfterCount { get; init; }

    public IReadOnlyList<SignatureCheck> Signatures { get; init; } = [];

    /// <summary>What a server could have written, but deserves a look.</summary>
    public IReadOnlyList<Phrase> Warnings { get; init; } = [];

    /// <summary>Null unless it was asked for and the history is sound.</summary>
    public RecalculationCheck? Recalculation { get; init; }

    /// <summary>Results that their own engine does not give were not calculated from that design.</summary>
    public Verification With(RecalculationCheck check) => check.Agrees || check.StoredEngine != check.Engine
        ? this with { Recalculation = check }
        : this with { Recalculation = check, Intact = false, FirstBroken = check.Revision, Reason = check.Summary, Hash = null };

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
        var (after, afterCount) = (new List<LinkSummary>(), 0);
        try
        {
            await foreach (var entry in entries)
            {
                if (vouched is not null && ++afterCount <= MostListed)
                    after.Add(LinkSummary.Of(entry));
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
            audit.Head.Version, fault is null ? audit.Head.Hash : null, vouched)
        {
            After = after,
            AfterCount = afterCount,
            Signatures = audit.Reviews.Signatures,
            Warnings = audit.Reviews.Warnings,
        };
    }
}
