using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace NtcProjects.Statics.Sparse;

/// <summary>The Cholesky factor of a symmetric matrix, by rows from each row's first entry.</summary>
internal sealed class Cholesky(double[][] rows, int[] weakPivots)
{
    public const int Lanes = 8;

    public int Order => rows.Length;

    public long Bytes => rows.Sum(row => 8L * row.Length);

    public int[] WeakPivots => weakPivots;

    public static Span<double> Scalars(Vector512<double>[] vectors) => MemoryMarshal.Cast<Vector512<double>, double>(vectors.AsSpan());

    public static Cholesky Factorise(BlockMatrix matrix, PivotRule rule, Work work)
    {
        var reach = new int[matrix.Order];
        foreach (var (i, j, _) in matrix.Entries()) reach[i] = Math.Max(reach[i], i - j);
        var rows = Array.ConvertAll(reach, r => new double[r + 1]);
        foreach (var (i, j, value) in matrix.Entries())
            if (j <= i) rows[i][i - j] = value;
        var weak = new List<int>();
        for (var i = 0; i < rows.Length; i++)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            for (var d = reach[i]; d >= 0; d--)
            {
                var sum = rows[i][d];
                for (var k = 1; k <= Math.Min(reach[i - d], reach[i] - d); k++) sum -= rows[i][d + k] * rows[i - d][k];
                if (d == 0 && rule.Replace(sum, rows[i][0]) is { } substitute)
                {
                    sum = substitute;
                    weak.Add(i);
                }

                rows[i][d] = d == 0 ? Math.Sqrt(sum) : sum / rows[i - d][0];
            }
        }

        return new(rows, [.. weak]);
    }

    public void Solve(Vector512<double>[] x)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            for (var d = 1; d < rows[i].Length; d++) x[i] -= rows[i][d] * x[i - d];
            x[i] /= rows[i][0];
        }

        for (var i = rows.Length - 1; i >= 0; i--)
        {
            x[i] /= rows[i][0];
            for (var d = 1; d < rows[i].Length; d++) x[i - d] -= rows[i][d] * x[i];
        }
    }
}
