using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Wording;
using static NtcProjects.Reports.Drawings.Elements.Annotations;

namespace NtcProjects.Reports.Drawings.Elements;

/// <summary>A steel section beside its elastic normal and shear stresses, down its depth.</summary>
internal static class StressDrawing
{
    private const double Room = 100, Reach = 46, Nothing = 1e-6;

    /// <summary>Null where nothing is stressed.</summary>
    public static Scene? Of(SteelSection section, Forces forces, Language language)
    {
        var gross = SteelGeometry.Properties(section);
        var scale = Math.Min(SectionDrawing.Size / gross.H, Room / gross.B);
        var (half, right) = (gross.H / 2 * scale, gross.B / 2 * scale);
        var normal = SteelDiagrams.NormalStress(section, forces);
        // Down the line through the most stressed point, so that bending about z shows too.
        var outline = SteelGeometry.Outline(section).Outer;
        var worst = outline.MaxBy(point => Math.Abs(normal(point)));
        var y = forces.Mz == 0 && gross.Iyz == 0 ? 0 : worst.Y;
        var (high, low) = y == 0 ? (gross.H / 2, -gross.H / 2) : Cut(outline, worst);
        var (above, below) = (normal(new(y, high)), normal(new(y, low)));
        var shear = forces.Vz == 0 ? [] : SteelDiagrams.ShearStress(section, forces.Vz);
        var hasNormal = Math.Max(Math.Abs(above), Math.Abs(below)) > Nothing;
        if (!hasNormal && shear.Count == 0) return null;

        List<Shape> shapes = [SectionDrawing.Body(section, point => new(point.Y * scale, -point.Z * scale))];
        if (y != 0) shapes.Add(Polyline.Line(Pen.Hidden, new(y * scale, -half - 6), new(y * scale, half + 6)));
        if (hasNormal) shapes.AddRange(Normal(new(above, -high * scale), new(below, -low * scale), right + 20 + Reach, half, language));
        if (shear.Count > 0) shapes.AddRange(Shear(shear, right + (hasNormal ? 2 * Reach + 44 : 24), scale, language));
        var line = y == 0 ? new("", "") : new Phrase(", along the dashed line", ", lungo la linea tratteggiata");
        return Framed(Phrase.Of(
            $"Elastic stresses in the gross section where it governs{line}; tension is positive.",
            $"Tensioni elastiche nella sezione lorda più sollecitata{line}; la trazione è positiva.").In(language), shapes);
    }

    // The highest and the lowest steel on the vertical through a point of the outline: beyond them the stresses would be fiction.
    private static (double High, double Low) Cut(IReadOnlyList<SectionPoint> outline, SectionPoint through)
    {
        var heights = outline.Zip(outline.Skip(1).Append(outline[0]), (a, b) => (a, b))
            .Where(edge => edge.a.Y != edge.b.Y && (edge.a.Y - through.Y) * (edge.b.Y - through.Y) <= 1e-9)
            .Select(edge => double.Lerp(edge.a.Z, edge.b.Z, (through.Y - edge.a.Y) / (edge.b.Y - edge.a.Y))).Append(through.Z).ToList();
        return (heights.Max(), heights.Min());
    }

    // Each end is a stress with its height on the paper.
    private static IEnumerable<Shape> Normal(Xy first, Xy last, double axis, double half, Language language)
    {
        var (above, top, below, bottom) = (first.X, first.Y, last.X, last.Y);
        var across = Reach / Math.Max(Math.Abs(above), Math.Abs(below));
        Xy[] ends = [new(axis + above * across, top), new(axis + below * across, bottom)];
        Polyline Area(double stress, params Xy[] points) =>
            stress > 0 ? Polyline.Polygon(Pen.Tension, Fill.Tension, points) : Polyline.Polygon(Pen.Compression, Fill.Compression, points);

        if (above * below < 0)
        {
            var neutral = new Xy(axis, double.Lerp(top, bottom, above / (above - below)));
            yield return Area(above, new(axis, top), ends[0], neutral);
            yield return Area(below, new(axis, bottom), ends[1], neutral);
        }
        else yield return Area(above + below, new(axis, top), ends[0], ends[1], new(axis, bottom));
        yield return Polyline.Line(Pen.Thin, new(axis, -half), new(axis, half));
        yield return Note(new((axis + ends[0].X) / 2, top - 5), Figure(above, language), Anchor.Middle);
        yield return Note(new((axis + ends[1].X) / 2, bottom + 13), Figure(below, language), Anchor.Middle);
        yield return Note(new(axis, half + 30), "σ [MPa]", Anchor.Middle) with { Ink = Pen.Faint };
    }

    private static IEnumerable<Shape> Shear(IReadOnlyList<Ordinate> stresses, double axis, double scale, Language language)
    {
        var greatest = stresses.MaxBy(ordinate => ordinate.Stress);
        Xy Point(Ordinate ordinate) => new(axis + Reach * ordinate.Stress / greatest.Stress, -ordinate.Z * scale);

        yield return Polyline.Polygon(Pen.Tension, Fill.Domain, [.. stresses.Select(Point)]);
        yield return Polyline.Line(Pen.Thin, Point(stresses[0]), Point(stresses[^1]));
        // Both sides of the upper jump, where the flange meets the web.
        var jump = stresses.Zip(stresses.Skip(1))
            .Where(pair => pair.First.Z == pair.Second.Z && pair.Second.Stress > 1.5 * pair.First.Stress).Take(1);
        foreach (var (flange, web) in jump)
        {
            yield return Note(new(Point(flange).X + 2, Point(stresses[0]).Y - 3), Figure(flange.Stress, language));
            yield return Note(Point(web) + new Xy(6, 6), Figure(web.Stress, language)) with { Halo = true };
        }
        yield return Note(Point(greatest) + new Xy(4, 3.5), Figure(greatest.Stress, language));
        yield return Note(new(axis + Reach / 2, Point(stresses[^1]).Y + 30), "τ [MPa]", Anchor.Middle) with { Ink = Pen.Faint };
    }
}
