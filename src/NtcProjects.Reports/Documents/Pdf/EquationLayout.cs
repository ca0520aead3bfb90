using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Equations;
using static NtcProjects.Reports.Equations.EquationNode;

namespace NtcProjects.Reports.Documents.Pdf;

/// <summary>Equations set in two dimensions. Lengths are in em of the size at hand.</summary>
internal static class EquationLayout
{
    private const double Ascent = 0.78, Descent = 0.24, Axis = 0.31, Bar = 0.055, ScriptSize = 0.72, Smallest = 5;

    /// <summary>In as few lines as fit the width. Further lines are indented to the first equals sign, where that is near.</summary>
    public static List<InlineBox> Lines(EquationNode equation, double size, double width)
    {
        var first = Set(EquationBreaks.Pieces(equation, _ => true).First(), size).Width;
        var indent = first <= 5 * size ? first : 2 * size;
        List<List<InlineBox>> lines = [[]];
        var used = 0.0;
        var pieces = EquationBreaks.Pieces(equation, piece => Set(piece, size).Width <= width - indent);
        foreach (var piece in pieces.Select(piece => Set(piece, size)))
        {
            if (used > 0 && used + piece.Width > width + 0.01)
            {
                lines.Add([InlineBox.Space(indent)]);
                used = indent;
            }
            lines[^1].Add(piece);
            used += piece.Width;
        }
        return [.. lines.Select(line => InlineBox.Row(line).Padded(0.2 * size, 0.2 * size))];
    }

    private static InlineBox Set(EquationNode notation, double size, int depth = 0) => notation switch
    {
        Name name => InlineBox.Row(Glyphs(name.Text, name.Italic ? Typeface.Italic : Typeface.Serif, size), InlineBox.Space(0.03 * size)),
        Number number => Glyphs(number.Text, Typeface.Serif, size),
        EquationNode.Word word => Glyphs(word.Text, Typeface.Serif, size),
        Sign sign => Spaced(sign, size),
        Row row => InlineBox.Row([.. row.Items.Select(item => Set(item, size, depth))]),
        Fraction fraction => Stacked(fraction, size, depth),
        Root root => Radical(Set(root.Body, size, depth), size),
        Scripted scripted => Scripts(scripted, size, depth),
        Fenced fenced => Fence(fenced, Set(fenced.Body, size, depth), size),
        _ => throw new NotSupportedException($"Cannot set {notation.GetType().Name}."),
    };

    private static InlineBox Glyphs(string text, Typeface wanted, double size)
    {
        var face = wanted.Has(text) ? wanted : Typeface.Sans;
        var settable = face.Settable(text);
        return new(
            face.Width(settable, size), Ascent * size, Descent * size,
            (canvas, x, y) => canvas.Write(settable, face, size, PageStyle.Ink, x, y));
    }

    private static InlineBox Spaced(Sign sign, double size)
    {
        var (before, after) = sign.Role switch
        {
            SignRole.Relation => (0.3, 0.3),
            SignRole.Sum => (0.22, 0.22),
            SignRole.Product => (0.12, 0.12),
            SignRole.Separator => (0, 0.35),
            _ => (0.0, 0.0),
        };
        return InlineBox.Row(InlineBox.Space(before * size), Glyphs(sign.Text, Typeface.Serif, size), InlineBox.Space(after * size));
    }

    private static InlineBox Stacked(Fraction fraction, double size, int depth)
    {
        var inner = depth == 0 ? size : Math.Max(0.88 * size, Smallest);
        var (above, below) = (Set(fraction.Above, inner, depth + 1), Set(fraction.Below, inner, depth + 1));
        var (width, axis, gap) = (Math.Max(above.Width, below.Width) + 0.4 * size, Axis * size, 0.16 * size);
        above = above.Within(width, 0.5).Raised(axis + gap + above.Descent);
        below = below.Within(width, 0.5).Raised(axis - gap - below.Ascent);
        return new(width, above.Ascent, below.Descent, (canvas, x, y) =>
        {
            above.Paint(canvas, x, y);
            canvas.Rule(x + 0.08 * size, x + width - 0.08 * size, y - axis, PageStyle.Ink, Bar * size);
            below.Paint(canvas, x, y);
        });
    }

    private static InlineBox Radical(InlineBox body, double size)
    {
        var (top, sign) = (body.Ascent + 0.16 * size, 0.62 * size + 0.07 * body.Height);
        var (width, hook) = (sign + body.Width + 0.2 * size, Math.Min(0.45 * body.Height, 0.7 * size));
        return new(width, top + 0.08 * size, body.Descent, (canvas, x, y) =>
        {
            var foot = new Xy(x + 0.45 * sign, y + body.Descent);
            var shoulder = new Xy(x + 0.2 * sign, foot.Y - hook);
            canvas.Trace(
                Bar * size, new(x + 0.05 * sign, shoulder.Y + 0.1 * size), shoulder, foot, new(x + 0.9 * sign, y - top),
                new(x + width - 0.08 * size, y - top));
            canvas.Trace(1.8 * Bar * size, shoulder + new Xy(0, 0.03 * size), foot - new Xy(0.02 * size, 0.06 * size));
            body.Paint(canvas, x + sign, y);
        });
    }

    private static InlineBox Scripts(Scripted scripted, double size, int depth)
    {
        var (stem, small) = (Set(scripted.Base, size, depth), Math.Max(ScriptSize * size, Smallest));
        List<InlineBox> scripts = [];
        if (scripted.Sub is { } sub) scripts.Add(Set(sub, small, depth + 1).Raised(-0.22 * size));
        if (scripted.Sup is { } sup) scripts.Add(Set(sup, small, depth + 1).Raised(Math.Max(0.44 * size, stem.Ascent - 0.45 * size)));
        return InlineBox.Row(
            stem, new(scripts.Max(box => box.Width) + 0.04 * size, scripts.Max(box => box.Ascent), scripts.Max(box => box.Descent),
            (canvas, x, y) => scripts.ForEach(box => box.Paint(canvas, x, y))));
    }

    private static InlineBox Fence(Fenced fenced, InlineBox body, double size) =>
        InlineBox.Row(Bracket(fenced.Open, body, size), body, Bracket(fenced.Close, body, size));

    // The font's own bracket while it is tall enough; else a crescent or a bar as tall as the contents.
    private static InlineBox Bracket(char bracket, InlineBox body, double size)
    {
        if (body.Height <= 1.45 * size) return Glyphs($"{bracket}", Typeface.Serif, size);
        var width = (bracket == '|' ? 0.36 : 0.5) * size;
        return new(width, body.Ascent, body.Descent, (canvas, x, y) =>
        {
            if (bracket == '|')
            {
                canvas.Trace(Bar * size, new(x + width / 2, y - body.Ascent), new(x + width / 2, y + body.Descent));
                return;
            }

            Xy Edge(int step, double thickness)
            {
                var t = step / 8.0 - 1;
                var across = 0.85 - (1 - t * t) * (0.62 - thickness);
                return new(x + width * (bracket == '(' ? across : 1 - across), y - body.Ascent + body.Height * (t + 1) / 2);
            }

            var steps = Enumerable.Range(0, 17).ToList();
            canvas.Draw(
                [[.. steps.Select(i => Edge(i, 0)), .. steps.Select(i => Edge(16 - i, 0.12))]], closed: true,
                new(PageStyle.Ink, 0.025 * size),
                new(PageStyle.Ink));
        });
    }
}
