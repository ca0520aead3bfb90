using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Buildings;

/// <summary>A point or a direction in global axes.</summary>
public readonly record struct Point3(double X, double Y, double Z)
{
    public static Point3 UnitX => new(1, 0, 0);
    public static Point3 UnitY => new(0, 1, 0);
    public static Point3 UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));
    public Point3 Unit => 1 / Length * this;
    public Point3 OnPlan => this with { Z = 0 };

    public static Point3 Of(Node node) => new(node.X, node.Y, node.Z);

    public static Point3 operator +(Point3 p, Point3 q) => new(p.X + q.X, p.Y + q.Y, p.Z + q.Z);
    public static Point3 operator -(Point3 p, Point3 q) => p + -1 * q;
    public static Point3 operator *(double k, Point3 p) => new(k * p.X, k * p.Y, k * p.Z);

    public double Dot(Point3 q) => X * q.X + Y * q.Y + Z * q.Z;
    public Point3 Cross(Point3 q) => new(Y * q.Z - Z * q.Y, Z * q.X - X * q.Z, X * q.Y - Y * q.X);
}
