using Npgsql;
using NtcProjects.Calculation;
using NtcProjects.Server.Calculations;
using Wolverine.Attributes;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace NtcProjects.Server.Queue.Questions;

/// <summary>Names a row of <c>queue.questions</c>.</summary>
[MessageIdentity("answer-question")]
internal sealed record QueuedQuestion(Guid Id, bool Large);

/// <summary>Answers another server's question. After any fault it falls silent, and that server then answers the question itself.</summary>
internal sealed partial class QuestionHandler : MessageHandler<QueuedQuestion>
{
    private static readonly TimeSpan ForASlot = TimeSpan.FromMilliseconds(500);

    protected override Task HandleAsync(QueuedQuestion message, MessageContext context, CancellationToken cancellation) =>
        context.Runtime.Services.GetRequiredService<LostJobs>().Holding(context.Envelope!.Id, async () =>
        {
            await using var scope = context.Runtime.Services.CreateAsyncScope();
            try
            {
                await Handle(message, scope.ServiceProvider);
            }
            catch (Exception fault)
            {
                Failed(scope.ServiceProvider.GetRequiredService<ILogger<QuestionHandler>>(), fault);
            }
        });

    private static async Task Handle(QueuedQuestion queued, IServiceProvider services)
    {
        using var wanted = CancellationTokenSource.CreateLinkedTokenSource(
            services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping);
        var row = new QuestionRow(services.GetRequiredService<NpgsqlDataSource>(), queued.Id);
        if (!await row.See(services.GetRequiredService<CalculationEngine>().Version, wanted.Token))
            return;

        Question? question = null;
        async Task<byte[]?> Work(Effort effort)
        {
            if ((question = await row.Take(effort.Cancellation)) is null)
                return null;
            await using var progress = new ProgressPublisher(row.Post, wanted);
            return await question.WriteAnswer(services, effort with { Progress = progress });
        }

        if (await services.GetRequiredService<QuestionRunner>().TryRun(queued.Large, ForASlot, Work, wanted.Token) is not { } reply)
        {
            await services.GetRequiredService<CalculationQueue>().Share(queued, queued.Large, wanted.Token);
        }
        else if (question is not null)
        {
            await row.Answer(reply.IsRefused ? Question.WriteRefusal(reply.Refusal.Reason) : reply.Value!, wanted.Token);
            await services.GetRequiredService<CalculationSignals>().Announce(question.Project, wanted.Token);
        }
    }

    [LoggerMessage(LogLevel.Error, "A question was left to the server that asked it")]
    private static partial void Failed(ILogger log, Exception fault);
}
