using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Ledger;

namespace NtcProjects.Server.Queue.Questions;

/// <summary>Where the server that was asked and the process that answers meet. All its times are by the database's clock.</summary>
internal sealed class QuestionRow(NpgsqlDataSource database, Guid id)
{
    // An asker that has been silent for this long has died.
    private const string Wanted = "wanted_at > now() - interval '15 s'";

    private readonly Guid run = Guid.NewGuid();

    public Guid Id => id;

    /// <summary>Returns whether any other process is registered with the queue.</summary>
    public async Task<bool> Add(string project, string asker, string? ticket, CancellationToken cancel) => await database.Rows(
        """
        with abandoned as (delete from queue.questions where wanted_at < now() - interval '10 minutes')
        insert into queue.questions (id, project, asker, ticket) values ($1, $2, $3, $4)
        returning (select count(*) > 1 from wolverine.wolverine_nodes)
        """,
        [id, project, asker, ticket is null ? null : HashChain.OfText(ticket)], row => row.GetBoolean(0), cancel) is [true];

    public Task Offer(Question question, string engine, CancellationToken cancel) => database.Execute(
        "update queue.questions set question = $2, engine = $3, wanted_at = now(), seen_at = now() where id = $1",
        [id, question.Write(), engine], cancel);

    /// <summary>For the asker, while another process has it. A row that is gone counts as unattended.</summary>
    public async Task<(byte[]? Answer, bool Cancelled, bool Unattended)> Poll(CancellationToken cancel) => await database.Rows(
        "update queue.questions set wanted_at = now() where id = $1 returning answer, cancelled, seen_at < now() - $2",
        [id, SilentNodes.Silence], row => (row.GetValue(0) as byte[], row.GetBoolean(1), row.GetBoolean(2)), cancel) is [var state]
        ? state
        : (null, false, true);

    /// <summary>For the asker, while it answers by itself, which also takes the question from any other. False once cancelled.</summary>
    public async Task<bool> PostOwn(double? done) => await database.Rows(
        "update queue.questions set run = $2, done = $3, wanted_at = now() where id = $1 returning cancelled",
        [id, run, done], row => row.GetBoolean(0), CancellationToken.None) is not [true];

    public Task Delete() => database.Execute("delete from queue.questions where id = $1", [id], CancellationToken.None);

    /// <summary>Tells the asker that it is in line. False where it is not for this process, or for none any more.</summary>
    public async Task<bool> See(string engine, CancellationToken cancel) => await database.Execute(
        $"update queue.questions set seen_at = now() where id = $1 and engine = $2 and run is null and not cancelled and {Wanted}",
        [id, engine], cancel) == 1;

    /// <summary>Null where another run was first.</summary>
    public async Task<Question?> Take(CancellationToken cancel) => await database.Rows(
        "update queue.questions set run = $2, done = 0, seen_at = now() where id = $1 and run is null returning question",
        [id, run], row => row.GetFieldValue<byte[]>(0), cancel) is [var bytes]
        ? Question.Read(bytes)
        : null;

    /// <summary>False once this run's answer is no longer wanted.</summary>
    public async Task<bool> Post(double? done) => await database.Execute(
        $"update queue.questions set done = coalesce($3, done), seen_at = now() where id = $1 and run = $2 and not cancelled and {Wanted}",
        [id, run, done], CancellationToken.None) == 1;

    public Task Answer(byte[] answer, CancellationToken cancel) =>
        database.Execute("update queue.questions set answer = $2, done = 1 where id = $1", [id, answer], cancel);
}
