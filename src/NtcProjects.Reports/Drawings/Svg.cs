using System.Globalization;
using System.Text;
using System.Xml;

namespace NtcProjects.Reports.Drawings;

/// <summary>
/// A scene as SVG, inline or on its own. It needs no style sheet and carries no inline style, so a strict policy allows it.
/// </summary>
public static class Svg
{
    private const string Namespace = "http://www.w3.org/2000/svg";
    private const string Fonts = "system-ui, 'Segoe UI', 'DejaVu Sans', sans-serif";

    public static string Write(Scene scene)
    {
        var text = new StringBuilder();
        using (var xml = XmlWriter.Create(text, new() { OmitXmlDeclaration = true }))
        {
            var (width, height) = (Number(scene.Width), Number(scene.Height));
            var linked = scene.Shapes.Any(shape => shape is Group { Link: not null });
            Open(xml, "svg", ("viewBox", $"0 0 {width} {height}"), ("width", width), ("height", height), ("class", "drawing"),
                ("role", linked ? "group" : "img"), ("aria-label", scene.Title), ("font-family", Fonts), ("fill", "none"),
                ("fill-rule", "evenodd"), ("stroke-linejoin", "round"), ("stroke-linecap", "round"));
            foreach (var shape in scene.Shapes) Write(xml, shape);
            xml.WriteFullEndElement();
        }
        return text.ToString();
    }

    /// <summary>The presentation attributes of a pen and a fill.</summary>
    internal static IEnumerable<(string Name, string? Value)> Look(Pen pen, Fill fill, double weight = 1)
    {
        if (Palette.Of(pen) is { } stroke)
        {
            yield return ("stroke", stroke.Colour);
            yield return ("stroke-width", Number(stroke.Width * weight));
            if (stroke.Dashes.Count > 0) yield return ("stroke-dasharray", string.Join(' ', stroke.Dashes.Select(Number)));
        }
        if (Palette.Of(fill) is { } paint)
        {
            yield return ("fill", paint.Colour);
            if (paint.Opacity < 1) yield return ("fill-opacity", Number(paint.Opacity));
        }
    }

    private static void Write(XmlWriter xml, Shape shape)
    {
        switch (shape)
        {
            case Polyline line:
                Open(xml, "path", [("d", PathData(line)), .. Look(line.Pen, line.Fill, line.Weight)]);
                break;
            case Disc circle:
                Open(xml, "circle", [("cx", Number(circle.Centre.X)), ("cy", Number(circle.Centre.Y)), ("r", Number(circle.Radius)),
                    .. Look(circle.Pen, circle.Fill)]);
                break;
            case Label label:
                WriteLabel(xml, label);
                break;
            case Group group:
                Open(xml, group.Link is null ? "g" : "a", ("href", group.Link));
                if (group.Tip is not null) xml.WriteElementString("title", Namespace, Legal(group.Tip));
                foreach (var part in group.Shapes) Write(xml, part);
                break;
            default:
                throw new ArgumentException($"No SVG for {shape.GetType().Name}.", nameof(shape));
        }
        xml.WriteEndElement();
    }

    private static void WriteLabel(XmlWriter xml, Label label)
    {
        var (x, y) = (Number(label.At.X), Number(label.At.Y));
        Open(xml, "text", ("x", x), ("y", y), ("font-size", Number(label.Size)), ("fill", Palette.Of(label.Ink)?.Colour),
            ("text-anchor", label.Anchor switch { Anchor.Middle => "middle", Anchor.End => "end", _ => null }),
            ("font-weight", label.Bold ? "600" : null),
            ("transform", label.Angle == 0 ? null : $"rotate({Number(label.Angle)} {x} {y})"));
        if (label.Halo) Attributes(xml, ("stroke", Palette.Paper), ("stroke-width", "3"), ("paint-order", "stroke"));
        xml.WriteString(Legal(label.Text));
        var drop = label.Subscript.Length > 0 ? label.Size * Label.SubscriptDrop : 0;
        Span(xml, label.Subscript, ("dy", Number(drop)), ("font-size", Number(label.Size * Label.SubscriptScale)));
        Span(xml, label.After, ("dy", Number(-drop)));
    }

    private static void Span(XmlWriter xml, string text, params ReadOnlySpan<(string, string?)> attributes)
    {
        if (text.Length == 0) return;
        Open(xml, "tspan", attributes);
        xml.WriteString(Legal(text));
        xml.WriteEndElement();
    }

    private static void Open(XmlWriter xml, string name, params ReadOnlySpan<(string, string?)> attributes)
    {
        xml.WriteStartElement(name, Namespace);
        Attributes(xml, attributes);
    }

    private static void Attributes(XmlWriter xml, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        foreach (var (name, value) in attributes)
            if (value is not null) xml.WriteAttributeString(name, Legal(value));
    }

    private static string PathData(Polyline line)
    {
        var data = new StringBuilder();
        foreach (var run in line.Runs.Where(run => run.Count > 0))
        {
            for (var i = 0; i < run.Count; i++)
                data.Append(i == 0 ? 'M' : 'L').Append(Number(run[i].X)).Append(' ').Append(Number(run[i].Y));
            if (line.Closed) data.Append('Z');
        }
        return data.ToString();
    }

    private static string Number(double value) =>
        (double.IsFinite(value) ? Math.Round(value, 2) + 0.0 : 0).ToString(CultureInfo.InvariantCulture);

    /// <summary>XML cannot hold control characters or half a surrogate pair, even escaped.</summary>
    private static string Legal(string text) => text.All(XmlConvert.IsXmlChar)
        ? text
        : string.Concat(
            text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));
}
