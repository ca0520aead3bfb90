using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NtcProjects.Statics.Sparse;

/// <summary>Vectors, and small symmetric matrices stored by rows.</summary>
internal static class Dense
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var left = MemoryMarshal.Cast<double, Vector<double>>(a);
        var right = MemoryMarshal.Cast<double, Vector<double>>(b);
        var sums = Vector<double>.Zero;
        for (var i = 0; i < left.Length; i++) sums += left[i] * right[i];
        var sum = Vector.Sum(sums);
        for (var i = left.Length * Vector<double>.Count; i < a.Length; i++) sum += a[i] * b[i];
        return sum;
    }

    /// <summary>sum += factor·a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(double factor, ReadOnlySpan<double> a, Span<double> sum)
    {
        var terms = MemoryMarshal.Cast<double, Vector<double>>(a);
        var sums = MemoryMarshal.Cast<double, Vector<double>>(sum);
        for (var i = 0; i < terms.Length; i++) sums[i] += factor * terms[i];
        for (var i = terms.Length * Vector<double>.Count; i < a.Length; i++) sum[i] += factor * a[i];
    }

    /// <summary>Vectors r with Σ r·rᵀ equal to a semidefinite matrix, which is used up: Cholesky with complete pivoting.</summary>
    /// <param name="least">A pivot no larger than this is zero.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[][] Root(double[] matrix, int order, double least)
    {
        List<double[]> roots = [];
        while (roots.Count < order)
        {
            var pivot = 0;
            for (var i = 1; i < order; i++)
                if (matrix[i * order + i] > matrix[pivot * order + pivot]) pivot = i;
            if (!(matrix[pivot * order + pivot] > least)) break;
            var root = new double[order];
            Add(1 / Math.Sqrt(matrix[pivot * order + pivot]), matrix.AsSpan(pivot * order, order), root);
            for (var i = 0; i < order; i++) Add(-root[i], root, matrix.AsSpan(i * order, order));
            roots.Add(root);
        }

        return [.. roots];
    }

    /// <summary>Replaces the lower triangle by its Cholesky factor; false if the matrix is not positive definite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Factorise(double[] matrix, int order)
    {
        for (var i = 0; i < order; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var entry = matrix[i * order + j] - Dot(matrix.AsSpan(i * order, j), matrix.AsSpan(j * order, j));
                if (i == j && !(entry > 0)) return false;
                matrix[i * order + j] = i == j ? Math.Sqrt(entry) : entry / matrix[j * order + j];
            }
        }

        return true;
    }

    /// <summary>Replaces b by the x with L·Lᵀ·x = b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve(double[] factor, Span<double> b)
    {
        var order = b.Length;
        for (var i = 0; i < order; i++) b[i] = (b[i] - Dot(factor.AsSpan(i * order, i), b)) / factor[i * order + i];
        for (var i = order - 1; i >= 0; i--) Add(-(b[i] /= factor[i * order + i]), factor.AsSpan(i * order, i), b);
    }
}
