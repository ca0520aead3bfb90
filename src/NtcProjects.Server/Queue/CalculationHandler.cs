using Wolverine.ErrorHandling;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace NtcProjects.Server.Queue;

/// <summary>Wolverine's one handler, written out so that no code is generated at run time.</summary>
internal sealed class CalculationHandler : MessageHandler<QueuedCalculation>
{
    // What escapes the runner is no fault of the job's, such as a shutdown, so the job is never dead-lettered.
    public override void ConfigureChain(HandlerChain chain) => chain.OnAnyException().ScheduleRetryIndefinitely(TimeSpan.FromSeconds(1));

    protected override async Task HandleAsync(QueuedCalculation message, MessageContext context, CancellationToken cancellation)
    {
        if (!await context.Runtime.Services.GetRequiredService<CalculationRunner>().TryRun(message))
            await context.EndpointFor(message.SharedQueue()).SendAsync(message);
    }
}
