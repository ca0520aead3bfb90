namespace NtcProjects.Statics;

/// <summary>
/// The forces on a section, kN and kNm, in the bar's local axes. N is positive in tension, My when it stretches the −z side, Mz when it
/// stretches the −y side; Vz = dMy/dx, Vy = dMz/dx; T is right-handed about +x on the face whose outward normal is +x.
/// </summary>
public readonly record struct InternalForces(double N, double Vy, double Vz, double T, double My, double Mz)
{
    public static InternalForces operator +(in InternalForces a, in InternalForces b) =>
        new(a.N + b.N, a.Vy + b.Vy, a.Vz + b.Vz, a.T + b.T, a.My + b.My, a.Mz + b.Mz);

    public static InternalForces operator *(double k, in InternalForces a) => new(k * a.N, k * a.Vy, k * a.Vz, k * a.T, k * a.My, k * a.Mz);

    /// <summary>The change on passing a point load given in local axes.</summary>
    internal static InternalForces JumpAt(Wrench load) =>
        new(-load.Force.X, load.Force.Y, load.Force.Z, -load.Moment.X, load.Moment.Y, -load.Moment.Z);
}

/// <summary>What varies along a bar: the internal forces, and the displacements (m) along its local axes.</summary>
public enum Quantity
{
    N,
    Vy,
    Vz,
    T,
    My,
    Mz,
    Dx,
    Dy,
    Dz,
}

/// <summary>Which side of a point, for a diagram that jumps there. At a bar's ends both mean just inside the bar.</summary>
public enum JumpSide
{
    After,
    Before,
}

/// <summary>A value and where it is reached, in m from the bar's start.</summary>
public readonly record struct Extreme(double Value, double X, JumpSide Side);

/// <summary>The least and the greatest value along a bar.</summary>
public readonly record struct Extremes(Extreme Min, Extreme Max)
{
    /// <summary>The one of greater magnitude.</summary>
    public Extreme Largest => -Min.Value > Max.Value ? Min : Max;
}
