using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Queue.Questions;

/// <summary>How far the what-if, blame, headroom or report is that was asked for under this ticket.</summary>
internal sealed record GetQuestionProgress(string Project, string Ticket) : ProjectQuery<QuestionProgress>(Project);

/// <summary>Stops what I asked for under this ticket, wherever it runs. The answer is whether there was any such.</summary>
internal sealed record CancelQuestion(string Project, string Ticket) : ProjectQuery<bool>(Project);

/// <param name="Waiting">It is in line, and has not begun.</param>
/// <param name="Progress">From 0 to 1; null while it waits, and where nothing is under way under the ticket.</param>
internal sealed record QuestionProgress(bool Waiting, double? Progress);

internal sealed class FollowQuestionUseCase(NpgsqlDataSource database, CurrentActor actor)
    : IUseCase<GetQuestionProgress, QuestionProgress>, IUseCase<CancelQuestion, bool>
{
    public async Task<Reply<QuestionProgress>> Handle(GetQuestionProgress request, CancellationToken cancellationToken) =>
        await database.Rows(
            "select done from queue.questions where project = $1 and ticket = $2 order by wanted_at desc limit 1",
            [request.Project, HashChain.OfText(request.Ticket)], row => row.GetFieldValue<double?>(0), cancellationToken) is [var done]
            ? new QuestionProgress(done is null, done)
            : new QuestionProgress(false, null);

    public async Task<Reply<bool>> Handle(CancelQuestion request, CancellationToken cancellationToken) => await database.Execute(
        "update queue.questions set cancelled = true where project = $1 and ticket = $2 and asker = $3",
        [request.Project, HashChain.OfText(request.Ticket), actor.Name], cancellationToken) > 0;
}
