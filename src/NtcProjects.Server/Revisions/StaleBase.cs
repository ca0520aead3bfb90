using Npgsql;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <summary>
/// Tells the author of a refused commit who changed what since their base. The refusal's details are "latest", "since" (revisions,
/// newest first), "changes" (the first of them, in words) and "changeCount".
/// </summary>
internal sealed class StaleBase(NpgsqlDataSource database, DesignReader designs)
{
    private const int MostRevisions = 20;
    private const int MostChanges = 50;

    public async Task<Refusal> Explain(ProjectHead head, int basis, CancellationToken cancel)
    {
        if (basis >= head.Revision)
        {
            return Refusal.Conflict(new(
                    $"The base is revision {basis}, but the latest of '{head.Project}' is {head.Revision}. Nothing was stored.",
                    $"La base è la revisione {basis}, ma l'ultima di '{head.Project}' è la {head.Revision}. Non è stato salvato nulla."))
                .With("latest", head.Revision);
        }

        var since = await database.Revisions(head, Math.Max(basis, head.Revision - MostRevisions) + 1, head.Revision, cancel);
        var authors = string.Join(", ", since.Select(revision => revision.Author).Distinct());
        if (basis == 0)
        {
            return Refusal.Conflict(new(
                    $"'{head.Project}' exists already, with work by {authors}, at revision {head.Revision}. Start from that, "
                    + "or choose another key.",
                    $"'{head.Project}' esiste già, con lavoro di {authors}, alla revisione {head.Revision}. Parti da quella, "
                    + "o scegli un'altra chiave."))
                .With("latest", head.Revision).With("since", since);
        }

        var (then, now) = ((await designs.Of(head.Project, basis, cancel)).Value.Design, await designs.Of(since[0], cancel));
        var changes = Change.Between(then, now);
        return Refusal.Conflict(new(
                $"Since revision {basis}, {authors} changed the project, which is now at revision {head.Revision}. Nothing was stored.",
                $"Dopo la revisione {basis} il progetto è stato modificato da {authors} ed è ora alla revisione {head.Revision}. "
                + "Non è stato salvato nulla."))
            .With("latest", head.Revision)
            .With("since", since)
            .With("changes", changes.Take(MostChanges).Select(change => ChangeWords.Of(change, then, now)).ToList())
            .With("changeCount", changes.Count);
    }
}
