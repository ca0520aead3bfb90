using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;
using Vec3 = NtcProjects.Statics.Vec3;

namespace NtcProjects.Exchange.Saf;

/// <summary>The nodes, and the bars as chains through them.</summary>
internal sealed class SafGeometry
{
    /// <summary>m. Closer points are one, and a position may pass a bar's end by this much.</summary>
    public const double Tolerance = 1e-3;

    private const int MostNodesOnBar = 2000;
    private readonly SafConventions units;
    private readonly ImportLog log;
    private readonly IdAllocator naming = new();
    private readonly HashSet<SafNode> used = [];

    public SafGeometry(SafBook book, SafConventions units, ImportLog log)
    {
        (this.units, this.log) = (units, log);
        foreach (var row in book.Index(SafSheet.Nodes).All)
            Nodes.TryAdd(row.Name, new(naming.Take(row.Name), SafAxes.NodeAt(PointOf(row))));
        foreach (var row in book.Index(SafSheet.Members).All) Bars.TryAdd(row.Name, Trace(row));
        used.UnionWith(Bars.All.SelectMany(bar => bar.Chain));
        foreach (var node in Nodes.All.Where(node => !used.Contains(node)))
            log.Count(NoteKind.Skipped, new("Nodes on no bar", "Nodi esterni alle aste"), node.Id);
    }

    public SafIndex<SafNode> Nodes { get; } = new(SafSheet.Nodes);
    public SafIndex<SafBar> Bars { get; } = new(SafSheet.Members);

    public Map<Node> UsedNodes => used.ToMap(node => node.Id, node => node.Place);

    public bool IsUsed(SafNode node) => used.Contains(node);

    /// <summary>A row's three coordinates, in our axes and in m.</summary>
    public Vec3 PointOf(SafRow row) =>
        units.Length * units.Upright(new(row.Number("Coordinate X"), row.Number("Coordinate Y"), row.Number("Coordinate Z")));

    public static bool IsFromEnd(SafRow row) => row.Choice("Origin", "From start", "From end") == 1;

    /// <summary>m from a bar's start to a position as the row defines it; null, and refused, if that is off the bar.</summary>
    public double? StationOf(SafRow row, string heading, double position, double length)
    {
        var isRelative = row.Choice("Coordinate definition", "Absolute", "Relative") == 1;
        var distance = position * (isRelative ? length : units.Length);
        if (distance >= -Tolerance && distance <= length + Tolerance)
            return Math.Clamp(IsFromEnd(row) ? length - distance : distance, 0, length);
        var end = isRelative ? 1 : length / units.Length;
        row.Refuse(heading, Phrase.Of(
            $"{position:G6} lies off the bar. Give a position from 0 to {end:0.####}.",
            $"{position:G6} è fuori dall'asta. Indicare una posizione da 0 a {end:0.####}."));
        return null;
    }

    /// <summary>The bar's node at a station; a new one, which divides the bar, if there is none.</summary>
    public SafNode NodeAt(SafBar bar, double station, string name)
    {
        var (link, at) = bar.Locate(station);
        if (at <= Tolerance) return bar.Chain[link];
        if (bar.LengthOf(link) - at <= Tolerance) return bar.Chain[link + 1];
        var (start, end) = (SafAxes.Of(bar.Chain[link].Place), SafAxes.Of(bar.Chain[link + 1].Place));
        var node = new SafNode(naming.Take(name), SafAxes.NodeAt(start + at / bar.LengthOf(link) * (end - start)));
        bar.Chain.Insert(link + 1, node);
        used.Add(node);
        return node;
    }

    private SafBar Trace(SafRow row)
    {
        // A name may itself hold a semicolon; the two columns for the ends tell.
        string[] ends = [row.Text("Begin node"), row.Text("End node")];
        var names = ends[0] != "" && (!row.Has("Nodes") || row.Text("Nodes") == string.Join(';', ends)) ? ends : row.List("Nodes");
        var inner = row.List("Internal nodes");
        if (names.Length < 2 || names.Length + inner.Length > MostNodesOnBar)
        {
            row.Refuse("Nodes", Phrase.Of(
                $"a bar needs 2 to {MostNodesOnBar} nodes, as in N1;N2.",
                $"un'asta richiede da 2 a {MostNodesOnBar} nodi, come in N1;N2."));
            return new(row, []);
        }
        List<SafNode> corners = [.. names.Select(name => Nodes.Named(name, row, "Nodes")).OfType<SafNode>()];
        if (corners.Count < names.Length) return new(row, []);
        if (corners.Zip(corners.Skip(1)).Any(link => link.First.Place.DistanceTo(link.Second.Place) < Tolerance))
        {
            log.Omit("saf-bars-of-no-length", new("Bars shorter than 1 mm, left out", "Aste più corte di 1 mm, tralasciate"), row.Name);
            return new(row, []);
        }
        if (row.List("Segments").Any(segment => !segment.Equals("Line", StringComparison.OrdinalIgnoreCase))
            || row.Word("Geometrical shape") is not ("" or "line" or "polyline"))
            log.Omit("saf-curved-bars", new(
                "Curved bars, replaced by straight lines through their nodes", "Aste curve, sostituite da segmenti tra i loro nodi"),
                row.Name);

        var bar = new SafBar(row, corners);
        foreach (var node in inner.Select(name => Nodes.Named(name, row, "Internal nodes")).OfType<SafNode>()) Insert(bar, node);
        return bar;
    }

    private void Insert(SafBar bar, SafNode node)
    {
        if (bar.Chain.Contains(node)) return;
        var (link, gap) = Enumerable.Range(0, bar.Chain.Count - 1).Select(link => (link, gap: Gap(bar, link, node.Place)))
            .MinBy(candidate => candidate.gap);
        var isApart = bar.Chain.TrueForAll(other => other.Place.DistanceTo(node.Place) >= Tolerance);
        if (isApart) bar.Chain.Insert(link + 1, node);
        if (isApart && gap <= 5 * Tolerance) return;
        log.Omit("saf-internal-nodes", new(
            "Internal nodes that lie off their bar, which is bent through them, or on another of its nodes, which they do not join",
            "Nodi interni fuori dalla loro asta, che viene piegata per toccarli, o sovrapposti a un altro suo nodo, a cui non si uniscono"),
            node.Id);
    }

    private static double Gap(SafBar bar, int link, Node point)
    {
        var start = SafAxes.Of(bar.Chain[link].Place);
        var (along, offset) = (SafAxes.Of(bar.Chain[link + 1].Place) - start, SafAxes.Of(point) - start);
        return (offset - Math.Clamp(offset.Dot(along) / along.Dot(along), 0, 1) * along).Length;
    }
}
