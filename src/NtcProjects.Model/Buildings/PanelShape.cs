using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Buildings;

/// <summary>A panel's outline in its mean plane, in m. Nodes that lie along a straight edge are not corners.</summary>
public sealed class PanelShape
{
    /// <summary>m by which a node may lie off a panel's plane, or a member off its edge, since coordinates are typed rounded.</summary>
    public const double Tolerance = 0.01;

    private PanelShape(Structure structure, Panel panel)
    {
        var nodes = panel.Nodes.All.Select(id => (Id: id, At: Point3.Of(structure.Nodes[id]))).ToList();
        var mean = nodes[0].At + 1.0 / nodes.Count * nodes.Aggregate(default(Point3), (sum, node) => sum + (node.At - nodes[0].At));
        var twice = Fan([.. nodes.Select(node => node.At)], mean).Aggregate(default(Point3), (sum, part) => sum + part.Twice);
        Normal = twice.Length > 0 ? twice.Unit : Point3.UnitZ;
        Warp = nodes.Select(node => (node.Id, Math.Abs(Normal.Dot(node.At - mean)))).MaxBy(node => node.Item2);
        DropStraight(nodes);
        CornerIds = [.. nodes.Select(node => node.Id)];
        Corners = [.. nodes.Select(node => node.At - Normal.Dot(node.At - mean) * Normal)];
        var parts = Fan(Corners, mean).Select(part => (Area: part.Twice.Dot(Normal) / 2, part.Centre)).ToList();
        Area = parts.Sum(part => part.Area);
        Centroid = Area > 0 ? parts.Aggregate(mean, (sum, part) => sum + part.Area / Area * part.Centre) : mean;
    }

    /// <summary>Anticlockwise about the normal.</summary>
    public IReadOnlyList<Point3> Corners { get; }

    public IReadOnlyList<string> CornerIds { get; }
    public Point3 Normal { get; }
    public Point3 Centroid { get; }

    /// <summary>m².</summary>
    public double Area { get; }

    /// <summary>The node farthest from the mean plane.</summary>
    public (string Node, double Distance) Warp { get; }

    /// <summary>Degrees from the horizontal, 0 to 90.</summary>
    public double Slope => double.RadiansToDegrees(Math.Atan2(Normal.OnPlan.Length, Math.Abs(Normal.Z)));

    public bool IsVertical => Slope > 89.5;
    public bool IsLevel => Slope < 0.5;

    /// <param name="panel">With at least three nodes, all of which exist.</param>
    public static PanelShape Of(Structure structure, Panel panel) => new(structure, panel);

    /// <summary>Edge i runs from corner i to the next.</summary>
    public (Point3 Start, Point3 End) Edge(int i) => (Corners[i], Corners[(i + 1) % Corners.Count]);

    /// <summary>The way that a one-way panel spans, in its plane; null for both ways.</summary>
    public Point3? Direction(PanelSpan span)
    {
        if (span == PanelSpan.Both) return null;
        var axis = span == PanelSpan.X ? Point3.UnitX : span == PanelSpan.Y ? Point3.UnitY : Point3.UnitZ;
        if (span == PanelSpan.Z) return InPlane(axis).Unit;
        if (!IsVertical) return Point3.UnitZ.Cross(axis).Cross(Normal).Unit;
        // A wall square to the axis is the limit of a roof that spans up its slope.
        return (InPlane(axis).Length > 0.02 ? Point3.UnitZ.Cross(Normal) : InPlane(Point3.UnitZ)).Unit;
    }

    /// <summary>Two edges that cross or touch without being neighbours; null for a simple outline.</summary>
    internal (int First, int Second)? Crossing()
    {
        for (var i = 0; i < Corners.Count; i++)
        {
            for (var j = i + 2; j < Corners.Count - (i == 0 ? 1 : 0); j++)
            {
                var ((a, b), (c, d)) = (Edge(i), Edge(j));
                if ((Side(a, b, c) * Side(a, b, d) < 0 && Side(c, d, a) * Side(c, d, b) < 0)
                    || Math.Min(Math.Min(Gap(a, b, c), Gap(a, b, d)), Math.Min(Gap(c, d, a), Gap(c, d, b))) < 1e-6) return (i, j);
            }
        }
        return null;
    }

    private double Side(Point3 from, Point3 to, Point3 point) => (to - from).Cross(point - from).Dot(Normal);

    private Point3 InPlane(Point3 direction) => direction - direction.Dot(Normal) * Normal;

    private static double Gap(Point3 from, Point3 to, Point3 point)
    {
        var along = to - from;
        var share = along.Length > 0 ? Math.Clamp((point - from).Dot(along) / along.Dot(along), 0, 1) : 0;
        return (point - from - share * along).Length;
    }

    // Triangles from a hub: twice each one's vector area, and its centre from the hub.
    private static IEnumerable<(Point3 Twice, Point3 Centre)> Fan(IReadOnlyList<Point3> points, Point3 hub) =>
        points.Select((p, i) => (A: p - hub, B: points[(i + 1) % points.Count] - hub)).Select(t => (t.A.Cross(t.B), 1 / 3.0 * (t.A + t.B)));

    private static void DropStraight(List<(string Id, Point3 At)> nodes)
    {
        for (var i = nodes.Count - 1; i >= 0 && nodes.Count > 3; i--)
        {
            if (Gap(nodes[(i + nodes.Count - 1) % nodes.Count].At, nodes[(i + 1) % nodes.Count].At, nodes[i].At) < 1e-6)
                nodes.RemoveAt(i);
        }
    }
}
