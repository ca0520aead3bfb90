using System.Runtime.CompilerServices;

namespace NtcProjects.Statics.Sparse;

/// <summary>An undirected graph: the neighbours of vertex v are Neighbours[Starts[v] .. Starts[v + 1]].</summary>
internal sealed record Graph(int[] Starts, int[] Neighbours, int[] Weights)
{
    public int Count => Weights.Length;

    /// <summary>With each list of neighbours rising and free of repeats. A vertex of no weight has no edges.</summary>
    public static Graph Of(int[] weights, (int, int)[] edges)
    {
        var keys = new long[2 * edges.Length];
        var count = 0;
        foreach (var (a, b) in edges)
        {
            if (a == b || weights[a] == 0 || weights[b] == 0) continue;
            keys[count++] = (long)a << 32 | (uint)b;
            keys[count++] = (long)b << 32 | (uint)a;
        }

        Array.Sort(keys, 0, count);
        var starts = new int[weights.Length + 1];
        var neighbours = new List<int>(count);
        for (var i = 0; i < count; i++)
        {
            if (i > 0 && keys[i] == keys[i - 1]) continue;
            neighbours.Add((int)keys[i]);
            starts[(keys[i] >> 32) + 1]++;
        }

        for (var v = 0; v < weights.Length; v++) starts[v + 1] += starts[v];
        return new(starts, [.. neighbours], weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Around(int vertex) => Neighbours.AsSpan(Starts[vertex], Starts[vertex + 1] - Starts[vertex]);
}
