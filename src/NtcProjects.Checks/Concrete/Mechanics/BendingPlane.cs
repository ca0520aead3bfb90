using NtcProjects.Checks.Effects;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>A plane of bending and shear: along z go Vz and My, along y go Vy and Mz.</summary>
internal enum BendingPlane { Z, Y }

internal static class BendingPlanes
{
    public static readonly BendingPlane[] Both = [BendingPlane.Z, BendingPlane.Y];

    /// <summary>The direction toward the side that a positive moment compresses.</summary>
    public static Vec Direction(this BendingPlane plane) => plane == BendingPlane.Z ? new(0, 1) : new(1, 0);

    public static double Moment(this in Forces forces, BendingPlane plane) => plane == BendingPlane.Z ? forces.My : forces.Mz;

    public static double Shear(this in Forces forces, BendingPlane plane) => plane == BendingPlane.Z ? forces.Vz : forces.Vy;

    /// <summary>Both moments as one vector that points to the compressed side.</summary>
    public static Vec Moments(this in Forces forces) => new(forces.Mz, forces.My);

    public static Forces WithMoment(this in Forces forces, BendingPlane plane, double moment) =>
        plane == BendingPlane.Z ? forces with { My = moment } : forces with { Mz = moment };

    public static string MomentSymbol(this BendingPlane plane) => plane == BendingPlane.Z ? "M_y,Ed" : "M_z,Ed";

    public static string ShearSymbol(this BendingPlane plane) => plane == BendingPlane.Z ? "V_z,Ed" : "V_y,Ed";

    /// <summary>The name of the axis that its moment turns about.</summary>
    public static string About(this BendingPlane plane) => plane == BendingPlane.Z ? "y" : "z";
}
