using System.Runtime.CompilerServices;
using NtcProjects.Statics.Sparse;
using static NtcProjects.Statics.SlopeSegments;

namespace NtcProjects.Statics;

/// <summary>
/// How the coefficients s of a bar's slope follow from its nodes and from couples g of the same shapes along it: s = E·u − C·g.
/// By reciprocity a row of E is the fixed-end forces of one unit couple, and C is the complementary energy between two of them.
/// Both come from the bar's first-order flexibility, so they hold for any releases, springs, rigid ends, shear and skew bending.
/// </summary>
internal sealed class SlopeBasis
{
    /// <summary>The share of the largest energy below which a shape is one that the bar cannot take.</summary>
    private const double Rigid = 1e-11;

    /// <param name="directions">Unit vectors across the bar, in its axes.</param>
    public SlopeBasis(BarStiffness bar, Vec3[] directions, double[] limits)
    {
        (Bar, Directions, Limits) = (bar, directions, limits);
        var own = PerDirection;
        var (products, shapes) = Integrals();
        var (deformations, flexible) = (new BasicForces[Size], new BasicForces[Size]);
        Ends = new EndTurns[Size];
        for (var j = 0; j < Size; j++)
        {
            var (n, shape) = (directions[j / own], shapes[j % own]);
            var (y, z) = bar.Curvatures(n.Z, n.Y);
            var (end, slip) = (new InternalForces(0, 0, 0, 0, shape.Total * n.Z, shape.Total * n.Y), shape.Bends ? shape.Total : 0);
            deformations[j] = new BasicForces(0, 0, shape.ToStart * y, shape.ToEnd * y, shape.ToStart * z, shape.ToEnd * z)
                + bar.OfSlips(slip * n.Y * bar.Details.ShearY, slip * n.Z * bar.Details.ShearZ) + bar.OfEndSprings(end);
            Ends[j] = new(FixedEnds.Of(bar, deformations[j], end).Forces, end.My, end.Mz);
            flexible[j] = bar.Flexibility(Ends[j].Bending) + deformations[j];
        }

        var (energy, largest, springs) = (new double[Size * Size], 0.0, bar.Details.End.About);
        for (var j = 0; j < Size; j++)
        {
            for (var k = 0; k <= j; k++)
            {
                var (a, b) = (directions[j / own], directions[k / own]);
                var alone = products[j % own * own + k % own] * bar.Compliance(a, b)
                    + springs.Y * Ends[j].Y * Ends[k].Y + springs.Z * Ends[j].Z * Ends[k].Z;
                if (j % own == k % own && shapes[j % own].Bends) alone += bar.ShearCompliance(a, b);
                largest = Math.Max(largest, alone);
                energy[j * Size + k] = energy[k * Size + j] =
                    alone + Ends[j].Bending.Dot(flexible[k]) + Ends[k].Bending.Dot(deformations[j]);
            }
        }

        Bows = Dense.Root(energy, Size, Rigid * largest);
    }

    public BarStiffness Bar { get; }

    public Vec3[] Directions { get; }

    public double[] Limits { get; }

    public int PerDirection => Terms * (Limits.Length - 1);

    public int Size => Directions.Length * PerDirection;

    /// <summary>The rows of E.</summary>
    public EndTurns[] Ends { get; }

    /// <summary>The slopes of the ways to bow between fixed nodes, each of unit stiffness: C = Σ bow·bowᵀ.</summary>
    public double[][] Bows { get; }

    /// <summary>The slope under the bar's own loads, between fixed nodes and at first order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] SlopesUnder(LocalLoads loads)
    {
        var cuts = new BarBreaks(Bar);
        cuts.Add(loads);
        cuts.Add(Limits);
        var breaks = cuts.ToArray();
        var (coefficients, slopes) = (new double[(breaks.Length - 1) * CoefficientLayout.PerPiece], new double[Size]);
        DiagramIntegrator.Build(Bar, loads, null, FixedEnds.Of(Bar, loads).Forces, default, default, breaks, coefficients);
        var response = new BarResponse(breaks, coefficients, 0);
        for (int piece = 0, segment = 0; piece + 1 < breaks.Length; piece++)
        {
            if (Limits[segment + 1] <= breaks[piece]) segment++;
            var length = Limits[segment + 1] - Limits[segment];
            foreach (var (at, weight) in Gauss)
            {
                var rise = new Vec3(0, Rate(response.Piece(Quantity.Dy, piece), at), Rate(response.Piece(Quantity.Dz, piece), at));
                var r = (double.Lerp(breaks[piece], breaks[piece + 1], at) - Limits[segment]) / length;
                for (var d = 0; d < Directions.Length; d++)
                {
                    for (var term = 0; term < Terms; term++)
                        slopes[d * PerDirection + segment * Terms + term] += weight * rise.Dot(Directions[d]) * Shape(term, r, length);
                }
            }
        }

        return slopes;
    }

    private static double Rate(ReadOnlySpan<double> p, double x)
    {
        var value = 0.0;
        for (var k = p.Length - 1; k > 0; k--) value = value * x + k * p[k];
        return value;
    }

    /// <summary>Along the flexible part, of the moments m that unit couples add up to from x = 0: ∫m·m for each two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double[] Products, UnitCouple[] Shapes) Integrals()
    {
        var own = PerDirection;
        var (products, shapes, moments) = (new double[own * own], new UnitCouple[own], new double[own]);
        for (var segment = 0; segment + 1 < Limits.Length; segment++)
        {
            var (from, length, first) = (Limits[segment], Limits[segment + 1] - Limits[segment], segment * Terms);
            var bends = from >= Bar.FlexibleFrom && Limits[segment + 1] <= Bar.FlexibleTo;
            foreach (var (at, weight) in bends ? Gauss : [])
            {
                var share = (from + at * length) / Bar.Length;
                for (var term = 0; term < Terms; term++) moments[first + term] = Integral(term, at, length);
                for (var j = 0; j < first + Terms; j++)
                {
                    var part = weight * length * moments[j];
                    if (part == 0) continue;
                    (shapes[j].ToStart, shapes[j].ToEnd) = (shapes[j].ToStart + part * (1 - share), shapes[j].ToEnd + part * share);
                    for (var k = 0; k < first + Terms; k++) products[j * own + k] += part * moments[k];
                }
            }

            for (var j = first; j < first + Terms; j++)
                (shapes[j].Total, shapes[j].Bends) = (moments[j] = Integral(j - first, 1, length), bends);
        }

        return (products, shapes);
    }

    /// <summary>Its sum, and ∫(1 − x/L)·m dx and ∫(x/L)·m dx along the flexible part.</summary>
    private struct UnitCouple
    {
        public double Total;
        public double ToStart;
        public double ToEnd;
        public bool Bends;
    }
}
