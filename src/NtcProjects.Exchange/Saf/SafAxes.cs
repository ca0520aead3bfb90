using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Structures;
using Triad = NtcProjects.Statics.Triad;
using Vec3 = NtcProjects.Statics.Vec3;

namespace NtcProjects.Exchange.Saf;

/// <summary>Between vectors and the design's nodes, rolls and freedoms. The solver's own rule gives the local axes.</summary>
internal static class SafAxes
{
    public const Freedoms OutOfPlane = Freedoms.Uy | Freedoms.Rx | Freedoms.Rz;

    public static Vec3 Unit(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    /// <summary>The axis that a vector lies closest to, either way along it.</summary>
    public static int Nearest(Vec3 v) => Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(v[axis]));

    public static Vec3 Of(Node node) => new(node.X, node.Y, node.Z);

    public static Node NodeAt(Vec3 point) =>
        new(NoiseRounding.Position(point.X), NoiseRounding.Position(point.Y), NoiseRounding.Position(point.Z));

    public static Triad Of(Node start, Node end, double roll) => Triad.OfBar(Of(start), Of(end), double.DegreesToRadians(roll));

    /// <summary>Degrees about +x from a member's unrolled y or z to a direction; null if that runs along the member.</summary>
    public static double? RollTo(Node start, Node end, Vec3 direction, bool isY)
    {
        var local = Of(start, end, 0).ToLocal(direction);
        return double.Hypot(local.Y, local.Z) <= 1e-4 * direction.Length ? null
            : double.RadiansToDegrees(isY ? Math.Atan2(local.Z, local.Y) : Math.Atan2(-local.Y, local.Z));
    }

    /// <summary>Above −180° and up to 180°, to a thousandth of a degree.</summary>
    public static double Tidy(double roll) => Math.Round(Math.IEEERemainder(roll, 360), 3) is var tidy && tidy == -180 ? 180 : tidy + 0;

    /// <summary>The freedoms ux, uy, uz, rx, ry, rz are numbered 0 to 5.</summary>
    public static Freedoms Freedom(int number) => (Freedoms)(1 << number);

    /// <summary>The number of the freedom that one becomes when its axes are turned.</summary>
    public static int Turned(int freedom, Func<Vec3, Vec3> turn) => freedom / 3 * 3 + Nearest(turn(Unit(freedom % 3)));

    public static double[] ByFreedom(Springs k) => [k.Ux, k.Uy, k.Uz, k.Rx, k.Ry, k.Rz];
}
