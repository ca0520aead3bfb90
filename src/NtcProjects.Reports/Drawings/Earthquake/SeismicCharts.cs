using NtcProjects.Calculation.Earthquake;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Calculation.Sites;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings.Elements;
using NtcProjects.Reports.Drawings.Structures;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Drawings.Earthquake;

/// <summary>A structure's earthquake as charts: the spectra with its periods on them, and the drift of each storey.</summary>
public sealed class SeismicCharts(Design design, string structure, Results? results, Language language)
{
    private static readonly Xy Size = new(250, 170);

    private readonly Localiser t = new(language);
    private readonly SeismicSummary? summary = results?.Structures.Find(structure)?.Seismic;

    /// <summary>An earlier version, to draw dashed beneath.</summary>
    public Earlier? Since { get; init; }

    public IReadOnlyList<Scene> All => [.. new[] { Spectra(), Drifts() }.OfType<Scene>()];

    /// <summary>Null where the structure has no seismic design, or the site no hazard at SLV.</summary>
    public Scene? Spectra()
    {
        if (DesignSpectrum(design) is not { } reduced) return null;
        var main = summary?.Directions.ToList() ?? [];
        var end = Math.Min(Spectrum.LongestPeriod, Math.Ceiling(Math.Max(2, 1.2 * main.Select(d => d.Period).DefaultIfEmpty().Max())));
        ChartLine[] Line(Pen pen, string meaning, Spectrum? s) => s is null ? [] :
        [
            new(pen, meaning,
                [.. Enumerable.Range(0, 101).Select(i => end * i / 100).Concat([s.TB, s.TC, s.TD]).Where(period => period <= end)
                .Order().Select(period => new Xy(period, s.At(period)))]),
        ];
        ChartLine[] lines =
        [
            .. Line(Pen.Curve, $"SLV, q = {t.Number(reduced.Q)}", reduced),
            .. Line(Pen.Before, t["the same, before", "lo stesso, prima"], DesignSpectrum(Since?.Design) is { } was && was != reduced ? was
                : null),
            .. Line(Pen.Faint, t["SLV, elastic", "SLV, elastico"], reduced.Q > 1 ? Spectrum.Horizontal(design.Site, SeismicState.SLV)
                : null),
            .. Line(Pen.Compression, "SLD", Spectrum.Horizontal(design.Site, SeismicState.SLD)),
            .. Line(Pen.Axis, "SLO", design.Site!.UseClass >= UseClass.III ? Spectrum.Horizontal(design.Site, SeismicState.SLO) : null),
        ];
        var chart = new Chart(Size, new("T", "", "s"), new("S", "d", "g"), [.. lines.SelectMany(line => line.Points)], language);
        IEnumerable<Disc> Spots(IEnumerable<double> periods, double radius, Fill fill) => periods.Where(period => period <= end)
            .Select(period => new Disc(chart.Place(new(period, reduced.At(period))), radius, Pen.Thin, fill));
        return Drawn(
            t["Horizontal spectra. Full dots mark the main periods, and open ones the other modes.",
                "Spettri orizzontali. I punti pieni sono i periodi principali, quelli vuoti gli altri modi."],
            chart, lines,
            [
                .. Spots((summary?.Modes ?? []).Select(mode => mode.Period), 2, Fill.Paper),
                .. Spots(main.Select(direction => direction.Period), 3.2, Fill.Ink),
                .. main.Select((direction, i) => Annotations.Named(
                    new(Size.X + 10, Size.Y - 15 * (main.Count - 1 - i)), "T", direction.Axis, $"{t.Number(direction.Period, 3)} s")),
            ]);
    }

    /// <summary>Null where no storey has a drift.</summary>
    /// <param name="floor">The one whose storey is picked out.</param>
    public Scene? Drifts(string? floor = null)
    {
        if (summary?.Storeys.Any(storey => storey.Directions.Any(direction => direction.Drift is not null)) != true) return null;
        var foot = design.Structures[structure].BaseLevel();
        Xy[] Steps(SeismicSummary of, Func<StoreySummary, double?> value) => [.. of.Storeys.SelectMany((storey, i) =>
            value(storey) is { } x ? new Xy[] { new(x, i == 0 ? foot : of.Storeys[i - 1].Level), new(x, storey.Level) } : [])];
        static double? Worst(StoreySummary storey) => storey.Directions.Max(direction => direction.Drift);
        var earlier = Since?.Results?.Structures.Find(structure)?.Seismic;
        ChartLine[] lines =
        [
            .. summary.Directions.Select((along, i) =>
                new ChartLine(i == 0 ? Pen.Curve : Pen.Compression, t[$"along {along.Axis}", $"secondo {along.Axis}"],
                Steps(summary, storey => storey.Directions.FirstOrDefault(direction => direction.Axis == along.Axis)?.Drift))),
            .. earlier is null || earlier.Storeys == summary.Storeys
                ? []
                : new ChartLine[] { new(Pen.Before, t["the greater, before", "il maggiore, prima"], Steps(earlier, Worst)) },
            new(Pen.Member, t["limit", "limite"], Steps(summary, storey => storey.Directions.Min(direction => direction.Limit))),
        ];
        // Levels count from the base, which keeps a building at altitude in view.
        lines = [.. lines.Select(line => line with { Points = [.. line.Points.Select(point => point with { Y = point.Y - foot })] })];
        var chart = new Chart(Size, new("d", "r", "mm"), new("z", "", "m"), [.. lines.SelectMany(line => line.Points)], language);
        var own = floor is null ? []
            : Array.ConvertAll(Steps(summary, storey => storey.Floor == floor ? 0 : null), p => chart.Place(new(0, p.Y - foot)));
        var state = design.Site!.UseClass >= UseClass.III ? SeismicState.SLO : SeismicState.SLD;
        return Drawn(
            t[$"Drift of each storey at {state}, at its worst column, by height above the base.",
                $"Spostamenti di interpiano allo {state}, al pilastro più gravoso, per quota dalla base."],
            chart, lines, own is [var low, var high] ? [Annotations.Box(low, high with { X = Size.X }, Pen.None, Fill.Domain)] : []);
    }

    private static Scene Drawn(string title, Chart chart, ChartLine[] lines, IEnumerable<Shape> more) => Annotations.Framed(title,
    [
        chart.Grid,
        chart.Axes,
        .. lines.Where(line => line.Points.Count > 0).Reverse()
            .Select(line => Polyline.Line(line.Pen, [.. line.Points.Select(chart.Place)])),
        .. more,
        .. chart.Labels,
        .. chart.Key(lines.Where(line => line.Points.Count > 0)),
    ]);

    private Spectrum? DesignSpectrum(Design? of) =>
        of?.Structures.Find(structure)?.Seismic is { } seismic ? Spectrum.Horizontal(of.Site, SeismicState.SLV, seismic.Q) : null;
}
