using NtcProjects.Calculation;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue;

namespace NtcProjects.Server.Calculations;

/// <summary>
/// Runs calculations that somebody waits for and nobody stores: a few at a time, large ones apart from small ones, within the time
/// limit, and no longer than the asker stays. These slots are for reading: an element's working, or a drawing.
/// </summary>
internal class OnDemandRunner(ServerSettings settings, int smallSlots, int largeSlots) : IDisposable
{
    private readonly SemaphoreSlim small = new(smallSlots);
    private readonly SemaphoreSlim large = new(largeSlots);

    public OnDemandRunner(ServerSettings settings) : this(settings, 2 * Environment.ProcessorCount, 2)
    {
    }

    public bool HasRoomForSmall => small.CurrentCount > 0;

    public async Task<Reply<T>> Run<T>(Design design, Func<Effort, Task<T>> work, CancellationToken cancel) =>
        (await TryRun(CalculationQueue.IsLarge(design.ElementCount()), Timeout.InfiniteTimeSpan, work, cancel))!;

    /// <summary>Null where no slot came free within <paramref name="wait"/>.</summary>
    public async Task<Reply<T>?> TryRun<T>(bool isLarge, TimeSpan wait, Func<Effort, Task<T>> work, CancellationToken cancel)
    {
        var slots = isLarge ? large : small;
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        if (!await slots.WaitAsync(wait, cancel))
            return null;
        try
        {
            limit.CancelAfter(settings.CalculationLimit);
            return await Task.Run(() => work(new Effort(limit.Token)), limit.Token);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            var seconds = settings.CalculationLimit.TotalSeconds;
            return Refusal.Invalid(Phrase.Of(
                $"The calculation was stopped at the limit of {seconds} s. Split the project, or raise --calculation-limit.",
                $"Il calcolo è stato fermato al limite di {seconds} s. Dividi il progetto, oppure aumenta --calculation-limit."));
        }
        finally
        {
            slots.Release();
        }
    }

    public Task<Reply<T>> Run<T>(Design design, Func<Effort, T> work, CancellationToken cancel) =>
        Run(design, effort => Task.FromResult(work(effort)), cancel);

    public void Dispose()
    {
        small.Dispose();
        large.Dispose();
        GC.SuppressFinalize(this);
    }
}
