using System.Collections.Concurrent;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Queue;

namespace NtcProjects.Server.Tests.Queue;

/// <summary>Stands in for the engine, so that a test decides how each calculation goes.</summary>
internal sealed class ScriptedCalculator(Func<CalculationJob, CancellationToken, Task>? script = null) : ICalculator
{
    public ConcurrentQueue<CalculationJob> Started { get; } = new();

    public ConcurrentQueue<CalculationJob> Done { get; } = new();

    public ConcurrentDictionary<CalculationJob, Phrase> Failed { get; } = new();

    public void Replace(IServiceCollection services) => services.AddSingleton<ICalculator>(this);

    public async Task Calculate(CalculationJob job, CancellationToken cancel)
    {
        Started.Enqueue(job);
        await (script?.Invoke(job, cancel) ?? Task.CompletedTask);
        Done.Enqueue(job);
    }

    public Task GiveUp(CalculationJob job, Phrase reason, CancellationToken cancel) => Task.FromResult(Failed[job] = reason);
}

internal static class Queueing
{
    public static async Task Queue(this TestServer server, CalculationJob job, bool large = false, bool commit = true)
    {
        await using var scope = server.Services.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        await scope.ServiceProvider.GetRequiredService<CalculationQueue>().Add(session, job, large ? 100_000 : 4);
        if (commit)
            await session.SaveChangesAsync();
    }
}
