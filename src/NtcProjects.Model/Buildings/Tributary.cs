namespace NtcProjects.Model.Buildings;

/// <summary>A stretch of an edge, in m from its first corner, and the width of panel that it carries at each end.</summary>
internal readonly record struct EdgeStrip(int Edge, double From, double To, double StartWidth, double EndWidth)
{
    public double Area => (To - From) * (StartWidth + EndWidth) / 2;

    public double WidthAt(double s) => double.Lerp(StartWidth, EndWidth, (s - From) / (To - From));
}

/// <summary>
/// Shares a panel's area among its edges. One way, each chord along the span gives half to either end. Both ways, each point goes to
/// the nearest point of the outline, which for a convex panel is the rule of the bisectors; a re-entrant corner takes its own sector.
/// </summary>
internal sealed class Tributary
{
    private const double Tiny = 1e-9;

    private readonly PanelShape shape;
    private readonly Point3? span;
    private readonly HalfSpace? zone;
    private readonly int[] reentrant;

    public Tributary(PanelShape shape, PanelSpan way, HalfSpace? zone = null)
    {
        (this.shape, span, this.zone) = (shape, shape.Direction(way), zone);
        var edges = Enumerable.Range(0, shape.Corners.Count).ToList();
        reentrant = span is not null ? [] : [.. edges.Where(i => Along(Before(i)).Cross(Along(i)).Dot(shape.Normal) < -Tiny)];
        Strips = [.. edges.SelectMany(i => span is { } direction ? OneWay(i, direction) : TwoWay(i))];
        Corners = [.. reentrant.Select(corner => (corner, Sector(corner)))];
        if (reentrant.Length > 0 && zone is null) Balance();
    }

    public EdgeStrip[] Strips { get; }

    /// <summary>m² that go straight to a corner's node.</summary>
    public (int Corner, double Area)[] Corners { get; }

    public Point3 Along(int edge) => (shape.Edge(edge).End - shape.Edge(edge).Start).Unit;

    private int Before(int corner) => (corner + shape.Corners.Count - 1) % shape.Corners.Count;

    private Point3 Inward(int edge) => shape.Normal.Cross(Along(edge));

    private Point3 At(int edge, double s) => shape.Corners[edge] + s * Along(edge);

    private double LengthOf(int edge) => (shape.Edge(edge).End - shape.Edge(edge).Start).Length;

    private IEnumerable<EdgeStrip> OneWay(int edge, Point3 direction)
    {
        var square = direction.Dot(Inward(edge));
        if (Math.Abs(square) < Tiny) return [];
        var (ray, across, length) = (Math.Sign(square) * direction, shape.Normal.Cross(direction), LengthOf(edge));
        var cuts = shape.Corners.Select(corner => (corner - shape.Corners[edge]).Dot(across) / Along(edge).Dot(across));
        return Pieces(0, length, cuts).SelectMany(piece => Fit(edge, piece.From, piece.To, ray, Chord));

        double Chord(double s) => Enumerable.Range(0, shape.Corners.Count).Where(other => other != edge).Select(other =>
        {
            var (a, b) = (shape.Edge(other).Start - At(edge, s), shape.Edge(other).End - At(edge, s));
            var (left, right) = (a.Dot(across), b.Dot(across));
            return left > 0 == right > 0 ? 0 : double.Lerp(a.Dot(ray), b.Dot(ray), left / (left - right));
        }).Where(distance => distance > 0).DefaultIfEmpty().Min();
    }

    private IEnumerable<EdgeStrip> TwoWay(int edge)
    {
        var (length, ray) = (LengthOf(edge), Inward(edge));
        (double Depth, int Stop) Disc(double s) => Reach(At(edge, s), ray, edge, -1);
        // Opposite a re-entrant corner the limit is a parabola, which these steps follow.
        var steps = reentrant.Length == 0 ? 1 : 24;
        List<double> cuts = [];
        for (var i = 0; i < steps; i++)
        {
            var (from, to) = (Math.Max(length * i / steps, 1e-7), Math.Min(length * (i + 1) / steps, length - 1e-7));
            var (first, last) = (Disc(from).Stop, Disc(to).Stop);
            if (i > 0 && first < 0) cuts.Add(from);
            Find(from, first, to, last);
        }
        return Pieces(0, length, cuts).SelectMany(piece => Fit(edge, piece.From, piece.To, ray, s => Disc(s).Depth));

        void Find(double from, int first, double to, int last)
        {
            if (first == last) return;
            var middle = (from + to) / 2;
            if (to - from < 1e-8) cuts.Add(Math.Round(middle, 7));
            else
            {
                var stop = Disc(middle).Stop;
                Find(from, first, middle, stop);
                Find(middle, stop, to, last);
            }
        }
    }

    // The radius of the largest disc inside the outline that touches it at a point, and what stops it: an edge, or ~corner.
    private (double Depth, int Stop) Reach(Point3 point, Point3 ray, int ownEdge, int ownCorner)
    {
        var (depth, stop) = (double.PositiveInfinity, ownEdge);
        for (var other = 0; other < shape.Corners.Count; other++)
        {
            if (other == ownEdge || (ownCorner >= 0 && (other == ownCorner || other == Before(ownCorner)))) continue;
            var (along, offset) = (Along(other), point - shape.Corners[other]);
            var inward = shape.Normal.Cross(along);
            var radius = offset.Dot(inward) / (1 - ray.Dot(inward));
            var foot = (offset + radius * ray).Dot(along);
            var touches = reentrant.Length == 0 || (foot >= -Tiny && foot <= LengthOf(other) + Tiny);
            if (ray.Dot(inward) < 1 - 1e-12 && radius >= 0 && radius < depth - 1e-12 && touches) (depth, stop) = (radius, other);
        }
        foreach (var corner in reentrant)
        {
            var offset = shape.Corners[corner] - point;
            var radius = offset.Dot(offset) / (2 * offset.Dot(ray));
            if (offset.Dot(ray) > Tiny && radius < depth - 1e-12) (depth, stop) = (radius, ~corner);
        }
        return (double.IsFinite(depth) ? depth : 0, stop);
    }

    private double Sector(int corner)
    {
        const int steps = 200;
        var (first, point) = (Inward(Before(corner)), shape.Corners[corner]);
        var angle = Math.Acos(Math.Clamp(first.Dot(Inward(corner)), -1, 1));
        return Enumerable.Range(0, steps).Sum(i =>
        {
            var (sin, cos) = Math.SinCos(angle * (i + 0.5) / steps);
            var ray = cos * first + sin * Along(Before(corner));
            var (near, far) = Covered(point, ray, Reach(point, ray, -1, corner).Depth);
            return (far * far - near * near) / 2 * angle / steps;
        });
    }

    // The straight line through a stretch's widths at its two Gauss points, which keeps the area of a parabola and its centre.
    private IEnumerable<EdgeStrip> Fit(int edge, double from, double to, Point3 ray, Func<double, double> reach)
    {
        var square = ray.Dot(Inward(edge));
        double Width(double s)
        {
            var whole = reach(s);
            var (near, far) = Covered(At(edge, s), ray, whole);
            return square * (far - near) * (span is null || whole == 0 ? 1 : 1 - (near + far) / (2 * whole));
        }

        double[] cuts = zone is not { } z ? [] : [Root(s => z.Beyond(At(edge, s))), Root(s => z.Beyond(At(edge, s) + reach(s) * ray))];
        foreach (var (a, b) in Pieces(from, to, cuts))
        {
            var (start, end) = Line(Width, a, b);
            if (start + end > Tiny) yield return new(edge, a, b, start, end);
        }

        double Root(Func<double, double> f) => Line(f, from, to) is var (a, b) && a * b < 0 ? double.Lerp(from, to, a / (a - b)) : from;
    }

    private static (double Start, double End) Line(Func<double, double> f, double from, double to)
    {
        var offset = (to - from) / Math.Sqrt(12);
        var (a, b) = (f((from + to) / 2 - offset), f((from + to) / 2 + offset));
        return ((a + b) / 2 - (b - a) * Math.Sqrt(0.75), (a + b) / 2 + (b - a) * Math.Sqrt(0.75));
    }

    // The part of a ray, from 0 to its length, that lies in the zone.
    private (double Near, double Far) Covered(Point3 point, Point3 ray, double length)
    {
        if (zone is not { } z) return (0, length);
        var (start, end) = (z.Beyond(point), z.Beyond(point + length * ray));
        var cut = length * start / (start - end);
        return start <= 0 ? (0, end <= 0 ? length : cut) : end < 0 ? (cut, length) : (0, 0);
    }

    private static IEnumerable<(double From, double To)> Pieces(double from, double to, IEnumerable<double> cuts)
    {
        foreach (var cut in cuts.Where(cut => cut < to - 1e-6).Order())
        {
            if (cut < from + 1e-6) continue;
            yield return (from, cut);
            from = cut;
        }
        yield return (from, to);
    }

    // Curved limits are followed in steps. The small error left is shared out, so that the area is exact.
    private void Balance()
    {
        var scale = shape.Area / (Strips.Sum(strip => strip.Area) + Corners.Sum(corner => corner.Area));
        foreach (ref var strip in Strips.AsSpan()) strip =
            strip with { StartWidth = scale * strip.StartWidth, EndWidth = scale * strip.EndWidth };
        foreach (ref var corner in Corners.AsSpan()) corner.Area *= scale;
    }
}
