namespace NtcProjects.Statics.Sparse;

/// <summary>
/// An order of elimination with little fill. Loose ends and chains go first, as they cost nothing. The rest is nested dissection:
/// a small set of vertices that cuts the graph in two goes last, and each half is ordered in the same way.
/// </summary>
internal static class NestedDissection
{
    /// <summary>The vertices that have weight, in the order in which to eliminate them.</summary>
    public static int[] Order(Graph graph, CancellationToken cancellation)
    {
        var (chains, core, coreGraph) = PeelChains(graph);
        var separators = new List<(int Start, int End)>();
        var bisector = new Bisector(coreGraph);
        var pending = new Stack<(int Start, int End)>([(0, core.Length - PutHubsLast(coreGraph, core))]);
        while (pending.TryPop(out var range))
        {
            if (range.End - range.Start < 3) continue;
            cancellation.ThrowIfCancellationRequested();
            var (first, second) = bisector.Split(core.AsSpan(range.Start, range.End - range.Start));
            pending.Push((range.Start, range.Start + first));
            pending.Push((range.Start + first, range.Start + first + second));
            separators.Add((range.Start + first + second, range.End));
        }

        separators.Reverse();
        GatherNeighbours(coreGraph, core, separators);
        return [.. chains, .. core];
    }

    /// <summary>
    /// Eliminates vertices with two neighbours or fewer for as long as there are any; returns them, the rest, and its graph.
    /// </summary>
    private static (List<int> Chains, int[] Core, Graph CoreGraph) PeelChains(Graph graph)
    {
        var around = new List<int>?[graph.Count];
        var ready = new Stack<int>();
        for (var v = graph.Count - 1; v >= 0; v--)
        {
            if (graph.Weights[v] == 0) continue;
            around[v] = [.. graph.Around(v)];
            if (graph.Around(v).Length <= 2) ready.Push(v);
        }

        var chains = new List<int>();
        while (ready.TryPop(out var v))
        {
            if (around[v] is not { } neighbours) continue;
            around[v] = null;
            chains.Add(v);
            foreach (var other in neighbours) around[other]!.Remove(v);
            if (neighbours is [var a, var b] && !around[a]!.Contains(b))
            {
                around[a]!.Add(b);
                around[b]!.Add(a);
            }

            foreach (var other in neighbours)
                if (around[other]!.Count <= 2) ready.Push(other);
        }

        var (core, starts, edges) = (new List<int>(), new int[graph.Count + 1], new List<int>());
        for (var v = 0; v < graph.Count; v++)
        {
            if (around[v] is { } neighbours)
            {
                core.Add(v);
                edges.AddRange(neighbours);
            }

            starts[v + 1] = edges.Count;
        }

        return (chains, [.. core], new(starts, [.. edges], graph.Weights));
    }

    /// <summary>
    /// A few vertices with very many neighbours, such as the centres of stiff floors, bring everything near and hide the good cuts.
    /// Moves them to the end and returns their number.
    /// </summary>
    private static int PutHubsLast(Graph graph, int[] order)
    {
        var many = 5.0 * graph.Neighbours.Length / order.Length;
        var hubs = Array.FindAll(order, v => graph.Around(v).Length > many);
        if (hubs.Length > Math.Sqrt(order.Length)) return 0;
        Array.FindAll(order, v => graph.Around(v).Length <= many).CopyTo(order, 0);
        hubs.CopyTo(order, order.Length - hubs.Length);
        return hubs.Length;
    }

    /// <summary>
    /// Sorts each separator, inner ones first, by its vertices' earliest neighbours. It changes no fill, but the vertices that one
    /// region touches come to lie together, and its updates run over long stretches of memory.
    /// </summary>
    private static void GatherNeighbours(Graph graph, int[] order, List<(int Start, int End)> separators)
    {
        var position = new int[graph.Count];
        for (var i = 0; i < order.Length; i++) position[order[i]] = i;
        var keys = new long[order.Length];
        foreach (var (start, end) in separators)
        {
            for (var i = start; i < end; i++)
            {
                var earliest = i;
                foreach (var other in graph.Around(order[i])) earliest = Math.Min(earliest, position[other]);
                keys[i] = (long)earliest << 32 | (uint)order[i];
            }

            Array.Sort(keys, start, end - start);
            for (var i = start; i < end; i++) position[order[i] = (int)keys[i]] = i;
        }
    }
}
