using NtcProjects.Checks.Concrete;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;
using static NtcProjects.Reports.Drawings.Elements.Annotations;

namespace NtcProjects.Reports.Drawings.Elements;

/// <summary>A concrete section at failure, turned so that its neutral axis is level, beside its strains and its stresses.</summary>
internal static class StrainDrawing
{
    private const double Room = 110, StrainWidth = 74, StressWidth = 40, ArrowLength = 34;
    private const int Samples = 120;

    public static Scene Of(SolidSection section, FailureState state, Language language)
    {
        // Turned the shorter way, so that a hogging section stays upright with its compressed face below.
        var side = state.Toward.Z < 0 ? -1 : 1;
        var up = new SectionPoint(side * state.Toward.Y, side * state.Toward.Z);
        Xy Turned(SectionPoint p) => new(p.Y * up.Z - p.Z * up.Y, -(p.Y * up.Y + p.Z * up.Z));
        double StrainAt(double level) => state.StrainAt(new(-level * up.Y, -level * up.Z));

        var outline = section.Outline().Select(Turned).ToList();
        var (top, bottom, left, right) = (outline.Min(p => p.Y), outline.Max(p => p.Y), outline.Min(p => p.X), outline.Max(p => p.X));
        var scale = Math.Min(SectionDrawing.Size / (bottom - top), Room / (right - left));
        var (pressed, far) = side > 0 ? (top, bottom) : (bottom, top);
        var neutral = Math.Clamp(pressed + side * state.X, top, bottom);
        var levels = section.Bars().Select(bar => Turned(new(bar.Y, bar.Z)).Y).OrderBy(level => side * level).ToList();
        List<double> bars = levels.Count == 0 ? [] : levels[^1] - levels[0] is > 1 or < -1 ? [levels[0], levels[^1]] : [levels[0]];
        var frame = new Levels(scale, pressed, far, neutral, bars, StrainAt);

        var strainLeft = right * scale + 22;
        var stressAxis = strainLeft + StrainWidth + 78 + ArrowLength;
        List<Shape> shapes = [.. SectionDrawing.Body(section, scale, point => Turned(point) * scale)];
        if (state.X < bottom - top)
        {
            shapes.Add(Polyline.Line(Pen.Hidden, new(left * scale - 14, neutral * scale), new(stressAxis + StressWidth, neutral * scale)));
            shapes.Add(
                Down(
                    Math.Min(pressed, neutral) * scale, Math.Max(pressed, neutral) * scale, left * scale, left * scale - 14,
                    $"x = {Figure(state.X, language)}"));
        }
        shapes.AddRange(Strains(frame, strainLeft, language));
        shapes.AddRange(Stresses(frame, state, stressAxis, language));
        var foot = bottom * scale + 30;
        shapes.Add(Note(new(strainLeft + StrainWidth / 2, foot), "ε [‰]", Anchor.Middle) with { Ink = Pen.Faint });
        shapes.Add(Note(new(stressAxis, foot), "σ [MPa]", Anchor.Middle) with { Ink = Pen.Faint });
        var turned = Math.Abs(up.Y) < 1e-3
            ? new("", "")
            : new Phrase(", turned to level its neutral axis", ", ruotata con l'asse neutro in orizzontale");
        return Framed(Phrase.Of(
            $"Strains and stresses of the section{turned}, at failure in bending; compression is drawn to the right.",
            $"Deformazioni e tensioni della sezione{turned}, a rottura per flessione; la compressione è a destra.").In(language), shapes);
    }

    private static IEnumerable<Shape> Strains(Levels at, double left, Language language)
    {
        var (most, least) = (at.Strain(at.Pressed), Math.Min(at.Strain(at.Far), 0));
        var across = StrainWidth / (most - least);
        var axis = left - least * across;
        Xy Point(double level) => new(axis + at.Strain(level) * across, level * at.Scale);
        Xy OnAxis(double level) => new(axis, level * at.Scale);

        yield return Polyline.Polygon(
            Pen.Compression, Fill.Compression, OnAxis(at.Pressed), Point(at.Pressed), Point(at.Neutral), OnAxis(at.Neutral));
        if (least < 0) yield return Polyline.Polygon(Pen.Tension, Fill.Tension, OnAxis(at.Neutral), Point(at.Far), OnAxis(at.Far));
        yield return Polyline.Line(Pen.Thin, OnAxis(at.Pressed), OnAxis(at.Far));
        foreach (var level in at.Bars) yield return Polyline.Line(Pen.Thin, OnAxis(level), Point(level));
        var named = at.Named("ε").OrderBy(value => value.Level).ToList();
        var heights = Spread([.. named.Select(value => value.Level * at.Scale)]);
        foreach (var (i, (level, symbol, subscript)) in named.Index())
            yield return Named(
                new(left + StrainWidth + 5, heights[i] + 3.5), symbol, subscript,
                Figure(Math.Abs(1e3 * at.Strain(level)), language)) with
            { Halo = true };
    }

    private static IEnumerable<Shape> Stresses(Levels at, FailureState state, double axis, Language language)
    {
        var peak = state.ConcreteStress(at.Strain(at.Pressed));
        var curve = Enumerable.Range(0, Samples + 1).Select(i => double.Lerp(at.Pressed, at.Neutral, (double)i / Samples))
            .Select(level => new Xy(axis + StressWidth * state.ConcreteStress(at.Strain(level)) / peak, level * at.Scale));
        yield return Polyline.Polygon(
            Pen.Compression, Fill.Compression, [new(axis, at.Pressed * at.Scale), .. curve, new(axis, at.Neutral * at.Scale)]);
        yield return Polyline.Line(Pen.Thin, new(axis, at.Pressed * at.Scale), new(axis, at.Far * at.Scale));
        var yield = state.SteelStress(1);
        foreach (var level in at.Bars)
        {
            var (root, stress) = (new Xy(axis, level * at.Scale), state.SteelStress(at.Strain(level)));
            var end = root + new Xy(ArrowLength * stress / yield, 0);
            yield return (stress < 0 ? Arrow(root, end, Pen.Tension) : Arrow(end, root, Pen.Compression)) with { Weight = 1.6 };
        }
        var named = at.Named("σ").OrderBy(value => value.Level).ToList();
        var heights = Spread([.. named.Select(value => value.Level * at.Scale)]);
        foreach (var (i, (level, symbol, subscript)) in named.Index())
        {
            var stress = subscript == "c" ? peak : Math.Abs(state.SteelStress(at.Strain(level)));
            yield return Named(new(axis + StressWidth + 5, heights[i] + 3.5), symbol, subscript, Figure(stress, language));
        }
    }

    /// <summary>
    /// Heights in mm, downward, of the most compressed fibre, the opposite one, the neutral axis and the outermost bars.
    /// </summary>
    private sealed record Levels(
        double Scale, double Pressed, double Far, double Neutral, IReadOnlyList<double> Bars, Func<double, double> Strain)
    {
        public IEnumerable<(double Level, string Symbol, string Subscript)> Named(string symbol) =>
            [(Pressed, symbol, "c"), .. Bars.Select((level, i) => (level, i < Bars.Count - 1 ? $"{symbol}′" : symbol, "s"))];
    }
}
