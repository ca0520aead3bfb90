using DocumentFormat.OpenXml.Packaging;
using NtcProjects.Calculation;
using NtcProjects.Exchange;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using UglyToad.PdfPig;

namespace NtcProjects.Reports.Tests.Documents;

/// <summary>The validation manual's inputs as reports, and the text read back out of each format.</summary>
internal static class Samples
{
    public const string Hash = "a1c9e4b07d52f3688e0b91c4d7a2f56e3b8c0d19f4e7a6b25c3d8e9f0a1b2c3d", ResultsHash = "5e7f";

    public static readonly DateTimeOffset Noon = new(2026, 3, 4, 12, 0, 0, TimeSpan.Zero);

    public static string Docs { get; } = Path.Combine(AppContext.BaseDirectory, "docs");

    public static string TextOf(string file) => File.ReadAllText(Path.Combine(Docs, "validation", file));

    public static Design Parse(string yaml) =>
        ProjectFile.Read(System.Text.Encoding.UTF8.GetBytes(yaml)) is var reading && reading.Design is { } design
        ? design
        : throw new InvalidDataException(string.Join('\n', reading.Problems));

    public static Design Read(string file) => Parse(TextOf(file));

    public static DesignVersion Calculated(this Design design) => new(design, Calculator.Check(design), File: "sample.yaml");

    public static DesignVersion Stored(this DesignVersion version, params ReviewEntry[] reviews) => version with
    {
        History = new("shed",
            [
                new(1, "designer", Noon, "First model", new('1', 64), [], []),
                new(2, "designer", Noon.AddDays(1), "Stronger wind", Hash, ["filed"], reviews),
            ],
            ResultsHash),
    };

    public static ReportOptions In(this ReportFormat format, Language language) => new(format, language) { Issued = new(2026, 3, 9) };

    /// <summary>Each page's text in the order in which it was painted, with no spaces, since a line may break at any of them.</summary>
    public static List<string> Pages(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPages().Select(page => Tight(page.Text))];
    }

    /// <summary>All the text of a PDF, DOCX or HTML file, with no spaces.</summary>
    public static string Text(byte[] file, ReportFormat format)
    {
        if (format == ReportFormat.Pdf) return string.Concat(Pages(file));
        if (format == ReportFormat.Html)
            return Tight(
                System.Net.WebUtility.HtmlDecode(
                    System.Text.RegularExpressions.Regex.Replace(System.Text.Encoding.UTF8.GetString(file), "<[^>]*>", "")));
        using var word = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
        return Tight(word.MainDocumentPart!.Document!.InnerText).Replace('⋅', '·');
    }

    public static string Text(DesignVersion version, ReportOptions options) => Text(Report.Of(version, options), options.Format);

    public static string Tight(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));

    public static void Holds(this string text, params string[] passages) =>
        Assert.Equal([], passages.Where(passage => !text.Contains(Tight(passage), StringComparison.Ordinal)));

    public static void Lacks(this string text, params string[] passages) =>
        Assert.Equal([], passages.Where(passage => text.Contains(Tight(passage), StringComparison.Ordinal)));

    public static int Place(this string text, string passage)
    {
        text.Holds(passage);
        return text.IndexOf(Tight(passage), StringComparison.Ordinal);
    }
}
