using System.Globalization;
using ClosedXML.Excel;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model;

namespace NtcProjects.Exchange.Tests;

/// <summary>Workbooks from text: "# Name" opens a sheet, and cells are set apart by " | ".</summary>
internal static class Workbooks
{
    /// <summary>A 6 m steel beam along X, fixed at both ends, with a permanent load.</summary>
    public const string Beam = """
        # Model
        SAF Version | 2.1.0
        Global coordinate system | Z vertical
        LCS of cross-section | ZYX
        System of units | Metric
        # StructuralMaterial
        Name | Type | Quality | Unit mass [kg/m3] | E modulus [MPa] | G modulus [MPa] | Thermal expansion [1/K] | Design properties
        S 235 | Steel | S 235 | 7850 | 210000 | 80769.2 | 1.2e-5 |
        Cls | Concrete | C25/30 | 2500 | 31500 |  |  |
        # StructuralCrossSection
        Name | Material | Cross-section type | Shape | Parameters [mm] | Profile | A [m2] | Iy [m4] | Iz [m4] | It [m4]
        CS1 | S 235 | Manufactured |  |  | IPE240 |  |  |  |
        # StructuralPointConnection
        Name | Coordinate X [m] | Coordinate Y [m] | Coordinate Z [m]
        N1 | 0 | 0 | 0
        N2 | 6 | 0 | 0
        N3 | 2 | 0 | 0
        # StructuralCurveMember
        Name | Cross section | Nodes | Segments | Internal nodes | LCS | LCS Rotation [deg] | Coordinate X [m] | Coordinate Y [m] | Coordinate Z [m] | System line | Behaviour in analysis | Arbitrary definition
        B1 | CS1 | N1; N2 | Line |  | Z by vector | 0 | 0 | 0 | 1 | Centre | Standard |
        # StructuralPointSupport
        Name | Node | ux | uy | uz | fix | fiy | fiz | Stiffness Z [MN/m] | Stiffness Fiy [MNm/rad]
        S1 | N1 | Rigid | Rigid | Rigid | Rigid | Rigid | Rigid |  |
        S2 | N2 | Rigid | Rigid | Rigid | Rigid | Rigid | Rigid |  |
        # StructuralLoadGroup
        Name | Load group type | Relation | Load type
        LG1 | Permanent | Standard |
        # StructuralLoadCase
        Name | Action type | Load group | Load type
        LC1 | Permanent | LG1 | Others
        # StructuralCurveAction
        Name | Force action | Distribution | Direction | Value 1 [kN/m] | Value 2 [kN/m] | Member | Load case | Coordinate system | Location | Coordinate definition | Origin | Start point [m] | End point [m]
        q | On beam | Uniform | Z | -10 |  | B1 | LC1 | Global | Length | Relative | From start | 0 | 1

        """;

    /// <summary>Written by ClosedXML, so that our reader is not only tried against our own writer.</summary>
    public static byte[] ByLibrary(string text, Action<XLWorkbook>? finish = null)
    {
        using var book = new XLWorkbook();
        foreach (var sheet in Sheets(text))
        {
            var page = book.AddWorksheet(sheet.Name);
            foreach (var row in sheet.Rows)
            {
                foreach (var (column, cell) in row.Cells.Index().Where(cell => !cell.Item.IsBlank))
                    page.Cell(row.Line, column + 1).Value = cell.IsNumber ? cell.Number : cell.Text;
            }
        }
        finish?.Invoke(book);
        using var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }

    public static byte[] Of(string text) => XlsxWriter.Write(Sheets(text));

    public static List<Worksheet> Read(ReadOnlyMemory<byte> workbook)
    {
        using var reader = new XlsxReader(new MemoryStream(workbook.ToArray()));
        return [.. reader.Sheets().Select(sheet => sheet with { Rows = [.. sheet.Rows] })];
    }

    public static Import Import(string text, Design? into = null) => Importer.Import(Of(text), new() { Into = into });

    public static Design Valid(this Import import)
    {
        Assert.Empty(import.Problems);
        return import.Design!;
    }

    public static void Says(this Import import, NoteKind kind, string words) =>
        Assert.Contains(import.Preview, note => note.Kind == kind && note.Text.En.Contains(words, StringComparison.Ordinal));

    /// <summary>The text with each piece, which must stand there once, replaced by the one after it.</summary>
    public static string Edit(this string text, params string[] pairs) =>
        pairs.Chunk(2).Aggregate(text, (edited, pair) => Samples.With(pair[0], pair[1], edited));

    private static List<Worksheet> Sheets(string text) => [.. ("\n" + text).Split("\n# ", StringSplitOptions.RemoveEmptyEntries)
        .Select(sheet => sheet.Split('\n'))
        .Select(lines =>
            new Worksheet(lines[0], [.. lines.Skip(1).Select((line, i) => new Row(i + 1, [.. line.Split(" |").Select(CellOf)]))]))];

    private static Cell CellOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : text;
}
