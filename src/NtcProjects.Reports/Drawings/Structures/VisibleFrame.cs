using NtcProjects.Model.Structures;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>The part of a structure that is shown, and the sizes that suit it.</summary>
internal sealed class VisibleFrame
{
    public static readonly Vec3 Down = new(0, 0, -1);

    private readonly Dictionary<string, DrawnMember> byId;
    private readonly ILookup<string, Vec3> leaving;

    public VisibleFrame(Structure structure, Slice? slice)
    {
        Structure = structure;
        Bars = [.. DrawnMember.All(structure).Where(bar => slice?.Holds(bar) != false)];
        Panels = [.. DrawnPanel.All(structure).Where(panel => slice?.Holds(panel) != false)];
        byId = Bars.ToDictionary(bar => bar.Id);
        leaving = Bars.SelectMany(bar => new[] { (Node: bar.Member.From, Way: bar.Axes.X), (Node: bar.Member.To, Way: -bar.Axes.X) })
            .ToLookup(end => end.Node, end => end.Way);
        Nodes = structure.Nodes.Where(node => slice is null || leaving.Contains(node.Key))
            .ToDictionary(node => node.Key, node => DrawnMember.Place(node.Value));
        Box = BoundingBox.Around(Nodes.Values);
        Camera = Camera.For(Box);
        IsCrowded = Bars.Count > (Camera == Camera.Oblique ? 60 : 200);

        var size = Box.Size > 0 ? Box.Size : 1;
        var usual = Bars.Count > 0 ? Bars.Select(bar => bar.Length).Order().ElementAt(Bars.Count / 2) : size;
        var isBeam = Box.Span.X + Box.Span.Y + Box.Span.Z < 1.01 * size;
        Unit = Math.Clamp(0.24 * usual, size / (Bars.Count > 60 ? 80 : isBeam ? 11 : 16), size / 8);
    }

    public Structure Structure { get; }
    public IReadOnlyList<DrawnMember> Bars { get; }
    public IReadOnlyList<DrawnPanel> Panels { get; }
    public IReadOnlyDictionary<string, Vec3> Nodes { get; }
    public BoundingBox Box { get; }

    /// <summary>The view that suits the members alone.</summary>
    public Camera Camera { get; }

    /// <summary>Square to the plane that the members lie in; null if there is none.</summary>
    public Vec3? Normal => Camera == Camera.Oblique ? null : Camera.Right.Cross(Camera.Up);

    /// <summary>Too many members for each to carry its name.</summary>
    public bool IsCrowded { get; }

    /// <summary>A frame in space whose members hide each other, so that only a few figures can be read on it.</summary>
    public bool IsThicket => Camera == Camera.Oblique && Bars.Count > 16;

    /// <summary>The height, in m, of the largest diagram or load.</summary>
    public double Unit { get; }

    /// <summary>A factor on the pens' widths.</summary>
    public double Weight => !IsCrowded ? 1 : Bars.Count > 1000 ? 0.4 : 0.65;

    public DrawnMember? Find(string member) => byId.GetValueOrDefault(member);

    /// <summary>The unit directions in which members leave a node.</summary>
    public IEnumerable<Vec3> Leaving(string node) => leaving[node];

    /// <summary>Where a member's own text goes: beneath it, where loads seldom are; inside the frame for a column; over a truss.</summary>
    public Vec3 Beside(DrawnMember bar)
    {
        var across = Camera.Right.Cross(Camera.Up).Cross(bar.Axes.X);
        var toward = Math.Abs(across.Dot(Camera.Up)) <= 0.2 * across.Length ? Box.Centre + 1e-6 * Camera.Right - bar.Middle
            : bar.Member.Truss && IsTopChord(bar) ? Camera.Up
            : -Camera.Up;
        return across.Dot(toward) >= 0 ? across : -across;
    }

    /// <summary>The diagonal at a node that is furthest from its members and its support.</summary>
    public Vec3 ClearOf(string node)
    {
        var outward = Nodes[node] - Box.Centre;
        var (right, up) = (outward.Dot(Camera.Right) > 0 ? Camera.Right : -Camera.Right, Camera.Up);
        var busy = Leaving(node).Concat(Structure.Supports.Has(node) ? [Down] : []).ToList();
        return new[] { up + right, up - right, right - up, -right - up }
            .MinBy(way => Math.Round(busy.Select(way.Dot).DefaultIfEmpty().Max(), 3));
    }

    public bool IsTopChord(DrawnMember bar)
    {
        var above = new Vec3(0, 0, 1) - bar.Axes.X.Z * bar.Axes.X;
        return Leaving(bar.Member.From).Concat(Leaving(bar.Member.To)).All(way => way.Dot(above) < 0.05);
    }
}
