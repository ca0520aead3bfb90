using System.Runtime.CompilerServices;

namespace NtcProjects.Statics.Sparse;

/// <summary>
/// Finds a light set of vertices that cuts part of a graph into two even halves. It starts from a level of a breadth-first search,
/// which in a building is a slanting plane with fewer nodes than a floor, and improves it by Fiduccia and Mattheyses' moves.
/// </summary>
internal sealed class Bisector(Graph graph)
{
    private const byte Outside = 0, First = 1, Second = 2, Cut = 3;

    private readonly byte[] side = new byte[graph.Count];
    private readonly byte[] bestSide = new byte[graph.Count];
    private readonly int[] level = new int[graph.Count];
    private readonly int[] visited = new int[graph.Count];
    private readonly int[] gains = new int[graph.Count];
    private readonly int[] weight = new int[4];
    private readonly List<(int Vertex, byte From)> moves = [];
    private readonly PriorityQueue<int, int> candidates = new();
    private readonly PseudoRandom random = new(1);

    /// <summary>Lower is better: the cut's weight for the product of the halves'.</summary>
    private double Cost => Score(weight[First], weight[Second], weight[Cut]);

    /// <summary>Rearranges the vertices as first half, second half, separator, and returns the sizes of the halves.</summary>
    public (int First, int Second) Split(Span<int> vertices)
    {
        foreach (var v in vertices) side[v] = bestSide[v] = Cut;
        Forget(vertices);
        var reached = Search(vertices[0], 0);
        if (reached < vertices.Length) SplitComponents(vertices, reached);
        else FindSeparator(vertices, visited[reached - 1]);

        Span<int> next = [0, 0, 0, 0];
        foreach (var v in vertices) next[bestSide[v]]++;
        var sizes = (First: next[First], Second: next[Second]);
        (next[First], next[Second], next[Cut]) = (0, sizes.First, sizes.First + sizes.Second);
        foreach (var v in vertices) (visited[next[bestSide[v]]++], side[v]) = (v, Outside);
        visited.AsSpan(0, vertices.Length).CopyTo(vertices);
        return sizes;
    }

    private static double Score(int first, int second, int cut) =>
        first == 0 || second == 0 ? double.PositiveInfinity : cut / ((double)first * second);

    /// <summary>
    /// Pieces that do not touch need no separator: whole pieces go to the first half until it has a third of the vertices.
    /// </summary>
    private void SplitComponents(ReadOnlySpan<int> vertices, int reached)
    {
        foreach (var v in vertices)
        {
            bestSide[v] = Second;
            if (level[v] < 0 && 3 * reached < vertices.Length && Search(v, reached) is var more && more < vertices.Length) reached = more;
        }

        foreach (var v in visited.AsSpan(0, reached)) bestSide[v] = First;
    }

    private void FindSeparator(ReadOnlySpan<int> vertices, int root)
    {
        var best = double.PositiveInfinity;
        var tries = vertices.Length > 500 ? 6 : vertices.Length > 50 ? 3 : 1;
        for (var attempt = 0; attempt < tries; attempt++)
        {
            Forget(vertices);
            Search(root, 0);
            if (CutAtBestLevel(vertices.Length))
            {
                while (Improve(vertices, First) | Improve(vertices, Second))
                {
                }

                if (Cost < best)
                {
                    best = Cost;
                    foreach (var v in vertices) bestSide[v] = side[v];
                }
            }

            // Next, from the far end of this search; then from the far end of a search that starts anywhere.
            if (attempt % 2 == 1)
            {
                Forget(vertices);
                Search(vertices[random.Below(vertices.Length)], 0);
            }

            root = visited[vertices.Length - 1];
        }
    }

    private void Forget(ReadOnlySpan<int> vertices)
    {
        foreach (var v in vertices) level[v] = -1;
    }

    /// <summary>
    /// Breadth first from the root, appending to the <paramref name="count"/> vertices visited so far; returns the new count.
    /// </summary>
    private int Search(int root, int count)
    {
        (level[root], visited[count]) = (0, root);
        for (var head = count++; head < count; head++)
        {
            var v = visited[head];
            foreach (var other in graph.Around(v))
                if (side[other] != Outside && level[other] < 0) (level[other], visited[count++]) = (level[v] + 1, other);
        }

        return count;
    }

    /// <summary>False when every vertex is the root's neighbour, so that no level has vertices on both sides.</summary>
    private bool CutAtBestLevel(int count)
    {
        var vertices = visited.AsSpan(0, count);
        var (total, before, own, chosen, best) = (0, 0, 0, -1, double.PositiveInfinity);
        foreach (var v in vertices) total += graph.Weights[v];
        for (var i = 0; i < count - 1; i++)
        {
            own += graph.Weights[vertices[i]];
            if (level[vertices[i + 1]] == level[vertices[i]]) continue;
            var score = Score(before, total - before - own, own);
            if (score < best) (best, chosen) = (score, level[vertices[i]]);
            (before, own) = (before + own, 0);
        }

        Array.Clear(weight);
        foreach (var v in vertices) weight[side[v] = level[v] < chosen ? First : level[v] > chosen ? Second : Cut] += graph.Weights[v];
        return chosen >= 0;
    }

    /// <summary>
    /// Moves vertices from the cut to one half, best first, each pulling its neighbours of the other half into the cut. It goes on through
    /// losses for a while, then returns to the best state seen; true if that is better than the first.
    /// </summary>
    private bool Improve(ReadOnlySpan<int> vertices, byte to)
    {
        var from = to == First ? Second : First;
        candidates.Clear();
        moves.Clear();
        foreach (var v in vertices)
            if (side[v] == Cut) Offer(v, from);

        var (best, kept, patience) = (Cost, 0, Math.Min(3 * candidates.Count, 400));
        while (moves.Count - kept < patience && candidates.TryDequeue(out var v, out var loss))
        {
            if (side[v] != Cut || loss != -gains[v]) continue;
            Move(v, to);
            foreach (var pulled in graph.Around(v))
            {
                if (side[pulled] != from) continue;
                Move(pulled, Cut);
                Offer(pulled, from);
                foreach (var other in graph.Around(pulled))
                    if (side[other] == Cut) candidates.Enqueue(other, -(gains[other] += graph.Weights[pulled]));
            }

            if (Cost < best) (best, kept) = (Cost, moves.Count);
        }

        for (var i = moves.Count - 1; i >= kept; i--) Place(moves[i].Vertex, moves[i].From);
        return kept > 0;
    }

    private void Offer(int vertex, byte from)
    {
        var gain = graph.Weights[vertex];
        foreach (var other in graph.Around(vertex))
            if (side[other] == from) gain -= graph.Weights[other];
        candidates.Enqueue(vertex, -(gains[vertex] = gain));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(int vertex, byte to)
    {
        moves.Add((vertex, side[vertex]));
        Place(vertex, to);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int vertex, byte to)
    {
        weight[side[vertex]] -= graph.Weights[vertex];
        weight[side[vertex] = to] += graph.Weights[vertex];
    }
}
