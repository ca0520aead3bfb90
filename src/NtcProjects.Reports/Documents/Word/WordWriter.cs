using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Reports.Documents.Pdf;
using static NtcProjects.Reports.Documents.Word.WordMarkup;

namespace NtcProjects.Reports.Documents.Word;

/// <summary>A DOCX file. The body is streamed, since an annex may hold tens of thousands of rows.</summary>
internal static class WordWriter
{
    private const double LayoutShare = 0.25;
    private const int LongestRunningTitle = 70;
    private static readonly XNamespace R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <param name="output">Must be readable and seekable.</param>
    /// <param name="progress">Told the share that is done; it may throw to stop the work.</param>
    public static void Write(Document document, Stream output, Action<double> progress)
    {
        // Only a word processor knows its own pages. Until it updates the contents, they show those of the PDF.
        var pageOf = Pagination.Of(document, done => progress(LayoutShare * done)).PageOf;
        using var package = WordprocessingDocument.Create(output, WordprocessingDocumentType.Document);
        package.PackageProperties.Title = $"{document.Cover.Kind}: {RichText.Printable(document.Cover.Project)}";
        var main = package.AddMainDocumentPart();
        Add<StyleDefinitionsPart>(main, WordStyles.Sheet(document.Tag));
        Add<NumberingDefinitionsPart>(main, WordStyles.Numbering());
        Add<DocumentSettingsPart>(main, Settings());
        var section = Section(main, document);
        var blocks = new WordBlocks();
        var body = document.Blocks.SelectMany((block, i) =>
        {
            progress(double.Lerp(LayoutShare, 1, (double)i / document.Blocks.Count));
            return blocks.Of(block);
        });
        (string Prefix, XNamespace Name)[] namespaces =
            [
                ("w", W), ("r", R), ("m", Omml.M), ("a", WordScenes.A), ("wp", WordScenes.Wp), ("wpg", WordScenes.Wpg),
                ("wps", WordScenes.Wps),
            ];
        using var part = main.GetStream(FileMode.Create);
        new XStreamingElement(W + "document",
            namespaces.Select(space => new XAttribute(XNamespace.Xmlns + space.Prefix, space.Name)),
            new XStreamingElement(W + "body", Cover(document.Cover, blocks), Contents(document, pageOf), body, section))
            .Save(part, SaveOptions.DisableFormatting);
    }

    private static IEnumerable<object> Cover(Cover cover, WordBlocks blocks) =>
    [
        Styled("Title", Runs(cover.Kind)),
        Styled("Subtitle", Runs(cover.Project)),
        Tag("p", Tag("pPr", Spacing(4, 20)), Runs(RichText.Muted(cover.Subtitle))),
        .. cover.Blocks.SelectMany(blocks.Of),
    ];

    private static IEnumerable<XElement> Contents(Document document, IReadOnlyDictionary<Heading, int> pageOf)
    {
        var entries = document.Contents.Select(heading => Styled($"TOC{heading.Level}", Tag("hyperlink", With("anchor", heading.Anchor),
            Runs(heading.Number), Tab(), Runs(heading.Title), Tab(),
            Field($@"PAGEREF {heading.Anchor} \h", $"{pageOf[heading]}")))).ToList();
        entries[0].Element(W + "pPr")!.AddAfterSelf(FieldStart(@"TOC \o ""1-2"" \h \z \u"));
        return [Styled("TOCHeading", Runs(document.ContentsTitle)), .. entries, Tag("p", FieldMark("end"))];
    }

    private static XElement Section(MainDocumentPart main, Document document)
    {
        var cover = document.Cover;
        var letters = cover.Project.EnumerateRunes().ToList();
        var project = letters.Count > LongestRunningTitle ? string.Concat(letters.Take(LongestRunningTitle)) + "…" : cover.Project;
        var head = Styled("Header",
            Runs(project), Tab(), Runs(cover.Kind), cover.Stamp == "" ? null : Runs("  ·  " + RichText.Judged(cover.Stamp, Status.Fail)));
        var foot = Styled("Footer", Runs(document.Imprint), Tab(), Field("PAGE", "1"), Runs(" / "), Field("NUMPAGES", "1"));

        XElement Reference(string name, string type, string id) => Tag(name, With("type", type), new XAttribute(R + "id", id));

        return Tag("sectPr",
            Reference("headerReference", "default", Add<HeaderPart>(main, Tag("hdr", head))),
            Reference("headerReference", "first", Add<HeaderPart>(main, Tag("hdr", Tag("p")))),
            Reference("footerReference", "default", Add<FooterPart>(main, Tag("ftr", foot))),
            Reference("footerReference", "first", Add<FooterPart>(main, Tag("ftr", foot))),
            Tag("pgSz", With("w", Twips(PageStyle.Width)), With("h", Twips(PageStyle.Height))),
            Tag("pgMar", With("top", Twips(PageStyle.Top)), With("right", Twips(PageStyle.Right)), With("bottom", Twips(PageStyle.Bottom)),
                With("left", Twips(PageStyle.Left)), With("header", Twips(34)), With("footer", Twips(30)), With("gutter", 0)),
            Tag("titlePg"));
    }

    private static XElement Settings() => Tag("settings",
        Val("updateFields", "true"),
        Tag(
            "compat",
            Tag(
                "compatSetting", With("name", "compatibilityMode"), With("uri", "http://schemas.microsoft.com/office/word"),
                With("val", 15))));

    private static string Add<T>(MainDocumentPart main, XElement root) where T : OpenXmlPart, IFixedContentTypePart
    {
        var part = main.AddNewPart<T>();
        root.SetAttributeValue(XNamespace.Xmlns + "w", W.NamespaceName);
        using var stream = part.GetStream(FileMode.Create);
        root.Save(stream, SaveOptions.DisableFormatting);
        return main.GetIdOfPart(part);
    }
}
