using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>
/// A section made ready for the checks, once for all the members that share it. What is costly waits until it is needed.
/// </summary>
internal sealed class RcSection
{
    public const double UsualRatio = 15, UsualCreep = 2.5;

    // §4.1.2.1.1.1, in mm.
    private const double ThinPlate = 50;

    private static readonly Memo<Definition, RcSection> Prepared = new(512, definition => new(definition, ResistanceBasis.Ultimate));

    private readonly Definition definition;
    private readonly Face[] faces;
    private double torsionPull = -1;

    private RcSection(Definition definition, ResistanceBasis basis)
    {
        var (shape, concrete, steel, settings, _) = this.definition = definition;
        (Shape, Region, Stirrups) = (shape, new(shape.Boundary()), shape.Reinforcement?.Stirrups);
        (Width, Depth) = shape.Size();
        var thin = Math.Min(Width, shape is Tee tee ? tee.Hf : Depth) < ThinPlate || (shape is Polygon && Region.HasPlateUnder(ThinPlate));
        Materials = new(concrete, steel, settings.ConcreteLaw, thin, basis);
        (Exposure, Ratio, Creep) = (shape.Exposure ?? settings.Exposure, settings.ModularRatio ?? UsualRatio,
            settings.Creep ?? UsualCreep);
        Rebars = [.. shape.Bars().Select(bar => new Rebar(Region.Local(new(bar.Y, bar.Z)), bar.Diameter))];
        SteelArea = Rebars.Sum(rebar => rebar.Area);
        (Thinnest, Thickest) = Rebars.Length == 0 ? (0, 0) : (Rebars.Min(rebar => rebar.Diameter), Rebars.Max(rebar => rebar.Diameter));
        Domain = new(Region, Materials, Rebars);
        IsMirrored = Domain.IsSymmetrical && shape is Rectangle or Circle
            && Rebars.All(rebar =>
                Rebars.Any(other => other.Diameter == rebar.Diameter && (rebar.At - other.At with { Y = -other.At.Y }).Length < 1e-6));
        faces = [new(this, BendingPlane.Z, 1), new(this, BendingPlane.Z, -1), new(this, BendingPlane.Y, 1), new(this, BendingPlane.Y, -1)];
    }

    public SolidSection Shape { get; }
    public Region Region { get; }
    public RcMaterials Materials { get; }
    public Rebar[] Rebars { get; }
    public Stirrups? Stirrups { get; }
    public Exposure Exposure { get; }
    public InteractionDomain Domain { get; }
    public double Width { get; }
    public double Depth { get; }
    public double Area => Region.Area;
    public double SteelArea { get; }

    /// <summary>The least and the greatest diameter of its bars; 0 with none.</summary>
    public double Thinnest { get; }

    public double Thickest { get; }

    /// <summary>Whether it is symmetrical about both axes, so that the signs of the moments do not matter.</summary>
    public bool IsMirrored { get; }

    /// <summary>n, for service stresses.</summary>
    public double Ratio { get; }

    public double Creep { get; }

    // Threads may race to fill these: each makes an equal value, and any of them will do.
    public BendingScreen BendingScreen => field ??= new(Domain, IsFlanged);
    public TorsionTube TorsionTube => field ??= new(this);
    public PerimeterBars PerimeterBars => field ??= new(this);
    public Clearances Clearances => field ??= new(this);
    public ElasticSection Service => field ??= new(Region, Rebars, Ratio);
    public StressScreen StressScreen => field ??= new(this);
    public ElasticSection ShortTerm => field ??= new(Region, Rebars, Materials.Steel.E / Materials.Concrete.E);
    public ElasticSection LongTerm => field ??= new(Region, Rebars, Materials.Steel.E * (1 + Creep) / Materials.Concrete.E);

    /// <summary>The resistance when bars held less often than every 15 φ take no compression.</summary>
    public InteractionDomain Untied => field ??= new(Region, Materials, Rebars, (Stirrups?.Spacing ?? double.PositiveInfinity) / 15);

    public BendingScreen UntiedScreen => field ??= new(Untied, IsFlanged);

    /// <summary>From each bar's centre to the nearest face.</summary>
    public double[] BarDepths => field ??= Array.ConvertAll(Rebars, rebar => Shape.DepthOf(Region.Placed(rebar.At)));

    /// <summary>
    /// The greatest tension along the axis of the torsion tube that the bars carry with no moment to help the weaker face.
    /// </summary>
    public double TorsionPull => torsionPull >= 0 ? torsionPull : torsionPull = Domain.GreatestTensionAt(TorsionTube.Centre);

    private RcSection Accidental => field ??= new(definition, ResistanceBasis.Accidental);
    private RcSection AtFirstYield => field ??= new(definition, ResistanceBasis.FirstYield);
    private bool IsFlanged => Shape is Tee or Polygon && !Domain.IsSymmetrical;

    public static RcSection Of(Design design, SolidSection shape) => Prepared[new(
        shape,
        (ConcreteGrade)design.MaterialOf(shape.Material),
        (shape.Reinforcement is { } steel ? design.MaterialOf(steel.Material) as RebarGrade : null) ?? (RebarGrade)Grades.Find("B450C")!,
        design.Settings,
        ConcreteRules.Of(design.Code).NonDissipativeStaysElastic && design.Settings.DuctilityClass == DuctilityClass.None)];

    /// <summary>The same section, with the partial factors and the strain limits of a kind of combination.</summary>
    public RcSection Under(LimitState state) => state switch
    {
        LimitState.Accidental => Accidental,
        LimitState.Seismic when definition.StaysElastic => AtFirstYield,
        _ => this,
    };

    /// <summary>The section as a moment of this sign bends it.</summary>
    public Face FaceOf(BendingPlane plane, double sign) => faces[(plane == BendingPlane.Z ? 0 : 2) + (sign >= 0 ? 0 : 1)];

    /// <summary>Whether these forces take the gross section past its mean tensile strength.</summary>
    public bool Cracks(in Forces forces)
    {
        var stress = Region.Whole.Solve(-forces.N, forces.Moments());
        return -(stress.AtCentroid + Region.Extent(stress.Slope).Least) > Materials.Fctm;
    }

    /// <summary>The bounding box in a plane.</summary>
    public double DepthAlong(BendingPlane plane) => plane == BendingPlane.Z ? Depth : Width;

    /// <summary>One leg of the stirrups, per mm of the member's length.</summary>
    public double LegPerLength => Stirrups is { } s ? Math.PI * s.Diameter * s.Diameter / 4 / s.Spacing : 0;

    public int LegsAlong(BendingPlane plane) => Stirrups is null ? 0 : plane == BendingPlane.Z ? Stirrups.Legs : Stirrups.LegsY;

    /// <summary>The area of one stirrup's legs in a plane.</summary>
    public Term WriteLegs(CalcSheet sheet, BendingPlane plane) =>
        sheet.Use("n", LegsAlong(plane), Unit.None) * sheet.Use("A_φ", LegPerLength * (Stirrups?.Spacing ?? 0), Unit.Mm2);

    /// <param name="StaysElastic">Under seismic combinations.</param>
    private readonly record struct Definition(
        SolidSection Shape, ConcreteGrade Concrete, RebarGrade Steel, Settings Settings, bool StaysElastic);
}
