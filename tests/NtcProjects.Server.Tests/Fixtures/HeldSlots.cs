using Microsoft.Extensions.DependencyInjection;
using NtcProjects.Server.Queue.Questions;

namespace NtcProjects.Testing;

/// <summary>Takes all of a server's slots for small questions, until it is disposed.</summary>
internal sealed class HeldSlots : IAsyncDisposable
{
    private readonly TaskCompletionSource<bool> release = new();
    private readonly List<Task> held = [];

    public HeldSlots(TestServer server)
    {
        var runner = server.Services.GetRequiredService<QuestionRunner>();
        while (runner.HasRoomForSmall)
            held.Add(runner.InTurn("holder", large: false, _ => release.Task, CancellationToken.None));
    }

    public async ValueTask DisposeAsync()
    {
        release.SetResult(true);
        await Task.WhenAll(held);
    }
}
