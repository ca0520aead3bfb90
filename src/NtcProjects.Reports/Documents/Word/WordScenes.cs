using System.Xml.Linq;
using NtcProjects.Reports.Documents.Pdf;
using NtcProjects.Reports.Drawings;

namespace NtcProjects.Reports.Documents.Word;

/// <summary>A picture as a group of Word's own shapes (DrawingML): vectors that can be edited, with no image behind them.</summary>
/// <param name="scale">Points for each unit of the scenes.</param>
/// <param name="nextId">Gives a number that nothing else in the document has.</param>
internal sealed class WordScenes(double scale, Func<int> nextId)
{
    public static readonly XNamespace A = "http://schemas.openxmlformats.org/drawingml/2006/main";
    public static readonly XNamespace Wp = "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    public static readonly XNamespace Wpg = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
    public static readonly XNamespace Wps = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";

    private const double EmuToAPoint = 12_700, Degree = 60_000;

    public XElement Run(Picture picture)
    {
        var size = new Xy(picture.Width, picture.Height);
        // An invisible frame keeps the group as large as the picture, wherever its shapes happen to end.
        List<XElement> shapes = [Figure(Frame(default, size), Preset("rect"), null, null)];
        var left = 0.0;
        foreach (var scene in picture.Scenes)
        {
            shapes.AddRange(
                Merged(Flat(scene.Shapes)).Select(shape => Of(shape, new(left, (size.Y - scene.Height) / 2))).OfType<XElement>());
            left += scene.Width + Picture.Gap;
        }
        var (id, title) = (nextId(), RichText.Printable(string.Join("; ", picture.Scenes.Select(scene => scene.Title))));
        var frame = Frame(default, size);
        frame.Add(Tag(A + "chOff", ("x", 0), ("y", 0)), Extent(A + "chExt", size));
        return WordMarkup.Tag("r", WordMarkup.Tag("drawing", new XElement(Wp + "inline",
            Extent(Wp + "extent", size),
            Tag(Wp + "docPr", ("id", id), ("name", $"Drawing {id}"), ("descr", title)),
            new XElement(A + "graphic", new XElement(A + "graphicData", new XAttribute("uri", Wpg.NamespaceName),
                new XElement(Wpg + "wgp", new XElement(Wpg + "cNvGrpSpPr"), new XElement(Wpg + "grpSpPr", frame), shapes))))));
    }

    private static IEnumerable<Shape> Flat(IEnumerable<Shape> shapes) =>
        shapes.SelectMany(shape => shape is Group group ? Flat(group.Shapes) : [shape]);

    // Word is slow with thousands of shapes, so neighbouring lines of one pen become one.
    private static IEnumerable<Shape> Merged(IEnumerable<Shape> shapes)
    {
        List<Shape> merged = [];
        List<IReadOnlyList<Xy>> runs = [];
        foreach (var shape in shapes)
        {
            if (shape is not Polyline { Fill: Fill.None } line) merged.Add(shape);
            else if (
                merged is [.., Polyline { Fill: Fill.None } last]
                    && (last.Pen, last.Closed, last.Weight) == (line.Pen, line.Closed, line.Weight))
                runs.AddRange(line.Runs);
            else merged.Add(line with { Runs = runs = [.. line.Runs] });
        }
        return merged;
    }

    private XElement? Of(Shape shape, Xy origin) => shape switch
    {
        Polyline line => Of(line, origin),
        Disc disc when double.IsFinite(disc.Centre.Length + disc.Radius) => Figure(
            Frame(origin + disc.Centre - new Xy(disc.Radius, disc.Radius), new Xy(2, 2) * disc.Radius), Preset("ellipse"),
            Palette.Of(disc.Pen), Palette.Of(disc.Fill)),
        Label label when double.IsFinite(label.At.Length) => Of(label, origin),
        _ => null,
    };

    private XElement? Of(Polyline line, Xy origin)
    {
        var runs = line.Runs.Where(run => run.Count > 1 && run.All(point => double.IsFinite(point.Length))).ToList();
        if (runs.Count == 0) return null;
        var points = runs.SelectMany(run => run).ToList();
        var corner = new Xy(points.Min(point => point.X), points.Min(point => point.Y));
        var size = new Xy(
            Math.Max(points.Max(point => point.X) - corner.X, 0.01), Math.Max(points.Max(point => point.Y) - corner.Y, 0.01));
        var path = Tag(A + "path", ("w", Emu(size.X)), ("h", Emu(size.Y)));
        foreach (var run in runs)
        {
            path.Add(run.Select((point, i) => new XElement(A + (i == 0 ? "moveTo" : "lnTo"), Point(A + "pt", point - corner))));
            if (line.Closed) path.Add(new XElement(A + "close"));
        }
        return Figure(
            Frame(origin + corner, size), new(A + "custGeom", new XElement(A + "pathLst", path)), line.Stroke, Palette.Of(line.Fill));
    }

    // A shape turns about its centre, while a label turns about its anchor on the baseline.
    private XElement Of(Label label, Xy origin)
    {
        var text = RichText.Of(label);
        var size = new Xy(1.1 * LineBreaker.Width(text, label.Size) + label.Size, 1.5 * label.Size);
        var (side, share) = label.Anchor switch { Anchor.Middle => ("center", 0), Anchor.End => ("right", -0.5), _ => ("left", 0.5) };
        var (sin, cos) = double.SinCos(double.DegreesToRadians(label.Angle));
        var along = new Xy(cos, sin);
        var centre = origin + label.At + along * (share * size.X) - along.Square * (0.33 * label.Size);
        var frame = Frame(centre - size * 0.5, size);
        if (label.Angle != 0) frame.Add(new XAttribute("rot", (int)((label.Angle % 360 + 360) % 360 * Degree)));
        var paragraph = WordMarkup.Tag("p", WordMarkup.Tag("pPr", WordMarkup.Val("jc", side)), WordMarkup.Runs(text, label.Size * scale));
        return Figure(frame, Preset("rect"), null, null, new(Wps + "txbx", WordMarkup.Tag("txbxContent", paragraph)));
    }

    private XElement Figure(XElement frame, XElement geometry, Stroke? stroke, Paint? paint, XElement? text = null)
    {
        var id = nextId();
        return new(Wps + "wsp",
            Tag(Wps + "cNvPr", ("id", id), ("name", $"Shape {id}")),
            new XElement(Wps + "cNvSpPr"),
            new XElement(Wps + "spPr", frame, geometry, Filling(paint), Outline(stroke)),
            text,
            text is null
                ? new XElement(Wps + "bodyPr")
                : Tag(Wps + "bodyPr", ("lIns", 0), ("tIns", 0), ("rIns", 0), ("bIns", 0), ("anchor", "ctr")));
    }

    private XElement Outline(Stroke? stroke)
    {
        if (stroke is null) return new(A + "ln", Filling(null));
        // Dashes are in thousandths of a per cent of the line's width.
        var dashes = stroke.Dashes.Select(length => (int)(length / stroke.Width * 100_000)).Chunk(2)
            .Select(pair => Tag(A + "ds", ("d", pair[0]), ("sp", pair[^1]))).ToList();
        return new(A + "ln", new XAttribute("w", Emu(stroke.Width)), new XAttribute("cap", dashes.Count > 0 ? "flat" : "rnd"),
            Filling(new(stroke.Colour)), dashes.Count > 0 ? new XElement(A + "custDash", dashes) : null, new XElement(A + "round"));
    }

    private static XElement Filling(Paint? paint) => paint is null ? new(A + "noFill") : new(A + "solidFill", new XElement(A + "srgbClr",
        new XAttribute("val", paint.Colour[1..]), paint.Opacity < 1 ? Tag(A + "alpha", ("val", (int)(paint.Opacity * 100_000))) : null));

    private static XElement Preset(string shape) => new(A + "prstGeom", new XAttribute("prst", shape), new XElement(A + "avLst"));

    private XElement Frame(Xy corner, Xy size) => new(A + "xfrm", Point(A + "off", corner), Extent(A + "ext", size));

    private XElement Point(XName name, Xy point) => Tag(name, ("x", Emu(point.X)), ("y", Emu(point.Y)));

    private XElement Extent(XName name, Xy size) => Tag(name, ("cx", Emu(size.X)), ("cy", Emu(size.Y)));

    private long Emu(double units) => (long)Math.Round(units * scale * EmuToAPoint);

    private static XElement Tag(XName name, params (string Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
