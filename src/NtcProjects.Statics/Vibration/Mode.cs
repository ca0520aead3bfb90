using System.Collections.Immutable;

namespace NtcProjects.Statics;

/// <summary>A natural mode, scaled so that Σ m·|φ|² = 1 t.</summary>
/// <param name="Period">s.</param>
/// <param name="Participation">Σ m·φ along X, Y and Z. Its square is the effective mass, in t.</param>
/// <param name="Inertia">m·φ, by node.</param>
public sealed record Mode(double Period, Vec3 Participation, ImmutableArray<Vec3> Inertia)
{
    /// <summary>t.</summary>
    public double EffectiveMass(int axis) => Participation[axis] * Participation[axis];

    /// <summary>Equal but for rounding, so that any mixture of the two shapes is a mode as well.</summary>
    public bool SharesPeriodWith(Mode other) => Math.Abs(Period - other.Period) <= 1e-6 * Period;

    /// <summary>The forces m·φ. They displace the frame by φ/ω².</summary>
    public IReadOnlyList<FrameLoad> Loads =>
        [.. Inertia.Select((force, node) => new NodeForce(node, force)).Where(load => load.Force != default)];
}
