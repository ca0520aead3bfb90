using JasperFx.Events;
using Marten;
using Marten.Events.Projections;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Ledger.Projections;

/// <summary>Writes <c>history.entries</c>: where each entry lies in its stream, by revision, kind, time and subject.</summary>
internal sealed class LogProjection : IProjection
{
    public Task ApplyAsync(IDocumentOperations operations, IReadOnlyList<IEvent> events, CancellationToken cancellation)
    {
        foreach (var stored in events)
        {
            if (stored.Data is LedgerEntry entry)
            {
                operations.Queue(
                    "insert into history.entries values (?, ?, ?, ?, ?, ?)",
                    stored.StreamKey, entry.Revision, stored.Version, EventKinds.NameOf(entry), entry.At.ToUniversalTime(),
                    ReadModels.SubjectOf(entry));
            }
        }
        return Task.CompletedTask;
    }
}
