namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>A point from the gross centroid, or a direction, in the plane of a section.</summary>
internal readonly record struct Vec(double Y, double Z)
{
    public double Length => Math.Sqrt(Y * Y + Z * Z);
    public Vec Unit => this * (1 / Length);

    /// <summary>A quarter turn anticlockwise.</summary>
    public Vec Left => new(-Z, Y);

    public static Vec operator +(Vec a, Vec b) => new(a.Y + b.Y, a.Z + b.Z);
    public static Vec operator -(Vec a, Vec b) => new(a.Y - b.Y, a.Z - b.Z);
    public static Vec operator -(Vec a) => new(-a.Y, -a.Z);
    public static Vec operator *(Vec a, double k) => new(a.Y * k, a.Z * k);

    public double Dot(Vec other) => Y * other.Y + Z * other.Z;
    public double Cross(Vec other) => Y * other.Z - Z * other.Y;

    // A record's own would print Unit and Left, and theirs, for ever.
    public override string ToString() => FormattableString.Invariant($"({Y}, {Z})");
}

/// <summary>A longitudinal bar.</summary>
internal readonly record struct Rebar(Vec At, double Diameter)
{
    public double Area { get; } = Math.PI * Diameter * Diameter / 4;
}

/// <summary>A quantity that varies linearly over the section, such as a strain.</summary>
internal readonly record struct LinearField(double AtCentroid, Vec Slope)
{
    public double At(Vec point) => AtCentroid + Slope.Dot(point);
}
