using System.Net;
using System.Text;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Json;
using NtcProjects.Reports.Drawings;
using NtcProjects.Reports.Equations;

namespace NtcProjects.Reports.Documents.Html;

/// <summary>One file that needs nothing else: inline SVG and MathML, one style sheet, no script.</summary>
internal static class HtmlWriter
{
    /// <summary>Nothing may be loaded or run, wherever the file is opened.</summary>
    public const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private static readonly Dictionary<string, string> ColourClasses = new(Enum.GetValues<Status>()
        .Select(status => KeyValuePair.Create(PageStyle.ColourOf(status), status.Keyword())))
    {
        [PageStyle.Muted] = "muted",
    };

    /// <param name="progress">Told the share that is done; it may throw to stop the work.</param>
    public static void Write(Document document, Stream output, Action<double> progress)
    {
        var cover = document.Cover;
        using var html = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        html.WriteLine($$"""
            <!doctype html>
            <html lang="{{document.Tag}}">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{{Policy}}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{{Escape(cover.Kind)}}: {{Escape(cover.Project)}}</title>
            <style>
            {{StyleSheet()}}@page {
              @top-left { content: {{Quoted(cover.Project)}}; }
              @top-right { content: {{Quoted($"{cover.Kind} {cover.Stamp}")}}; }
              @bottom-left { content: {{Quoted(document.Imprint)}}; }
            }
            </style>
            </head>
            <body>
            <header>
            <p class="kind">{{Escape(cover.Kind)}}</p>
            <p class="project">{{Escape(cover.Project)}}</p>
            <p class="muted">{{Escape(cover.Subtitle)}}</p>
            {{string.Join('\n', cover.Blocks.Select(Of))}}
            </header>
            <nav><h1>{{document.ContentsTitle}}</h1>
            {{string.Join('\n', document.Contents.Select(Entry))}}
            </nav>
            <main>
            """);
        foreach (var (i, block) in document.Blocks.Index())
        {
            progress((double)i / document.Blocks.Count);
            html.WriteLine(Of(block));
        }
        html.WriteLine($"</main>\n<footer>{Escape(document.Imprint)}</footer>\n</body>\n</html>");
    }

    private static string Entry(Heading heading) =>
        $"<a class=\"level{heading.Level}\" href=\"#{heading.Anchor}\">{Numbered(heading)}</a>";

    private static string Numbered(Heading heading) => $"<span class=\"number\">{heading.Number}</span> {Escape(heading.Title)}";

    private static string Of(Block block) => block switch
    {
        Heading h => $"<h{h.Level} id=\"{h.Anchor}\"{(h.OnNewPage ? " class=\"new-page\"" : "")}>{Numbered(h)}</h{h.Level}>",
        Paragraph { Voice: ParagraphStyle.Plain } paragraph => $"<p>{Of(paragraph.Text)}</p>",
        Paragraph paragraph => $"<p class=\"{paragraph.Voice.Keyword()}\">{Of(paragraph.Text)}</p>",
        Notice notice => $"<p class=\"notice is-{notice.Status.Keyword()}\">{Of(notice.Text)}</p>",
        Table table => Of(table),
        Picture picture =>
            $"<figure><div>{string.Concat(picture.Scenes.Select(Svg.Write))}</div>{Tagged("figcaption", picture.Caption)}</figure>",
        HandCalculation calculation => Of(calculation),
        FillInFields blanks => $"<div class=\"blanks{(blanks.Height > 100 ? " tall" : "")}\">"
            + $"{string.Concat(blanks.Labels.Select(label => Tagged("div", label)))}</div>",
        _ => throw new NotSupportedException($"No HTML for {block.GetType().Name}."),
    };

    private static string Of(Table table)
    {
        string Row(string tag, IEnumerable<RichText> cells) => "<tr>" + string.Concat(cells
            .Select((cell, i) => $"<{tag}{(table.Columns[i].IsNumeric ? " class=\"n\"" : "")}>{Of(cell)}</{tag}>")) + "</tr>\n";

        var header = table.HasHeader ? $"<thead>{Row("th", table.Columns.Select(column => column.Title))}</thead>" : "";
        var kind = !table.HasHeader ? " class=\"facts\"" : table.TypeSize < 8 ? " class=\"wide\"" : "";
        return $"<div class=\"table\"><table{kind}>{Tagged("caption", table.Caption)}{header}<tbody>\n"
            + $"{string.Concat(table.Rows.Select(row => Row("td", row)))}</tbody></table></div>";
    }

    private static string Of(HandCalculation calculation)
    {
        var lines = calculation.Lines.Select(line => line.Equation is null
            ? $"<div class=\"remark\">{Of(line.Meaning)}</div>\n"
            : $"<div class=\"step\"><div>{Of(line.Meaning)}</div><div>{MathMl.Of(line.Equation)}</div></div>\n");
        var conclusion = calculation.Conclusion is var (comparison, verdict, status)
            ? $"<div class=\"notice is-{status.Keyword()}\">"
                + $"{(comparison is null ? "" : $"<div>{MathMl.Of(comparison)}</div>")}<div>{Of(verdict)}</div></div>"
            : "";
        return $"<section class=\"working\">"
            + $"<div class=\"title\"><div>{Of(calculation.Title)}</div>{Tagged("div", calculation.Clause)}</div>\n"
            + $"{string.Concat(lines)}{conclusion}</section>";
    }

    internal static string Of(RichText text) => string.Concat(text.Spans.Select(span =>
    {
        var html = span.Lowered ? $"<sub>{Escape(span.Text)}</sub>" : Escape(span.Text);
        if (span.Bold) html = $"<b>{html}</b>";
        return ColourClasses.TryGetValue(span.Colour, out var name) ? $"<span class=\"{name}\">{html}</span>" : html;
    }));

    private static string Tagged(string tag, string text) => text == "" ? "" : $"<{tag}>{Escape(text)}</{tag}>";

    private static string Escape(string text) => WebUtility.HtmlEncode(RichText.Printable(text));

    // A CSS string in which nothing can end the string or the style sheet.
    private static string Quoted(string text) => '"' + string.Concat(RichText.Printable(text).EnumerateRunes()
        .Select(rune => Rune.IsLetterOrDigit(rune) || rune.Value == ' ' ? rune.ToString() : $"\\{rune.Value:X6} ")) + '"';

    private static string StyleSheet()
    {
        using var reader = new StreamReader(typeof(HtmlWriter).Assembly.GetManifestResourceStream("report.css")!);
        var verdicts = Enum.GetValues<Status>().Select(status =>
            $".{status.Keyword()} {{ color: {PageStyle.ColourOf(status)}; }} "
            + $".is-{status.Keyword()} {{ background: {PageStyle.TintOf(status)}; border-left: 3px solid {PageStyle.ColourOf(status)}; }}\n");
        return $":root {{ --ink: {PageStyle.Ink}; --muted: {PageStyle.Muted}; --accent: {PageStyle.Accent}; "
            + $"--rule: {PageStyle.Rule}; --shade: {PageStyle.Shade}; }}\n"
            + reader.ReadToEnd() + string.Concat(verdicts);
    }
}
