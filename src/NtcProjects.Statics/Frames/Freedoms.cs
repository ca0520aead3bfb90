namespace NtcProjects.Statics;

/// <summary>Translations along, and rotations about, three axes.</summary>
[Flags]
public enum Freedoms
{
    None = 0,
    Ux = 1,
    Uy = 2,
    Uz = 4,
    Rx = 8,
    Ry = 16,
    Rz = 32,
    Translations = Ux | Uy | Uz,
    Rotations = Rx | Ry | Rz,
    All = Translations | Rotations,
}

/// <summary>What each end of a bar does not pass to its node, in the bar's local axes.</summary>
public readonly record struct Releases(Freedoms Start, Freedoms End)
{
    /// <summary>A ball joint at each end. The bar may spin about its own axis, which is no mechanism unless a torque acts on it.</summary>
    public static Releases Truss => new(Freedoms.Rotations, Freedoms.Rotations);

    internal bool AtStart(Freedoms freedom) => (Start & freedom) != 0;

    internal bool AtEnd(Freedoms freedom) => (End & freedom) != 0;

    internal bool AtEither(Freedoms freedom) => ((Start | End) & freedom) != 0;

    internal bool AtBoth(Freedoms freedom) => (Start & End & freedom) != 0;
}
