using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Figures;

/// <summary>A parallel view with Z up, in degrees. With no yaw and no pitch, X runs to the right.</summary>
internal sealed record Camera(double Yaw, double Pitch)
{
    public static readonly Camera Front = new(0, 0);
    public static readonly Camera Side = new(90, 0);
    public static readonly Camera Plan = new(0, 90);
    public static readonly Camera Oblique = new(29, 20);

    /// <summary>For a floor with something standing on it or hanging from it.</summary>
    public static readonly Camera Above = new(16, 42);

    /// <summary>A direction that looks shorter than this share of its length is seen end on.</summary>
    public const double EndOn = 0.02;

    // A drawing this much thinner than it is large hides nothing when seen face on.
    private const double Thin = 0.004;

    public Vec3 Right { get; } = new(double.CosPi(Yaw / 180), double.SinPi(Yaw / 180), 0);

    public Vec3 Up { get; } = new(
        -double.SinPi(Yaw / 180) * double.SinPi(Pitch / 180), double.CosPi(Yaw / 180) * double.SinPi(Pitch / 180),
        double.CosPi(Pitch / 180));

    public bool IsFaceOn => this == Front || this == Side || this == Plan;

    public static Camera For(BoundingBox box) =>
        box.Span.Y <= Thin * box.Size ? Front : box.Span.X <= Thin * box.Size ? Side : box.Span.Z <= Thin * box.Size ? Plan : Oblique;

    public Xy See(Vec3 point) => new(point.Dot(Right), -point.Dot(Up));

    /// <summary>The unit direction on the paper; zero where it is seen end on.</summary>
    public Xy Direction(Vec3 toward) => See(toward) is var seen && seen.Length > EndOn * toward.Length ? seen.Unit : default;
}

/// <summary>The smallest box square to the axes that holds some points.</summary>
internal readonly record struct BoundingBox(Vec3 Min, Vec3 Max)
{
    public Vec3 Span => Max - Min;

    public Vec3 Centre => 0.5 * (Min + Max);

    public double Size => Math.Max(Span.X, Math.Max(Span.Y, Span.Z));

    public static BoundingBox Around(IEnumerable<Vec3> points) =>
        points.Aggregate((BoundingBox?)null, (box, point) => box?.With(point) ?? new(point, point)) ?? default;

    private BoundingBox With(Vec3 point) => new(
        new(Math.Min(Min.X, point.X), Math.Min(Min.Y, point.Y), Math.Min(Min.Z, point.Z)),
        new(Math.Max(Max.X, point.X), Math.Max(Max.Y, point.Y), Math.Max(Max.Z, point.Z)));
}
