using System.Runtime.CompilerServices;

namespace NtcProjects.Statics;

/// <summary>A node as the equations see it: six freedoms along its own axes, each restrained, idle or unknown.</summary>
internal sealed record Joint(FrameSupport Support, Triad Axes, Freedoms Restrained)
{
    public const Freedoms OutOfPlane = Freedoms.Uy | Freedoms.Rx | Freedoms.Rz;

    /// <summary>
    /// The axes of the rotations: the support's, with the unrestrained ones turned to single out those that nothing holds.
    /// </summary>
    public Triad RotationAxes { get; init; } = Axes;

    /// <summary>Rotations that nothing holds. They are set to zero, and must then carry no moment.</summary>
    public Freedoms Idle { get; init; }

    public Freedoms Unknown => Freedoms.All & ~Restrained & ~Idle;

    /// <summary>Freedoms that follow a rigid floor.</summary>
    public Freedoms Tied { get; init; }

    /// <summary>The unknowns that have an equation of their own.</summary>
    public Freedoms Own => Unknown & ~Tied;

    public bool HasSprings { get; } = Support.Springs != default || Support.RotationSprings != default;

    public static bool Has(Freedoms set, int freedom) => ((int)set >> freedom & 1) != 0;

    /// <summary>A unit movement of freedom 0 to 5, in global axes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Movement Unit(int freedom) => freedom < 3 ? new(Axes[freedom]) : new(default, RotationAxes[freedom - 3]);

    /// <summary>The part of a global action that works on freedom 0 to 5.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Component(in Wrench action, int freedom) =>
        freedom < 3 ? Axes[freedom].Dot(action.Force) : RotationAxes[freedom - 3].Dot(action.Moment);

    /// <summary>The part of a global action that works on some of the freedoms, again in global axes.</summary>
    public Wrench Part(in Wrench action, Freedoms freedoms)
    {
        var part = default(Wrench);
        for (var freedom = 0; freedom < 6; freedom++)
        {
            if (!Has(freedoms, freedom)) continue;
            var unit = Unit(freedom);
            part += Component(action, freedom) * new Wrench(unit.Translation, unit.Rotation);
        }

        return part;
    }

    /// <summary>The global action that stretches the springs by a global movement.</summary>
    public Wrench SpringForce(in Movement stretch) =>
        new(Stretch(Support.Springs, stretch.Translation), Stretch(Support.RotationSprings, stretch.Rotation));

    private Vec3 Stretch(Vec3 springs, Vec3 movement)
    {
        var local = Axes.ToLocal(movement);
        return Axes.ToGlobal(new(springs.X * local.X, springs.Y * local.Y, springs.Z * local.Z));
    }
}
