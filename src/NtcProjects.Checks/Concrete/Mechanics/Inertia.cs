namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>∫1, ∫y, ∫z, ∫y², ∫yz and ∫z² over an area: the symmetrical matrix that takes a plane of stress to its resultants.</summary>
internal readonly record struct Inertia(double A, double Y, double Z, double YY, double YZ, double ZZ)
{
    public static Inertia operator +(in Inertia a, in Inertia b) =>
        new(a.A + b.A, a.Y + b.Y, a.Z + b.Z, a.YY + b.YY, a.YZ + b.YZ, a.ZZ + b.ZZ);

    public static Inertia operator *(in Inertia a, double k) => new(a.A * k, a.Y * k, a.Z * k, a.YY * k, a.YZ * k, a.ZZ * k);

    /// <summary>The second moment that resists bending in a plane.</summary>
    public double Along(BendingPlane bending) => bending == BendingPlane.Z ? ZZ : YY;

    /// <summary>Of the same area, moved by a step.</summary>
    public Inertia MovedBy(Vec step) => new(
        A, Y + A * step.Y, Z + A * step.Z,
        YY + (2 * Y + A * step.Y) * step.Y, YZ + Y * step.Z + Z * step.Y + A * step.Y * step.Z, ZZ + (2 * Z + A * step.Z) * step.Z);

    /// <summary>∫ plane² dA.</summary>
    public double Square(in LinearField plane)
    {
        var (c, y, z) = (plane.AtCentroid, plane.Slope.Y, plane.Slope.Z);
        return A * c * c + YY * y * y + ZZ * z * z + 2 * (Y * c * y + Z * c * z + YZ * y * z);
    }

    /// <summary>The plane of stress whose resultants are this force and this first moment.</summary>
    public LinearField Solve(double force, Vec moment)
    {
        var centre = new Vec(Y / A, Z / A);
        var (yy, yz, zz) = (YY - Y * centre.Y, YZ - Y * centre.Z, ZZ - Z * centre.Z);
        var about = moment - centre * force;
        var slope = new Vec(zz * about.Y - yz * about.Z, yy * about.Z - yz * about.Y) * (1 / (yy * zz - yz * yz));
        return new(force / A - slope.Dot(centre), slope);
    }
}
