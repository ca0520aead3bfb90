using NtcProjects.Exchange.Sheets;

namespace NtcProjects.Exchange.Saf;

/// <summary>A sheet being written: its headings, then a row for each object.</summary>
internal sealed class SafTable(string name, params IEnumerable<string> headings)
{
    private readonly List<Row> rows = [new(1, [.. headings.Select(heading => (Cell)heading)])];

    public bool IsEmpty => rows.Count == 1;

    public Worksheet Sheet => new(name, rows);

    public void Add(params Cell[] cells) => rows.Add(new(rows.Count + 1, cells));
}
