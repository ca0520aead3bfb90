using NtcProjects.Checks.Concrete.Detailing;
using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Model;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete.Sizing;

/// <summary>Longitudinal bars that can be built, with no stirrups yet.</summary>
/// <param name="Legs">The most legs, along z and along y, that would each find a bar to hold.</param>
internal sealed record BarLayout(
    Reinforcement Steel, double Top, double Bottom, double Area, int Count, double Thickest, (int Z, int Y) Legs)
{
    /// <summary>In mm² of steel; many bars, and bars above φ20, count a little more than their area.</summary>
    public double Cost => Area * (1 + 0.02 * Math.Max(Thickest - 20, 0)) + 15 * Count;
}

/// <summary>The real bars and stirrups that fit a section: one layer on each face, with room for the concrete between them.</summary>
internal sealed class BarLayouts
{
    private const double UsualAxis = 45, LeastGap = 25, WidestSpacing = 300;

    private static readonly int[] Counts = [2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 32, 40, 50, 64, 80, 100];
    private static readonly int[] LegCounts = [2, 3, 4, 5, 6, 8, 12];
    private static readonly double[] Spacings = [300, 250, 200, 175, 150, 125, 100, 75, 50];

    private readonly Design design;
    private readonly SolidSection section;
    private readonly Reinforcement bare;
    private readonly double axis, cover, width, depth;
    private readonly double[] diameters, stirrupDiameters;

    /// <summary>At the section's own axis, with the least cover.</summary>
    public BarLayouts(Design design, SolidSection section) : this(design, section, null) { }

    private BarLayouts(Design design, SolidSection section, (double Axis, double Cover)? moved)
    {
        (this.design, this.section) = (design, section);
        var prepared = RcSection.Of(design, section);
        (width, depth) = (section is Tee tee ? tee.Bw : prepared.Width, prepared.Depth);
        cover = moved?.Cover ?? CoverAndGaps.Least(prepared);
        var usual = Math.Min(Math.Max(UsualAxis, AxisFor(cover, stirrup: 8, bar: 20)), Math.Min(width, depth) / 4);
        axis = moved?.Axis ?? section.Reinforcement?.Axis ?? Math.Round(prepared.Rebars.Length > 0 ? prepared.BarDepths.Min() : usual);
        bare = new(section.Reinforcement?.Material ?? "B450C", axis);
        // B450A is made up to 10 mm (§11.3.2.4).
        var isWire = prepared.Materials.Steel.EpsUk < 75;
        double[] made = isWire ? [6, 8, 10] : [12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32];
        stirrupDiameters = isWire || axis < cover + 14 ? [6, 8, 10] : [8, 10, 12, 14];
        diameters = Array.FindAll(made, diameter => Covers(diameter, stirrupDiameters[0]));
    }

    /// <summary>
    /// What to try, in order. The bars never move outward. They move inward as far as the nominal cover asks of usual bars, then of the
    /// thickest; a section too small for that gets the least cover.
    /// </summary>
    public IEnumerable<BarLayouts> ByCover()
    {
        var nominal = CoverAndGaps.Nominal(design, RcSection.Of(design, section));
        double Usual(double wanted) => axis >= wanted + 8 + 16 / 2 ? axis : AxisFor(wanted, stirrup: 8, bar: 20);
        (double Axis, double Cover)[] tried =
        [
            (Usual(nominal), nominal), (Math.Max(axis, AxisFor(nominal, stirrup: 14, bar: 32)), nominal),
            (axis, cover), (Usual(cover), cover),
        ];
        return tried.Distinct().Where(at => 2 * at.Axis < Math.Min(width, depth) || at == (axis, cover))
            .Select(at => new BarLayouts(design, section, at));
    }

    public SolidSection With(Reinforcement steel) => section with { Reinforcement = steel };

    /// <summary>Notional bars of any size, equal and symmetrical, with this total area.</summary>
    public SolidSection Nominal(double total) => Nominal(new SteelNeeded(total / 2, total / 2));

    public SolidSection Nominal(SteelNeeded steel)
    {
        static double Diameter(double area, int count) => Math.Sqrt(4 * Math.Max(area, 1e-3) / count / Math.PI);
        var tied = bare with { Stirrups = new(section.Reinforcement?.Stirrups?.Diameter ?? 8, 200) };
        var places = section is Polygon ? Round(WidestSpacing) : [];
        return With(section switch
        {
            Circle => tied with { Ring = Row(12, Diameter(steel.Top + steel.Bottom, 12)) },
            Polygon =>
                tied with { Bars = [.. places.Select(at => new Bar(at.Y, at.Z, Diameter(steel.Top + steel.Bottom, places.Count)))] },
            _ => tied with { Top = Row(2, Diameter(steel.Top, 2)), Bottom = Row(2, Diameter(steel.Bottom, 2)) },
        });
    }

    /// <summary>Any row on top with any row at the bottom.</summary>
    /// <param name="withSides">Also with one or three bars down each side, for torsion or sideways bending.</param>
    public IEnumerable<BarLayout> OfBeam(bool withSides)
    {
        var rows = diameters.SelectMany(d => Fitting(width, d).Select(count => (Count: count, Diameter: d))).ToList();
        int[] sides = withSides ? [0, 1, 3] : [0];
        return from top in rows
               from bottom in rows
               from side in sides
               let skin = Math.Min(top.Diameter, bottom.Diameter)
               where Fits(depth, side + 2, Math.Max(top.Diameter, bottom.Diameter))
               select InRows(top, bottom, (side, skin));
    }

    public IEnumerable<BarLayout> Symmetrical() => section switch
    {
        Circle => from d in diameters
                  from count in Counts
                  where count >= 6 && (depth - 2 * axis) * double.SinPi(1.0 / count) - d >= Math.Max(d, LeastGap)
                  select Spread(bare with { Ring = Row(count, d) }, count, d, 2),
        Polygon => from places in Spacings.Prepend(double.PositiveInfinity).Select(Round).DistinctBy(places => places.Count)
                   let gap = places.SelectMany((a, i) => places.Take(i).Select(b => Loops.Distance(a, b))).DefaultIfEmpty().Min()
                   from d in diameters
                   where gap - d >= Math.Max(d, LeastGap)
                   let steel = bare with { Bars = [.. places.Select(at => new Bar(at.Y, at.Z, d))] }
                   where !SolidValidation.Problems(design, "", With(steel)).Any()
                   select Spread(steel, places.Count, d, section.Holes().Count > 0 ? 4 : 2),
        _ => from d in diameters
             from across in Fitting(width, d)
             from down in Fitting(depth, d).Concat(Fits(depth, 2, d) ? [2] : []).Distinct()
             select InRows((across, d), (across, d), (down - 2, d)),
    };

    /// <summary>Those that fit round a layout, the lightest first.</summary>
    public List<Stirrups> StirrupsFor(BarLayout layout, bool sideways) =>
    [
        .. (from d in stirrupDiameters
            where Covers(layout.Thickest, d)
            from spacing in Spacings
            from legs in LegCounts.Where(legs => legs <= layout.Legs.Z)
            from legsY in LegCounts.Where(legs => legs <= (sideways ? layout.Legs.Y : 2))
            select new Stirrups(d, spacing, legs, legsY)).OrderBy(Cost),
    ];

    /// <summary>As mm² of longitudinal steel of the same weight.</summary>
    public double Cost(Stirrups stirrups) =>
        new Bar(0, 0, stirrups.Diameter).Area * (stirrups.Legs * depth + stirrups.LegsY * width) / stirrups.Spacing;

    private static double AxisFor(double cover, double stirrup, double bar) => 5 * Math.Ceiling((cover + stirrup + bar / 2) / 5);

    private static BarRow Row(int count, double diameter) => new([new(count, diameter)]);

    private static double AreaOf((int Count, double Diameter) row) => row.Count * new Bar(0, 0, row.Diameter).Area;

    private static BarLayout Spread(Reinforcement steel, int count, double diameter, int legs) =>
        new(steel, AreaOf((count, diameter)) / 2, AreaOf((count, diameter)) / 2, AreaOf((count, diameter)), count, diameter, (legs, legs));

    private BarLayout InRows((int Count, double Diameter) top, (int Count, double Diameter) bottom, (int Count, double Diameter) side) =>
        new(
        bare with
        {
            Top = Row(top.Count, top.Diameter),
            Bottom = Row(bottom.Count, bottom.Diameter),
            Sides = side.Count == 0 ? null : Row(side.Count, side.Diameter)
        },
        AreaOf(top), AreaOf(bottom), AreaOf(top) + AreaOf(bottom) + 2 * AreaOf(side), top.Count + bottom.Count + 2 * side.Count,
        Math.Max(top.Diameter, bottom.Diameter), (Math.Min(top.Count, bottom.Count), side.Count + 2));

    private bool Covers(double bar, double stirrup) => axis - bar / 2 - stirrup >= cover;

    private bool Fits(double side, int count, double diameter) =>
        (side - 2 * axis) / (count - 1) - diameter >= Math.Max(diameter, LeastGap);

    private IEnumerable<int> Fitting(double side, double diameter) =>
        Counts.Where(count => Fits(side, count, diameter) && ((side - 2 * axis) / (count - 1) <= WidestSpacing || count == Counts[^1]));

    // A bar inside every corner of a polygon, and others between them at no more than this spacing.
    private List<SectionPoint> Round(double spacing)
    {
        var outline = section.Outline().Select(point => new Vec(point.Y, point.Z)).ToList();
        var corners = outline.Select((corner, i) =>
        {
            var (before, after) = ((corner - outline[(i + outline.Count - 1) % outline.Count]).Unit.Left,
                (outline[(i + 1) % outline.Count] - corner).Unit.Left);
            return corner + (before + after) * (axis / (1 + before.Dot(after)));
        }).ToList();
        var all = corners.SelectMany((from, i) =>
        {
            var side = corners[(i + 1) % corners.Count] - from;
            var parts = Math.Max(1, (int)Math.Ceiling(side.Length / spacing));
            return Enumerable.Range(0, parts).Select(part => from + side * ((double)part / parts));
        }).Select(at => new SectionPoint(Math.Round(at.Y, 1), Math.Round(at.Z, 1)));
        // An outline drawn with many short sides would crowd its bars.
        List<SectionPoint> kept = [];
        var least = Math.Min(spacing / 2, 2 * axis);
        foreach (var place in all)
        {
            if (kept.TrueForAll(other => Loops.Distance(place, other) >= least)) kept.Add(place);
        }
        return kept;
    }
}
