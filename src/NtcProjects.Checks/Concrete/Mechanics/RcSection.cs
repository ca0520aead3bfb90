using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Concrete;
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

    private static readonly Memo<(SolidSection Shape, ConcreteGrade Concrete, RebarGrade Steel, Settings Settings), RcSection> Prepared =
        new(512, key => new(key.Shape, key.Concrete, key.Steel, key.Settings));

    private readonly Face[] faces;

    private RcSection(SolidSection shape, ConcreteGrade concrete, RebarGrade steel, Settings settings)
    {
        (Shape, Region, Stirrups) = (shape, new(shape.Boundary()), shape.Reinforcement?.Stirrups);
        (Width, Depth) = shape.Size();
        var thin = Math.Min(Width, shape is Tee tee ? tee.Hf : Depth) < ThinPlate || (shape is Polygon && Region.HasPlateUnder(ThinPlate));
        Materials = new(concrete, steel, settings.ConcreteLaw, thin);
        (Exposure, Ratio, Creep) = (shape.Exposure ?? settings.Exposure, settings.ModularRatio ?? UsualRatio,
            settings.Creep ?? UsualCreep);
        Rods = [.. shape.Bars().Select(bar => new Rod(Region.Local(new(bar.Y, bar.Z)), bar.Diameter))];
        SteelArea = Rods.Sum(rod => rod.Area);
        (Thinnest, Thickest) = Rods.Length == 0 ? (0, 0) : (Rods.Min(rod => rod.Diameter), Rods.Max(rod => rod.Diameter));
        Domain = new(Region, Materials, Rods);
        IsMirrored = Domain.IsSymmetrical && shape is Rectangle or Circle
            && Rods.All(rod =>
                Rods.Any(other => other.Diameter == rod.Diameter && (rod.At - other.At with { Y = -other.At.Y }).Length < 1e-6));
        faces = [new(this, Way.Z, 1), new(this, Way.Z, -1), new(this, Way.Y, 1), new(this, Way.Y, -1)];
    }

    public SolidSection Shape { get; }
    public Region Region { get; }
    public RcMaterials Materials { get; }
    public Rod[] Rods { get; }
    public Stirrups? Stirrups { get; }
    public Exposure Exposure { get; }
    public Domain Domain { get; }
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
    public Surface Surface => field ??= new(Domain, IsFlanged);
    public Tube Tube => field ??= new(this);
    public Cage Cage => field ??= new(this);
    public ElasticSection Service => field ??= new(Region, Rods, Ratio);
    public StressScreen StressScreen => field ??= new(this);
    public ElasticSection ShortTerm => field ??= new(Region, Rods, Materials.Steel.E / Materials.Concrete.E);
    public ElasticSection LongTerm => field ??= new(Region, Rods, Materials.Steel.E * (1 + Creep) / Materials.Concrete.E);

    /// <summary>The resistance when bars held less often than every 15 φ take no compression.</summary>
    public Domain Untied => field ??= new(Region, Materials, Rods, (Stirrups?.Spacing ?? double.PositiveInfinity) / 15);

    public Surface UntiedSurface => field ??= new(Untied, IsFlanged);

    /// <summary>From each bar's centre to the nearest face.</summary>
    public double[] BarDepths => field ??= Array.ConvertAll(Rods, rod => Shape.DepthOf(Region.Placed(rod.At)));

    private bool IsFlanged => Shape is Tee or Polygon && !Domain.IsSymmetrical;

    public static RcSection Of(Design design, SolidSection shape) => Prepared[(
        shape,
        (ConcreteGrade)design.MaterialOf(shape.Material),
        (shape.Reinforcement is { } steel ? design.MaterialOf(steel.Material) as RebarGrade : null) ?? (RebarGrade)Grades.Find("B450C")!,
        design.Settings)];

    /// <summary>The section as a moment of this sign bends it.</summary>
    public Face FaceOf(Way way, double sign) => faces[(way == Way.Z ? 0 : 2) + (sign >= 0 ? 0 : 1)];

    /// <summary>The bounding box along a way.</summary>
    public double DepthAlong(Way way) => way == Way.Z ? Depth : Width;

    /// <summary>One leg of the stirrups, per mm of the member's length.</summary>
    public double LegPerLength => Stirrups is { } s ? Math.PI * s.Diameter * s.Diameter / 4 / s.Spacing : 0;

    public int LegsAlong(Way way) => Stirrups is null ? 0 : way == Way.Z ? Stirrups.Legs : Stirrups.LegsY;

    /// <summary>The area of one stirrup's legs along a way.</summary>
    public Term WriteLegs(Sheet sheet, Way way) =>
        sheet.Use("n", LegsAlong(way), Unit.None) * sheet.Use("A_φ", LegPerLength * (Stirrups?.Spacing ?? 0), Unit.Mm2);
}
