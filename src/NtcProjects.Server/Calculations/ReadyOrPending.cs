using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Calculations;

/// <summary>A calculation that has not ended.</summary>
/// <param name="Progress">From 0 to 1; null while it waits in the queue or has only just begun.</param>
internal sealed record Pending(int Revision, double? Progress)
{
    public RevisionStatus Status { get; } = RevisionStatus.Pending;
}

/// <summary>An answer that needs results, or the calculation that it still waits for. It never falls back on older results.</summary>
internal sealed record ReadyOrPending<T>(T? Ready, Pending? Pending) where T : class
{
    [MemberNotNullWhen(true, nameof(Pending))]
    [MemberNotNullWhen(false, nameof(Ready))]
    public bool IsPending => Pending is not null;
}

internal static class ReadyOrPending
{
    public static ReadyOrPending<T> Ready<T>(T answer) where T : class => new(answer, null);

    public static ReadyOrPending<T> For<T>(this Pending pending) where T : class => new(null, pending);

    /// <summary>Goes on with what is ready; a refusal or a pending calculation is the answer as it is.</summary>
    public static async Task<Reply<ReadyOrPending<TNext>>> Then<T, TNext>(
        this Task<Reply<ReadyOrPending<T>>> first, Func<T, Task<Reply<ReadyOrPending<TNext>>>> next)
        where T : class
        where TNext : class
    {
        var reply = await first;
        return reply.IsRefused ? reply.Refusal : reply.Value.IsPending ? reply.Value.Pending.For<TNext>() : await next(reply.Value.Ready);
    }

    public static async Task<Reply<ReadyOrPending<T>>> AsReady<T>(this Task<Reply<T>> answer) where T : class =>
        await answer is var reply && reply.IsRefused ? reply.Refusal : Ready(reply.Value);
}

/// <summary>One allowance of time for all the calculations that an answer needs.</summary>
internal sealed class WaitBudget(TimeSpan wait)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public TimeSpan Left => wait - Stopwatch.GetElapsedTime(started);
}
