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
/// limit, and no longer than the asker stays.
/// </summary>
internal sealed class OnDemandRunner(ServerSettings settings) : IDisposable
{
    private readonly SemaphoreSlim small = new(2 * Environment.ProcessorCount);
    private readonly SemaphoreSlim large = new(2);

    public async Task<Reply<T>> Run<T>(Design design, Func<Effort, Task<T>> work, CancellationToken cancel)
    {
        var slots = design.ElementCount() > CalculationQueue.SmallElements ? large : small;
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        await slots.WaitAsync(cancel);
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
    }
}
