using System.Collections;
using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace NtcProjects.Model.Collections;

/// <summary>Things by id: immutable, in natural order, equal by content. The default value is the empty map.</summary>
[CollectionBuilder(typeof(Map), nameof(Map.Create))]
[SuppressMessage("Naming", "CA1710", Justification = "The project file calls it a map.")]
public readonly record struct Map<T> : IReadOnlyCollection<KeyValuePair<string, T>> where T : notnull
{
    private static readonly ImmutableSortedDictionary<string, T> None = ImmutableSortedDictionary.Create<string, T>(NaturalOrder.Instance);
    private readonly ImmutableSortedDictionary<string, T>? items;

    private Map(ImmutableSortedDictionary<string, T> items) => this.items = items;

    public Map(IEnumerable<KeyValuePair<string, T>> items)
    {
        // One by one: adding a range goes through a second kind of tree, which must be compiled at each start.
        var builder = None.ToBuilder();
        foreach (var (id, value) in items) builder.Add(id, value);
        this.items = builder.ToImmutable();
    }

    private ImmutableSortedDictionary<string, T> Items => items ?? None;

    public int Count => Items.Count;
    public IEnumerable<string> Keys => Items.Keys;
    public IEnumerable<T> Values => Items.Values;
    public T this[string id] => Items[id];

    public bool Has(string id) => Items.ContainsKey(id);
    public bool TryGet(string id, [MaybeNullWhen(false)] out T value) => Items.TryGetValue(id, out value);
    public T? Find(string id) => Items.GetValueOrDefault(id);
    public Map<T> With(string id, T value) => new(Items.SetItem(id, value));
    public Map<T> With(string id, Func<T, T> change) => With(id, change(this[id]));
    public Map<T> Without(string id) => new(Items.Remove(id));
    public Map<T> Only(Func<string, T, bool> keep) => new(Items.Where(item => keep(item.Key, item.Value)));

    public Map<TOut> Convert<TOut>(Func<string, T, TOut> convert) where TOut : notnull =>
        Items.ToMap(item => item.Key, item => convert(item.Key, item.Value));

    public bool Equals(Map<T> other) => ReferenceEquals(Items, other.Items) || (Count == other.Count
        && Items.Zip(other.Items)
            .All(p => p.First.Key == p.Second.Key && EqualityComparer<T>.Default.Equals(p.First.Value, p.Second.Value)));

    public override int GetHashCode() => Items.Aggregate(0, (hash, item) => HashCode.Combine(hash, item.Key, item.Value));
    public override string ToString() => $"{{{string.Join(", ", Items.Select(item => $"{item.Key}: {item.Value}"))}}}";
    public IEnumerator<KeyValuePair<string, T>> GetEnumerator() => Items.GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

public static class Map
{
    public static Map<T> Create<T>(ReadOnlySpan<KeyValuePair<string, T>> items) where T : notnull => new(items.ToArray());

    public static Map<T> Of<T>(params IEnumerable<(string Id, T Value)> items) where T : notnull => items.ToMap(i => i.Id, i => i.Value);

    public static Map<T> ToMap<TSource, T>(this IEnumerable<TSource> source, Func<TSource, string> id, Func<TSource, T> value)
        where T : notnull => new(source.Select(item => KeyValuePair.Create(id(item), value(item))));
}
