namespace NtcProjects.Statics.Sparse;

/// <summary>Where the factor has entries. It is worked out on whole vertices, before any arithmetic.</summary>
/// <param name="FirstColumn">For each vertex, the place of its first unknown in the factor's order.</param>
/// <param name="Panels">Leaves of the elimination tree first, then by height, so that neighbours in the list seldom wait for each
/// other.</param>
internal sealed record SymbolicFactor(int[] FirstColumn, Panel[] Panels)
{
    /// <summary>The share of a panel that may be zeros, stored to make it wider and so faster.</summary>
    private const double MostZeros = 0.1;

    public static SymbolicFactor Of(Graph graph, CancellationToken cancellation)
    {
        var order = NestedDissection.Order(graph, cancellation);
        order = Postorder(order, EliminationTree(graph, order));
        var below = Structures(graph, order, cancellation);

        var (firstColumn, columns) = (new int[graph.Count], 0);
        foreach (var v in order) (firstColumn[v], columns) = (columns, columns + graph.Weights[v]);

        var panels = new List<Panel>();
        for (var start = 0; start < order.Length; start += panels[^1].Vertices.Length)
        {
            var end = PanelEnd(graph, order, below, start);
            var rows = new List<int>();
            for (var i = start; i < end; i++) AddRows(order[i], rows);
            var width = rows.Count;
            foreach (var i in below[end - 1]) AddRows(order[i], rows);
            panels.Add(new(order[start..end], width, [.. rows]));
        }

        return new(firstColumn, Link(ByHeight(panels, columns), columns));

        void AddRows(int vertex, List<int> rows)
        {
            for (var k = 0; k < graph.Weights[vertex]; k++) rows.Add(firstColumn[vertex] + k);
        }
    }

    private static int[] Positions(Graph graph, int[] order)
    {
        var position = new int[graph.Count];
        for (var i = 0; i < order.Length; i++) position[order[i]] = i;
        return position;
    }

    /// <summary>
    /// For each position in the order, its parent: the first later position that its column reaches, or −1 (Liu's algorithm).
    /// </summary>
    private static int[] EliminationTree(Graph graph, int[] order)
    {
        var (position, parent, ancestor) = (Positions(graph, order), new int[order.Length], new int[order.Length]);
        for (var i = 0; i < order.Length; i++)
        {
            parent[i] = ancestor[i] = -1;
            foreach (var other in graph.Around(order[i]))
            {
                for (var j = position[other]; j >= 0 && j < i;)
                {
                    var next = ancestor[j];
                    ancestor[j] = i;
                    if (next < 0) parent[j] = i;
                    j = next;
                }
            }
        }

        return parent;
    }

    /// <summary>An order with the same fill in which every subtree is consecutive, ending with its root.</summary>
    private static int[] Postorder(int[] order, int[] parent)
    {
        var size = new int[order.Length];
        for (var i = 0; i < order.Length; i++)
        {
            size[i]++;
            if (parent[i] >= 0) size[parent[i]] += size[i];
        }

        // Each subtree takes the last free places of its parent's stretch.
        var (result, freeEnd, rootsEnd) = (new int[order.Length], new int[order.Length], order.Length);
        for (var i = order.Length - 1; i >= 0; i--)
        {
            ref var end = ref parent[i] < 0 ? ref rootsEnd : ref freeEnd[parent[i]];
            result[freeEnd[i] = end - 1] = order[i];
            end -= size[i];
        }

        return result;
    }

    /// <summary>For each position, the later positions in its column, rising: its own neighbours and those of its children.</summary>
    private static int[][] Structures(Graph graph, int[] order, CancellationToken cancellation)
    {
        var (position, below) = (Positions(graph, order), new int[order.Length][]);
        var (seenBy, found, orphans) = (new int[order.Length], new int[order.Length], new Stack<int>());
        for (var i = 0; i < order.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var count = 0;
            while (orphans.TryPeek(out var child) && below[child][0] == i)
                foreach (var j in below[orphans.Pop()].AsSpan(1)) Note(j);
            foreach (var other in graph.Around(order[i]))
                if (position[other] > i) Note(position[other]);

            Array.Sort(below[i] = found[..count]);
            if (count > 0) orphans.Push(i);

            void Note(int j)
            {
                if (seenBy[j] != i + 1) (seenBy[j], found[count++]) = (i + 1, j);
            }
        }

        return below;
    }

    /// <summary>A panel takes in the parent of its last vertex for as long as that adds few zeros.</summary>
    private static int PanelEnd(Graph graph, int[] order, int[][] below, int start)
    {
        var (end, width, entries) = (start + 1, graph.Weights[order[start]], below[start].Length + 1L);
        for (; end < order.Length && below[end - 1] is [var parent, ..] && parent == end; end++)
        {
            var count = end - start + 1;
            width += graph.Weights[order[end]];
            entries += below[end].Length + 1;
            var stored = count * (count + 1) / 2 + (long)count * below[end].Length;
            if (width > Panel.MostWidth || stored - entries > (width <= 24 ? 3 : 1) * MostZeros * stored) break;
        }

        return end;
    }

    private static Panel[] ByHeight(List<Panel> panels, int columns)
    {
        var (owner, height) = (Owners(panels, columns), new int[panels.Count]);
        var keys = new long[panels.Count];
        for (var i = 0; i < panels.Count; i++)
        {
            keys[i] = (long)height[i] << 32 | (uint)i;
            if (panels[i].Rows.Length == panels[i].Width) continue;
            var parent = owner[panels[i].Rows[panels[i].Width]];
            height[parent] = Math.Max(height[parent], height[i] + 1);
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys, key => panels[(int)key]);
    }

    /// <summary>Tells each panel its sources and its cost.</summary>
    private static Panel[] Link(Panel[] panels, int columns)
    {
        var owner = Owners(panels, columns);
        for (var i = 0; i < panels.Length; i++)
        {
            var (rows, width) = (panels[i].Rows, panels[i].Width);
            panels[i].Cost += (long)rows.Length * width * (width + 1) / 2;
            for (int first = width, last = width; first < rows.Length; first = last)
            {
                var target = owner[rows[first]];
                while (last < rows.Length && owner[rows[last]] == target) last++;
                panels[target].Sources.Add(new(i, first, last - first));
                panels[target].Cost += (long)(rows.Length - first) * (last - first) * width;
            }
        }

        return panels;
    }

    private static int[] Owners(IReadOnlyList<Panel> panels, int columns)
    {
        var owner = new int[columns];
        for (var i = 0; i < panels.Count; i++) Array.Fill(owner, i, panels[i].FirstColumn, panels[i].Width);
        return owner;
    }
}
