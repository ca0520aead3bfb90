using NtcProjects.Checks.Effects;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;

namespace NtcProjects.Checks.Steel.Shapes;

/// <summary>The principal axis that a check is about. For an angle, Y stands for the major axis u and Z for the minor axis v.</summary>
internal enum Axis { Y, Z }

/// <summary>Turned from y and z for an angle; y and z themselves for every other shape.</summary>
internal sealed record PrincipalAxes(double Cos, double Sin, double Iy, double Iz)
{
    public static PrincipalAxes Of(SteelProperties gross)
    {
        if (gross.Iyz == 0) return new(1, 0, gross.Iy, gross.Iz);
        var (sin, cos) = Math.SinCos(Math.Atan2(-2 * gross.Iyz, gross.Iy - gross.Iz) / 2);
        var (mean, radius) = ((gross.Iy + gross.Iz) / 2, double.Hypot((gross.Iy - gross.Iz) / 2, gross.Iyz));
        return new(cos, sin, mean + radius, mean - radius);
    }

    public SectionPoint Turn(double y, double z) => new(y * Cos + z * Sin, z * Cos - y * Sin);

    public Forces Turn(in Forces forces) => Sin == 0 ? forces : Turn(forces, Cos, Sin);

    public static Forces Turn(in Forces f, double cos, double sin) =>
        new(f.N, f.Vy * cos + f.Vz * sin, f.Vz * cos - f.Vy * sin, f.T, f.My * cos - f.Mz * sin, f.Mz * cos + f.My * sin);
}
