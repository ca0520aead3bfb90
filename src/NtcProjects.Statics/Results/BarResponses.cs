using System.Numerics;
using System.Runtime.CompilerServices;

namespace NtcProjects.Statics;

/// <summary>One bar under every load case. All cases are cut at the same breaks, so a combination is a sum of vectors.</summary>
public sealed class BarResponses
{
    private readonly double[] breaks;
    private readonly double[] coefficients;

    internal BarResponses(double[] breaks, double[] coefficients) => (this.breaks, this.coefficients) = (breaks, coefficients);

    public double Length => breaks[^1];

    /// <inheritdoc cref="BarResponse.Breaks"/>
    public ReadOnlySpan<double> Breaks => breaks;

    /// <summary>The number of coefficients of one response.</summary>
    public int Size => (breaks.Length - 1) * CoefficientLayout.PerPiece;

    public int CaseCount => coefficients.Length / Size;

    public BarResponse Case(int loadCase)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)loadCase, (uint)CaseCount, nameof(loadCase));
        return new(breaks, coefficients, loadCase * Size);
    }

    /// <summary>The sum of the load cases, each times its factor.</summary>
    /// <param name="factors">One for each load case.</param>
    /// <param name="buffer">At least <see cref="Size"/> long, to save an allocation; the response lasts until the buffer is used
    /// again.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BarResponse Combine(ReadOnlySpan<double> factors, double[]? buffer = null)
    {
        var size = Size;
        ArgumentOutOfRangeException.ThrowIfNotEqual(factors.Length * size, coefficients.Length, nameof(factors));
        buffer ??= new double[size];
        var sum = buffer.AsSpan(0, size);
        sum.Clear();
        for (var loadCase = 0; loadCase < factors.Length; loadCase++)
        {
            var factor = factors[loadCase];
            if (factor == 0) continue;
            var term = coefficients.AsSpan(loadCase * size, size);
            var k = 0;
            for (; k <= size - Vector<double>.Count; k += Vector<double>.Count)
                (Vector.LoadUnsafe(ref sum[k]) + factor * Vector.LoadUnsafe(ref term[k])).StoreUnsafe(ref sum[k]);
            for (; k < size; k++) sum[k] += factor * term[k];
        }

        return new(breaks, buffer, 0);
    }
}
