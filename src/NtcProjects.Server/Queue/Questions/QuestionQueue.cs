using Npgsql;
using NtcProjects.Model;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Queue.Questions;

/// <summary>
/// Has a question answered by whichever process is free, for as long as its asker waits. The server that was asked answers it where no
/// other process attends to it, and where the database takes no writes.
/// </summary>
internal sealed class QuestionQueue(
    IServiceProvider services, NpgsqlDataSource database, QuestionRunner runner, CalculationSignals signals, CalculationEngine engine,
    ServerSettings settings, CurrentActor actor)
{
    private static readonly Refusal Cancelled = Refusal.Conflict(new("The calculation was cancelled.", "Il calcolo è stato annullato."));

    /// <param name="design">Its size decides the lane.</param>
    /// <param name="ticket">A name of the asker's choice, under which it can be followed and cancelled on any server.</param>
    public async Task<Reply<T>> Ask<T>(Question<T> question, Design design, string? ticket, CancellationToken cancel)
    {
        var large = CalculationQueue.IsLarge(design.ElementCount());
        var shares = !settings.Alone && (large || !settings.Calculates || !runner.HasRoomForSmall);
        if (!shares && ticket is null)
            return await Here(question, large, null, cancel);

        var row = new QuestionRow(database, Guid.CreateVersion7());
        try
        {
            try
            {
                var hasCompany = await row.Add(question.Project, actor.Name, ticket, cancel);
                if (shares && hasCompany && await Elsewhere(question, large, row, cancel) is { } answer)
                    return answer;
            }
            catch (Exception fault) when (fault.IsOutage())
            {
                return await Here(question, large, null, cancel);
            }
            return await Here(question, large, row, cancel);
        }
        finally
        {
            // Which also stops whoever works on it. A row that stays is cleared by a later question.
            await row.Delete().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <summary>Null where it is left to this server.</summary>
    private async Task<Reply<T>?> Elsewhere<T>(Question<T> question, bool large, QuestionRow row, CancellationToken cancel)
    {
        await row.Offer(question, engine.Version, cancel);
        await using (var scope = services.CreateAsyncScope())
            await scope.ServiceProvider.GetRequiredService<CalculationQueue>().Share(new QueuedQuestion(row.Id, large), large, cancel);

        var (answer, cancelled, _) = await signals.Until(
            question.Project, () => row.Poll(cancel), state => state.Answer is not null || state.Cancelled || state.Unattended,
            TimeSpan.MaxValue, cancel);
        return cancelled ? Cancelled : answer is null ? (Reply<T>?)null : Question<T>.ReadAnswer(answer);
    }

    private async Task<Reply<T>> Here<T>(Question<T> question, bool large, QuestionRow? row, CancellationToken cancel)
    {
        using var wanted = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        await using var progress = row is null ? null : new ProgressPublisher(row.PostOwn, wanted);
        try
        {
            return await runner.InTurn(actor.Name, large, effort =>
            {
                progress?.Report(0);
                return question.Answer(services, effort with { Progress = progress });
            }, wanted.Token);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            return Cancelled;
        }
    }
}
