using NtcProjects.Checks.Effects;
using NtcProjects.Model.Connections;

namespace NtcProjects.Checks.Connections;

/// <summary>What one bolt carries over all its shear planes, in N along the member's x and z.</summary>
public readonly record struct BoltForce(BoltPosition Position, double X, double Z)
{
    public double Size => Math.Sqrt(X * X + Z * Z);
}

/// <summary>
/// Equal bolts in rigid plates: the forces are shared evenly, and the moment by each bolt's distance from the centroid. N, mm.
/// </summary>
public sealed class BoltGroup
{
    private readonly Bolted joint;

    public BoltGroup(Bolted joint)
    {
        this.joint = joint;
        Centroid = new(joint.Positions.Average(bolt => bolt.X), joint.Positions.Average(bolt => bolt.Z));
        Polar = Enumerable.Range(0, Count).Select(Arm).Sum(arm => arm.X * arm.X + arm.Z * arm.Z);
    }

    public BoltPosition Centroid { get; }
    internal int Count => joint.Positions.Count;

    /// <summary>Σ r² about the centroid; zero for a single bolt, which carries no moment.</summary>
    internal double Polar { get; }

    /// <summary>The bolts' forces under the member's internal forces, in the order of their positions.</summary>
    public IReadOnlyList<BoltForce> Share(Forces forces) => [.. Enumerable.Range(0, Count).Select(bolt => On(bolt, forces))];

    internal BoltPosition Arm(int bolt) => new(joint.Positions[bolt].X - Centroid.X, joint.Positions[bolt].Z - Centroid.Z);

    // On a face that looks along +x, a positive vz points to −z and a sagging moment pulls the −z side.
    internal BoltForce On(int bolt, in Forces forces)
    {
        var (arm, turn) = (Arm(bolt), Polar > 0 ? (forces.My + forces.Vz * joint.Eccentricity) / Polar : 0);
        return new(joint.Positions[bolt], forces.N / Count - turn * arm.Z, turn * arm.X - forces.Vz / Count);
    }

    internal int MostLoaded(in Forces forces)
    {
        var worst = 0;
        for (var bolt = 1; bolt < Count; bolt++)
            if (On(bolt, forces).Size > On(worst, forces).Size * (1 + 1e-12)) worst = bolt;
        return worst;
    }
}
