using NtcProjects.Checks.Effects;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>A plane of bending and shear: along z go Vz and My, along y go Vy and Mz.</summary>
internal enum Way { Z, Y }

internal static class Ways
{
    public static readonly Way[] Both = [Way.Z, Way.Y];

    /// <summary>The direction toward the side that a positive moment compresses.</summary>
    public static Vec Direction(this Way way) => way == Way.Z ? new(0, 1) : new(1, 0);

    public static double Moment(this in Forces forces, Way way) => way == Way.Z ? forces.My : forces.Mz;

    public static double Shear(this in Forces forces, Way way) => way == Way.Z ? forces.Vz : forces.Vy;

    /// <summary>Both moments as one vector that points to the compressed side.</summary>
    public static Vec Moments(this in Forces forces) => new(forces.Mz, forces.My);

    public static Forces WithMoment(this in Forces forces, Way way, double moment) =>
        way == Way.Z ? forces with { My = moment } : forces with { Mz = moment };

    public static string MomentSymbol(this Way way) => way == Way.Z ? "M_y,Ed" : "M_z,Ed";

    public static string ShearSymbol(this Way way) => way == Way.Z ? "V_z,Ed" : "V_y,Ed";

    /// <summary>The name of the axis that its moment turns about.</summary>
    public static string About(this Way way) => way == Way.Z ? "y" : "z";
}
