using NtcProjects.Calculation.Actions;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>A panel in its place.</summary>
internal sealed record DrawnPanel(string Id, Panel Panel, PanelShape Shape)
{
    public Vec3 Centre => Place(Shape.Centroid);

    /// <summary>Drawn a little small, so that the members along its edges stay clear.</summary>
    public Vec3[] Outline => [.. Shape.Corners.Select(corner => Centre + 0.86 * (Place(corner) - Centre))];

    /// <summary>A draft may hold panels with nodes that do not exist; they cannot be drawn.</summary>
    public static IEnumerable<DrawnPanel> All(Structure structure) => structure.Panels
        .Where(panel => panel.Value.Nodes.All.Count >= 3 && panel.Value.Nodes.All.All(structure.Nodes.Has))
        .Select(panel => new DrawnPanel(panel.Key, panel.Value, PanelShape.Of(structure, panel.Value)));

    /// <summary>A structure with the site's snow and wind on its panels, and with each build-up's weight in place of its name.</summary>
    public static Structure WithAreaLoads(Design design, string id)
    {
        if (design.Structures.Find(id) is not { Panels.Count: > 0 }) return design.Structures.Find(id) ?? new();
        Load Weighed(string _, Load load) =>
            load is PanelLoad { BuildUp: { } name } on ? on with { Pz = -design.BuildUps[name].Total, BuildUp = null } : load;
        var structure = StructureActions.WithClimate(design, id);
        return structure with { LoadCases = structure.LoadCases.Convert((_, c) => c with { Loads = c.Loads.Convert(Weighed) }) };
    }

    public static Vec3 Place(Point3 point) => new(point.X, point.Y, point.Z);

    /// <summary>The share of its area that lies in a zone.</summary>
    public double ShareIn(HalfSpace? zone)
    {
        if (zone is not { } part) return 1;
        List<Point3> inside = [];
        foreach (var (a, b) in Shape.Corners.Select((_, i) => Shape.Edge(i)))
        {
            var (from, to) = (part.Beyond(a), part.Beyond(b));
            if (from <= 0) inside.Add(a);
            if (from * to < 0) inside.Add(a + from / (from - to) * (b - a));
        }
        return inside.Select((p, i) => (p - inside[0]).Cross(inside[(i + 1) % inside.Count] - inside[0]).Dot(Shape.Normal))
            .Sum() / 2 / Shape.Area;
    }
}
