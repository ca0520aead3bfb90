using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Buildings;

/// <summary>A stretch of a member, in m from its start, and the m² of panel on each metre of it at the two ends.</summary>
public readonly record struct MemberShare(string Member, double From, double To, double StartWidth, double EndWidth);

/// <summary>Where a panel's area goes. The shares add up to the area.</summary>
/// <param name="Nodes">m² at a node.</param>
/// <param name="BareEdge">The corners of a loaded edge along which a member is missing.</param>
public sealed record PanelShares(
    IReadOnlyList<MemberShare> Members, IReadOnlyList<(string Node, double Area)> Nodes, (string From, string To)? BareEdge);

/// <summary>Finds the members along the edges of a structure's panels, and gives each its share.</summary>
public sealed class PanelBearings
{
    private const double Tolerance = PanelShape.Tolerance;

    private readonly Bar[] bars;
    private readonly ILookup<string, Bar> barsAt;

    public PanelBearings(Structure structure)
    {
        var nodes = structure.Nodes.ToDictionary(node => node.Key, node => Point3.Of(node.Value));
        bars = [.. structure.Members.Where(m => nodes.ContainsKey(m.Value.From) && nodes.ContainsKey(m.Value.To))
            .Select(m => new Bar(m.Key, m.Value.From, m.Value.To, nodes[m.Value.From], nodes[m.Value.To]))];
        barsAt = bars.SelectMany(bar => new[] { (Node: bar.From, bar), (Node: bar.To, bar) }).ToLookup(end => end.Node, end => end.bar);
    }

    /// <param name="zone">The part of the panel that is loaded; all of it by default.</param>
    public PanelShares Of(PanelShape shape, PanelSpan span, HalfSpace? zone = null)
    {
        var tributary = new Tributary(shape, span, zone);
        List<MemberShare> members = [];
        List<(string, double)> nodes = [.. tributary.Corners.Select(corner => (shape.CornerIds[corner.Corner], corner.Area))];
        (string, string)? bare = null;
        foreach (var strips in tributary.Strips.GroupBy(strip => strip.Edge))
        {
            var (first, second) = (shape.CornerIds[strips.Key], shape.CornerIds[(strips.Key + 1) % shape.Corners.Count]);
            var (start, end) = shape.Edge(strips.Key);
            var (length, along) = ((end - start).Length, tributary.Along(strips.Key));
            var bearers = Bearers(start, along, length, first, second);
            var square = shape.Direction(span) is { } direction ? direction.Cross(along).Length : 1;
            foreach (var strip in strips)
            {
                double[] cuts = [strip.From, .. bearers.SelectMany(b => new[] { b.Start, b.End })
                    .Where(s => s > strip.From + 1e-7 && s < strip.To - 1e-7).Distinct().Order(), strip.To];
                foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
                {
                    var under = bearers.FindAll(b => b.Covers((from + to) / 2));
                    var (a, b) = (strip.WidthAt(from), strip.WidthAt(to));
                    members.AddRange(under.Select(bearer => bearer.Share(from, to, a / under.Count, b / under.Count)));
                    if (under.Count > 0) continue;
                    // An edge that is off the span's direction only by rounding passes its sliver to a corner.
                    if ((to - from) * square > Tolerance) bare ??= (first, second);
                    nodes.Add((from + to < length ? first : second, (to - from) * (a + b) / 2));
                }
            }
        }
        return new(members, nodes, bare);
    }

    // Members are followed from the corners. Only where they leave a gap is the whole structure searched.
    private List<Bearer> Bearers(Point3 start, Point3 along, double length, string first, string second)
    {
        Bearer? On(Bar bar)
        {
            var (a, b) = (bar.Start - start, bar.End - start);
            var found = new Bearer(bar, a.Dot(along), b.Dot(along));
            var overlap = Math.Min(length, Math.Max(found.Start, found.End)) - Math.Max(0, Math.Min(found.Start, found.End));
            return overlap > Tolerance / 20 && a.Cross(along).Length <= Tolerance && b.Cross(along).Length <= Tolerance ? found : null;
        }

        List<Bearer> bearers = [];
        List<string> reached = [first, second];
        for (var i = 0; i < reached.Count; i++)
        {
            foreach (var bar in barsAt[reached[i]])
            {
                if (On(bar) is not { } bearer || bearers.Contains(bearer)) continue;
                bearers.Add(bearer);
                reached.Add(bar.From == reached[i] ? bar.To : bar.From);
            }
        }
        var covered = bearers.OrderBy(b => Math.Min(b.Start, b.End))
            .Aggregate(0.0, (to, b) => Math.Min(b.Start, b.End) <= to + Tolerance ? Math.Max(to, Math.Max(b.Start, b.End)) : to);
        return covered >= length - Tolerance ? bearers : [.. bars.Select(On).OfType<Bearer>()];
    }

    private sealed record Bar(string Id, string From, string To, Point3 Start, Point3 End);

    /// <summary>A member with the places of its ends along an edge.</summary>
    private sealed record Bearer(Bar Bar, double Start, double End)
    {
        public bool Covers(double s) => (s - Start) * (s - End) < 0;

        public MemberShare Share(double from, double to, double a, double b)
        {
            var length = (Bar.End - Bar.Start).Length;
            double Own(double s) => length * Math.Clamp((s - Start) / (End - Start), 0, 1);
            var ratio = Math.Abs(End - Start) / length;
            return Start < End
                ? new(Bar.Id, Own(from), Own(to), ratio * a, ratio * b) : new(Bar.Id, Own(to), Own(from), ratio * b, ratio * a);
        }
    }
}
