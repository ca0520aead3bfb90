using Wolverine.ErrorHandling;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace NtcProjects.Server.Queue;

/// <summary>The handler of a committed revision, written out so that no code is generated at run time.</summary>
internal sealed class CalculationHandler : MessageHandler<QueuedCalculation>
{
    // What escapes the runner is no fault of the job's, such as a shutdown, so the job is never dead-lettered.
    public override void ConfigureChain(HandlerChain chain) => chain.OnAnyException().ScheduleRetryIndefinitely(TimeSpan.FromSeconds(1));

    protected override Task HandleAsync(QueuedCalculation message, MessageContext context, CancellationToken cancellation)
    {
        var services = context.Runtime.Services;
        return services.GetRequiredService<LostJobs>().Holding(context.Envelope!.Id, async () =>
        {
            if (await services.GetRequiredService<CalculationRunner>().TryRun(message))
                return;

            await using var scope = services.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<CalculationQueue>().Share(message, message.Large, cancellation);
        });
    }
}
