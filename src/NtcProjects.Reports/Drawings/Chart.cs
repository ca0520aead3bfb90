using NtcProjects.Model.Wording;
using static NtcProjects.Reports.Drawings.Elements.Annotations;

namespace NtcProjects.Reports.Drawings;

/// <param name="Unit">Empty for a pure number.</param>
internal sealed record ChartAxis(string Symbol, string Subscript, string Unit, bool Reversed = false)
{
    public Label Name(Xy at, Anchor anchor) => Named(at, Symbol, Subscript, "", anchor) with { After = Unit == "" ? "" : $" [{Unit}]" };
}

/// <summary>Two axes with a grid, which span the origin and some points. The plot's top left corner is at the paper's origin.</summary>
internal sealed class Chart(Xy size, ChartAxis across, ChartAxis up, IReadOnlyList<Xy> points, Language language)
{
    private readonly List<double> columns = Ticks(points.Select(point => point.X), 5), rows = Ticks(points.Select(point => point.Y), 5);

    public Polyline Grid => new(
        [
            .. columns.Select(x => new Xy[] { new(X(x), 0), new(X(x), size.Y) }),
            .. rows.Select(y => new Xy[] { new(0, Y(y)), new(size.X, Y(y)) }),
        ],
        false, Pen.Grid);

    public Polyline Axes => new([[new(X(0), 0), new(X(0), size.Y)], [new(0, Y(0)), new(size.X, Y(0))]], Closed: false, Pen.Faint);

    public IEnumerable<Label> Labels =>
    [
        .. columns.Select(x => Tick(new(X(x), size.Y + 12), x, Anchor.Middle)),
        .. rows.Select(y => Tick(new(-4, Y(y) + 3), y, Anchor.End)),
        across.Name(new(size.X / 2, size.Y + 26), Anchor.Middle),
        up.Name(new(0, -7), Anchor.Start),
    ];

    public Xy Place(Xy point) => new(X(point.X), Y(point.Y));

    /// <summary>Beside the plot, from its top down.</summary>
    public IEnumerable<Shape> Key(IEnumerable<ChartLine> lines) => lines.SelectMany((line, i) => new Shape[]
    {
        Polyline.Line(line.Pen, new(size.X + 10, 8 + 15 * i), new(size.X + 28, 8 + 15 * i)),
        Note(new(size.X + 33, 11.5 + 15 * i), line.Meaning),
    });

    private double X(double value) => size.X * (across.Reversed ? columns[^1] - value : value - columns[0]) / (columns[^1] - columns[0]);

    private double Y(double value) => size.Y * (rows[^1] - value) / (rows[^1] - rows[0]);

    private Label Tick(Xy at, double value, Anchor anchor) => Note(at, Figure(value, language), anchor) with { Size = 9, Ink = Pen.Faint };

    // Round values that span the data, a step of 1, 2 or 5 times a power of ten apart.
    private static List<double> Ticks(IEnumerable<double> values, int wanted)
    {
        var (least, most) = values.Aggregate(
            (Least: 0.0, Most: 0.0), (range, value) => (Math.Min(range.Least, value), Math.Max(range.Most, value)));
        var rough = Math.Max(most - least, 1e-6) / wanted;
        var power = double.Exp10(Math.Floor(Math.Log10(rough)));
        var step = power * (rough / power) switch { <= 1.2 => 1, <= 2.4 => 2, <= 6 => 5, _ => 10 };
        var (first, last) = ((int)Math.Floor(least / step + 1e-9), (int)Math.Ceiling(most / step - 1e-9));
        return [.. Enumerable.Range(first, Math.Max(last - first, 1) + 1).Select(i => i * step)];
    }
}

/// <summary>One line of a chart, in the units of its axes.</summary>
internal sealed record ChartLine(Pen Pen, string Meaning, IReadOnlyList<Xy> Points);
