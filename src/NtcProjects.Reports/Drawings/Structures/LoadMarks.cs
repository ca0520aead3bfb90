using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>Loads as they are given, with no factors. An arrow shows the direction, so its figure has no sign.</summary>
internal sealed class LoadMarks
{
    private static readonly Triad Global = new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    private readonly VisibleFrame frame;
    private readonly Language language;
    private readonly Arrows arrows;
    private readonly double heaviest;
    private readonly List<Mark> marks = [];
    private readonly Dictionary<(string Member, Vec3 Side), List<(double From, double To, double Top)>> bands = [];
    private string prefix = "";

    private LoadMarks(VisibleFrame frame, Language language, IEnumerable<Load> loads)
    {
        (this.frame, this.language) = (frame, language);
        arrows = new(Pen.Load, Fill.Load, 1.1 * frame.Unit, 1.6 * frame.Weight);
        heaviest = loads.OfType<LineLoad>().SelectMany(load => new[] { load.Qx, load.Qy, load.Qz }).Select(Peak).DefaultIfEmpty().Max();
    }

    public static IReadOnlyList<Mark> Of(VisibleFrame frame, IReadOnlyList<string> cases, Language language)
    {
        var loads = cases.SelectMany(name => frame.Structure.LoadCases[name].Loads.Values.Select(load => (Case: name, Load: load)))
            .ToList();
        var drawing = new LoadMarks(frame, language, loads.Select(item => item.Load));
        // Line loads go first, so that a point load can stand clear of them.
        foreach (var (name, load) in loads.OrderBy(item => item.Load is not LineLoad))
        {
            drawing.prefix = cases.Count > 1 ? $"{FrameMarks.Short(name)}: " : "";
            drawing.Add(load);
        }
        return [.. PanelMarks.Loads(frame, cases, drawing.arrows, language), .. drawing.marks];
    }

    private static double Peak(Intensity q) => Math.Max(Math.Abs(q.Start), Math.Abs(q.End));

    private static IEnumerable<(double Size, Vec3 Way)> Components(Triad axes, double x, double y, double z) =>
        new[] { (Value: x, Axis: axes.X), (Value: y, Axis: axes.Y), (Value: z, Axis: axes.Z) }
            .Where(part => part.Value != 0).Select(part => (Math.Abs(part.Value), Math.Sign(part.Value) * part.Axis));

    private string Number(double value) => Numbers.Significant(value, language);

    private void Add(Load load)
    {
        switch (load)
        {
            case NodeLoad on:
                foreach (var node in on.Node.All.Where(frame.Nodes.ContainsKey))
                    AddAtPoint(frame.Nodes[node], Global, new(on.Fx, on.Fy, on.Fz), new(on.Mx, on.My, on.Mz), node);
                break;
            case Settlement moved:
                foreach (var node in moved.Support.All.Where(frame.Nodes.ContainsKey)) AddSettlement(node, moved);
                break;
            case MemberLoad on:
                foreach (var bar in on.Member.All.Select(frame.Find).OfType<DrawnMember>()) AddOnMember(bar, on);
                break;
        }
    }

    private void AddOnMember(DrawnMember bar, MemberLoad load)
    {
        switch (load)
        {
            case PointLoad on:
                AddAtPoint(bar.At(on.At), on.Axes == LoadAxes.Local ? bar.Axes : Global, new(on.Fx, on.Fy, on.Fz),
                    new(on.Mx, on.My, on.Mz));
                break;
            case LineLoad line:
                var axes = line.Axes == LoadAxes.Local ? bar.Axes : Global;
                foreach (var (q, axis) in new[] { (line.Qx, axes.X), (line.Qy, axes.Y), (line.Qz, axes.Z) })
                    if (Peak(q) > 0) AddBand(bar, line, q, axis);
                break;
            case TemperatureLoad heat:
                var parts = new[] { ("ΔT", heat.DT), ("ΔTz", heat.DTz) }.Where(part => part.Item2 != 0)
                    .Select(p => $"{p.Item1} {Number(p.Item2)} °C");
                marks.Add(new Note(bar.At(0.25 * bar.Length), frame.Beside(bar), prefix + string.Join("; ", parts), Pen.Load));
                break;
        }
    }

    private void AddAtPoint(Vec3 at, Triad axes, Vec3 force, Vec3 moment, string? node = null)
    {
        foreach (var (size, way) in Components(axes, force.X, force.Y, force.Z))
        {
            // An arrow that would lie on a member is drawn pulling from the other side, if that is free.
            var members = node is null ? [] : frame.Leaving(node).Select(way.Dot).ToList();
            var pulls = members.Exists(cosine => cosine < -0.97) && !members.Exists(cosine => cosine > 0.97);
            var under = bands.Where(band => !pulls && band.Key.Side.Dot(way) < -0.99)
                .SelectMany(band => Tops(band.Key.Member, band.Value, at));
            marks.AddRange(arrows.Force(at, way, $"{prefix}{Number(size)} kN", under.DefaultIfEmpty().Max() + 0.04 * frame.Unit, pulls));
        }
        foreach (var (size, axis) in Components(axes, moment.X, moment.Y, moment.Z))
            marks.AddRange(arrows.Moment(at, axis, $"{prefix}{Number(size)} kNm"));
    }

    private IEnumerable<double> Tops(string member, List<(double From, double To, double Top)> stack, Vec3 at)
    {
        var bar = frame.Find(member)!;
        var x = (at - bar.Start).Dot(bar.Axes.X);
        return (bar.At(x) - at).Length > 1e-6
            ? []
            : stack.Where(band => band.From <= x + 1e-6 && x - 1e-6 <= band.To).Select(band => band.Top);
    }

    private void AddSettlement(string node, Settlement moved)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(frame.Structure.Supports.Find(node)?.Slope ?? 0));
        var axes = new Triad(new(cos, 0, sin), Global.Y, new(-sin, 0, cos));
        foreach (var (size, way) in Components(axes, moved.Ux, moved.Uy, moved.Uz))
            marks.AddRange(arrows.Force(frame.Nodes[node], way, $"{prefix}δ {Number(size)} mm", 0.45 * frame.Unit, pulls: true));
        foreach (var (size, axis) in Components(axes, moved.Rx, moved.Ry, moved.Rz))
            marks.AddRange(arrows.Moment(frame.Nodes[node], axis, $"{prefix}φ {Number(size)} rad"));
    }

    private void AddBand(DrawnMember bar, LineLoad load, Intensity q, Vec3 axis)
    {
        var (from, to) = (load.From, load.To ?? bar.Length);
        var sense = Math.Sign(Math.Abs(q.Start) >= Math.Abs(q.End) ? q.Start : q.End);
        var way = sense * axis;
        var isAxial = Math.Abs(way.Dot(bar.Axes.X)) > 0.97;
        var side = isAxial ? -frame.Beside(bar) : -way;
        side = side.Length > 1e-9 ? side / side.Length : bar.Axes.Z;

        // The height tells heavy from light, but leaves room for the figure inside the lightest.
        var height = frame.Unit * (isAxial ? 0.2 : 0.42 + 0.4 * Peak(q) / heaviest);
        if (!bands.TryGetValue((bar.Id, side), out var stack)) bands[(bar.Id, side)] = stack = [];
        var lift = stack.Where(band => band.From < to && from < band.To).Select(band => band.Top).DefaultIfEmpty()
            .Max() + 0.08 * frame.Unit;
        stack.Add((from, to, lift + height));

        double Share(double t) => sense * double.Lerp(q.Start, q.End, t) / Peak(q);
        Vec3 Foot(double t) => bar.At(double.Lerp(from, to, t)) + lift * side;
        Vec3 Tail(double t) => Foot(t) + height * (isAxial ? 1 : Share(t)) * side;

        marks.Add(new Trace(new(Pen.None, Fill.LoadBand, Closed: true), [Foot(0), Tail(0), Tail(1), Foot(1)]));
        var line = new MarkStyle(Pen.Load, Weight: frame.Weight);
        marks.Add(new Trace(line, [Foot(0), Tail(0), Tail(1), Foot(1)]));

        // An odd number of gaps keeps the middle free for the figure.
        var gaps = frame.IsCrowded ? 3 : Math.Clamp((int)((to - from) / (0.9 * frame.Unit)), 1, 15) | 1;
        foreach (var t in Enumerable.Range(0, gaps + 1).Select(i => i / (double)gaps)
            .Where(t => Math.Abs(Share(t)) > 0.2 && frame.Weight > 0.5))
        {
            var tip = isAxial ? 0.5 * (Foot(t) + Tail(t)) : Foot(t);
            marks.Add(new Trace(line, [isAxial ? tip - 0.4 * frame.Unit * Math.Sign(Share(t)) * way : Tail(t), tip]));
            marks.Add(new Glyph(new(Pen.None, Fill.Load, Closed: true), tip, Math.Sign(Share(t)) * way, Symbols.SmallArrowhead));
        }

        var figure = q.Start == q.End ? Number(Peak(q)) : $"{Number(sense * q.Start)} … {Number(sense * q.End)}";
        var projected = load.Axes == LoadAxes.Projected ? new Phrase(" (projected)", " (in proiezione)").In(language) : "";
        var inside = prefix.Length > 0 && !isAxial && Math.Abs(side.Z) > 0.7 && Math.Abs(bar.Axes.X.Z) < 0.05 && q.Start == q.End;
        var text = $"{prefix}{figure} kN/m{projected}";
        marks.Add(inside ? new Note(0.5 * (Foot(0.5) + Tail(0.5)), default, text, Pen.Load) : new Note(Tail(0.5), side, text, Pen.Load));
    }
}
