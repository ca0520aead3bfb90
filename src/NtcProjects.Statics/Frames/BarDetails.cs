namespace NtcProjects.Statics;

/// <summary>What a bar may have beyond Euler–Bernoulli bending from node to node. A compliance of 0 is rigid.</summary>
/// <param name="RigidStart">The length, in m, that is rigid in bending and shear; it still stretches and twists.</param>
/// <param name="ShearY">1/(G·Ay) in 1/kN, which goes with vy.</param>
public sealed record BarDetails(
    double RigidStart = 0, double RigidEnd = 0, double ShearY = 0, double ShearZ = 0,
    EndCompliance Start = default, EndCompliance End = default)
{
    internal static BarDetails None { get; } = new();

    internal bool AreValid(double length) =>
        RigidStart >= 0 && RigidEnd >= 0 && RigidStart + RigidEnd < length
        && IsCompliance(new(0, ShearY, ShearZ)) && IsCompliance(Start.Along) && IsCompliance(Start.About)
        && IsCompliance(End.Along) && IsCompliance(End.About);

    private static bool IsCompliance(Vec3 value) => value is { IsFinite: true, X: >= 0, Y: >= 0, Z: >= 0 };
}

/// <summary>The springs between a bar's end and its node, in the bar's axes.</summary>
/// <param name="Along">m/kN.</param>
/// <param name="About">rad/kNm.</param>
public readonly record struct EndCompliance(Vec3 Along, Vec3 About)
{
    /// <summary>What the forces through the springs add, going along +x, to the displacements.</summary>
    internal Vec3 Slip(in InternalForces forces) => new(Along.X * forces.N, -Along.Y * forces.Vy, -Along.Z * forces.Vz);
}
