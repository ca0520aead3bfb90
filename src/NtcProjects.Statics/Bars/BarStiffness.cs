using System.Runtime.CompilerServices;

namespace NtcProjects.Statics;

/// <summary>
/// A bar's stiffness, built from its flexibility. The releases leave some patterns of end moments; made orthonormal in the flexibility,
/// patterns m give the bending stiffness Σ m·mᵀ. What is released is so an exact zero, not a difference of large numbers.
/// </summary>
internal sealed class BarStiffness
{
    private readonly double axialStiffness;
    private readonly double torsionStiffness;
    private readonly double flexibilityY;
    private readonly double flexibilityZ;
    private readonly double flexibilityYz;
    private readonly double axialFlexibility;
    private readonly double torsionFlexibility;

    /// <summary>∫(1 − ξ)², ∫ξ·(1 − ξ) and ∫ξ² along the flexible part, in m.</summary>
    private readonly (double Start, double Mixed, double End) overlap;
    private readonly int patternCount;
    private readonly Patterns patterns;

    public BarStiffness(FrameBar bar, Vec3 start, Vec3 end)
    {
        Bar = bar;
        Length = (end - start).Length;
        Axes = Triad.OfBar(start, end, bar.Roll);
        Details = bar.Details ?? BarDetails.None;
        axialFlexibility = Length / bar.EA + Details.Start.Along.X + Details.End.Along.X;
        torsionFlexibility = Length / bar.GIt + Details.Start.About.X + Details.End.About.X;
        axialStiffness = Releases.AtEither(Freedoms.Ux) ? 0 : 1 / axialFlexibility;
        torsionStiffness = Releases.AtEither(Freedoms.Rx) ? 0 : 1 / torsionFlexibility;
        var (flexible, middle) = (FlexibleTo - FlexibleFrom, (FlexibleFrom + FlexibleTo) / 2 / Length);
        var spread = flexible * flexible / (12 * Length * Length);
        overlap = (
            flexible * ((1 - middle) * (1 - middle) + spread), flexible * (middle * (1 - middle) - spread),
            flexible * (middle * middle + spread));
        var determinant = bar.EIy * bar.EIz - bar.EIyz * bar.EIyz;
        (flexibilityY, flexibilityZ, flexibilityYz) = (bar.EIz / determinant, bar.EIy / determinant, -bar.EIyz / determinant);

        AddPatterns(Freedoms.Uz, Freedoms.Ry, new(0, 0, 1, 0, 0, 0), new(0, 0, 0, 1, 0, 0), ref patterns, ref patternCount);
        AddPatterns(Freedoms.Uy, Freedoms.Rz, new(0, 0, 0, 0, 1, 0), new(0, 0, 0, 0, 0, 1), ref patterns, ref patternCount);
        for (var i = 0; i < patternCount; i++)
        {
            var pattern = patterns[i];
            for (var j = 0; j < i; j++) pattern -= pattern.Dot(Flexibility(patterns[j])) * patterns[j];
            patterns[i] = 1 / Math.Sqrt(pattern.Dot(Flexibility(pattern))) * pattern;
        }
    }

    public FrameBar Bar { get; }

    public double Length { get; }

    public Triad Axes { get; }

    public BarDetails Details { get; }

    /// <summary>The stretch between the rigid ends, in m from the start.</summary>
    public double FlexibleFrom => Details.RigidStart;

    public double FlexibleTo => Length - Details.RigidEnd;

    public int Start => Bar.Start;

    public int End => Bar.End;

    public Releases Releases => Bar.Releases;

    /// <summary>The local direction in which the releases let the bar move between fixed nodes, its own spin aside.</summary>
    public static Freedoms LooseDirection(Releases releases) =>
        releases.AtBoth(Freedoms.Ux) ? Freedoms.Ux
        : releases.AtBoth(Freedoms.Uy) || (releases.AtEither(Freedoms.Uy) && releases.AtBoth(Freedoms.Rz)) ? Freedoms.Uy
        : releases.AtBoth(Freedoms.Uz) || (releases.AtEither(Freedoms.Uz) && releases.AtBoth(Freedoms.Ry)) ? Freedoms.Uz
        : Freedoms.None;

    /// <summary>The curvatures d²dz/dx² and d²dy/dx² under the moments my and mz.</summary>
    public (double Y, double Z) Curvatures(double my, double mz) =>
        (flexibilityY * my + flexibilityYz * mz, flexibilityYz * my + flexibilityZ * mz);

    /// <summary>The deformations that basic forces cause.</summary>
    public BasicForces Flexibility(in BasicForces forces)
    {
        var start = Curvatures(forces.MyStart, forces.MzStart);
        var end = Curvatures(forces.MyEnd, forces.MzEnd);
        var (first, mixed, last) = overlap;
        var bending = new BasicForces(
            forces.N * axialFlexibility, forces.T * torsionFlexibility, first * start.Y + mixed * end.Y, mixed * start.Y + last * end.Y,
            first * start.Z + mixed * end.Z, mixed * start.Z + last * end.Z);
        if (Bar.Details is not { } d) return bending;

        var (shears, flexible) = (AtStart(forces), FlexibleTo - FlexibleFrom);
        return bending
            + OfSlips(
                shears.Vy * (flexible * d.ShearY + d.Start.Along.Y + d.End.Along.Y),
                shears.Vz * (flexible * d.ShearZ + d.Start.Along.Z + d.End.Along.Z))
            + new BasicForces(
                0, 0, d.Start.About.Y * forces.MyStart, d.End.About.Y * forces.MyEnd, d.Start.About.Z * forces.MzStart,
                d.End.About.Z * forces.MzEnd);
    }

    /// <summary>The end rotations from the chord when shear makes the sections slip by these lengths, in the sense of vy and vz.</summary>
    public BasicForces OfSlips(double y, double z) => new(0, 0, -z / Length, z / Length, -y / Length, y / Length);

    /// <summary>The deformations from what the bar's own loads put through the springs at its end.</summary>
    public BasicForces OfEndSprings(in InternalForces forces)
    {
        var (along, about) = Details.End;
        return OfSlips(along.Y * forces.Vy, along.Z * forces.Vz)
            + new BasicForces(along.X * forces.N, about.X * forces.T, 0, about.Y * forces.My, 0, about.Z * forces.Mz);
    }

    /// <summary>The curvature along one local direction under a unit moment that bends the bar along another.</summary>
    public double Compliance(Vec3 along, Vec3 other)
    {
        var (y, z) = Curvatures(other.Z, other.Y);
        return y * along.Z + z * along.Y;
    }

    /// <summary>The same for the shear strain under a unit shear.</summary>
    public double ShearCompliance(Vec3 along, Vec3 other) => along.Y * other.Y * Details.ShearY + along.Z * other.Z * Details.ShearZ;

    /// <summary>The basic forces that deformations cause.</summary>
    public BasicForces Stiffness(in BasicForces deformation)
    {
        var forces = new BasicForces(axialStiffness * deformation.N, torsionStiffness * deformation.T, 0, 0, 0, 0);
        for (var i = 0; i < patternCount; i++) forces += patterns[i].Dot(deformation) * patterns[i];
        return forces;
    }

    /// <summary>The deformations from the global movements of the two nodes. The slope of dz is −ry, that of dy is +rz.</summary>
    public BasicForces Deformation(in Movement start, in Movement end)
    {
        var shift = Axes.ToLocal(end.Translation - start.Translation);
        var (first, second) = (Axes.ToLocal(start.Rotation), Axes.ToLocal(end.Rotation));
        var (chordY, chordZ) = (shift.Y / Length, shift.Z / Length);
        return new(shift.X, second.X - first.X, chordZ + first.Y, -second.Y - chordZ, chordY - first.Z, second.Z - chordY);
    }

    /// <summary>The largest strain or angle in a deformation that the bar resists; it does not depend on how stiff the bar is.</summary>
    public double ResistedPart(in BasicForces deformation)
    {
        var largest =
            Math.Max(axialStiffness > 0 ? Math.Abs(deformation.N) / Length : 0, torsionStiffness > 0 ? Math.Abs(deformation.T) : 0);
        for (var i = 0; i < patternCount; i++)
            largest = Math.Max(largest, Math.Abs(patterns[i].Dot(deformation)) / patterns[i].LargestBending);
        return largest;
    }

    /// <summary>The internal forces at x = 0, before any load that stands there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public InternalForces AtStart(in BasicForces forces) => new(
        forces.N, (forces.MzEnd - forces.MzStart) / Length, (forces.MyEnd - forces.MyStart) / Length,
        forces.T, forces.MyStart, forces.MzStart);

    /// <summary>What the two nodes apply to the bar, in global axes.</summary>
    /// <param name="fromLoads">The internal forces that the bar's loads alone add up to at its end.</param>
    public (Wrench Start, Wrench End) EndForces(in BasicForces forces, in InternalForces fromLoads)
    {
        var start = AtStart(forces);
        return (
            new(Axes.ToGlobal(new(-start.N, start.Vy, start.Vz)), Axes.ToGlobal(new(-start.T, start.My, -start.Mz))),
            new(
                Axes.ToGlobal(new(start.N + fromLoads.N, -start.Vy - fromLoads.Vy, -start.Vz - fromLoads.Vz)),
                Axes.ToGlobal(new(start.T + fromLoads.T, -forces.MyEnd - fromLoads.My, forces.MzEnd + fromLoads.Mz))));
    }

    private void AddPatterns(Freedoms shear, Freedoms moment, BasicForces atStart, BasicForces atEnd, ref Patterns found, ref int count)
    {
        if (Releases.AtEither(shear))
        {
            if (!Releases.AtEither(moment)) found[count++] = atStart + atEnd;
            return;
        }

        if (!Releases.AtStart(moment)) found[count++] = atStart;
        if (!Releases.AtEnd(moment)) found[count++] = atEnd;
    }

    [InlineArray(4)]
    private struct Patterns
    {
        private BasicForces first;
    }
}
