using NtcProjects.Calculation.Analysis;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>One quantity plotted along every member, to one scale, perhaps over the same for an earlier design.</summary>
internal sealed class DiagramMarks
{
    // Shares of the largest value: too small to see, and too small to be worth a figure.
    private const double Invisible = 0.003;
    private const double Slight = 0.01;

    // An axial force that varies by a smaller share along a member is labelled once, with its extreme.
    private const double Steady = 0.1;

    private readonly VisibleFrame frame;
    private readonly Quantity quantity;
    private readonly Dictionary<string, (DrawnMember Bar, IReadOnlyList<Band> Bands)> now;
    private readonly Dictionary<string, (DrawnMember Bar, IReadOnlyList<Band> Bands)> before;

    public DiagramMarks(Loaded present, Loaded? earlier, Quantity quantity)
    {
        (frame, this.quantity) = (present.Frame, quantity);
        now = Sample(present).ToDictionary(member => member.Bar.Id);
        before = (earlier is null ? [] : Sample(earlier)).ToDictionary(member => member.Bar.Id);
        Largest = now.Values.Concat(before.Values).SelectMany(member => member.Bands)
            .Select(band => Math.Max(-band.Min, band.Max)).DefaultIfEmpty().Max();
    }

    private enum Place { Start, End, Peak }

    public double Largest { get; }

    /// <summary>These hardly vary along a member, so they need little height and one figure.</summary>
    private bool IsSideless => quantity is Quantity.N or Quantity.T;

    /// <param name="largest">The value that is drawn at full height.</param>
    public IEnumerable<Mark> Marks(double largest, Language language)
    {
        if (largest < LabelPrecision.Nothing) return [];
        var scale = (IsSideless && frame.Bars.Count > 1 ? 0.45 : 0.9) * frame.Unit / largest;
        var rounding = new LabelPrecision(largest, language);
        return
        [
            .. now.Values.SelectMany(member => Areas(member.Bar, member.Bands, scale)).Where(area => area.Size > Invisible * largest)
                .OrderBy(area => (area.Trace.Look.Fill == Fill.None, area.Trace.Look.Pen, area.Trace.Look.Fill)).Select(area => area.Trace),
            .. before.Values.Where(member => Differs(member, largest)).SelectMany(member => Outlines(member.Bar, member.Bands, scale)),
            .. now.Values.Where(member => IsOnTheBar(member.Bar)).OrderByDescending(member => Math.Abs(Extreme(member.Bands)))
                .Select(member => BarNote(member.Bar, member.Bands, rounding)),
            .. Notes(scale, largest, rounding),
        ];
    }

    public static string UnitOf(Quantity force) => force is Quantity.N or Quantity.Vy or Quantity.Vz ? "kN" : "kNm";

    private static double Extreme(IReadOnlyList<Band> bands) => Math.MaxMagnitude(bands.Min(band => band.Min), bands.Max(band => band.Max));

    private static List<Ordinate> Edge(IReadOnlyList<Band> bands, int sign) =>
        [.. bands.Select(band => new Ordinate(band.X, sign > 0 ? band.Max : band.Min))];

    /// <summary>The stretches in which an edge has the given sign, each from the axis and back to it.</summary>
    private static IEnumerable<List<Ordinate>> Lobes(List<Ordinate> edge, int sign)
    {
        List<Ordinate>? lobe = null;
        Ordinate previous = new(edge[0].X, 0);
        foreach (var point in edge.Append(new(edge[^1].X, 0)))
        {
            var inside = sign * point.Value > 0;
            if (inside != (lobe is not null))
                (lobe ??= []).Add(new(double.Lerp(previous.X, point.X, previous.Value / (previous.Value - point.Value)), 0));
            if (inside) lobe!.Add(point);
            else if (lobe is not null) yield return lobe;
            (previous, lobe) = (point, inside ? lobe : null);
        }
    }

    private static IEnumerable<(Place Place, Ordinate Point)> KeyPoints(IReadOnlyList<Band> bands, int sign)
    {
        var edge = Edge(bands, sign);
        return [(Place.Start, edge[0]), (Place.End, edge[^1]), (Place.Peak, edge.MaxBy(point => sign * point.Value))];
    }

    /// <summary>The side on which a positive value is drawn: for a moment, the side that it stretches.</summary>
    private Vec3 PositiveSide(DrawnMember bar) => quantity switch
    {
        Quantity.My => -bar.Axes.Z,
        Quantity.Mz => -bar.Axes.Y,
        Quantity.Vy or Quantity.Dy => bar.Axes.Y,
        Quantity.Vz or Quantity.Dz => bar.Axes.Z,
        // N and T have no side of their own, so in a flat frame they stay in its plane.
        _ => frame.Normal?.Cross(bar.Axes.X) is { } across ? (across.Dot(bar.Axes.Z) < -1e-9 ? -1 : 1) * across : bar.Axes.Z,
    };

    private IEnumerable<(DrawnMember Bar, IReadOnlyList<Band> Bands)> Sample(Loaded loaded) =>
        loaded.Frame.Bars.Select(bar => (bar, loaded.Effects.Diagram(bar.Id, quantity, loaded.Steps)));

    private Vec3 Plot(DrawnMember bar, Ordinate point, double scale) => bar.At(point.X) + scale * point.Value * PositiveSide(bar);

    private IEnumerable<(Trace Trace, double Size)> Areas(DrawnMember bar, IReadOnlyList<Band> bands, double scale)
    {
        var isEnvelope = bands.Any(band => band.Min != band.Max);
        foreach (var (sign, pen, fill) in new[] { (1, Pen.Tension, Fill.Tension), (-1, Pen.Compression, Fill.Compression) })
        {
            (Trace, double) Draw(List<Ordinate> lobe, MarkStyle look) =>
                (new(look, [.. lobe.Select(point => Plot(bar, point, scale))]), lobe.Max(point => Math.Abs(point.Value)));

            foreach (var lobe in Lobes(Edge(bands, sign), sign))
                yield return Draw(lobe, new(pen, fill, Weight: frame.Weight));
            // Where both edges of an envelope lie on one side, the inner one is a fine line.
            foreach (var lobe in isEnvelope && !frame.IsCrowded && before.Count == 0 ? Lobes(Edge(bands, -sign), sign) : [])
                yield return Draw(lobe, new(pen, Weight: 0.5));
        }
    }

    /// <summary>In a crowded frame only the earlier diagrams that differ are drawn.</summary>
    private bool Differs((DrawnMember Bar, IReadOnlyList<Band> Bands) earlier, double largest) => !frame.IsCrowded
        || !now.TryGetValue(earlier.Bar.Id, out var present)
        || earlier.Bands.Zip(present.Bands).Any(pair =>
            Math.Abs(pair.First.Min - pair.Second.Min) + Math.Abs(pair.First.Max - pair.Second.Max) > Slight * largest);

    private IEnumerable<Trace> Outlines(DrawnMember bar, IReadOnlyList<Band> bands, double scale) =>
        Lobes(Edge(bands, 1), 1).Concat(Lobes(Edge(bands, -1), -1))
        .Select(lobe => new Trace(new(Pen.Before, Weight: frame.Weight), [.. lobe.Select(point => Plot(bar, point, scale))]));

    /// <summary>The bars of a truss lie so close that a figure beside one could be taken for another's.</summary>
    private bool IsOnTheBar(DrawnMember bar) => quantity == Quantity.N && bar.Member.Truss && frame.Bars.Count > 1;

    private Note BarNote(DrawnMember bar, IReadOnlyList<Band> bands, LabelPrecision rounding)
    {
        string Range(IReadOnlyList<Band> of) => (of.Min(band => band.Min), of.Max(band => band.Max)) is var (min, max)
            && min < 0 && max > 0 && !rounding.IsZero(min) && !rounding.IsZero(max)
                ? $"{rounding.Show(min)} … {rounding.Show(max)}"
                : rounding.Show(Extreme(of));
        var was = before.TryGetValue(bar.Id, out var old) && Range(old.Bands) != Range(bands) ? $"{Range(old.Bands)} → " : "";
        // A chord has room outside it, and a level line through a figure would hide its minus.
        var away = frame.IsTopChord(bar) || Math.Abs(bar.Axes.X.Z) < 0.2 ? frame.Beside(bar) : default;
        return new(bar.Middle, away, was + Range(bands), Extreme(bands) < 0 ? Pen.Compression : Pen.Tension, Gap: 7);
    }

    private IEnumerable<Note> Notes(double scale, double largest, LabelPrecision rounding) => now.Values
        .Where(member => !IsOnTheBar(member.Bar))
        .SelectMany(member => Values(member.Bar, member.Bands, 1, rounding).Concat(Values(member.Bar, member.Bands, -1, rounding)))
        .Where(value => Math.Abs(value.Point.Value) > Slight * largest)
        .Select(value => (Size: Math.Abs(value.Point.Value), Note: NoteOf(value, scale, rounding)))
        // Two members that meet with one value share one figure.
        .GroupBy(item => (item.Note.Text, Math.Round(item.Note.At.X, 2), Math.Round(item.Note.At.Y, 2), Math.Round(item.Note.At.Z, 2)))
        .Select(same =>
            (same.First().Size, Note: same.First().Note with { Away = same.Aggregate(default(Vec3), (sum, item) => sum + item.Note.Away) }))
        .OrderByDescending(item => (before.Count > 0 && item.Note.Text.Contains('→', StringComparison.Ordinal), item.Size))
        .Select(item => item.Note with { Bold = item.Size > 0.9999 * largest });

    private IEnumerable<KeyValue> Values(DrawnMember bar, IReadOnlyList<Band> bands, int sign, LabelPrecision rounding)
    {
        var points = KeyPoints(bands, sign).ToDictionary();
        var earlier = before.TryGetValue(bar.Id, out var old) ? KeyPoints(old.Bands, sign).ToDictionary() : null;
        bool ReadsAsPeak(Place end) => rounding.Show(points[end].Value) == rounding.Show(points[Place.Peak].Value);

        var peak = points[Place.Peak].Value;
        var isLevel = Edge(bands, sign).TrueForAll(point => rounding.IsZero(point.Value - peak)
            || (IsSideless && frame.Bars.Count > 1 && Math.Abs(point.Value - peak) < Steady * Largest));
        if (isLevel) points[Place.Peak] = points[Place.Peak] with { X = bar.Length / 2 };
        Place[] places = isLevel ? [Place.Peak]
            : ReadsAsPeak(Place.Start) || ReadsAsPeak(Place.End) ? [Place.Start, Place.End]
            : [Place.Start, Place.End, Place.Peak];
        return places.Where(place => sign * points[place].Value > 0)
            .Select(place => new KeyValue(bar, place, points[place], earlier?[place].Value));
    }

    private Note NoteOf(KeyValue value, double scale, LabelPrecision rounding)
    {
        var (bar, place, point, earlier) = value;
        var sign = Math.Sign(point.Value);
        var inward = place switch { Place.Start => 0.7, Place.End => -0.7, _ => 0 };
        var outer = earlier is { } old && sign * old > sign * point.Value ? point with { Value = old } : point;
        return new(Plot(bar, outer, scale), sign * PositiveSide(bar) + inward * bar.Axes.X, rounding.Show(earlier, point.Value),
            sign > 0 ? Pen.Tension : Pen.Compression);
    }

    private sealed record KeyValue(DrawnMember Bar, Place Place, Ordinate Point, double? Earlier);
}
