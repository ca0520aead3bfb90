using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Ledger;

namespace NtcProjects.Server.Reviews;

/// <summary>Whose work an approval of a revision would vouch for.</summary>
/// <param name="commits">By revision, from 1.</param>
/// <param name="approved">The approved revisions before the one in question, in order.</param>
internal sealed class Authorship(IReadOnlyList<RevisionCommitted> commits, IReadOnlyList<int> approved)
{
    /// <summary>Whether the design is already as the change would make it.</summary>
    public static bool Holds(Design design, DesignEvent change)
    {
        try
        {
            return design.Apply(change) == design;
        }
        catch (Exception fault) when (fault is KeyNotFoundException or ArgumentException)
        {
            return false;
        }
    }

    /// <summary>All who made a revision after the last approved one, up to this one.</summary>
    public IEnumerable<string> SinceApproval(int revision) => Unapproved(revision).Select(commit => commit.Author);

    /// <summary>Those, and the authors of older work that was never approved and has come back.</summary>
    /// <param name="repeated">The older revisions with a change that this one holds again and no approved design did.</param>
    public IReadOnlyList<string> Of(int revision, IEnumerable<int> repeated)
    {
        var work = repeated.ToHashSet();
        var (seen, restored) = (new HashSet<int>(), new Stack<int>([revision]));
        while (restored.TryPop(out var next))
        {
            foreach (var commit in Unapproved(next).Where(commit => seen.Add(commit.Revision)))
            {
                work.Add(commit.Revision);
                if (commit.Restores is { } earlier and > 0 && earlier < commit.Revision)
                    restored.Push(earlier);
            }
        }
        return [.. work.Select(number => commits[number - 1].Author).Distinct().Order(StringComparer.Ordinal)];
    }

    private IEnumerable<RevisionCommitted> Unapproved(int revision) =>
        commits.Take(approved.LastOrDefault(number => number <= revision)..revision);
}
