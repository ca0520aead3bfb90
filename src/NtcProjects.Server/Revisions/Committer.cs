using Npgsql;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Projects;

namespace NtcProjects.Server.Revisions;

/// <summary>The way of a change: read and diff it with no transaction open, then append it if its base is still the latest.</summary>
internal sealed class Committer(
    NpgsqlDataSource database, LedgerWriter ledger, DesignReader designs, StaleBase staleBase, Rights rights, CurrentActor actor)
{
    private static readonly Phrase NoMessage = new("Give the reason for this revision.", "Indica il motivo di questa revisione.");

    public async Task<Reply<Committed>> Commit(CommitRevision request, int? restores, CancellationToken cancel)
    {
        if (Vet(request) is { } malformed)
            return malformed;

        var receipt = IdempotencyRecord.For(request, actor.Name);
        var head = await database.Head(request.Project, cancel);
        if (head.Revision == request.Base && !head.Archived && await Replayed(receipt, cancel) is null)
        {
            var before = request.Base == 0
                ? Design.Empty
                : await designs.Of((await database.Revision(request.Project, request.Base, cancel)).Value, cancel);
            var proposed = request.Proposal.On(before);
            if (restores is null)
                proposed = await designs.WithHazard(proposed, cancel);
            if (proposed.IsRefused)
                return proposed.Refusal;
            if (await TryAppend(request, restores, before, proposed.Value, receipt, cancel) is { } committed)
                return committed;
            head = await database.Head(request.Project, cancel);
        }

        // Whoever lost the race to create a project may have no right to hear of it.
        return await rights.Check(request.Needs, cancel) is { } denied
            ? denied
            : await Replayed(receipt, cancel) ?? ArchiveProject.Closed(head) ?? await staleBase.Explain(head, request.Base, cancel);
    }

    private static Refusal? Vet(CommitRevision request) =>
        TextRules.VetKey(request.Project)
        ?? (request.Base == 0 ? TombstoneStream.VetNewKey(request.Project) : null)
        ?? TextRules.Vet("message", request.Message, TextRules.LongestMessage, NoMessage)
        ?? TextRules.Vet("Idempotency-Key", request.IdempotencyKey, IdempotencyRecord.LongestKey)
        ?? (request.Base < 0
            ? Refusal.BadRequest(new(
                "'base' is a revision's number, or 0 for a new project.",
                "'base' è il numero di una revisione, o 0 per un nuovo progetto."))
            : null);

    private async Task<Reply<Committed>?> Replayed(IdempotencyRecord? receipt, CancellationToken cancel) =>
        receipt is null ? null : await receipt.Find(database, cancel);

    /// <summary>Null where another request got there first.</summary>
    private async Task<Committed?> TryAppend(
        CommitRevision request, int? restores, Design before, Design proposed, IdempotencyRecord? receipt, CancellationToken cancel)
    {
        var changes = Revising.Diff(before, proposed);
        // Shares all that is unchanged with the design before, which saves memory and shortens every comparison.
        var design = request.Base == 0 ? proposed : before.Apply(changes);
        var creates = changes.Count > 0 || request.Base == 0;

        return await ledger.Write(request.Project, async (transaction, head) =>
        {
            if (head.Revision != request.Base || head.Archived)
                return null;
            if (receipt is not null && !await receipt.TryKeep(transaction.Connection, head.Revision + (creates ? 1 : 0), creates, cancel))
                return null;

            Committed committed;
            if (creates)
            {
                var entry = new RevisionCommitted(
                    head.Revision + 1, transaction.Now, actor.Name, TextRules.Tidy(request.Message)!, changes.Count, restores);
                head = await transaction.Append(head, changes, entry, design, cancel);
                if (request.Base == 0)
                    await transaction.Also(session => rights.MakeOwner(session, request.Project), cancel);
                designs.Remember(head.Hash, design);
                committed = new Committed(head.Revision, head.Hash, Created: true);
            }
            else
            {
                committed = new Committed(
                    head.Revision, (await transaction.Connection.Revision(head, head.Revision, cancel)).Value.Hash, Created: false);
            }

            await transaction.Commit();
            return committed;
        }, cancel);
    }
}
