namespace NtcProjects.Statics;

/// <summary>A sum of weight·a·aᵀ over axes a: how firmly a rotation about each direction is held.</summary>
internal struct RotationStiffness
{
    private Vec3 x;
    private Vec3 y;
    private Vec3 z;

    /// <summary>Plainly held about every axis: determinant / trace² is a lower bound of the least principal value.</summary>
    public readonly bool IsFirm => x.Dot(y.Cross(z)) > 1e-4 * (x.X + y.Y + z.Z) * (x.X + y.Y + z.Z);

    public void Add(Vec3 axis, double weight) =>
        (x, y, z) = (x + weight * axis.X * axis, y + weight * axis.Y * axis, z + weight * axis.Z * axis);

    /// <summary>
    /// Principal axes and values by Jacobi's rotations, leaving alone each axis whose bit is set in <paramref name="keep"/>.
    /// </summary>
    public readonly (Triad Axes, Vec3 Values) Principal(int keep)
    {
        Span<Vec3> axes = [Triad.Global.X, Triad.Global.Y, Triad.Global.Z];
        for (var step = 0; step < 24; step++)
        {
            var (i, j) = (step % 3, (step + 1) % 3);
            var coupling = Between(axes[i], axes[j]);
            if ((keep & (1 << i | 1 << j)) != 0 || Math.Abs(coupling) < 1e-15) continue;
            var (sin, cos) = Math.SinCos(0.5 * Math.Atan(2 * coupling / (Between(axes[i], axes[i]) - Between(axes[j], axes[j]))));
            (axes[i], axes[j]) = (cos * axes[i] + sin * axes[j], cos * axes[j] - sin * axes[i]);
        }

        return (new(axes[0], axes[1], axes[2]), new(Between(axes[0], axes[0]), Between(axes[1], axes[1]), Between(axes[2], axes[2])));
    }

    private readonly double Between(Vec3 a, Vec3 b) => a.X * x.Dot(b) + a.Y * y.Dot(b) + a.Z * z.Dot(b);
}
