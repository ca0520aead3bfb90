using System.Text;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;
using ExcelDataReader;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Tests.Documents;

namespace NtcProjects.Reports.Tests.Tables;

public sealed class ExportTests
{
    private static readonly string[] Ids = ["=1+1", "+SUM(A1)", "-2", "@cmd", "a;=2", "say \"é\", twice", "_x0041_"];

    // Wpl = 628 356 mm³, so an IPE 300 in S275 resists 164.57 kNm.
    private static DesignVersion Beams(double moment) => Samples.Parse(
        "format: 1\nsections: { s: { shape: profile, name: IPE300, material: S275 } }\nsectionChecks:\n"
        + string.Concat(Ids.Select(id => $"  '{id}': {{ section: s, forces: {{ ULS: {{ my: {moment} }} }} }}\n"))).Calculated();

    [Fact]
    public void A_workbook_holds_numbers_as_numbers_and_names_as_text()
    {
        var bytes = Report.Of(Beams(100.5), ReportFormat.Xlsx.In(Language.It));
        var rows = Sheets(bytes)["Verifiche"];
        Assert.Equal(Ids.Order(), rows.Skip(1).Select(row => (string)row[0]!).Distinct().Order());
        Assert.Equal(100.5, rows[1][Array.IndexOf(rows[0], "Domanda")]);
        Assert.Equal(164.57, (double)rows[1][Array.IndexOf(rows[0], "Capacità")]!, 0.01);

        using var package = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
        Assert.Empty(package.WorkbookPart!.WorksheetParts.SelectMany(part => part.Worksheet!.Descendants<CellFormula>()));
        Assert.Empty(new OpenXmlValidator().Validate(package, TestContext.Current.CancellationToken).Select(error => error.Description));
    }

    [Fact]
    public void A_workbook_holds_the_reactions_and_says_what_it_is_of()
    {
        var sheets = Sheets(Report.Of(Samples.Read("steel-portal.yaml").Calculated().Stored(), ReportFormat.Xlsx.In(Language.En)));
        Assert.Equal(["frame", "design", "B", -22.5, 0.0, 45.0, 0.0, 0.0, 0.0], sheets["Reactions"][1]);
        Assert.Contains(sheets["About"], row => Equals(row[1], Samples.Hash));
    }

    [Theory]
    [InlineData(Language.En, ",100.5,164.5")]
    [InlineData(Language.It, ";100,5;164,5")]
    public void CSV_has_each_languages_separators_and_no_cell_that_opens_like_a_formula(Language language, string figures)
    {
        var bytes = Report.Of(Beams(100.5), ReportFormat.Csv.In(language));
        var csv = Encoding.UTF8.GetString(bytes);
        Assert.StartsWith("\uFEFF\"Element", csv, StringComparison.Ordinal);
        Assert.Contains(figures, csv, StringComparison.Ordinal);
        Assert.Contains("\"'=1+1\"", csv, StringComparison.Ordinal);
        Assert.Contains("\"say \"\"é\"\", twice\"", csv, StringComparison.Ordinal);
        Assert.DoesNotMatch("(?m)(^|[,;])\"?[=+@-]", csv);
    }

    [Fact]
    public void A_comparison_lists_the_verdicts_and_the_changed_values_as_numbers()
    {
        var change = new DesignChange(Beams(100), Beams(200), new Dictionary<int, IReadOnlyList<Phrase>>());
        var sheets = Sheets(Report.Of(change, ReportFormat.Xlsx.In(Language.En)));
        var shift = sheets["Verdicts"].First(row => Equals(row[2], "steel.bending-y"));
        Assert.Equal("newly failing", shift[1]);
        Assert.Equal(100 / 164.57, (double)shift[4]!, 0.001);
        Assert.Equal(200 / 164.57, (double)shift[5]!, 0.001);
        Assert.Equal([100.0, 200.0], sheets["Changes"][1][2..]);
    }

    // By another library than the one that wrote it.
    private static Dictionary<string, List<object?[]>> Sheets(byte[] workbook)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(workbook));
        Dictionary<string, List<object?[]>> sheets = [];
        do
        {
            sheets[reader.Name] = [];
            while (reader.Read()) sheets[reader.Name].Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        }
        while (reader.NextResult());
        return sheets;
    }
}
