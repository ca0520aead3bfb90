using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace NtcProjects.Reports.Documents.Pdf;

/// <summary>One of the embedded DejaVu fonts. The machine's own fonts are never used.</summary>
internal sealed class Typeface
{
    private const double Lacking = -1;
    private readonly ConcurrentDictionary<char, double> advances = new();
    private readonly Dictionary<double, XFont> sizes = [];
    private readonly string file;

    static Typeface() => GlobalFontSettings.FontResolver = new Embedded();

    private Typeface(string file) => this.file = file;

    /// <summary>PDFsharp keeps its fonts in caches that all documents share, so one caller uses it at a time.</summary>
    public static Lock Gate { get; } = new();

    public static Typeface Sans { get; } = new("DejaVuSansCondensed");
    public static Typeface Bold { get; } = new("DejaVuSansCondensed-Bold");
    public static Typeface Serif { get; } = new("DejaVuSerifCondensed");
    public static Typeface Italic { get; } = new("DejaVuSerifCondensed-Italic");

    public bool Has(string text) => text.All(c => Advance(c) != Lacking);

    /// <summary>The text with each character that cannot be set shown by its code, so that two names never print alike.</summary>
    public string Settable(string text) => Has(text)
        ? text
        : string.Concat(text.EnumerateRunes().Select(rune => Has(rune.ToString()) ? rune.ToString() : RichText.CodeOf(rune)));

    /// <summary>In points, of settable text.</summary>
    public double Width(ReadOnlySpan<char> text, double size)
    {
        var width = 0.0;
        foreach (var c in text) width += Advance(c);
        return width * size;
    }

    public XFont At(double size)
    {
        lock (Gate)
        {
            size = Math.Round(size, 2);
            if (!sizes.TryGetValue(size, out var font))
                sizes[size] = font = new(file, size, XFontStyleEx.Regular, new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode));
            return font;
        }
    }

    // Right-to-left scripts are in the font, but without reordering and shaping they would print as other words.
    private static bool CannotBeSet(char c) => char.IsSurrogate(c) || c is (>= '\u0590' and <= '\u08FF') or (>= '\uFB1D' and <= '\uFEFC')
        || char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format;

    private double Advance(char c) => advances.GetOrAdd(c, static (c, face) => face.Measure(c), this);

    private double Measure(char c)
    {
        const double Em = 1000;
        lock (Gate)
        {
            if (CannotBeSet(c) || GlyphHelper.GlyphIndexFromCodePoint(new Rune(c).Value, At(Em)) == 0) return Lacking;
            using var ruler = XGraphics.CreateMeasureContext(new(Em, Em), XGraphicsUnit.Point, XPageDirection.Downwards);
            return ruler.MeasureString($"{c}", At(Em)).Width / Em;
        }
    }

    private sealed class Embedded : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(familyName);

        public byte[] GetFont(string faceName)
        {
            using var resource = typeof(Typeface).Assembly.GetManifestResourceStream($"{faceName}.ttf")
                ?? throw new FileNotFoundException($"The font {faceName} is not embedded.");
            var bytes = new byte[resource.Length];
            resource.ReadExactly(bytes);
            return bytes;
        }
    }
}
