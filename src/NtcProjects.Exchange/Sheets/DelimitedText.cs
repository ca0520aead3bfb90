using System.Text;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Sheets;

/// <summary>CSV, and cells pasted from a spreadsheet: RFC 4180 with any delimiter and rows of any length.</summary>
internal static class DelimitedText
{
    private const string Delimiters = "\t;,|";
    private const int RowsSampled = 2000;

    /// <summary>The delimiter under which a heading row shows up earliest; failing that, the commonest.</summary>
    /// <param name="text">With lines that end in LF.</param>
    public static char DelimiterOf(string text, Func<Row, bool> isHeading)
    {
        var sample = text[..Math.Min(text.Length, 1 << 18)];
        return Delimiters.OrderBy(FirstHeading).ThenByDescending(delimiter => sample.AsSpan().Count(delimiter)).First();

        int FirstHeading(char delimiter)
        {
            try
            {
                return Rows(sample, delimiter).Take(RowsSampled).Where(isHeading).Select(row => row.Line).FirstOrDefault(int.MaxValue);
            }
            catch (RefusalException)
            {
                return int.MaxValue;
            }
        }
    }

    public static IEnumerable<Row> Rows(string text, char delimiter)
    {
        var budget = new CellLimits();
        List<Cell> cells = [];
        for (int at = 0, line = 1; at < text.Length; line++)
        {
            var first = line;
            cells.Clear();
            do cells.Add(Field(text, delimiter, ref at, ref line));
            while (at++ < text.Length && text[at - 1] == delimiter && cells.Count <= Limits.Columns);
            budget.Spend(cells.Count, first);
            if (cells.Exists(cell => !cell.IsBlank)) yield return new(first, [.. cells], IsDelimited: true);
        }
    }

    /// <summary>Leaves <paramref name="at"/> on the delimiter or the line end that closes the field.</summary>
    private static string Field(string text, char delimiter, ref int at, ref int line)
    {
        while (at < text.Length && text[at] == ' ') at++;
        // Some programs write ="007" to keep a spreadsheet from reading a number.
        if (text.AsSpan(at).StartsWith("=\"")) at++;
        var quoted = at < text.Length && text[at] == '"' ? Quoted(text, ref at, ref line) : "";
        var length = text.AsSpan(at).IndexOfAny(delimiter, '\n') is >= 0 and var end ? end : text.Length - at;
        at += length;
        return string.Concat(quoted, text.AsSpan(at - length, length).Trim());
    }

    private static string Quoted(string text, ref int at, ref int line)
    {
        var field = new StringBuilder();
        for (var start = at; ; field.Append('"'))
        {
            var close = text.IndexOf('"', ++at);
            // A stray quote must not swallow the rows below it. A heading may still be wrapped over a few lines.
            if (close < 0 || text.AsSpan(start, close - start).Count('\n') > 3 || close - start > Limits.TextLength)
            {
                throw new RefusalException(new Phrase(
                    "A quote opens here and is not closed. Close it or remove it.",
                    "Qui si aprono virgolette che non si chiudono. Chiuderle o toglierle."), line);
            }
            field.Append(text, at, close - at);
            if ((at = close + 1) < text.Length && text[at] == '"') continue;
            line += text.AsSpan(start, close - start).Count('\n');
            return field.ToString();
        }
    }
}
