using NtcProjects.Model.Structures;

namespace NtcProjects.Calculation.Actions;

/// <summary>What a pattern loads or leaves as one: a line of members from one joint to the next, or a joint itself.</summary>
/// <param name="Line">Null for a joint.</param>
/// <param name="Place">How many of its line's spans come before it.</param>
/// <param name="Bay">How many columns, supports or girders its line has passed, less one; null where the line stands on fewer than
/// two.</param>
internal sealed record PatternSpan(string From, string To, MemberLine? Line = null, int Place = 0, int? Bay = null)
{
    public string Name => Line is null ? From : $"{From}..{To}";
}

/// <summary>A structure's spans for pattern loading. Cutting a member or reversing it changes none of them.</summary>
internal sealed class PatternSpans
{
    private readonly MemberLines lines;
    private readonly List<PatternSpan> all = [];
    private readonly Dictionary<string, PatternSpan> byMember = [], byNode = [];
    private readonly Dictionary<(int Axis, bool ByBay), Func<PatternSpan, int>?> numberings = [];

    public PatternSpans(Structure structure)
    {
        lines = new(structure);
        bool IsGirder(MemberLine line) => !line.IsColumn && line.Nodes.Count(lines.IsGrounded) >= 2;
        var onGirders = lines.All.Where(IsGirder).SelectMany(line => line.Nodes).ToHashSet();
        foreach (var line in lines.All)
        {
            // A beam that runs on over girders has its bays between them.
            var isOnGirders = !line.IsColumn && !IsGirder(line) && line.Nodes[1..^1].Any(onGirders.Contains);
            bool IsBearing(string node) => lines.IsGrounded(node) || (isOnGirders && onGirders.Contains(node));
            var hasBays = !line.IsColumn && line.Nodes.Count(IsBearing) >= 2;
            for (int from = 0, to = 1, place = 0, bay = -1; to < line.Nodes.Length; to++)
            {
                if (to < line.Members.Length && !lines.IsJoint(line, to)) continue;
                if (IsBearing(line.Nodes[from])) bay++;
                var span = new PatternSpan(line.Nodes[from], line.Nodes[to], line, place++, hasBays ? bay : null);
                all.Add(span);
                foreach (var member in line.Members[from..to]) byMember[member] = span;
                for (var at = from; at <= to; at++)
                    if (!lines.IsJoint(line, at)) byNode[line.Nodes[at]] = span;
                from = to;
            }
        }
    }

    public MemberLines Lines => lines;

    public PatternSpan OfMember(string member) => byMember[member];

    /// <summary>The span that a bare node or a free end belongs to; any other node stands for itself.</summary>
    public PatternSpan OfNode(string node) => byNode.GetValueOrDefault(node) ?? new(node, node);

    /// <summary>The coordinate of its middle along X or Y, to a millimetre.</summary>
    public double PlaceOf(PatternSpan span, int axis) => Math.Round((lines.PlaceOf(span.From)[axis] + lines.PlaceOf(span.To)[axis]) / 2, 3);

    /// <summary>Whether it stops short of a column or a support, as a truss's panel, a joist or a piece of an arch does.</summary>
    public bool IsWithinBay(PatternSpan span) => !lines.IsGrounded(span.From) || !lines.IsGrounded(span.To);

    public double LevelOf(PatternSpan span) => Math.Min(lines.PlaceOf(span.From).Z, lines.PlaceOf(span.To).Z);

    /// <summary>
    /// Numbers the spans along X or Y, so that neighbours differ by one. Those that run across take the number of the nearest that runs
    /// along, which is the one that carries them. Null if none runs along.
    /// </summary>
    /// <param name="byBay">From column to column, and not from joint to joint.</param>
    public Func<PatternSpan, int>? Numbering(int axis, bool byBay)
    {
        if (numberings.TryGetValue((axis, byBay), out var known)) return known;
        int? Own(PatternSpan span) =>
            span.Line is null || !(span.Line.IsColumn || AxisOf(span) == axis) ? null : byBay ? span.Bay : span.Place;
        var nearest = Spread(all.Where(span => !span.Line!.IsColumn && Own(span) is not null), span => Own(span)!.Value);
        int Number(PatternSpan span) => Own(span)
            ?? new[] { span.From, span.To }.Where(nearest.ContainsKey).Select(node => nearest[node]).DefaultIfEmpty().Min().Number;
        return numberings[(axis, byBay)] = nearest.Count > 0 || all.TrueForAll(span => span.Line!.IsColumn) ? Number : null;
    }

    private int AxisOf(PatternSpan span) =>
        lines.PlaceOf(span.To) - lines.PlaceOf(span.From) is var along && Math.Abs(along.X) >= Math.Abs(along.Y) ? 0 : 1;

    // Dijkstra's search along the spans: each joint takes the number of the nearest source, and of equals the lowest.
    private Dictionary<string, (long Distance, int Number)> Spread(IEnumerable<PatternSpan> sources, Func<PatternSpan, int> number)
    {
        var across = all.SelectMany(span => new[] { (span.From, span.To), (span.To, span.From) })
            .ToLookup(end => end.Item1, end => end.Item2);
        Dictionary<string, (long Distance, int Number)> found = [];
        PriorityQueue<string, (long Distance, int Number)> queue =
            new(sources.SelectMany(span => new[] { span.From, span.To }.Select(node => (node, (0L, number(span))))));
        while (queue.TryDequeue(out var node, out var reached))
        {
            if (!found.TryAdd(node, reached)) continue;
            foreach (var other in across[node].Where(other => !found.ContainsKey(other)))
            {
                var millimetres = (long)Math.Round(1e3 * (lines.PlaceOf(other) - lines.PlaceOf(node)).Length);
                queue.Enqueue(other, (reached.Distance + millimetres, reached.Number));
            }
        }
        return found;
    }
}
