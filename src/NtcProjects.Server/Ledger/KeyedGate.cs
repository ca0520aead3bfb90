namespace NtcProjects.Server.Ledger;

/// <summary>Lets one caller at a time in for each key, in the order of arrival. A key that nobody holds takes no memory.</summary>
internal sealed class KeyedGate
{
    private readonly Dictionary<string, (SemaphoreSlim Turn, int Callers)> keys = [];

    public async Task<T> OneAtATime<T>(string key, Func<Task<T>> work, CancellationToken cancel)
    {
        var turn = Count(key, +1);
        try
        {
            await turn.WaitAsync(cancel);
            try
            {
                return await work();
            }
            finally
            {
                turn.Release();
            }
        }
        finally
        {
            Count(key, -1);
        }
    }

    private SemaphoreSlim Count(string key, int change)
    {
        lock (keys)
        {
            var (turn, callers) = keys.Remove(key, out var known) ? known : (new SemaphoreSlim(1), 0);
            if (callers + change > 0)
                keys[key] = (turn, callers + change);
            return turn;
        }
    }
}
