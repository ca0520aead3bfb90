using NtcProjects.Calculation;
using NtcProjects.Model;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Chapters;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Documents.Html;
using NtcProjects.Reports.Documents.Pdf;
using NtcProjects.Reports.Documents.Word;
using NtcProjects.Reports.Tables;

namespace NtcProjects.Reports;

/// <summary>The calculation report and the change report, as the bytes of a file.</summary>
public static class Report
{
    /// <summary>What an HTML report needs from a browser: its own style, and nothing else.</summary>
    public const string HtmlPolicy = HtmlWriter.Policy;

    /// <summary>The most elements that can be asked for by name, the longest line of a title block, and the longest judgement.</summary>
    public const int MostElements = 200, LongestLine = 200, LongestJudgement = 20_000;

    // Roughly the share of the time that composing takes, for the progress display.
    private const double Composing = 0.45;

    /// <param name="options">Ones that <see cref="Fault"/> accepts.</param>
    public static byte[] Of(DesignVersion version, ReportOptions options, Effort effort = default) => IsDocument(options.Format)
        ? Set(CalculationReport.Of(version, options, effort.Share(0, Composing)), options.Format, effort.Share(Composing, 1))
        : Export(ResultSheets.Of(version, new(options.Language)), options, effort);

    /// <param name="options">Ones that <see cref="Fault"/> accepts for the later version.</param>
    public static byte[] Of(DesignChange change, ReportOptions options, Effort effort = default) => IsDocument(options.Format)
        ? Set(ChangeReport.Of(change, options, effort.Share(0, Composing)), options.Format, effort.Share(Composing, 1))
        : Export(ResultSheets.Of(change, new(options.Language)), options, effort);

    public static string MediaType(ReportFormat format) => format switch
    {
        ReportFormat.Pdf => "application/pdf",
        ReportFormat.Docx => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        ReportFormat.Html => "text/html; charset=utf-8",
        ReportFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => "text/csv; charset=utf-8",
    };

    /// <summary>Why these options cannot be used on this design; null if they can.</summary>
    public static Phrase? Fault(Design design, ReportOptions options)
    {
        string?[] lines = [options.Client, options.Site, options.Designer, options.Office];
        var named = options.Elements.Concat(options.Sized).ToList();
        if (!IsDocument(options.Format)
            && (
                    named.Count > 0 || options.Judgement is not null || options.Annex != AnnexDetail.Auto
                        || lines.Any(line => line is not null)))
        {
            return new(
                "A spreadsheet holds every result and nothing else. For a title block, workings, sizing or a judgement, ask for pdf, docx "
                + "or html.",
                "Un foglio di calcolo contiene tutti i risultati e nient'altro. Per cartiglio, passaggi, dimensionamento o giudizio "
                + "chiedere pdf, docx o html.");
        }
        if (lines.Any(line => line?.Length > LongestLine))
            return Phrase.Of(
                $"A line of the title block may have {LongestLine} characters at most.",
                $"Una riga del cartiglio può avere al più {LongestLine} caratteri.");
        if (options.Judgement?.Length > LongestJudgement)
            return Phrase.Of(
                $"The judgement may have {LongestJudgement} characters at most.",
                $"Il giudizio può avere al più {LongestJudgement} caratteri.");
        if (named.Count > MostElements)
            return Phrase.Of($"At most {MostElements} elements can be named.", $"Si possono indicare al più {MostElements} elementi.");
        if (named.Except(design.Elements()).FirstOrDefault() is { } unknown)
        {
            var hint = Spelling.Hint(unknown, design.Elements());
            return Phrase.Of($"There is no element \"{unknown}\". {hint}", $"Non esiste l'elemento \"{unknown}\". {hint}");
        }
        if (options.Ductility is not { } ductility) return null;
        if (ductility is not (>= 1 and <= 100))
            return new("The ductility must be a number from 1 to 100.", "La duttilità deve essere un numero da 1 a 100.");
        return options.Sized.Any(element => design.SectionOf(element) is { } id && design.Sections[id] is SolidSection) ? null : new(
            "A ductility serves the sizing of a concrete section: name one to size.",
            "La duttilità serve a dimensionare una sezione in calcestruzzo: indicarne una.");
    }

    internal static byte[] Set(Document document, ReportFormat format, Effort effort = default)
    {
        void Advance(double done)
        {
            effort.Cancellation.ThrowIfCancellationRequested();
            effort.Progress?.Report(done);
        }

        using var file = new MemoryStream();
        if (format == ReportFormat.Pdf) PdfWriter.Write(document, file, Advance);
        else if (format == ReportFormat.Docx) WordWriter.Write(document, file, Advance);
        else HtmlWriter.Write(document, file, Advance);
        Advance(1);
        return file.ToArray();
    }

    private static bool IsDocument(ReportFormat format) => format is ReportFormat.Pdf or ReportFormat.Docx or ReportFormat.Html;

    private static byte[] Export(IReadOnlyList<DataSheet> sheets, ReportOptions options, Effort effort)
    {
        if (options.Format == ReportFormat.Xlsx) return ResultWorkbook.Write(sheets, effort.Cancellation);
        using var file = new MemoryStream();
        CsvWriter.Write(sheets[0], options.Language, file);
        return file.ToArray();
    }
}
