using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using static NtcProjects.Reports.Drawings.Elements.Annotations;

namespace NtcProjects.Reports.Drawings.Elements;

/// <summary>A resistance domain with its load points. Forces come in N and N·mm, and are drawn in kN and kNm.</summary>
internal static class DomainDrawing
{
    private const double Width = 270, Height = 160;

    // Load points closer than this on the paper are drawn as one.
    private const double Grain = 3;

    /// <summary>
    /// N against the moment in the plane of the governing one. Compression runs to the right. Null if there is no curve.
    /// </summary>
    /// <param name="signed">The curve's moments are My with its sign, and not positive along the governing moment.</param>
    public static Scene? InPlane(
        IReadOnlyList<(double N, double M)> curve, IReadOnlyList<Forces> loads, Forces governing, Status status, Language language,
        bool signed = false)
    {
        var size = double.Hypot(governing.My, governing.Mz);
        var (y, z) = signed || size == 0 ? (1, 0) : (governing.My / size, governing.Mz / size);
        // About one axis alone, the moment keeps its own sign.
        var sign = y == -1 || z == -1 ? -1 : 1;
        Xy Point(Forces forces) => new(forces.N / 1e3, sign * (forces.My * y + forces.Mz * z) / 1e6);

        var projected = loads.Any(load => Math.Abs(load.My * z - load.Mz * y) > 1e-6 * size);
        var title = projected
            ? new Phrase("N-M domain in the plane of the governing moment, with the ultimate load points projected on it.",
                "Dominio N-M nel piano del momento più gravoso, con le sollecitazioni ultime proiettate su di esso.")
            : new("N-M domain with the ultimate load points.", "Dominio N-M con le sollecitazioni ultime.");
        return Chart(title.In(language), new("N", "", "kN", Reversed: true), new("M", z == 0 ? "y" : y == 0 ? "z" : "", "kNm"),
            [.. curve.Select(point => new Xy(point.N / 1e3, sign * point.M / 1e6))], [.. loads.Select(Point)], Point(governing), status,
            language);
    }

    /// <summary>My against Mz at the governing axial force. Null if there is no curve.</summary>
    public static Scene? Contour(IReadOnlyList<(double My, double Mz)> curve, Forces governing, Status status, Language language)
    {
        var force = Figure(governing.N / 1e3, language);
        return Chart(Phrase.Of($"Resisting moments at N = {force} kN.", $"Momenti resistenti con N = {force} kN.").In(language),
            new("M", "z", "kNm"), new("M", "y", "kNm"), [.. curve.Select(point => new Xy(point.Mz, point.My) * 1e-6)], [],
            new Xy(governing.Mz, governing.My) * 1e-6, status, language);
    }

    private static Scene? Chart(
        string title, Axis across, Axis up, List<Xy> curve, List<Xy> loads, Xy governing, Status status, Language language)
    {
        if (curve.Count < 3) return null;
        List<Xy> all = [.. curve, .. loads, governing, default];
        var (columns, rows) = (Ticks(all.Select(point => point.X), 5), Ticks(all.Select(point => point.Y), 5));
        double X(double value) => Width * (across.Reversed ? columns[^1] - value : value - columns[0]) / (columns[^1] - columns[0]);
        double Y(double value) => Height * (rows[^1] - value) / (rows[^1] - rows[0]);
        Xy Place(Xy point) => new(X(point.X), Y(point.Y));
        Label Tick(Xy at, double value, Anchor anchor) => Note(at, Figure(value, language), anchor) with { Size = 9, Ink = Pen.Faint };

        var mark = Place(governing);
        var (fill, ink) = status == Status.Fail ? (Fill.Fail, Pen.Fail)
            : status == Status.Pass ? (Fill.Pass, Pen.Pass)
            : (Fill.Unchecked, Pen.Unchecked);
        var key = Note(new(Width, -7), $"({Figure(governing.X, language)}; {Figure(governing.Y, language)})", Anchor.End)
            with
        { Ink = ink, Bold = true };
        var spots = loads.Select(Place).DistinctBy(point => (Math.Round(point.X / Grain), Math.Round(point.Y / Grain)));
        return Framed(title,
        [
            new Polyline(
                [
                    .. columns.Select(x => new Xy[] { new(X(x), 0), new(X(x), Height) }),
                    .. rows.Select(y => new Xy[] { new(0, Y(y)), new(Width, Y(y)) }),
                ],
                false, Pen.Grid),
            Polyline.Polygon(Pen.Curve, Fill.Domain, [.. curve.Select(Place)]),
            new Polyline([[new(X(0), 0), new(X(0), Height)], [new(0, Y(0)), new(Width, Y(0))]], Closed: false, Pen.Faint),
            .. spots.Select(point => new Disc(point, 1.3, Pen.None, Fill.Ink)),
            new Disc(key.At - new Xy(0.88 * key.Width + 7, 3.5), 3.6, Pen.Thin, fill),
            key,
            new Disc(mark, 3.6, Pen.Thin, fill),
            .. columns.Select(x => Tick(new(X(x), Height + 12), x, Anchor.Middle)),
            .. rows.Select(y => Tick(new(-4, Y(y) + 3), y, Anchor.End)),
            across.Name(new(Width / 2, Height + 26), Anchor.Middle),
            up.Name(new(0, -7), Anchor.Start),
        ]);
    }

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

    private sealed record Axis(string Symbol, string Subscript, string Unit, bool Reversed = false)
    {
        public Label Name(Xy at, Anchor anchor) => Named(at, Symbol, Subscript, "", anchor) with { After = $" [{Unit}]" };
    }
}
