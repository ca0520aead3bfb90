using System.Runtime.CompilerServices;

namespace NtcProjects.Statics.Sparse;

/// <summary>Every eigenpair of a small dense symmetric matrix: Householder reflections to a tridiagonal one, then implicit QR.</summary>
internal static class SymmetricEigen
{
    /// <summary>From the largest value down, each with its unit vector. The matrix, by rows, is used up.</summary>
    public static (double Value, double[] Vector)[] Of(double[][] matrix)
    {
        var order = matrix.Length;
        var vectors = new double[order][];
        for (var i = 0; i < order; i++) (vectors[i] = new double[order])[i] = 1;
        for (var k = 0; k + 2 < order; k++) Reflect(matrix, k, vectors);
        double[] diagonal = [.. matrix.Select((row, i) => row[i])], beside = [.. matrix.Skip(1).Select((row, i) => row[i])];
        var negligible = 1e-18 * diagonal.Select(Math.Abs).DefaultIfEmpty().Max();
        bool IsSplit(int i) => !(Math.Abs(beside[i]) > negligible + 1e-16 * (Math.Abs(diagonal[i]) + Math.Abs(diagonal[i + 1])));
        for (int last = order - 1, sweeps = 0; last > 0 && sweeps < 60 * order; sweeps++)
        {
            var first = last;
            while (first > 0 && !IsSplit(first - 1)) first--;
            if (first == last) last--;
            else Sweep(diagonal, beside, first, last, vectors);
        }

        return [.. diagonal.Zip(vectors).OrderByDescending(pair => pair.First)];
    }

    // Clears column k below its first subdiagonal entry, with H = I − 2·v·vᵀ on both sides.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Reflect(double[][] matrix, int k, double[][] vectors)
    {
        var v = matrix[k][(k + 1)..];
        var length = Math.CopySign(Math.Sqrt(Dense.Dot(v, v)), v[0]);
        v[0] += length;
        var size = Math.Sqrt(Dense.Dot(v, v));
        if (size < 1e-150) return;
        var (w, mixed) = (new double[v.Length], new double[matrix.Length]);
        for (var i = 0; i < v.Length; i++) v[i] /= size;
        for (var i = 0; i < v.Length; i++) w[i] = 2 * Dense.Dot(matrix[k + 1 + i].AsSpan(k + 1), v);
        Dense.Add(-Dense.Dot(w, v), v, w);
        for (var i = 0; i < v.Length; i++)
        {
            Dense.Add(-v[i], w, matrix[k + 1 + i].AsSpan(k + 1));
            Dense.Add(-w[i], v, matrix[k + 1 + i].AsSpan(k + 1));
            Dense.Add(v[i], vectors[k + 1 + i], mixed);
        }

        for (var i = 0; i < v.Length; i++) Dense.Add(-2 * v[i], mixed, vectors[k + 1 + i]);
        matrix[k + 1][k] = -length;
    }

    // One step with Wilkinson's shift, chasing the bulge down the block.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep(double[] d, double[] e, int first, int last, double[][] vectors)
    {
        var half = (d[last - 1] - d[last]) / 2;
        var shift = d[last] - e[last - 1] * e[last - 1] / (half + Math.CopySign(double.Hypot(half, e[last - 1]), half));
        var (x, bulge) = (d[first] - shift, e[first]);
        for (var k = first; k < last; k++)
        {
            var r = double.Hypot(x, bulge);
            var (c, s) = r == 0 ? (1, 0) : (x / r, bulge / r);
            if (k > first) e[k - 1] = r;
            var (a, b, z) = (d[k], e[k], d[k + 1]);
            (d[k], d[k + 1]) = (c * c * a + 2 * c * s * b + s * s * z, s * s * a - 2 * c * s * b + c * c * z);
            x = e[k] = c * s * (z - a) + (c * c - s * s) * b;
            if (k + 1 < last) (bulge, e[k + 1]) = (s * e[k + 1], c * e[k + 1]);
            var (upper, lower) = (vectors[k], vectors[k + 1]);
            for (var i = 0; i < upper.Length; i++) (upper[i], lower[i]) = (c * upper[i] + s * lower[i], c * lower[i] - s * upper[i]);
        }
    }
}
