using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace NtcProjects.Model.Collections;

/// <summary>An immutable list that is equal by content. The default value is the empty list.</summary>
[CollectionBuilder(typeof(Seq), nameof(Seq.Create))]
[SuppressMessage("Naming", "CA1710", Justification = "Short, since most records hold one.")]
public readonly record struct Seq<T> : IReadOnlyList<T>
{
    private readonly T[]? items;

    internal Seq(T[] items) => this.items = items;

    private T[] Items => items ?? [];

    public int Count => Items.Length;
    public T this[int index] => Items[index];

    public ReadOnlySpan<T> AsSpan() => Items;
    public bool Equals(Seq<T> other) => AsSpan().SequenceEqual(other.AsSpan(), EqualityComparer<T>.Default);
    public override int GetHashCode() => Items.Aggregate(0, HashCode.Combine);
    public override string ToString() => $"[{string.Join(", ", Items)}]";
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Items).GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

public static class Seq
{
    public static Seq<T> Create<T>(ReadOnlySpan<T> items) => new(items.ToArray());
}
