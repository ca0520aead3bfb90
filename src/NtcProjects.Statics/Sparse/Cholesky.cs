using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace NtcProjects.Statics.Sparse;

/// <summary>The supernodal factor L of a reordered symmetric matrix, P·A·Pᵀ = L·Lᵀ. Immutable.</summary>
internal sealed class Cholesky
{
    /// <summary>
    /// Right-hand sides solved at once, one in each lane of a vector. Reading the factor takes the time, so eight cost as one.
    /// </summary>
    public const int Lanes = 8;

    private readonly Panel[] panels;
    private readonly double[][] values;

    /// <summary>For each unknown of the matrix, its column in the factor.</summary>
    private readonly int[] columnOf;

    private Cholesky(BlockMatrix matrix, SymbolicFactor pattern, double[][] values, bool[] isWeak)
    {
        (panels, this.values, columnOf) = (pattern.Panels, values, new int[matrix.Order]);
        for (var v = 0; v < matrix.Graph.Count; v++)
            for (var k = 0; k < matrix.Graph.Weights[v]; k++) columnOf[matrix.First[v] + k] = pattern.FirstColumn[v] + k;
        WeakPivots = isWeak.Contains(true) ? [.. Enumerable.Range(0, Order).Where(unknown => isWeak[columnOf[unknown]])] : [];
    }

    public int Order => columnOf.Length;

    public long Bytes => panels.Sum(panel => (long)panel.Rows.Length * (panel.Width * sizeof(double) + sizeof(int)));

    public long Multiplications => panels.Sum(panel => panel.Cost);

    /// <summary>The unknowns whose pivots the rule replaced.</summary>
    public int[] WeakPivots { get; }

    public static Cholesky Factorise(BlockMatrix matrix, PivotRule rule, WorkOptions work)
    {
        var pattern = SymbolicFactor.Of(matrix.Graph, work.Cancellation);
        var (values, isWeak) = new Elimination(matrix, pattern, rule, work).Run();
        return new(matrix, pattern, values, isWeak);
    }

    /// <summary>The same memory as numbers: unknown i of lane l is at i·<see cref="Lanes"/> + l.</summary>
    public static Span<double> Scalars(Vector512<double>[] vectors) => MemoryMarshal.Cast<Vector512<double>, double>(vectors.AsSpan());

    /// <summary>Replaces each lane b by the x with A·x = b. The runtime splits the vectors where the machine's are shorter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Vector512<double>[] vectors)
    {
        var x = new Vector512<double>[Order];
        for (var i = 0; i < x.Length; i++) x[columnOf[i]] = vectors[i];
        for (var p = 0; p < panels.Length; p++) Forward(panels[p], values[p], x);
        for (var p = panels.Length - 1; p >= 0; p--) Backward(panels[p], values[p], x);
        for (var i = 0; i < x.Length; i++) vectors[i] = x[columnOf[i]];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Forward(Panel panel, double[] entries, Vector512<double>[] x)
    {
        var (rows, width) = (panel.Rows, panel.Width);
        var own = x.AsSpan(panel.FirstColumn, width);
        for (var i = 0; i < width; i++) own[i] = (own[i] - Dot(entries.AsSpan(i * width, i), own)) / entries[i * width + i];
        for (var i = width; i < rows.Length; i++) x[rows[i]] -= Dot(entries.AsSpan(i * width, width), own);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Backward(Panel panel, double[] entries, Vector512<double>[] x)
    {
        var (rows, width) = (panel.Rows, panel.Width);
        var own = x.AsSpan(panel.FirstColumn, width);

        // Three rows at a time: a third as many passes over the panel's own unknowns.
        var below = width;
        for (; below + 3 <= rows.Length; below += 3)
        {
            Vector512<double> a = x[rows[below]], b = x[rows[below + 1]], c = x[rows[below + 2]];
            var three = entries.AsSpan(below * width, 3 * width);
            for (var k = 0; k < own.Length; k++) own[k] -= Add(three[k], a, Add(three[width + k], b, three[2 * width + k] * c));
        }

        for (; below < rows.Length; below++) Subtract(entries.AsSpan(below * width, width), x[rows[below]], own);
        for (var i = width - 1; i >= 0; i--) Subtract(entries.AsSpan(i * width, i), own[i] /= entries[i * width + i], own);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Dot(ReadOnlySpan<double> row, ReadOnlySpan<Vector512<double>> x)
    {
        Vector512<double> a = default, b = default, c = default;
        var k = 0;
        for (; k + 3 <= row.Length; k += 3) (a, b, c) = (Add(row[k], x[k], a), Add(row[k + 1], x[k + 1], b), Add(row[k + 2], x[k + 2], c));
        for (; k < row.Length; k++) a = Add(row[k], x[k], a);
        return a + b + c;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(ReadOnlySpan<double> row, Vector512<double> factor, Span<Vector512<double>> x)
    {
        for (var k = 0; k < row.Length; k++) x[k] -= row[k] * factor;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Add(double entry, Vector512<double> x, Vector512<double> sum) =>
        Vector512.MultiplyAddEstimate(Vector512.Create(entry), x, sum);
}
