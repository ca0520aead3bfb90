using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Drawings.Figures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>Panels with the way that they span, their loads, and the floors' names.</summary>
internal static class PanelMarks
{
    private const int MostNamed = 12, MostWithArrows = 150;

    public static IEnumerable<Mark> Of(VisibleFrame frame, Language language) =>
    [
        .. frame.Panels.Select(panel =>
            new Trace(new(Pen.Ghost, panel.Shape.IsVertical ? Fill.None : Fill.LoadBand, Closed: true, 0.7), panel.Outline)),
        .. frame.Panels.Count > MostWithArrows ? []
            : frame.Panels.Where(panel => !panel.Shape.IsVertical || frame.Normal is not null).SelectMany(Span),
        .. frame.Structure.Floors.SelectMany(floor => Name(frame, floor.Key, floor.Value, language)),
        .. frame.Panels.Where(_ => frame.Panels.Count <= MostNamed)
            .Select(panel => new Note(panel.Centre, frame.Camera.Right + frame.Camera.Up, FrameMarks.Short(panel.Id), Pen.Load)),
    ];

    /// <summary>One arrow for each case on each panel. Where a load covers only a zone of it, the figure is the panel's mean.</summary>
    public static IEnumerable<Mark> Loads(VisibleFrame frame, IReadOnlyList<string> cases, Arrows arrows, Language language)
    {
        var panels = frame.Panels.ToDictionary(panel => panel.Id);
        var loaded = (
            from name in cases
            from load in frame.Structure.LoadCases[name].Loads.Values.OfType<PanelLoad>()
            from id in load.Panel.All.Where(panels.ContainsKey)
            let panel = panels[id]
            group (Pressure: panel.ShareIn(load.Zone) * Pressure(load, panel), IsPart: panel.ShareIn(load.Zone) is > 1e-6 and < 1 - 1e-6)
            by (Case: name, Panel: panel, IsProjected: load.Axes == LoadAxes.Projected && !panel.Shape.IsLevel)).ToList();
        foreach (var panel in loaded.Select(loads => loads.Key.Panel).Distinct())
            yield return new Trace(new(Pen.Ghost, Fill.LoadBand, Closed: true, 0.7), panel.Outline);
        foreach (var loads in loaded)
        {
            var sum = loads.Aggregate(default(Vec3), (all, load) => all + load.Pressure);
            if (sum.Length < 1e-9) continue;
            var remark = loads.Key.IsProjected ? new Phrase(" (projected)", " (in proiezione)")
                : loads.Any(load => load.IsPart) ? new(" (mean)", " (media)")
                : new("", "");
            var (prefix, way) = (cases.Count > 1 ? $"{FrameMarks.Short(loads.Key.Case)}: " : "", sum / sum.Length);
            // Suction is drawn outside the building, pulling.
            var pulls = loads.Key.Panel.Panel.Surface is not null && (loads.Key.Panel.Shape.IsVertical
                ? way.Dot((loads.Key.Panel.Centre - frame.Box.Centre) with { Z = 0 }) > 0
                : way.Z > 0);
            var text = $"{prefix}{Numbers.Significant(sum.Length, language, 3)} kN/m²{remark.In(language)}";
            foreach (var mark in arrows.Force(loads.Key.Panel.Centre, way, text, pulls: pulls)) yield return mark;
        }
    }

    private static Vec3 Pressure(PanelLoad load, DrawnPanel panel) =>
        load.Axes == LoadAxes.Local ? load.Pz * DrawnPanel.Place(panel.Shape.Normal) : new(load.Px, load.Py, load.Pz);

    // A line with a head at each end, along each way that it spans.
    private static IEnumerable<Mark> Span(DrawnPanel panel)
    {
        var (normal, first) =
            (DrawnPanel.Place(panel.Shape.Normal), DrawnPanel.Place((panel.Shape.Edge(0).End - panel.Shape.Edge(0).Start).Unit));
        Vec3[] ways = panel.Shape.Direction(panel.Panel.Span) is { } one ? [DrawnPanel.Place(one)] : [first, normal.Cross(first)];
        return ways.SelectMany(way =>
        {
            var reach = 0.22 * (panel.Outline.Max(way.Dot) - panel.Outline.Min(way.Dot)) * way;
            Glyph Head(Vec3 toward) => new(new(Pen.None, Fill.Load, Closed: true), panel.Centre + toward, toward, Symbols.SmallArrowhead);
            return new Mark[] { new Trace(new(Pen.Load), [panel.Centre - reach, panel.Centre + reach]), Head(reach), Head(-reach) };
        });
    }

    // Beside its rightmost node.
    private static IEnumerable<Mark> Name(VisibleFrame frame, string id, Floor floor, Language language) => frame.Nodes.Values
        .Where(node => floor.Holds(new(node.X, node.Y, node.Z))).OrderByDescending(frame.Camera.Right.Dot).Take(1)
        .Select(node => new Note(node, frame.Camera.Right,
            FrameMarks.Short(id) + (floor.Rigid ? new Phrase(" (rigid)", " (rigido)").In(language) : ""), Pen.Load, Bold: true, Gap: 10));
}
