using System.Text.Json;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Server.Proof;

/// <summary>The first place where a history does not hold together.</summary>
/// <param name="revision">As far as the events alone can tell; null where no revision is to blame.</param>
/// <param name="version">The first event of the broken link.</param>
internal sealed class BrokenHistoryException(Phrase reason, int? revision, long? version = null) : Exception(reason.En)
{
    public Phrase Reason { get; } = reason;

    public int? Revision { get; } = revision;

    public long? Version { get; } = version;
}

/// <summary>Recomputes a history from its events and parts, wherever they are kept, trusting nothing else.</summary>
internal sealed class HistoryAudit
{
    // By revision. Each shares nearly all of itself with the one before.
    private readonly List<Design> designs = [Design.Empty];

    /// <param name="findPart">By hash.</param>
    /// <param name="roots">They decide what is said of a signature, never whether the history is sound.</param>
    public HistoryAudit(string project, Func<string, Task<StoredPart?>> findPart, TrustRoots? roots = null) =>
        (Head, Results, Reviews) = (new(project), new(findPart), new(designs, roots ?? TrustRoots.None));

    /// <summary>After the last sound link.</summary>
    public ProjectHead Head { get; private set; }

    public ResultsAudit Results { get; }

    public ReviewAudit Reviews { get; }

    public IReadOnlyList<Design> Designs => designs;

    /// <summary>The hashes of all the parts that any run names.</summary>
    public IReadOnlyCollection<string> Parts => Results.Parts;

    /// <summary>The revisions whose calculation has not ended.</summary>
    public IEnumerable<int> Pending =>
        Reviews.Revisions.Where(revision => revision.Status == RevisionStatus.Pending).Select(revision => revision.Revision);

    /// <summary>Yields each entry once its link has been found sound.</summary>
    /// <exception cref="BrokenHistoryException">At the first that is not.</exception>
    public async IAsyncEnumerable<LedgerEntry> Walk(IAsyncEnumerable<StoredEvent> events)
    {
        using var chain = new HashChain(HashChain.Origin);
        var changes = new List<DesignEvent>();
        await foreach (var stored in events)
        {
            var expected = Head.Version + changes.Count + 1;
            if (stored.Version != expected)
                throw Missing(expected);

            var value = Read(stored);
            if (value is DesignEvent change)
            {
                chain.Add(stored);
                changes.Add(change);
                continue;
            }

            var entry = (LedgerEntry)value;
            if (chain.Close(stored) != entry.Hash)
                throw Broken(Altered(Head.Version + 1, expected), entry is RevisionCommitted || changes.Count > 0 ? null : entry.Revision);
            await Follow(entry, changes);
            Head = Head.After(entry, expected, designs[^1]);
            changes.Clear();
            yield return entry;
        }

        if (changes.Count > 0 || Head.Version == 0 || Reviews.AwaitsApproval)
            throw Missing(Head.Version + changes.Count + 1);
    }

    /// <summary>The history ends, or jumps, where this event should be.</summary>
    public BrokenHistoryException Missing(long version) => Broken(new($"Event {version} is missing.", $"Manca l'evento {version}."));

    private static Phrase Altered(long first, long last) => first == last
        ? new($"Event {last} does not match its hash.", $"L'evento {last} non corrisponde al suo hash.")
        : new($"Events {first} to {last} do not match their hash.", $"Gli eventi da {first} a {last} non corrispondono al loro hash.");

    private BrokenHistoryException Broken(Phrase reason, int? revision = null) =>
        new(reason, revision is > 0 && revision <= Head.Revision ? revision : Head.Revision + 1, Head.Version + 1);

    private object Read(StoredEvent stored)
    {
        try
        {
            return stored.Read();
        }
        catch (Exception fault) when (fault is JsonException or NotSupportedException or InvalidOperationException or ArgumentException)
        {
            throw Broken(new(
                $"Event {stored.Version} cannot be read: it was altered, or written by a newer ntc.",
                $"L'evento {stored.Version} è illeggibile: è stato alterato, o scritto da un ntc più recente."));
        }
    }

    private async Task Follow(LedgerEntry entry, List<DesignEvent> changes)
    {
        var fits = entry is RevisionCommitted committed
            ? committed.Revision == Head.Revision + 1 && committed.Changes == changes.Count && TryApply(changes)
            : entry.Revision >= 1 && entry.Revision <= Head.Revision && changes.Count == 0;
        if (!fits)
            throw Broken(new(
                $"Event {Head.Version + 1} does not follow from those before it.",
                $"L'evento {Head.Version + 1} non segue dai precedenti."));

        var fault = (entry is ResultsRecorded run ? await Results.Fault(run, designs[run.Revision]) : null)
            ?? Reviews.Follow(Head, new(Head.Project, Head.Version + changes.Count + 1, entry), changes);
        if (fault is not null)
            throw Broken(fault, entry.Revision);
    }

    private bool TryApply(List<DesignEvent> changes)
    {
        try
        {
            designs.Add(designs[^1].Apply(changes));
            return true;
        }
        catch (Exception fault) when (fault is KeyNotFoundException or ArgumentException)
        {
            return false;
        }
    }
}
