namespace NtcProjects.Calculation.Combining;

/// <summary>
/// The patterns of cases, each at its lower or its higher factor, that can govern one member. The member's effects under all patterns
/// fill a zonotope; any pattern that is not a corner of it gives an average of the corners' effects, at every point at once, and so
/// cannot be worse for a convex resistance domain. On a continuous beam all the spans to one side act as one, which leaves few corners.
/// </summary>
internal static class Patterns
{
    /// <summary>A pattern is a set of bits, one for each switched case.</summary>
    public const int MostSwitches = 64;

    // The corners of a zonotope are sought in up to three dimensions, which is what a plane frame passes to a member's ends.
    private const int MostDimensions = 3;
    private const double RoundOff = 1e-9;

    /// <param name="effects">What each switched case does to the member.</param>
    /// <param name="isRemote">Whether a case reaches the member through its ends alone.</param>
    /// <returns>Null if there are more than <paramref name="most"/>.</returns>
    public static ulong[]? Corners(IReadOnlyList<double[]> effects, Func<int, bool> isRemote, int most)
    {
        var noise = RoundOff * effects.Select(Norm).DefaultIfEmpty().Max();
        var lines = effects.Select((effect, i) => new Line(effect, 1UL << i, 0)).ToLookup(line => isRemote((int)ulong.Log2(line.Forward)));
        var (remote, independent) = (Merge(lines[true], noise), Merge(lines[false], noise));
        ulong[] patterns = [0];
        if (Reduce(remote, noise) is { } reduced) patterns = [.. Corners(reduced, noise).Order()];
        else independent.AddRange(remote);
        if (patterns.Length * Math.Pow(2, independent.Count) > most) return null;
        return independent.Aggregate(patterns, (all, line) => [.. all.SelectMany(p => (ulong[])[p | line.Backward, p | line.Forward])]);
    }

    /// <summary>The pattern of one of the families' combinations, and those that differ from it in one case or in two.</summary>
    public static ulong[] Around(double[] factors, CombinationFamily[] families, int[] switches)
    {
        var centre = families.SelectMany(family => family.Choices)
            .Where(choice => choice.Switch is { } c && factors[c] > choice.Options[0].Factor)
            .Aggregate(0UL, (raised, choice) => raised | 1UL << Array.IndexOf(switches, choice.Switch!.Value));
        ulong[] flips = [0, .. Enumerable.Range(0, switches.Length).Select(bit => 1UL << bit)];
        return [.. flips.SelectMany(first => flips.Select(second => centre ^ (first | second))).Distinct()];
    }

    /// <summary>The family's combinations under these patterns, as smaller families.</summary>
    /// <param name="switches">The load case of each bit.</param>
    public static IEnumerable<CombinationFamily> Under(this CombinationFamily family, ulong[] patterns, int[] switches)
    {
        var bits = Bits(family, switches);
        return Distinct(bits, patterns)
            .Select(pattern => new CombinationFamily(family.State, [.. family.Choices.Select((choice, i) =>
                bits[i] == 0 ? choice : new([choice.Options[(pattern & bits[i]) == 0 ? 0 : 1]]))]))
            .Where(part => part.HasLead == family.HasLead);
    }

    /// <summary>No fewer than <see cref="Under"/> gives combinations.</summary>
    public static double CountUnder(this CombinationFamily family, ulong[] patterns, int[] switches) =>
        Distinct(Bits(family, switches), patterns).Count()
        * family.Choices.Where(choice => choice.Switch is null).Aggregate(1.0, (product, choice) => product * choice.Options.Length);

    private static ulong[] Bits(CombinationFamily family, int[] switches) =>
        [.. family.Choices.Select(choice => choice.Switch is { } c ? 1UL << Array.IndexOf(switches, c) : 0)];

    private static IEnumerable<ulong> Distinct(ulong[] bits, ulong[] patterns)
    {
        var mask = bits.Aggregate(0UL, (all, bit) => all | bit);
        return patterns.Select(pattern => pattern & mask).Distinct();
    }

    // Every corner ends an edge along some line; seen along that line, the edge is a corner of a zonotope of one dimension less.
    private static HashSet<ulong> Corners(List<Line> lines, double noise)
    {
        HashSet<ulong> corners = lines.Count == 0 ? [0] : [];
        foreach (var edge in lines)
        {
            var others =
                lines.Where(line => !ReferenceEquals(line, edge)).Select(line => line with { Effect = Across(line.Effect, edge.Effect) });
            foreach (var corner in Corners(Merge(others, noise), noise)) corners.UnionWith([corner | edge.Backward, corner | edge.Forward]);
        }
        return corners;
    }

    // Drops what has no effect, and joins what acts along the same line. The largest come first, so that they give the directions.
    private static List<Line> Merge(IEnumerable<Line> lines, double noise)
    {
        List<Line> merged = [];
        foreach (var line in lines.Where(line => Norm(line.Effect) > noise).OrderByDescending(line => Norm(line.Effect)))
        {
            var i = merged.FindIndex(other => Norm(Across(line.Effect, other.Effect)) <= noise);
            if (i < 0) merged.Add(line);
            else if (Dot(line.Effect, merged[i].Effect) > 0) merged[i] = merged[i].With(line.Forward, line.Backward);
            else merged[i] = merged[i].With(line.Backward, line.Forward);
        }
        return merged;
    }

    // The same lines in a basis of their own; null if that takes too many dimensions.
    private static List<Line>? Reduce(List<Line> lines, double noise)
    {
        List<double[]> basis = [];
        var rest = lines.ConvertAll(line => line.Effect);
        while (rest.MaxBy(Norm) is { } largest && Norm(largest) > noise)
        {
            if (basis.Count == MostDimensions) return null;
            basis.Add(largest);
            rest = rest.ConvertAll(effect => Across(effect, largest));
        }
        return lines.ConvertAll(line => line with { Effect = [.. basis.Select(axis => Dot(line.Effect, axis) / Norm(axis))] });
    }

    private static double[] Across(double[] effect, double[] direction)
    {
        var along = Dot(effect, direction) / Dot(direction, direction);
        var across = new double[effect.Length];
        for (var i = 0; i < across.Length; i++) across[i] = effect[i] - along * direction[i];
        return across;
    }

    private static double Norm(double[] effect) => Math.Sqrt(Dot(effect, effect));

    private static double Dot(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++) sum += a[i] * b[i];
        return sum;
    }

    /// <summary>A direction of effect, with the cases that are raised to go furthest along it and furthest against it.</summary>
    private sealed record Line(double[] Effect, ulong Forward, ulong Backward)
    {
        public Line With(ulong forward, ulong backward) => new(Effect, Forward | forward, Backward | backward);
    }
}
