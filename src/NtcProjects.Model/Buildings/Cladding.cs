using NtcProjects.Model.Sites;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Buildings;

/// <summary>The roof panels that lie in one plane.</summary>
/// <param name="Up">The normal that points to the sky.</param>
/// <param name="Slope">Degrees.</param>
public sealed record Pitch(Point3 Up, Point3 Point, double Slope, IReadOnlyList<string> Panels)
{
    /// <summary>The Z of the plane above a point.</summary>
    public double HeightAt(Point3 p) => Point.Z - (p - Point).OnPlan.Dot(Up) / Up.Z;

    /// <summary>1 where it faces a wind that blows this way, −1 where it falls away from it, 0 where the wind runs along it.</summary>
    public int Facing(Point3 wind) => (int)Math.Round(-Up.OnPlan.Unit.Dot(wind));
}

/// <summary>A structure's roof and wall panels, as the snow and the wind meet them.</summary>
public sealed class Cladding
{
    /// <summary>Degrees. Up to this a roof is flat for the wind (C3.3.8.1.2).</summary>
    private const double FlatSlope = 5;

    /// <summary>m by which a roof may stray from its planes, or a wall from its face.</summary>
    private const double Slack = 0.05;

    private readonly Structure structure;

    /// <param name="structure">One whose panels are sound.</param>
    public Cladding(Structure structure)
    {
        this.structure = structure;
        Shapes = structure.Panels.Where(p => p.Value.Surface is not null).ToDictionary(p => p.Key, p => PanelShape.Of(structure, p.Value));
        Walls = [.. Shapes.Keys.Where(id => structure.Panels[id].Surface == Surface.Wall)];
        List<(Pitch Plane, List<string> Panels)> planes = [];
        foreach (var (id, shape) in Shapes.Where(shape => structure.Panels[shape.Key].Surface == Surface.Roof))
        {
            var found = planes.FindIndex(p => shape.Corners.All(corner => Math.Abs(corner.Z - p.Plane.HeightAt(corner)) <= Slack));
            if (found >= 0) planes[found].Panels.Add(id);
            else planes.Add((new(Math.Sign(shape.Normal.Z) * shape.Normal, shape.Centroid, shape.Slope, []), [id]));
        }
        Pitches = [.. planes.Select(p => p.Plane with { Panels = p.Panels })];
        var corners = Shapes.Values.SelectMany(shape => shape.Corners).DefaultIfEmpty().ToList();
        Low = new(corners.Min(p => p.X), corners.Min(p => p.Y), corners.Min(p => p.Z));
        High = new(corners.Max(p => p.X), corners.Max(p => p.Y), corners.Max(p => p.Z));
    }

    /// <summary>The ways that the wind blows, by the names of its cases.</summary>
    public static IReadOnlyList<(string Name, Point3 Way)> Winds { get; } =
        [("wind+X", Point3.UnitX), ("wind-X", -1 * Point3.UnitX), ("wind+Y", Point3.UnitY), ("wind-Y", -1 * Point3.UnitY)];

    public IReadOnlyDictionary<string, PanelShape> Shapes { get; }
    public IReadOnlyList<string> Walls { get; }
    public IReadOnlyList<Pitch> Pitches { get; }

    /// <summary>The corners of the box round it all.</summary>
    public Point3 Low { get; }

    public Point3 High { get; }

    public bool IsFlat => Pitches.All(pitch => pitch.Slope <= FlatSlope + 1e-9);

    /// <summary>m from the lowest support to the top.</summary>
    public double Height => High.Z - Math.Min(Low.Z, structure.BaseLevel());

    /// <summary>The first has the whole load; each other has half of it on one pitch (figure 3.4.3).</summary>
    public IEnumerable<string> SnowCases => Pitches.Count == 0 ? []
        : ["snow", .. Pitches.Count > 1 ? Pitches.Select((_, i) => $"snow-half-{i + 1}") : []];

    /// <summary>The box's size along a horizontal axis.</summary>
    public double SizeAlong(Point3 axis) => Math.Abs((High - Low).Dot(axis));

    /// <summary>Where the box begins along a horizontal direction.</summary>
    public double StartAlong(Point3 way) => Math.Min(Low.Dot(way), High.Dot(way));

    /// <summary>The outward normal of the face that a wall lies in; null if it lies in none.</summary>
    public Point3? FaceOf(string wall) => Winds.Select(wind => (Point3?)wind.Way).FirstOrDefault(way =>
        Shapes[wall].Corners.All(corner => Math.Abs(corner.Dot(way!.Value) + StartAlong(-1 * way.Value)) <= Slack));

    /// <summary>Two for the two internal pressures, and two more where the roof's coefficient has either sign.</summary>
    public IEnumerable<string> WindCases(string name, Point3 way) => Enumerable
        .Range(1, Shapes.Count == 0 ? 0 : IsFlat || Pitches.Any(p => p.Facing(way) > 0 && p.Slope <= 45 + 1e-9) ? 4 : 2)
        .Select(i => $"{name}-{i}");

    /// <summary>The names of the load cases that a site's snow and wind add.</summary>
    public IEnumerable<string> Cases(Site? site) =>
        [.. site?.Snow is null ? [] : SnowCases, .. site?.Wind is null ? [] : Winds.SelectMany(wind => WindCases(wind.Name, wind.Way))];

    /// <summary>Why the code's coefficients do not cover the roof, with a panel that shows it.</summary>
    internal (string Panel, Phrase Why)? RoofFault()
    {
        if (Pitches.Count == 0) return null;
        var fall = IsFlat ? 2 * Math.Tan(double.DegreesToRadians(Pitches.Max(pitch => pitch.Slope))) : 0;
        foreach (var (id, panel) in structure.Panels)
        {
            var corners = Shapes.GetValueOrDefault(id)?.Corners ?? [.. panel.Nodes.All.Select(node => Point3.Of(structure.Nodes[node]))];
            if (corners.Any(p => Pitches.Any(pitch => p.Z > pitch.HeightAt(p) + 2 * Slack + fall * (p - pitch.Point).OnPlan.Length)))
                return (id, new("it rises above another part of the roof, making a step or a valley",
                    "supera un'altra parte della copertura, formando un gradino o un compluvio"));
        }
        return null;
    }

    /// <summary>Why the building is no closed box along X and Y, under a roof of at most four pitches.</summary>
    internal (string Panel, Phrase Why)? BoxFault(Wind wind)
    {
        if (Shapes.Count == 0) return null;
        var any = Shapes.Keys.First();
        if (Walls.FirstOrDefault(wall => FaceOf(wall) is null) is { } stray)
        {
            return (stray, new("it is not on a face of a box along X and Y, with a roof that ends at its walls",
                "non sta su una faccia di una scatola orientata secondo X e Y, con la copertura che termina alle pareti"));
        }
        var plan = Pitches.Sum(pitch => pitch.Panels.Sum(id => Shapes[id].Area * Math.Abs(Shapes[id].Normal.Z)));
        if (!(Math.Abs(plan / (SizeAlong(Point3.UnitX) * SizeAlong(Point3.UnitY)) - 1) <= 0.02))
            return (any, new("the roof panels do not cover a rectangle along X and Y",
                "i pannelli di copertura non coprono un rettangolo secondo X e Y"));
        if (!IsFlat && Pitches.FirstOrDefault(IsOdd) is { } odd)
        {
            return (odd.Panels[0], new("each pitch must fall along X or Y, one to a side, at 5° to 75°",
                "ogni falda deve scendere secondo X o Y, una per lato, tra 5° e 75°"));
        }
        if (!IsFlat && Pitches.Count == 2 && Pitches[0].Up.OnPlan.Unit.Dot(Pitches[1].Up.OnPlan.Unit) > -0.5)
            return (Pitches[0].Panels[0], new("its two pitches are not opposite", "le due falde non sono opposte"));
        foreach (var (name, way) in Winds)
        {
            var clad = Walls.Where(wall => FaceOf(wall) == way).Sum(wall => Shapes[wall].Area);
            if (!(Math.Abs(clad / FaceArea(way) - 1) <= 0.02))
            {
                return (any, Phrase.Of($"the face towards {name[4..]} has {FaceArea(way):0.#} m², and its wall panels {clad:0.#} m²",
                    $"la faccia verso {name[4..]} misura {FaceArea(way):0.#} m², e i suoi pannelli di parete {clad:0.#} m²"));
            }
            if (Height > 5 * SizeAlong(way)) return (any,
                new("the building is over five times as high as it is deep", "l'edificio è alto più di cinque volte la sua profondità"));
        }
        return Height > 200 ? (any, new("the building is over 200 m high", "l'edificio supera i 200 m"))
            : Height > 80 && wind.Cd is null
                ? (any, new("above 80 m the site's wind needs \"cd\"", "oltre gli 80 m il vento del sito richiede \"cd\""))
            : null;

        bool IsOdd(Pitch pitch) => pitch.Slope is < FlatSlope - 1e-9 or > 75
            || !Winds.Any(w => pitch.Up.OnPlan.Unit.Dot(w.Way) > 0.999 && Pitches.Count(other => other.Facing(w.Way) < 0) == 1);
    }

    // From the foot of the walls up to the roof.
    private double FaceArea(Point3 outward)
    {
        const int steps = 100;
        var across = Point3.UnitZ.Cross(outward);
        var corner = -StartAlong(-1 * outward) * outward + StartAlong(across) * across;
        var step = SizeAlong(across) / steps;
        return Enumerable.Range(0, steps)
            .Sum(i => step * (Pitches.Min(pitch => pitch.HeightAt(corner + (i + 0.5) * step * across)) - Low.Z));
    }
}
