using NtcProjects.Calculation;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Queue.Questions;

/// <summary>The slots for long work that nobody stores. They are apart from those for reading, and from those for revisions.</summary>
internal sealed class QuestionRunner(ServerSettings settings) : OnDemandRunner(settings, CalculationRunner.SmallSlots, 1)
{
    private readonly KeyedGate askers = new();

    /// <summary>One person holds one place in the line for the large slot, however much they ask.</summary>
    public Task<Reply<T>> InTurn<T>(string asker, bool large, Func<Effort, Task<T>> work, CancellationToken cancel)
    {
        async Task<Reply<T>> Work() => (await TryRun(large, Timeout.InfiniteTimeSpan, work, cancel))!;
        return large ? askers.OneAtATime(asker, Work, cancel) : Work();
    }
}
