using System.Runtime.CompilerServices;

namespace NtcProjects.Statics;

/// <summary>Three unit vectors square to each other, in global components.</summary>
public readonly record struct Triad(Vec3 X, Vec3 Y, Vec3 Z)
{
    /// <summary>A bar that leans by less than 1 mm in a metre is vertical, so that rounded coordinates do not turn its section.</summary>
    private const double VerticalLean = 1e-3;

    internal static Triad Global => new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    internal Vec3 this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>
    /// A bar's local axes: x from start to end, z upward in the vertical plane, y = z × x; for a vertical bar y is global +Y.
    /// <paramref name="roll"/> (rad) then turns y and z about +x.
    /// </summary>
    public static Triad OfBar(Vec3 start, Vec3 end, double roll)
    {
        var x = (end - start) / (end - start).Length;
        var level = new Vec3(-x.Y, x.X, 0);
        var y = level.Length < VerticalLean ? Global.Y - x.Y * x : level;
        y /= y.Length;
        var z = x.Cross(y);
        var (sin, cos) = SinCos(roll);
        return new(x, cos * y + sin * z, cos * z - sin * y);
    }

    /// <summary>A support's axes: <paramref name="slope"/> (rad) raises x from +X toward +Z.</summary>
    internal static Triad OfSupport(double slope)
    {
        var (sin, cos) = SinCos(slope);
        return new(new(cos, 0, sin), Global.Y, new(-sin, 0, cos));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 ToLocal(Vec3 inGlobal) => new(X.Dot(inGlobal), Y.Dot(inGlobal), Z.Dot(inGlobal));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 ToGlobal(Vec3 inLocal) => inLocal.X * X + inLocal.Y * Y + inLocal.Z * Z;

    /// <summary>Exact at right angles, where cos(π/2) would leave 6e-17 of a force on the wrong axis.</summary>
    private static (double Sin, double Cos) SinCos(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return (Math.Abs(sin) < 1e-14 ? 0 : sin, Math.Abs(cos) < 1e-14 ? 0 : cos);
    }
}
