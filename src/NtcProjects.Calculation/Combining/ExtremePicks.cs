using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Combining;

/// <summary>
/// The combinations of one limit state that go furthest in many directions of a member's forces. A convex rule is worst at such a
/// combination, and each is found choice by choice, so the cost grows with the number of load cases.
/// </summary>
internal sealed class ExtremePicks(CombinationFamily[] families, CaseEffects effects, LimitState state)
{
    // Moment diagrams, as weights at the run's start, middle and end.
    private static readonly double[][] Shapes = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1], [1, 0, 1], [1, 1, 0], [0, 1, 1]];

    private readonly bool isUltimate = state.IsUltimate();

    public IEnumerable<Pick> Coarse() =>
    [
        .. effects.Segments.SelectMany(segment => Furthest(segment, isUltimate ? Directions.Ultimate : Directions.Service)),
        .. isUltimate ? new[] { effects.Start, effects.End }.SelectMany(end => Furthest([end], Directions.Ends)) : [],
        .. effects.Movements.SelectMany(sags => Furthest(sags, Directions.Axes[..2])),
        .. Furthest(effects.Others, isUltimate ? Directions.Axes : Directions.Service),
        .. isUltimate ? ForStability(isBiaxial: false) : [],
    ];

    /// <summary>More directions, and the ends and the middle of each zone on their own.</summary>
    public IEnumerable<Pick> Fine() =>
    [
        .. effects.Segments.SelectMany(segment => new[] { segment[..1], segment[1..^1], segment[^1..] })
            .SelectMany(points => Furthest(points, isUltimate ? Directions.FineUltimate : Directions.FineService)),
        .. effects.Movements.SelectMany(sags => sags).SelectMany(sag => Furthest([sag], Directions.Axes[..2])),
        .. isUltimate ? ForStability(isBiaxial: true) : [],
    ];

    // The points share one resistance, so only the furthest of them counts. Each force is weighed by how much it varies.
    private List<Pick> Furthest(EffectPoint[] points, double[][] directions)
    {
        List<Pick> found = [];
        if (points.Length == 0) return found;
        var sizes = points[0].Rows.Select((_, k) => Spread(points.Select(point => point.Rows[k]))).ToArray();
        var (weights, sum) = (new double[sizes.Length], new double[points[0].Rows[0].Length]);
        foreach (var direction in directions)
        {
            for (var k = 0; k < weights.Length; k++) weights[k] = direction[k] == 0 ? 0 : direction[k] / sizes[k];
            if (!Array.TrueForAll(weights, double.IsFinite)) continue;
            (double Value, int Point, int Family) low = (double.PositiveInfinity, 0, 0), high = (double.NegativeInfinity, 0, 0);
            for (var p = 0; p < points.Length; p++)
            {
                points[p].Sum(weights, sum);
                for (var f = 0; f < families.Length; f++)
                {
                    var (min, max) = families[f].Range(sum);
                    if (min < low.Value - 1e-9) low = (min, p, f);
                    if (max > high.Value + 1e-9) high = (max, p, f);
                }
            }
            foreach (var (_, point, family) in (ReadOnlySpan<(double, int, int)>)[high, low])
            {
                points[point].Sum(weights, sum);
                found.Add(Pick.Greatest(families[family], sum));
                for (var k = 0; k < weights.Length; k++) weights[k] = -weights[k];
            }
        }
        return found;
    }

    // Buckling takes the compression with moments from anywhere along the run, and credits the shape of their diagram.
    private IEnumerable<Pick> ForStability(bool isBiaxial)
    {
        double[] Row(Quantity force, double[] shape) =>
            [.. effects.Start.Rows[0].Select((_, c) => effects.Whole.Select((point, i) => shape[i] * point.Rows[(int)force][c]).Sum())];
        var axial = Row(Quantity.N, [1, 1, 1]);
        var (my, mz) =
            (Array.ConvertAll(Shapes, shape => Row(Quantity.My, shape)), Array.ConvertAll(Shapes, shape => Row(Quantity.Mz, shape)));
        return isBiaxial
            ? my[..4].SelectMany(y => mz[..4].SelectMany(z => Furthest([new(0, [axial, y, z])], [[0, 1, 1], [0, 1, -1], .. WithAxial])))
                .Concat(my.Concat(mz).SelectMany(m => Furthest([new(0, [axial, m])], [[1, 2], [1, -2], [2, 1], [2, -1]])))
            : my[..4].Concat(mz[..4]).SelectMany(m => Furthest([new(0, [axial, m])], [[0, 1], [1, 1], [1, -1]]));
    }

    private static double[][] WithAxial => [[1, 1, 1], [1, 1, -1], [1, -1, 1], [1, -1, -1]];

    // How far the combinations move an effect at one point; or its size, if they do not move it.
    private double Spread(IEnumerable<double[]> rows)
    {
        double spread = 0, size = 0;
        foreach (var row in rows)
        {
            var (min, max) = CombinationFamily.Range(families, row);
            (spread, size) = (Math.Max(spread, max - min), Math.Max(size, Math.Max(max, -min)));
        }
        return Math.Max(spread, 1e-3 * size);
    }
}
