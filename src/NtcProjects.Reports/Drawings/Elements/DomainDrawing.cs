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
        return Draw(title.In(language), new("N", "", "kN", Reversed: true), new("M", z == 0 ? "y" : y == 0 ? "z" : "", "kNm"),
            [.. curve.Select(point => new Xy(point.N / 1e3, sign * point.M / 1e6))], [.. loads.Select(Point)], Point(governing), status,
            language);
    }

    /// <summary>My against Mz at the governing axial force. Null if there is no curve.</summary>
    public static Scene? Contour(IReadOnlyList<(double My, double Mz)> curve, Forces governing, Status status, Language language)
    {
        var force = Figure(governing.N / 1e3, language);
        return Draw(Phrase.Of($"Resisting moments at N = {force} kN.", $"Momenti resistenti con N = {force} kN.").In(language),
            new("M", "z", "kNm"), new("M", "y", "kNm"), [.. curve.Select(point => new Xy(point.Mz, point.My) * 1e-6)], [],
            new Xy(governing.Mz, governing.My) * 1e-6, status, language);
    }

    private static Scene? Draw(
        string title, ChartAxis across, ChartAxis up, List<Xy> curve, List<Xy> loads, Xy governing, Status status, Language language)
    {
        if (curve.Count < 3) return null;
        var chart = new Chart(new(Width, Height), across, up, [.. curve, .. loads, governing], language);
        var mark = chart.Place(governing);
        var (fill, ink) = status == Status.Fail ? (Fill.Fail, Pen.Fail)
            : status == Status.Pass ? (Fill.Pass, Pen.Pass)
            : (Fill.Unchecked, Pen.Unchecked);
        var key = Note(new(Width, -7), $"({Figure(governing.X, language)}; {Figure(governing.Y, language)})", Anchor.End)
            with
        { Ink = ink, Bold = true };
        var spots = loads.Select(chart.Place).DistinctBy(point => (Math.Round(point.X / Grain), Math.Round(point.Y / Grain)));
        return Framed(title,
        [
            chart.Grid,
            Polyline.Polygon(Pen.Curve, Fill.Domain, [.. curve.Select(chart.Place)]),
            chart.Axes,
            .. spots.Select(point => new Disc(point, 1.3, Pen.None, Fill.Ink)),
            new Disc(key.At - new Xy(0.88 * key.Width + 7, 3.5), 3.6, Pen.Thin, fill),
            key,
            new Disc(mark, 3.6, Pen.Thin, fill),
            .. chart.Labels,
        ]);
    }
}
