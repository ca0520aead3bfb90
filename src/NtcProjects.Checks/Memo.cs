using System.Collections.Concurrent;

namespace NtcProjects.Checks;

/// <summary>Remembers a pure function's answers across calculations, and starts afresh when it is full.</summary>
public sealed class Memo<TKey, TValue>(int capacity, Func<TKey, TValue> compute) where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, Lazy<TValue>> known = new();

    public TValue this[TKey key]
    {
        get
        {
            if (known.TryGetValue(key, out var found)) return found.Value;
            if (known.Count >= capacity) known.Clear();
            return known.GetOrAdd(key, k => new(() => compute(k))).Value;
        }
    }
}
