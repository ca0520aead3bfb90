using Npgsql;
using NtcProjects.Server.Database;
using NtcProjects.Server.Queue;

namespace NtcProjects.Server.Calculations;

/// <summary>Posts how far a calculation has come where every server can read it. A short one posts nothing.</summary>
internal sealed class ProgressPublisher : IProgress<double>, IAsyncDisposable
{
    private readonly PeriodicTimer timer = new(TimeSpan.FromMilliseconds(400));
    private readonly Task posting;
    private double done = double.NaN;

    /// <param name="post">Is given null until the first report, and answers whether the work is still wanted.</param>
    /// <param name="wanted">Is cancelled once it is not.</param>
    public ProgressPublisher(Func<double?, Task<bool>> post, CancellationTokenSource? wanted) => posting = Post(post, wanted);

    public static ProgressPublisher For(NpgsqlDataSource database, CalculationJob job) => new(
        async done => await database.Execute(
            "insert into history.progress values ($1, $2, $3) on conflict (project, revision) do update set done = $3",
            [job.Project, job.Revision, done ?? 0], CancellationToken.None) > 0,
        null);

    /// <summary>From 0 to 1; null where the calculation has not started, or has only just.</summary>
    public static async Task<double?> Read(NpgsqlDataSource database, string project, int revision, CancellationToken cancel) =>
        (await database.Rows(
            "select done from history.progress where project = $1 and revision = $2", [project, revision],
            row => (double?)row.GetDouble(0), cancel)).FirstOrDefault();

    public static Task Clear(NpgsqlConnection connection, CalculationJob job, CancellationToken cancel) =>
        connection.Execute("delete from history.progress where project = $1 and revision = $2", [job.Project, job.Revision], cancel);

    public void Report(double value) => Volatile.Write(ref done, value);

    public async ValueTask DisposeAsync()
    {
        timer.Dispose();
        await posting;
    }

    private async Task Post(Func<double?, Task<bool>> post, CancellationTokenSource? wanted)
    {
        while (await timer.WaitForNextTickAsync())
        {
            try
            {
                var now = Volatile.Read(ref done);
                if (!await post(double.IsNaN(now) ? null : Math.Round(now, 3)))
                    wanted?.Cancel();
            }
            catch (NpgsqlException)
            {
                // The calculation goes on, and the next tick tries again.
            }
        }
    }
}
