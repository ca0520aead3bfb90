namespace NtcProjects.Server.Tests.Queue;

public sealed class QueueTests
{
    [Fact]
    public async Task A_job_runs_only_if_its_transaction_commits()
    {
        var calculator = new ScriptedCalculator();
        await using var server = await TestServer.Start(amend: calculator.Replace);

        await ScriptedCalculator.Queue(server, new("abandoned", 1), commit: false);
        await ScriptedCalculator.Queue(server, new("small", 1));
        await ScriptedCalculator.Queue(server, new("large", 1), large: true);

        await Eventually.Holds(() => calculator.Done.Count == 2);
        Assert.Equal(["large", "small"], calculator.Started.Select(job => job.Project).Order());
    }
}
