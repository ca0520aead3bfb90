using Npgsql;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Queue;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Calculations;

/// <summary>Projects a revision into results. Only a pending revision is touched, so a job may come any number of times.</summary>
internal sealed class RevisionCalculator(
    NpgsqlDataSource database, LedgerWriter ledger, DesignReader designs, PartCalculator calculator, PartStore store,
    CalculationEngine engine)
    : ICalculator
{
    public async Task Calculate(CalculationJob job, CancellationToken cancel)
    {
        var found = await database.Revision(job.Project, job.Revision, cancel);
        if (found is not { IsRefused: false, Value: { Status: RevisionStatus.Pending } revision })
            return;
        if (revision.Runs is [.., var last] && !engine.IsNewerThan(last.Engine))
        {
            await GiveUp(job, new(
                $"The process that took the job has engine {engine.Version}, no newer than {last.Engine}. Upgrade every server and worker.",
                $"Il processo che ha preso il calcolo ha il motore {engine.Version}, non più recente di {last.Engine}. "
                + "Aggiorna server e worker."), cancel);
            return;
        }

        var design = await designs.Of(revision, cancel);
        IReadOnlyList<WorkedPart> parts;
        await using (var progress = ProgressPublisher.For(database, job))
            parts = await calculator.Parts(job.Project, design, new Effort(progress, cancel));
        await IfStillPending(job, (transaction, head) => Record(transaction, head, job.Revision, design, parts, cancel), cancel);
    }

    public Task GiveUp(CalculationJob job, Phrase reason, CancellationToken cancel) => IfStillPending(
        job, (transaction, head) =>
            transaction.Append(head, new CalculationFailed(job.Revision, transaction.Now, engine.Version, reason), cancel), cancel);

    private async Task IfStillPending(CalculationJob job, Func<LedgerTransaction, ProjectHead, Task> write, CancellationToken cancel) =>
        await ledger.Write(job.Project, async (transaction, head) =>
        {
            var revision = await transaction.Connection.Revision(head, job.Revision, cancel);
            if (revision is { IsRefused: false, Value.Status: RevisionStatus.Pending })
                await write(transaction, head);
            await ProgressPublisher.Clear(transaction.Connection, job, cancel);
            await transaction.Commit();
            return head;
        }, cancel);

    private async Task Record(
        LedgerTransaction transaction, ProjectHead head, int revision, Design design,
        IReadOnlyList<WorkedPart> parts, CancellationToken cancel)
    {
        var connection = transaction.Connection;
        foreach (var fresh in parts.Select(part => part.Fresh).OfType<StoredPart>())
            await PartStore.Add(connection, head.Project, fresh, cancel);

        // Another revision's job may have stored the same part meanwhile; what was stored first stands.
        var stored = await PartStore.Hashes(connection, head.Project, parts.Select(part => part.Key), cancel);
        string[] hashes = [.. parts.Select(part => stored[part.Key])];
        var results = hashes.SequenceEqual(parts.Select(part => part.Hash))
            ? Results.Join([.. parts.Select(part => part.Results)])
            : await store.Load(connection, head.Project, hashes, cancel);

        var statuses = results.Elements.Values.Select(element => element.Status).ToList();
        var run = new ResultsRecorded(
            revision, transaction.Now, engine.Version, [.. hashes], results.Status, statuses.Count,
            statuses.Count(status => status == Status.Fail), statuses.Count(status => status == Status.Unchecked),
            results.Utilisation, results.WorstFirst().FirstOrDefault().Key);
        await transaction.Append(head, [], run, design, cancel);
    }
}
