using NtcProjects.Exchange.Sheets;

namespace NtcProjects.Exchange.Tables;

/// <summary>A row of headings: whose layout it is, where each column lies, and the units that it states.</summary>
internal sealed class TableHeader
{
    public const int ForceCount = 6;
    private readonly int[] places = new int[Enum.GetValues<ColumnRole>().Length];
    private readonly string[] keys;
    private readonly string?[] units;

    private TableHeader(Row row, TableLayout layout, string[] keys, string?[] units)
    {
        (Row, Layout, this.keys, this.units) = (row, layout, keys, units);
        Array.Fill(places, -1);
        foreach (var (column, names) in layout.Headings)
            places[(int)column] = names.Select(name => Array.IndexOf(keys, name)).FirstOrDefault(place => place >= 0, -1);
    }

    public Row Row { get; }
    public TableLayout Layout { get; }

    /// <summary>The forces that the table has a column for.</summary>
    public IEnumerable<ColumnRole> Forces => Enum.GetValues<ColumnRole>().Take(ForceCount).Where(Has);

    /// <summary>The places of the columns that are not read, headed or not.</summary>
    public IEnumerable<int> Unread => Enumerable.Range(0, keys.Length).Except(places);

    /// <summary>−1 if there is no such column.</summary>
    public int this[ColumnRole column] => places[(int)column];

    /// <summary>Null if the row is no heading of a table of forces.</summary>
    public static TableHeader? Of(Row row)
    {
        if (row.Cells.Length is < 2 or > 500 || Array.Exists(row.Cells, cell => cell.IsNumber)) return null;
        var headings = Array.ConvertAll(row.Cells, cell => Split(cell.Text));
        var keys = Array.ConvertAll(headings, heading => heading.Key);
        var layout = Has("sectionat") || Has("resultfor") ? TableLayout.Saf
            : Has("m3") || Has("m2") || Has("v2") ? TableLayout.Csi
            : Has("momenty") || Has("shearz") || (Has("axial") && Has("elem")) ? TableLayout.Midas : TableLayout.Plain;
        var header = new TableHeader(row, layout, keys, Array.ConvertAll(headings, heading => heading.Unit));
        var isNamed = header.Has(ColumnRole.Element) || header.Has(ColumnRole.Combination);
        // Joint forces and reactions have M2 and M3 too, but about global axes, and with F1.
        return header.Forces.Count() >= (isNamed ? 1 : 2) && !Has("f1") ? header : null;

        bool Has(string key) => keys.Contains(key);
    }

    public bool Has(ColumnRole column) => this[column] >= 0;

    public string KeyOf(ColumnRole column) => Has(column) ? keys[this[column]] : "";

    /// <summary>As the table writes it, without its unit.</summary>
    public string NameOf(ColumnRole column) => Row[this[column]].Text.Split('[', '(')[0].Trim();

    public string? UnitOf(ColumnRole column) => Has(column) ? units[this[column]] : null;

    /// <summary>Whether an unread column has the heading of a force, of which one column is read already.</summary>
    public bool RepeatsAForce(int place) =>
        Layout.Headings.Any(heading => (int)heading.Column < ForceCount && heading.Keys.Contains(keys[place]));

    /// <summary>The same headings with the units that the row states; null if it is no row of units.</summary>
    public TableHeader? WithUnits(Row row) => !Forces.Any(force => ForceUnits.IsAny(row[this[force]].Text)) ? null
        : new(Row, Layout, keys, [.. units.Select((unit, place) => row[place].IsBlank ? unit : row[place].Text)]);

    // "N [kN]", "N (kN)", "N kN" and "N_kN" all state a unit.
    private static (string Key, string? Unit) Split(string heading)
    {
        if (SheetHeading.Unit(heading) is { } bracketed) return (SheetHeading.Key(heading), bracketed);
        var gap = heading.AsSpan().IndexOfAny(" _/\n");
        return gap > 0 && ForceUnits.IsAny(heading[(gap + 1)..])
            ? (SheetHeading.Plain(heading.AsSpan(0, gap)), heading[(gap + 1)..])
            : (SheetHeading.Plain(heading), null);
    }
}
