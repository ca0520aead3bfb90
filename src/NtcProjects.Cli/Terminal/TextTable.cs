using NtcProjects.Checks.Verdicts;

namespace NtcProjects.Cli.Terminal;

/// <summary>
/// Aligned columns, one line to a row so that it can be searched. A heading that starts with &gt; aligns its column right.
/// </summary>
internal sealed class TextTable(params string[] headings)
{
    private readonly List<(string[] Cells, Status? Status)> rows = [];

    public void Add(params string?[] cells) => Add(null, cells);

    public void Add(Status? status, string?[] cells) => rows.Add(([.. cells.Select(cell => (cell ?? "").ReplaceLineEndings(" "))], status));

    public void Print(Screen screen)
    {
        var titles = Array.ConvertAll(headings, heading => heading.TrimStart('>'));
        var widths = titles.Select((title, i) => rows.Select(row => row.Cells[i].Length).Append(title.Length).Max()).ToArray();
        string Aligned(IEnumerable<string> cells) =>
            string.Join("  ", cells.Select((cell, i) => headings[i].StartsWith('>') ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i])))
                .TrimEnd();

        screen.Line(Aligned(titles));
        screen.Line(Aligned(widths.Select((width, i) =>
            new string('─', i == widths.Length - 1 && !headings[i].StartsWith('>') ? titles[i].Length : width))));
        foreach (var (cells, status) in rows) screen.Line(Aligned(cells), status);
    }
}
