using System.Globalization;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;

namespace NtcProjects.Calculation.Actions;

/// <summary>
/// The parts of a patterned load case, each a load case of its own, named <c>Q/A..B</c> or <c>Q/X:10</c>. No id holds a slash.
/// </summary>
/// <param name="AreSpans">Each part is a span, loaded or not on its own. Otherwise the parts are arrangements, one at a time.</param>
internal sealed record Arrangements(IReadOnlyList<(string Name, LoadCase Case)> Parts, bool AreSpans)
{
    /// <summary>Up to this many spans, every arrangement is covered.</summary>
    public const int MostSpans = 16;

    // Spans whose levels differ by less, in m, are on one storey.
    private const double Storey = 1.5;

    // Along each axis. If there are more, so many are taken, evenly.
    private const int MostCuts = 100;

    // Loaded or not, span after span: alternate spans, the same chequered from storey to storey, and pairs of adjacent spans.
    private static readonly string[] Usual = ["10", "01", "10-01", "01-10", "110", "011", "101"];

    /// <param name="loadCase">With loads on members, nodes and supports alone.</param>
    public static Arrangements Of(string id, LoadCase loadCase, PatternSpans spans)
    {
        List<IGrouping<PatternSpan, Piece>> loaded = [.. Pieces(loadCase, spans).GroupBy(piece => piece.Span)];
        if (loaded.Count < 2) return new([], AreSpans: false);
        // Spans that switch on their own cannot also exclude the other cases of a group.
        var areSpans = loaded.Count <= MostSpans && loadCase.Group is null;
        var parts = areSpans ? OneByOne(loaded) : InArrangements(loaded, spans);
        return new([.. parts.Select(part => ($"{id}/{part.Name}", With(loadCase, part.Pieces)))], areSpans);
    }

    /// <summary>Each load on each thing that it names.</summary>
    public static IEnumerable<Piece> Pieces(LoadCase loadCase, PatternSpans spans) => loadCase.Loads.SelectMany(load => load.Value switch
    {
        MemberLoad on => on.Member.All.Select(member => new Piece(load.Key, member, spans.OfMember(member))),
        NodeLoad on => on.Node.All.Select(node => new Piece(load.Key, node, spans.OfNode(node))),
        Settlement on => on.Support.All.Select(node => new Piece(load.Key, node, spans.OfNode(node))),
        _ => throw new ArgumentOutOfRangeException(nameof(loadCase)),
    });

    // Two spans may join the same two nodes.
    private static IEnumerable<(string Name, IEnumerable<Piece> Pieces)> OneByOne(List<IGrouping<PatternSpan, Piece>> loaded) => loaded
        .GroupBy(span => span.Key.Name).OrderBy(alike => alike.Key, NaturalOrder.Instance)
        .SelectMany(alike => alike.Select((span, i) =>
            (i == 0 ? alike.Key : string.Create(CultureInfo.InvariantCulture, $"{alike.Key}/{i + 1}"), span.AsEnumerable())));

    private static IEnumerable<(string Name, IEnumerable<Piece> Pieces)> InArrangements(
        List<IGrouping<PatternSpan, Piece>> loaded, PatternSpans spans)
    {
        var units = loaded.ConvertAll(span => span.Key);
        HashSet<string> seen = [new('0', loaded.Count), new('1', loaded.Count)];
        return Alternating(units, spans).Concat(ToOneSide(units, spans, 0)).Concat(ToOneSide(units, spans, 1))
            .Where(arrangement => seen.Add(arrangement.Mask))
            .Select(arrangement => (arrangement.Name, loaded.Where((_, i) => arrangement.Mask[i] == '1').SelectMany(span => span)));
    }

    // A mask has 1 for each span that is loaded, and 0 for the others.
    private static IEnumerable<(string Name, string Mask)> Alternating(List<PatternSpan> units, PatternSpans spans)
    {
        var levels = units.ConvertAll(spans.LevelOf);
        List<double> floors = [];
        foreach (var level in levels.Order())
            if (floors.Count == 0 || level >= floors[^1] + Storey) floors.Add(level);
        var storeys = levels.ConvertAll(level => floors.FindLastIndex(floor => floor <= level));
        foreach (var (way, axis, byBay) in new[] { ('X', 0, true), ('Y', 1, true), ('x', 0, false), ('y', 1, false) })
        {
            if (spans.Numbering(axis, byBay) is not { } numbering) continue;
            var numbers = units.ConvertAll(span => numbering(span));
            foreach (var usual in Usual)
            {
                var rows = usual.Split('-');
                // An overhang before the first column is bay −1.
                var mask = numbers.Select((number, i) => rows[storeys[i] % rows.Length][(number + 6) % rows[0].Length]);
                yield return ($"{way}:{usual}", string.Concat(mask));
            }
        }
    }

    // The influence line of a diagonal, or of shear, changes sign at a section within a bay, and again at each support beyond.
    private static IEnumerable<(string Name, string Mask)> ToOneSide(List<PatternSpan> units, PatternSpans spans, int axis)
    {
        var bayOf = spans.Numbering(axis, byBay: true) ?? (_ => 0);
        var placed = units.ConvertAll(span => (At: spans.PlaceOf(span, axis), Bay: bayOf(span), IsWithin: spans.IsWithinBay(span)));
        var rows = placed.GroupBy(unit => unit.At).OrderBy(row => row.Key).ToList();
        var cuts = rows.Zip(rows.Skip(1)).Where(pair => pair.First.Concat(pair.Second).Any(unit => unit.IsWithin))
            .Select(pair => (At: Math.Round((pair.First.Key + pair.Second.Key) / 2, 4) + 0.0, Bay: pair.First.Min(unit => unit.Bay)))
            .ToList();
        var count = Math.Min(cuts.Count, MostCuts);
        return
            from i in Enumerable.Range(0, count)
            let cut = cuts[i * cuts.Count / count]
            from side in "<>"
            select (string.Create(CultureInfo.InvariantCulture, $"{"XY"[axis]}{side}{cut.At}"), string.Concat(
                placed.Select(unit => (unit.At < cut.At) ^ (side == '>') ^ ((unit.Bay - cut.Bay) % 2 != 0) ? '1' : '0')));
    }

    private static LoadCase With(LoadCase whole, IEnumerable<Piece> pieces) => whole with
    {
        Patterned = false,
        Loads = pieces.GroupBy(piece => piece.Load, piece => piece.Target).ToMap(load => load.Key, load => whole.Loads[load.Key] switch
        {
            MemberLoad on => on with { Member = new([.. load]) },
            NodeLoad on => on with { Node = new([.. load]) },
            var on => (Load)((Settlement)on with { Support = new([.. load]) }),
        }),
    };

    /// <param name="Target">A member or a node.</param>
    internal readonly record struct Piece(string Load, string Target, PatternSpan Span);
}
