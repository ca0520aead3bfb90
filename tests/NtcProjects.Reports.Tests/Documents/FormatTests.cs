using System.Text;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Documents;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Outline;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace NtcProjects.Reports.Tests.Documents;

public sealed class FormatTests
{
    private const string Markup = "</style><script>alert(1)</script> \"&amp; f_cd";

    private static readonly DesignVersion Portal = Samples.Read("steel-portal.yaml").Calculated().Stored();
    private static readonly byte[] Pdf = Report.Of(Portal, ReportFormat.Pdf.In(Language.It));

    // Ids of the greatest length, with accents, markup, and letters that the fonts lack.
    private static readonly DesignVersion Awkward = Samples.Parse(Samples.TextOf("steel-portal.yaml")
            .Replace(
                "Hinged steel portal and its base joint", $"'Città di Forlì {Markup} 桥 {string.Concat(Enumerable.Repeat("perché ", 18))}'",
                StringComparison.Ordinal)
            .Replace("BA", new string('W', 62) + "àè", StringComparison.Ordinal)
            .Replace("ULS", "Combinazione_fondamentale_con_vento_dominante_e_neve_più_sisma", StringComparison.Ordinal)
            .Replace("EA:", "'<b>梁':", StringComparison.Ordinal).Replace("member: EA", "member: '<b>梁'", StringComparison.Ordinal))
        .Calculated().Stored(
            new ReviewEntry(
                Decision.Returned, "checker\u0007", Samples.Noon, string.Concat(Enumerable.Repeat("Così non va. ", 900)) + "Fine\u202E."));

    [Fact]
    public void Every_page_of_a_stored_revision_carries_project_revision_hash_and_page_number()
    {
        var pages = Samples.Pages(Pdf);
        Assert.All(pages, (page, i) => page.Holds($"shed · revisione 2 · {Samples.Hash}", $"{i + 1} / {pages.Count}", "BOZZA"));
    }

    [Fact]
    public void The_contents_and_the_bookmarks_lead_to_the_pages_of_their_headings()
    {
        using var pdf = PdfDocument.Open(Pdf);
        var pages = Samples.Pages(Pdf);
        var contents = pages[1].Replace(".", "", StringComparison.Ordinal);
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        var marks = bookmarks.GetNodes().Cast<DocumentBookmarkNode>().ToList();
        Assert.True(marks.Count > 25);
        Assert.All(marks, mark =>
        {
            pages[mark.PageNumber - 1].Holds(mark.Title);
            contents.Holds($"{mark.Title.Replace(".", "", StringComparison.Ordinal)}{mark.PageNumber}");
        });
    }

    [Fact]
    public void The_PDF_has_no_image_and_only_its_own_fonts()
    {
        using var pdf = PdfDocument.Open(Pdf);
        Assert.Empty(pdf.GetPages().SelectMany(page => page.GetImages()));
        Assert.All(
            pdf.GetPages().SelectMany(page => page.Letters).Select(letter => letter.FontName).Distinct(),
            font => Assert.Matches(@"^[A-Z]{6}\+DejaVu", font));
    }

    [Fact]
    public void A_table_repeats_its_header_on_every_page_and_loses_no_row()
    {
        var table = new Table(
            [new("Asta"), new("Valore", IsNumeric: true)], [.. Enumerable.Range(1, 200).Select(i => new RichText[] { $"M{i}x", $"{i}" })]);
        var document = new Document(Language.It, new("Prova", "", "", "", []), "", [new Heading(1, "1", "Tabella"), table]);
        var pages = Samples.Pages(Report.Set(document, ReportFormat.Pdf)).Skip(2).ToList();
        Assert.True(pages.Count >= 4);
        Assert.All(pages, page => page.Holds("Asta Valore M"));
        string.Concat(pages).Holds([.. Enumerable.Range(1, 200).Select(i => $"M{i}x{i}")]);
    }

    [Fact]
    public void Long_names_stay_within_the_margins_and_missing_letters_show_their_code()
    {
        var bytes = Report.Of(Awkward, ReportFormat.Pdf.In(Language.It));
        using var pdf = PdfDocument.Open(bytes);
        var letters = pdf.GetPages().SelectMany(page => page.Letters).ToList();
        Assert.InRange(letters.Min(letter => letter.StartBaseLine.X), PageStyle.Left - 1, PageStyle.Left + 1);
        Assert.InRange(letters.Max(letter => letter.EndBaseLine.X), PageStyle.Left + PageStyle.TextWidth - 1,
            PageStyle.Left + PageStyle.TextWidth + 1);
        Assert.True(letters.Min(letter => letter.StartBaseLine.Y) > 25);
        Samples.Text(bytes, ReportFormat.Pdf)
            .Holds($"Città di Forlì {Markup} [U+6865]", new string('W', 62) + "àè", "<b>[U+6881]", "Fine[U+202E].");
    }

    [Fact]
    public void The_DOCX_is_valid_against_its_schema()
    {
        var concrete = Samples.Read("biaxial-column.yaml").Calculated();
        var change = new DesignChange(Portal, Awkward, new Dictionary<int, IReadOnlyList<Phrase>>());
        var options = ReportFormat.Docx.In(Language.It);
        foreach (var bytes in new[] { Report.Of(Awkward, options), Report.Of(concrete, options), Report.Of(change, options) })
        {
            using var word = WordprocessingDocument.Open(new MemoryStream(bytes), isEditable: false);
            Assert.Empty(new OpenXmlValidator(FileFormatVersions.Office2019).Validate(word, TestContext.Current.CancellationToken)
                .Select(error => $"{error.Path?.XPath}: {error.Description}"));
        }
    }

    [Fact]
    public void The_DOCX_has_real_headings_header_rows_equations_shapes_and_contents()
    {
        using var word = WordprocessingDocument.Open(
            new MemoryStream(Report.Of(Portal, ReportFormat.Docx.In(Language.It))), isEditable: false);
        var main = word.MainDocumentPart!;
        var body = main.Document!.Body!;
        IEnumerable<string> Styled(string style) =>
            body.Elements<Word.Paragraph>().Where(p => p.ParagraphProperties?.ParagraphStyleId?.Val == style).Select(p => p.InnerText);

        Assert.Contains("Sintesi degli esiti", Styled("Heading1"));
        Assert.Equal(Styled("Heading1").Count(), Styled("TOC1").Count());
        Assert.All(Styled("TOC1"), entry => Assert.Matches(@"PAGEREF \S+ \\h \d+$", entry));
        Assert.Subset(
            body.Descendants<Word.BookmarkStart>().Select(mark => mark.Name!.Value).ToHashSet(),
            body.Descendants<Word.Hyperlink>().Select(link => link.Anchor!.Value).ToHashSet());
        Assert.Contains(
            body.Descendants<Word.TableHeader>(),
            header => header.Parent!.Parent!.InnerText.StartsWith("ElementoVerifica", StringComparison.Ordinal));
        Assert.Contains(
            body.Descendants<DocumentFormat.OpenXml.Math.Fraction>(),
            fraction => fraction.Numerator!.InnerText == "275" && fraction.Denominator!.InnerText == "1,05");
        Assert.NotEmpty(body.Descendants<DocumentFormat.OpenXml.Math.Radical>());
        Assert.NotEmpty(body.Descendants<DocumentFormat.OpenXml.Drawing.CustomGeometry>());
        Assert.Empty(main.ImageParts);
        Assert.All(
            main.FooterParts,
            footer => Assert.Contains($"shed · revisione 2 · {Samples.Hash}", footer.Footer!.InnerText, StringComparison.Ordinal));
    }

    [Fact]
    public void The_HTML_needs_no_other_file_and_keeps_markup_in_names_as_text()
    {
        var bytes = Report.Of(Awkward, ReportFormat.Html.In(Language.It));
        var html = Encoding.UTF8.GetString(bytes);
        Assert.DoesNotMatch("""<script|<b>梁|\ssrc=|url\(|@import|href="(?!#|data:)""", html);
        Assert.Equal(2, html.Split("</style>").Length);
        Assert.Contains("<mfrac>", html, StringComparison.Ordinal);
        Samples.Text(bytes, ReportFormat.Html).Holds($"Città di Forlì {Markup} 桥", "<b>梁");
    }
}
