namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>Compression and its first moment about the centroid, which is the vector (Mz, My).</summary>
internal readonly record struct Resultant(double Compression, Vec Moment)
{
    public static Resultant operator +(Resultant a, Resultant b) => new(a.Compression + b.Compression, a.Moment + b.Moment);
}

/// <summary>Strains, positive in compression, that fall by <c>Curvature</c> per mm from <c>AtTop</c> at the level <c>Top</c>.</summary>
/// <param name="Toward">The unit direction toward the most compressed fibre.</param>
internal readonly record struct Strains(Vec Toward, double Top, double AtTop, double Curvature)
{
    /// <summary>The depth of the neutral axis below the most compressed fibre.</summary>
    public double X => AtTop / Curvature;

    public double At(Vec point) => AtTop - Curvature * (Top - Toward.Dot(point));
}

/// <summary>
/// The concrete's stresses summed over a polygon. With v toward the compressed fibre and t square to it, Green's theorem gives
/// ∫σ dA = ∮ t·σ dv, ∫σ·v dA = ∮ t·v·σ dv and ∫σ·t dA = ∮ t²/2·σ dv; each edge is cut where the law changes branch.
/// </summary>
internal static class StressIntegral
{
    // Gauss's points on 0..1. Three are exact for the triangle and the parabola; five are within 0.01 % for the exponents above C50/60.
    private static readonly (double At, double Weight)[] Three =
        [(0.1127016653792583, 5.0 / 18), (0.5, 8.0 / 18), (0.8872983346207417, 5.0 / 18)];

    private static readonly (double At, double Weight)[] Five =
    [
        (0.0469100770306680, 0.1184634425280945), (0.2307653449471585, 0.2393143352496832), (0.5, 0.2844444444444444),
        (0.7692346550528415, 0.2393143352496832), (0.9530899229693320, 0.1184634425280945),
    ];

    public static Resultant Concrete(Region region, RcMaterials materials, in Strains strains)
    {
        if (strains.Curvature <= 0) return new(materials.ConcreteStress(strains.AtTop) * region.Area, default);
        var (u, exponent, perMm) = (strains.Toward, materials.Exponent, strains.Curvature / materials.EpsPeak);
        var plateau = strains.Top - (strains.AtTop - materials.EpsPeak) / strains.Curvature;
        var neutral = exponent == 0 ? plateau : strains.Top - strains.X;
        var points = exponent is 1 or 2 ? Three : Five;
        double force = 0, alongV = 0, alongT = 0;
        foreach (var (from, to) in region.Edges)
        {
            double v1 = u.Dot(from), v2 = u.Dot(to);
            if (v1 == v2 || (v1 <= neutral && v2 <= neutral)) continue;
            var t1 = from.Cross(u);
            var lean = (to.Cross(u) - t1) / (v2 - v1);
            if (v1 > plateau || v2 > plateau)
            {
                double va = double.MaxNative(v1, plateau), vb = double.MaxNative(v2, plateau);
                double ta = t1 + lean * (va - v1), tb = t1 + lean * (vb - v1), sixth = (vb - va) / 6;
                force += 3 * sixth * (ta + tb);
                alongV += sixth * (ta * (2 * va + vb) + tb * (va + 2 * vb));
                alongT += sixth * (ta * ta + ta * tb + tb * tb);
            }
            var start = double.ClampNative(v1, neutral, plateau);
            var rise = double.ClampNative(v2, neutral, plateau) - start;
            if (rise == 0) continue;
            foreach (var (at, weight) in points)
            {
                var v = start + at * rise;
                var (t, rest) = (t1 + lean * (v - v1), (plateau - v) * perMm);
                var strip = weight * rise * t
                    * (1 - (exponent == 2 ? rest * rest : exponent == 1 ? rest : Math.Pow(Math.Abs(rest), exponent)));
                force += strip;
                alongV += strip * v;
                alongT += strip * t / 2;
            }
        }
        return new(materials.Peak * force, (u * alongV - u.Left * alongT) * materials.Peak);
    }
}
