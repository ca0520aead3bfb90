using NtcProjects.Checks.Connections;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Steel.Sizing;

/// <summary>The welded I sections that may stand in for one.</summary>
internal static class WeldedGirders
{
    private const int Step = 10, Narrowest = 60;

    private static readonly double[] Plates = [6, 8, 10, 12, 15, 20, 25, 30, 35, 40];
    private static readonly double[] Deepenings = [1, 1.25, 1.5, 2, 3];

    /// <summary>The same plates, with flanges in steps of 10 mm from the narrowest.</summary>
    public static IEnumerable<WeldedI> Widths(WeldedI girder, double epsilon)
    {
        // Past class 3, or past a square, more width adds little; the designer's own width is always tried.
        var widest = Math.Max(Math.Min(girder.Tw + 28 * epsilon * girder.Tf, Math.Max(girder.H, 300)), girder.B);
        var narrowest = Math.Max(Narrowest, girder.Tw + 4 * (girder.Weld ?? 0) + Step);
        return Enumerable.Range(1, (int)(widest / Step)).Select(steps => (double)steps * Step).Where(b => b >= narrowest)
            .Append(girder.B).Distinct().Order().Select(b => girder with { B = b });
    }

    /// <summary>
    /// For when no width will do: thicker plates and larger welds at the same depth, then deeper; at each depth the lightest first.
    /// </summary>
    public static IEnumerable<WeldedI> Heavier(WeldedI girder, double epsilon) => Deepenings.SelectMany(deepening => (
        from tw in Plates.Where(t => t > girder.Tw).Take(4).Prepend(girder.Tw)
        from tf in Plates.Where(t => t > girder.Tf).Prepend(girder.Tf)
        let h = deepening == 1 ? girder.H : Math.Ceiling(girder.H * deepening / Step) * Step
        let weld = girder.Weld is { } own ? Math.Max(Math.Max(own, WeldChecks.LeastThroat), Math.Ceiling(tw / 2)) : (double?)null
        where 4 * (tf + (weld ?? 0)) < h
        from candidate in Widths(girder with { H = h, Tw = tw, Tf = tf, Weld = weld }, epsilon)
        where candidate.B >= girder.B && candidate.B % (2 * Step) == girder.B % (2 * Step)
        select candidate).OrderBy(i => 2 * i.B * i.Tf + (i.H - 2 * i.Tf) * i.Tw));
}
