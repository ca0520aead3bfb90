using System.Xml.Linq;

namespace NtcProjects.Reports.Documents.Word;

/// <summary>The small pieces of WordprocessingML. Lengths come in points.</summary>
internal static class WordMarkup
{
    public static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public static XElement Tag(string name, params object?[] content) => new(W + name, content);

    public static XAttribute With(string name, object value) => new(W + name, value);

    public static XElement Val(string name, object value) => Tag(name, With("val", value));

    public static int Twips(double points) => (int)Math.Round(20 * points);

    public static XElement Size(double points) => Val("sz", (int)Math.Round(2 * points));

    public static XElement Colour(string colour) => Val("color", colour[1..]);

    public static XElement Shading(string colour) => Tag("shd", With("val", "clear"), With("color", "auto"), With("fill", colour[1..]));

    public static XElement Border(string side, string colour, double weight, int space = 0) =>
        Tag(side, With("val", "single"), With("sz", (int)Math.Round(8 * weight)), With("space", space), With("color", colour[1..]));

    public static XElement Spacing(double before, double after) =>
        Tag("spacing", With("before", Twips(before)), With("after", Twips(after)));

    public static XElement TabStop(string side, double at, string leader = "none") =>
        Tag("tab", With("val", side), With("leader", leader), With("pos", Twips(at)));

    public static XElement Tab() => Tag("r", Tag("tab"));

    public static XElement Styled(string style, params object?[] content) => Tag("p", Tag("pPr", Val("pStyle", style)), content);

    /// <param name="size">Where it is not the paragraph's own.</param>
    /// <param name="shade">A colour behind the letters.</param>
    public static IEnumerable<XElement> Runs(RichText text, double? size = null, string? shade = null) =>
        text.Spans.Where(span => span.Text != "").Select(span =>
        {
            var look = Tag("rPr",
                span.Bold ? Tag("b") : null,
                span.Colour == PageStyle.Ink ? null : Colour(span.Colour),
                size is { } points ? Size(points) : null,
                shade is null ? null : Shading(shade),
                span.Lowered ? Val("vertAlign", "subscript") : null);
            return Tag("r", look.HasElements ? look : null, Tag("t", KeepSpaces(), span.Text));
        });

    public static XAttribute KeepSpaces() => new(XNamespace.Xml + "space", "preserve");

    /// <summary>A field with the text that it shows until it is updated.</summary>
    public static IEnumerable<XElement> Field(string instruction, string shown) =>
        [.. FieldStart(instruction), .. Runs(shown), FieldMark("end")];

    public static IEnumerable<XElement> FieldStart(string instruction) =>
        [FieldMark("begin"), Tag("r", Tag("instrText", KeepSpaces(), $" {instruction} ")), FieldMark("separate")];

    public static XElement FieldMark(string kind) => Tag("r", Tag("fldChar", With("fldCharType", kind)));
}
