namespace NtcProjects.Server.Ledger;

/// <summary>Keeps what was used last, up to a total weight. Keys are hashes of content, so nothing in it goes stale.</summary>
internal sealed class LruCache<T>(long capacity, Func<T, long> weigh) where T : class
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, LinkedListNode<Kept>> byKey = [];
    private readonly LinkedList<Kept> newestFirst = [];
    private long weight;

    public T? Find(string key)
    {
        lock (gate)
        {
            if (!byKey.TryGetValue(key, out var node))
                return null;
            newestFirst.Remove(node);
            newestFirst.AddFirst(node);
            return node.Value.Value;
        }
    }

    /// <summary>The last two stay whatever they weigh, since a comparison needs both.</summary>
    public T Keep(string key, T value)
    {
        var kept = new Kept(key, value, weigh(value));
        lock (gate)
        {
            if (byKey.TryGetValue(key, out var known))
                return known.Value.Value;
            byKey[key] = newestFirst.AddFirst(kept);
            weight += kept.Weight;
            while (weight > capacity && newestFirst is { Count: > 2, Last.Value: var oldest })
            {
                newestFirst.RemoveLast();
                byKey.Remove(oldest.Key);
                weight -= oldest.Weight;
            }
            return value;
        }
    }

    public void Clear()
    {
        lock (gate)
        {
            byKey.Clear();
            newestFirst.Clear();
            weight = 0;
        }
    }

    private sealed record Kept(string Key, T Value, long Weight);
}
