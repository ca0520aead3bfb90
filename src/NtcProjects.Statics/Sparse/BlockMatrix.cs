using System.Runtime.Intrinsics;

namespace NtcProjects.Statics.Sparse;

/// <summary>A sparse symmetric matrix of small dense blocks: one for each vertex of a graph, and two for each edge.</summary>
internal sealed class BlockMatrix
{
    private readonly int[] diagonalAt;
    private readonly int[] edgeAt;
    private readonly double[] values;

    /// <param name="sizes">The number of unknowns of each vertex; it may be zero.</param>
    public BlockMatrix(int[] sizes, (int, int)[] edges)
    {
        Graph = Graph.Of(sizes, edges);
        (First, diagonalAt, edgeAt) = (new int[sizes.Length + 1], new int[sizes.Length], new int[Graph.Neighbours.Length]);
        var at = 0;
        for (var v = 0; v < sizes.Length; v++)
        {
            First[v + 1] = First[v] + sizes[v];
            diagonalAt[v] = at;
            at += sizes[v] * sizes[v];
            for (var edge = Graph.Starts[v]; edge < Graph.Starts[v + 1]; edge++)
            {
                edgeAt[edge] = at;
                at += sizes[v] * sizes[Graph.Neighbours[edge]];
            }
        }

        values = new double[at];
    }

    /// <summary>Its weights are the sizes of the blocks.</summary>
    public Graph Graph { get; }

    /// <summary>The first unknown of each vertex.</summary>
    public int[] First { get; }

    public int Order => First[^1];

    /// <summary>The block between two vertices that are the same or joined, row by row.</summary>
    public Span<double> Block(int row, int column)
    {
        var size = Graph.Weights[row] * Graph.Weights[column];
        if (size == 0) return [];
        return values.AsSpan(row == column ? diagonalAt[row] : edgeAt[Graph.Starts[row] + Graph.Around(row).BinarySearch(column)], size);
    }

    /// <summary>Every stored entry, of both triangles.</summary>
    public IEnumerable<(int Row, int Column, double Value)> Entries()
    {
        for (var v = 0; v < Graph.Count; v++)
        {
            for (var edge = Graph.Starts[v] - 1; edge < Graph.Starts[v + 1]; edge++)
            {
                var (other, at) = edge < Graph.Starts[v] ? (v, diagonalAt[v]) : (Graph.Neighbours[edge], edgeAt[edge]);
                for (var row = First[v]; row < First[v + 1]; row++)
                    for (var column = First[other]; column < First[other + 1]; column++) yield return (row, column, values[at++]);
            }
        }
    }

    public Vector512<double>[] Multiply(Vector512<double>[] vectors)
    {
        var product = new Vector512<double>[Order];
        foreach (var (row, column, value) in Entries()) product[row] += value * vectors[column];
        return product;
    }
}
