using System.Runtime.CompilerServices;
using NtcProjects.Statics.Sparse;
using static NtcProjects.Statics.SlopeSegments;

namespace NtcProjects.Statics;

/// <summary>
/// One bar's geometric stiffness G: the axial force adds ½·∫N·w′² dx = ½·sᵀ·G·s to its energy. Its slope is s = E·u + Σ q·bow, so the
/// amounts q of its bows are unknowns of its own, beside those of its nodes.
/// </summary>
internal sealed class BarGeometry
{
    /// <summary>G, as a block of three by three for each segment of each direction.</summary>
    private readonly double[] blocks;

    /// <param name="scales">By direction: a factor on the axial force.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BarGeometry(SlopeBasis basis, AxialForce force, ReadOnlySpan<double> scales)
    {
        (Basis, blocks) = (basis, new double[basis.Size * Terms]);
        var limits = basis.Limits;
        var breaks = force.Breaks;
        for (var segment = 0; segment + 1 < limits.Length; segment++)
        {
            var length = limits[segment + 1] - limits[segment];
            for (var piece = 0; piece + 1 < breaks.Length; piece++)
            {
                var (from, to) = (Math.Max(breaks[piece], limits[segment]), Math.Min(breaks[piece + 1], limits[segment + 1]));
                foreach (var (at, weight) in to > from ? Gauss : [])
                {
                    var x = double.Lerp(from, to, at);
                    var (r, part) = ((x - limits[segment]) / length, weight * (to - from) * force.At(x));
                    ReadOnlySpan<double> shapes = [Shape(0, r, length), Shape(1, r, length), Shape(2, r, length)];
                    for (var d = 0; d < scales.Length; d++)
                    {
                        var block = blocks.AsSpan((d * basis.PerDirection + segment * Terms) * Terms, Terms * Terms);
                        for (var i = 0; i < block.Length; i++) block[i] += scales[d] * part * shapes[i / Terms] * shapes[i % Terms];
                    }
                }
            }
        }
    }

    public SlopeBasis Basis { get; }

    public int BowCount => Basis.Bows.Length;

    /// <summary>s = E·u + Σ q·bow. With no amounts, the bar keeps its first-order shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Slopes(in EndTurns turns, ReadOnlySpan<double> amounts, Span<double> slopes)
    {
        for (var j = 0; j < slopes.Length; j++) slopes[j] = Basis.Ends[j].Dot(turns);
        for (var k = 0; k < amounts.Length; k++) Dense.Add(amounts[k], Basis.Bows[k], slopes);
    }

    /// <summary>Replaces slopes s by the couples factor·G·s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToCouples(double factor, Span<double> values)
    {
        for (var j = 0; j < values.Length; j += Terms)
        {
            var (a, b, c) = (factor * values[j], factor * values[j + 1], factor * values[j + 2]);
            var block = blocks.AsSpan(j * Terms, Terms * Terms);
            for (var i = 0; i < Terms; i++) values[j + i] = block[i * Terms] * a + block[i * Terms + 1] * b + block[i * Terms + 2] * c;
        }
    }

    /// <summary>Eᵀ·g: the forces at the ends that hold these couples.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EndTurns OnEnds(ReadOnlySpan<double> couples)
    {
        var sum = default(EndTurns);
        for (var j = 0; j < couples.Length; j++) sum += couples[j] * Basis.Ends[j];
        return sum;
    }

    /// <summary>The work of the couples on each bow.</summary>
    public void OnBows(ReadOnlySpan<double> couples, Span<double> forces)
    {
        for (var k = 0; k < forces.Length; k++) forces[k] = Dense.Dot(Basis.Bows[k], couples);
    }
}
