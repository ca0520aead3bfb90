using NtcProjects.Model.Sections;

namespace NtcProjects.Model.Concrete;

/// <param name="Key">The key of the reinforcement that gave the bar.</param>
/// <param name="Index">Its place in the list, for one of the <c>bars</c>.</param>
internal readonly record struct PlacedBar(Bar Bar, string Key, int? Index = null);

/// <summary>Turns rows and rings into single bars, placed from the centre of the bounding box.</summary>
internal static class BarLayout
{
    public static IEnumerable<PlacedBar> Of(SolidSection section)
    {
        if (section.Reinforcement is not { } steel) return [];
        var laid = (section, steel.Axis) switch
        {
            (Rectangle r, { } axis) => Cage(steel, r.B / 2 - axis, r.H / 2 - axis),
            (Tee t, { } axis) => Cage(steel, t.Bw / 2 - axis, t.H / 2 - axis),
            (Circle c, { } axis) => Ring(steel.Ring, c.D / 2 - axis),
            _ => [],
        };
        return laid.Concat(steel.Bars.Select((bar, i) => new PlacedBar(bar, "bars", i)));
    }

    private static IEnumerable<PlacedBar> Cage(Reinforcement steel, double y, double z)
    {
        foreach (var (key, row, level) in new[] { ("top", steel.Top, z), ("bottom", steel.Bottom, -z) })
        {
            var across = Symmetrical(row);
            for (var i = 0; i < across.Length; i++)
            {
                var share = across.Length == 1 ? 0 : (2.0 * i - across.Length + 1) / (across.Length - 1);
                yield return new(new(Math.Round(y * share, 9), level, across[i]), key);
            }
        }
        var down = Symmetrical(steel.Sides);
        for (var i = 0; i < down.Length; i++)
        {
            var level = z * (down.Length - 1 - 2 * i) / (down.Length + 1);
            yield return new(new(-y, level, down[i]), "sides");
            yield return new(new(y, level, down[i]), "sides");
        }
    }

    // Pairs from the corners inward, largest first; a bar with no twin goes to the middle.
    private static double[] Symmetrical(BarRow? row)
    {
        var sizes = (row?.Groups ?? []).GroupBy(group => group.Diameter, group => group.Count)
            .OrderByDescending(size => size.Key).ToList();
        var half = sizes.SelectMany(size => Enumerable.Repeat(size.Key, size.Sum() / 2)).ToList();
        return [.. half, .. sizes.Where(size => size.Sum() % 2 == 1).Select(size => size.Key), .. Enumerable.Reverse(half)];
    }

    // Each group is spread round the whole ring, so 4φ20+4φ16 alternate.
    private static IEnumerable<PlacedBar> Ring(BarRow? ring, double radius)
    {
        var round = (ring?.Groups ?? []).OrderByDescending(group => group.Diameter)
            .SelectMany(group => Enumerable.Range(0, group.Count).Select(i => (Turn: (double)i / group.Count, group.Diameter)))
            .OrderBy(bar => bar.Turn).ToList();
        return round.Select((bar, i) => new PlacedBar(
            new(radius * double.SinPi(2.0 * i / round.Count), radius * double.CosPi(2.0 * i / round.Count), bar.Diameter), "ring"));
    }
}
