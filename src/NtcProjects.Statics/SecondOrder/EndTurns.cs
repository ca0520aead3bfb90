namespace NtcProjects.Statics;

/// <summary>
/// All that a bar's slope takes from its nodes: its four end rotations from the chord, and the slopes of dz and dy at its end node.
/// Also the forces that work on those: four basic moments, and what couples along the bar add up to in my and mz.
/// </summary>
internal readonly record struct EndTurns(BasicForces Bending, double Y, double Z)
{
    public static EndTurns operator +(in EndTurns a, in EndTurns b) => new(a.Bending + b.Bending, a.Y + b.Y, a.Z + b.Z);

    public static EndTurns operator *(double k, in EndTurns a) => new(k * a.Bending, k * a.Y, k * a.Z);

    public static EndTurns Of(BarStiffness bar, in Movement start, in Movement end) =>
        new(bar.Deformation(start, end), -bar.Axes.Y.Dot(end.Rotation), bar.Axes.Z.Dot(end.Rotation));

    public double Dot(in EndTurns other) => Bending.Dot(other.Bending) + Y * other.Y + Z * other.Z;

    /// <summary>As forces: what the two nodes apply to the bar.</summary>
    public (Wrench Start, Wrench End) OnEnds(BarStiffness bar) => bar.EndForces(Bending, new(0, 0, 0, 0, Y, Z));
}
