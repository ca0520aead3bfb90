using Marten;
using Wolverine.Marten;

namespace NtcProjects.Server.Queue;

/// <summary>Queues calculations in a session's own transaction: a revision and its job are stored together, or neither is.</summary>
internal sealed class CalculationQueue(IMartenOutbox outbox, CalculationRunner runner, TimeProvider clock)
{
    /// <summary>A design with more elements than this is a large job.</summary>
    public const int SmallElements = 500;

    public static bool IsLarge(int elements) => elements > SmallElements;

    /// <summary>Call it before <c>SaveChangesAsync</c>, with the number of members, section checks and connections in the design.</summary>
    public ValueTask Add(IDocumentSession session, CalculationJob job, int elements)
    {
        if (!ReferenceEquals(outbox.Session, session))
            outbox.Enroll(session);

        var queued = new QueuedCalculation(Guid.CreateVersion7(), job.Project, job.Revision, IsLarge(elements), clock.GetUtcNow());
        // The local queue is reached by its route: addressed by EndpointFor, a job is stored in a state that recovery passes over.
        return !queued.Large && runner.HasRoomForSmall
            ? outbox.SendAsync(queued)
            : outbox.EndpointFor(Lanes.SharedQueue(queued.Large)).SendAsync(queued);
    }

    /// <summary>Puts a job on the shared queue. It is stored there before this returns, so a copy in hand can be let go.</summary>
    public async Task Share<T>(T job, bool large, CancellationToken cancel)
    {
        await outbox.EndpointFor(Lanes.SharedQueue(large)).SendAsync(job);
        await outbox.Session!.SaveChangesAsync(cancel);
    }
}
