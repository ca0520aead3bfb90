using NtcProjects.Model.Connections;

namespace NtcProjects.Checks.Connections;

/// <summary>
/// The distances around one bolt, for a force along one axis, in mm. A pitch is infinite where there is no such neighbour.
/// </summary>
/// <param name="End">To the plate's edge along the force; <paramref name="Edge"/> is across it.</param>
/// <param name="Pitch">To the nearest bolt in its line; <paramref name="Gauge"/> is to the nearest in any other line.</param>
internal readonly record struct Surroundings(double End, double Edge, double Pitch, double Gauge);

/// <summary>
/// Where the bolts stand in their plate, whose edges are taken to lie e1 and e2 beyond the outermost bolts on every side.
/// </summary>
internal sealed class BoltLayout
{
    // Holes whose lines are closer than this many diameters tear out as one line.
    private const double SameLine = 1.2;

    public BoltLayout(Bolted joint, double hole)
    {
        var (bolts, plate) = (joint.Positions.ToArray(), joint.Plate);
        var turned = Array.ConvertAll(bolts, bolt => new BoltPosition(bolt.Z, bolt.X));
        AlongX = [.. bolts.Select(bolt => Around(bolt, bolts, plate.E1, plate.E2, hole))];
        AlongZ = [.. turned.Select(bolt => Around(bolt, turned, plate.E2, plate.E1, hole))];
        WidestGap = Math.Max(Widest(bolts, hole), Widest(turned, hole));
    }

    public Surroundings[] AlongX { get; }
    public Surroundings[] AlongZ { get; }

    /// <summary>Between neighbours in a line, or from a bolt in no line to the nearest other; zero for a single bolt.</summary>
    public double WidestGap { get; }

    private static Surroundings Around(BoltPosition bolt, BoltPosition[] all, double end, double edge, double hole)
    {
        var others = all.Where(other => other != bolt).ToLookup(other => Math.Abs(other.Z - bolt.Z) < SameLine * hole);
        return new(
            end + Math.Min(bolt.X - all.Min(other => other.X), all.Max(other => other.X) - bolt.X),
            edge + Math.Min(bolt.Z - all.Min(other => other.Z), all.Max(other => other.Z) - bolt.Z),
            Nearest(bolt, others[true]),
            Nearest(bolt, others[false]));
    }

    private static double Widest(BoltPosition[] all, double hole) => all
        .SelectMany(bolt => new[]
        {
            Nearest(bolt, all.Where(other => other != bolt)),
            Nearest(bolt, all.Where(other => other.X > bolt.X && Math.Abs(other.Z - bolt.Z) < SameLine * hole)),
        })
        .Where(double.IsFinite).DefaultIfEmpty().Max();

    private static double Nearest(BoltPosition bolt, IEnumerable<BoltPosition> others) =>
        others.Select(other => double.Hypot(other.X - bolt.X, other.Z - bolt.Z)).DefaultIfEmpty(double.PositiveInfinity).Min();
}
