using System.Globalization;
using System.Text;
using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Tables;

/// <summary>
/// CSV as each language's spreadsheets open it: commas and decimal points in English, semicolons and decimal commas in Italian.
/// UTF-8 with a byte order mark, without which Excel misreads accents.
/// </summary>
internal static class CsvWriter
{
    public static void Write(DataSheet sheet, Language language, Stream output)
    {
        var separator = language == Language.It ? ';' : ',';
        using var writer = new StreamWriter(
            output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true)
        { NewLine = "\r\n" };
        writer.WriteLine(string.Join(separator, sheet.Titles.Select(Quoted)));
        foreach (var row in sheet.Rows) writer.WriteLine(string.Join(separator, row.Select(datum => Field(datum, language))));
    }

    private static string Field(Datum datum, Language language) => datum switch
    {
        { Number: { } number } => (number + 0.0).ToString(CultureInfo.InvariantCulture).Replace('.', language == Language.It ? ',' : '.'),
        { Text: { Length: > 0 } text } => Quoted(text),
        _ => "",
    };

    // Quotes do not stop a spreadsheet from evaluating a cell; a leading apostrophe does. A spreadsheet of the other language splits
    // the line at the other separator, even between quotes, so what follows one is guarded too.
    private static string Quoted(string text)
    {
        var safe = new StringBuilder("\"");
        var mayOpenCell = true;
        foreach (var c in Documents.RichText.Printable(text))
        {
            if (mayOpenCell && "=+-@＝＋－＠".Contains(c)) safe.Append('\'');
            mayOpenCell = c is ',' or ';' || (mayOpenCell && (char.IsWhiteSpace(c) || c == '"'));
            safe.Append(c == '"' ? "\"\"" : c);
        }
        return safe.Append('"').ToString();
    }
}
