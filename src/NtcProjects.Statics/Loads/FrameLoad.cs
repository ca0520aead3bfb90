namespace NtcProjects.Statics;

/// <summary>One load of a load case; a load case is a list of them.</summary>
public abstract record FrameLoad
{
    private protected FrameLoad()
    {
    }

    public FrameLoad Times(double k) => this switch
    {
        NodeForce load => load with { Force = k * load.Force, Moment = k * load.Moment },
        SupportMovement load => load with { Translation = k * load.Translation, Rotation = k * load.Rotation },
        BarForce load => load with { Force = k * load.Force, Moment = k * load.Moment },
        BarLineLoad load => load with { AtFrom = k * load.AtFrom, AtTo = k * load.AtTo },
        BarStrain load => new BarStrain(load.Bar, k * load.Axial, k * load.CurvatureY, k * load.CurvatureZ),
        _ => throw new NotSupportedException(GetType().Name),
    };
}

/// <summary>A force and a couple on a node, in global axes.</summary>
public sealed record NodeForce(int Node, Vec3 Force, Vec3 Moment = default) : FrameLoad;

/// <summary>A settlement, in the support's axes. It moves a restraint, or the far end of a spring.</summary>
public sealed record SupportMovement(int Node, Vec3 Translation, Vec3 Rotation = default) : FrameLoad;

/// <summary>A load on a bar. Positions are in m from its start; one that overshoots an end by up to 1 mm is taken at that end.</summary>
public abstract record BarLoad : FrameLoad
{
    private protected BarLoad(int bar) => Bar = bar;

    public int Bar { get; init; }
}

/// <summary>A force and a couple at a point of a bar. At an end it acts on the bar's side of any release.</summary>
public sealed record BarForce(int Bar, double At, Vec3 Force, Vec3 Moment = default, LoadBasis Basis = LoadBasis.Global) : BarLoad(Bar);

/// <summary>A line load (kN/m) that varies linearly over a stretch. <paramref name="To"/> is the bar's end when null.</summary>
public sealed record BarLineLoad(int Bar, Vec3 AtFrom, Vec3 AtTo, double From = 0, double? To = null, LoadBasis Basis = LoadBasis.Global)
    : BarLoad(Bar);

/// <summary>The strain that the whole bar would take if it were free, as from temperature.</summary>
/// <param name="Axial">Lengthening, α·dT.</param>
/// <param name="CurvatureY">1/m, in the sense of a positive my (the −z side lengthens): −α·dTz/h.</param>
/// <param name="CurvatureZ">1/m, in the sense of a positive mz (the −y side lengthens).</param>
public sealed record BarStrain(int Bar, double Axial, double CurvatureY = 0, double CurvatureZ = 0) : BarLoad(Bar);

/// <summary>The axes in which a load on a bar is given.</summary>
public enum LoadBasis
{
    Global,
    Local,

    /// <summary>Global, each component for a metre of the bar's projection square to that component. For a point load, global.</summary>
    Projected,
}
