namespace NtcProjects.Statics;

/// <summary>
/// At second order a bar's slope is described, on each of a few segments, by the first three Legendre polynomials, scaled to unit
/// norm. With k² = |N|/EI, a segment of length h errs in a critical load by about (k·h)⁶/100800.
/// </summary>
internal static class SlopeSegments
{
    public const int Terms = 3;

    /// <summary>A taut rod would ask for hundreds, though it bends only near its ends.</summary>
    private const int MostEven = 12, MostAtLoads = 12;

    private static readonly double Root3 = Math.Sqrt(3), Root5 = Math.Sqrt(5);

    /// <summary>Four Gauss points on 0…1, exact to degree seven.</summary>
    public static (double At, double Weight)[] Gauss { get; } =
    [
        (0.5 - 0.4305681557970263, 0.1739274225687269), (0.5 - 0.1699905217924281, 0.3260725774312731),
        (0.5 + 0.1699905217924281, 0.3260725774312731), (0.5 + 0.4305681557970263, 0.1739274225687269),
    ];

    /// <summary>At a share r of a segment of length h.</summary>
    public static double Shape(int term, double r, double h) =>
        (term == 0 ? 1 : term == 1 ? Root3 * (2 * r - 1) : Root5 * (6 * r * (r - 1) + 1)) / Math.Sqrt(h);

    /// <summary>The integral of <see cref="Shape"/> from the segment's start.</summary>
    public static double Integral(int term, double r, double h) =>
        (term == 0 ? r : term == 1 ? Root3 * r * (r - 1) : Root5 * r * (r - 1) * (2 * r - 1)) * Math.Sqrt(h);

    /// <summary>From 0 to the length. The rigid ends are segments of their own.</summary>
    /// <param name="loadBreaks">Points where the slope or the axial force may change abruptly.</param>
    /// <param name="longest">The length, in m, that no segment should exceed.</param>
    public static double[] Limits(BarStiffness bar, ReadOnlySpan<double> loadBreaks, double longest)
    {
        var (from, to) = (bar.FlexibleFrom, bar.FlexibleTo);
        List<double> firm = [from];
        if (loadBreaks.Length <= MostAtLoads + 2)
        {
            foreach (var x in loadBreaks)
                if (x > firm[^1] + 1e-3 * bar.Length && x < to - 1e-3 * bar.Length) firm.Add(x);
        }

        firm.Add(to);
        var step = Math.Max(longest, (to - from) / MostEven);
        List<double> limits = from > 0 ? [0, from] : [0];
        for (var i = 0; i + 1 < firm.Count; i++)
        {
            var (start, end) = (firm[i], firm[i + 1]);
            var count = Math.Max(1, (int)Math.Ceiling((end - start) / step - 1e-9));
            var edge = Math.Max(2 * longest, 1e-3 * bar.Length);
            var isGraded = 6 * edge < (end - start) / count;
            if (isGraded) limits.AddRange(start + edge, start + 4 * edge);
            for (var k = 1; k < count; k++) limits.Add(start + (end - start) * k / count);
            if (isGraded) limits.AddRange(end - 4 * edge, end - edge);
            limits.Add(end);
        }

        if (to < bar.Length) limits.Add(bar.Length);
        return [.. limits];
    }
}
