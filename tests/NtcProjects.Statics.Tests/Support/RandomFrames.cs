namespace NtcProjects.Statics.Tests;

/// <summary>Random space frames and loads, from a fixed seed.</summary>
internal static class RandomFrames
{
    /// <summary>Runs a property on many generators; a failure names the seed that repeats it.</summary>
    public static void Check(int count, Action<Random> property)
    {
        for (var seed = 0; seed < count; seed++) Run(seed, property);
    }

    public static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    public static Vec3 Vector(this Random random, double size) =>
        new(random.Between(-size, size), random.Between(-size, size), random.Between(-size, size));

    /// <summary>A rigid tree on a fixed node, so that it always stands, and further bars with any stable releases.</summary>
    /// <param name="canTurn">Only supports that are the same in every direction, and no settlements.</param>
    public static Frame Stable(Random random, bool canTurn = false)
    {
        var count = random.Next(3, 10);
        var bars = new List<FrameBar>();
        for (var node = 1; node < count; node++) bars.Add(AnyBar(random, random.Next(node), node, default));
        for (var extra = random.Next(1, 8); extra > 0; extra--)
        {
            var start = random.Next(count);
            bars.Add(AnyBar(random, start, (start + random.Next(1, count)) % count, StableReleases(random, 0.25)));
        }

        var supports = new List<FrameSupport> { new(0, Freedoms.All) };
        foreach (var node in Enumerable.Range(1, count - 1).Where(_ => random.Next(3) == 0))
        {
            supports.Add(canTurn
                ? new(node, Freedoms.Translations, RotationSprings: new(900, 900, 900))
                : new(node, (Freedoms)random.Next(64), new(random.Next(2) * 4e3, 0, 7e3), new(0, 500, 0), random.Between(-1, 1)));
        }

        return new([.. Enumerable.Range(0, count).Select(_ => random.Vector(5))], [.. bars], [.. supports]);
    }

    public static FrameBar AnyBar(Random random, int start, int end, Releases releases)
    {
        var (eiy, eiz) = (random.Between(5e3, 5e4), random.Between(5e3, 5e4));
        var product = random.Next(2) * random.Between(-0.7, 0.7) * Math.Sqrt(eiy * eiz);
        return new(start, end, random.Between(1e5, 2e6), eiy, eiz, random.Between(1e3, 2e4), random.Between(-3, 3), releases, product);
    }

    public static Releases StableReleases(Random random, double chance)
    {
        while (true)
        {
            var releases = new Releases(Some(), Some());
            if (BarStiffness.LooseDirection(releases) == Freedoms.None) return releases;
        }

        Freedoms Some() => (Freedoms)Enumerable.Range(0, 6).Sum(bit => random.NextDouble() < chance ? 1 << bit : 0);
    }

    /// <summary>Loads of every kind. No couple acts on a bar that is free to spin.</summary>
    public static FrameLoad[] Loads(Random random, Frame frame, bool canTurn = false)
    {
        var loads = new List<FrameLoad> { new NodeForce(random.Next(frame.Nodes.Length), random.Vector(20), random.Vector(20)) };
        for (var bar = 0; bar < frame.Bars.Length; bar++)
        {
            var length = frame.Length(bar);
            var at = random.Next(4) switch { 0 => 0, 1 => length, _ => random.Between(0, length) };
            var couple = frame.Bars[bar].Releases.AtBoth(Freedoms.Rx) ? default : random.Vector(20);
            if (random.Next(2) == 0) loads.Add(new BarForce(bar, at, random.Vector(20), couple, (LoadBasis)random.Next(2)));
            var (from, to) = (random.Next(2) * random.Between(0, 0.45) * length, (1 - random.Next(2) * random.Between(0, 0.45)) * length);
            var basis = (LoadBasis)random.Next(canTurn ? 2 : 3);
            if (random.Next(2) == 0) loads.Add(new BarLineLoad(bar, random.Vector(9), random.Vector(9), from, to, basis));
            if (random.Next(4) == 0)
                loads.Add(new BarStrain(bar, random.Between(0, 3e-4), random.Between(0, 1e-3), random.Between(0, 1e-3)));
        }

        if (!canTurn) loads.Add(new SupportMovement(0, random.Vector(0.005), random.Vector(0.001)));
        return [.. loads];
    }

    public static double Length(this Frame frame, int bar) =>
        (frame.Nodes[frame.Bars[bar].End] - frame.Nodes[frame.Bars[bar].Start]).Length;

    public static Triad Axes(this Frame frame, int bar) =>
        Triad.OfBar(frame.Nodes[frame.Bars[bar].Start], frame.Nodes[frame.Bars[bar].End], frame.Bars[bar].Roll);

    /// <summary>The bar, rolled so that its local y points the given way.</summary>
    public static FrameBar WithY(this FrameBar bar, IReadOnlyList<Vec3> nodes, Vec3 y)
    {
        var unrolled = Triad.OfBar(nodes[bar.Start], nodes[bar.End], 0);
        return bar with { Roll = Math.Atan2(y.Dot(unrolled.Z), y.Dot(unrolled.Y)) };
    }

    private static void Run(int seed, Action<Random> property)
    {
        try
        {
            property(new(seed));
        }
        catch (Exception failure)
        {
            throw new InvalidOperationException($"The property fails for seed {seed}: {failure.Message}", failure);
        }
    }
}
