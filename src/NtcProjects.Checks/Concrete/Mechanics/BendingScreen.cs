namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>
/// A net of exact points on the resistance surface, each worked out when it is first needed. The domain is all but convex, so the facets
/// between them lie inside it and give an upper bound of any point's utilisation. It screens; it never gives a verdict.
/// </summary>
/// <param name="isFlanged">An unsymmetrical tee or polygon.</param>
internal sealed class BendingScreen(InteractionDomain domain, bool isFlanged)
{
    private const int TensionLevels = 24, CompressionLevels = 64, PerQuadrant = 12, Directions = 4 * PerQuadrant;

    // Strain limits make the surface slightly hollow in places, more so toward its ends; the last levels are not screened at all.
    private const double Allowance = 1.02, AllowanceNearEnds = 1.07, AllowanceIfFlanged = 1.15, AllowanceAtFirstYield = 1.12;
    private const int Levels = TensionLevels + CompressionLevels, NearEnds = 12, Unscreened = 2;

    // Once a wide flange is wholly compressed, little moment is left on its side, and the hollows are a large share of it.
    private const int LastLevelIfFlanged = TensionLevels + CompressionLevels * 3 / 8;

    // The reciprocal of the resistance, or 0 until known. Threads may race to fill a place: all write the same number.
    private readonly double[] gauges = new double[(Levels + 1) * Directions];
    private readonly (double Least, double Most) centred = domain.Centred;

    /// <summary>Infinite near and past the compressions whose contour no longer encloses the origin, and where it is too hollow.</summary>
    public double Bound(double compression, Vec moment)
    {
        var height = TensionLevels
            + (compression >= 0 ? CompressionLevels * compression / centred.Most : -TensionLevels * compression / centred.Least);
        var fromEnds = double.MinNative(height, Levels - height);
        if (!(fromEnds > Unscreened) || (isFlanged && height > LastLevelIfFlanged)) return double.PositiveInfinity;
        var (y, z) = (moment.Y / domain.Size.Y, moment.Z / domain.Size.Z);
        var size = Math.Abs(y) + Math.Abs(z);
        if (size == 0) return 0;
        // Directions are counted round the square |y| + |z| = 1, along whose sides the gauge is convex.
        var round = PerQuadrant * (z >= 0 ? 1 - y / size : 3 + y / size);
        var (level, direction) = ((int)height, Math.Min((int)round, Directions - 1));
        var (below, above) = (Gauge(level, direction, round - direction), Gauge(level + 1, direction, round - direction));
        // My alone is a point of the net itself, whatever the shape.
        var allowance = isFlanged && (compression != 0 || y != 0) ? AllowanceIfFlanged
            : fromEnds > NearEnds ? Allowance : AllowanceNearEnds;
        if (domain.StopsAtFirstYield) allowance *= AllowanceAtFirstYield;
        return allowance * size / double.Lerp(1 / below, 1 / above, height - level);
    }

    private double Gauge(int level, int direction, double share) =>
        Gauge(level, direction) * (1 - share) + Gauge(level, (direction + 1) % Directions) * share;

    private double Gauge(int level, int direction)
    {
        ref var known = ref gauges[level * Directions + direction];
        return known != 0 ? known : known = Exact(level, direction);
    }

    private double Exact(int level, int direction)
    {
        var above = level - TensionLevels;
        var compression = above >= 0 ? centred.Most * above / CompressionLevels : -centred.Least * above / TensionLevels;
        var round = (double)direction / PerQuadrant;
        var y = round <= 2 ? 1 - round : round - 3;
        var moment = new Vec(y * domain.Size.Y, (round <= 2 ? 1 : -1) * (1 - Math.Abs(y)) * domain.Size.Z);
        return moment.Length / Math.Max(domain.Reach(compression, moment.Unit).Moment, 1e-9);
    }
}
