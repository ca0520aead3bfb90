using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Sheets;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Saf;

/// <summary>A workbook's sheets as SAF tables. It knows which were read, so that none is passed over in silence.</summary>
internal sealed class SafBook(IReadOnlyList<Worksheet> sheets, ImportLog log)
{
    private readonly HashSet<Worksheet> read = [];

    public IEnumerable<Worksheet> Unread => sheets.Where(sheet => !read.Contains(sheet));

    public bool Has(string name) => Named(name).Any();

    /// <summary>Marks them as read.</summary>
    public List<Worksheet> Take(string name)
    {
        List<Worksheet> found = [.. Named(name)];
        read.UnionWith(found);
        return found;
    }

    /// <summary>The rows under the sheet's headings, which stand in the first row that has <c>Name</c>.</summary>
    public IEnumerable<SafRow> Rows(string name)
    {
        foreach (var sheet in Take(name))
        {
            SafColumns? columns = null;
            var above = 0;
            foreach (var row in sheet.Rows.TakeWhile(_ => !log.IsFull))
            {
                if (columns is not null) yield return new(sheet.Name, columns, row, log);
                else if (row.Cells.Length > 1 && Array.Exists(row.Cells, cell => SheetHeading.Key(cell.Text) == "name")) columns = new(row);
                else above++;
            }
            if (columns is null && above > 0)
            {
                log.Refuse(sheet.Name, 1, new(
                    "The sheet has no row of headings with Name in it. Add SAF's headings.",
                    "Il foglio non ha una riga di titoli che contenga Name. Aggiungere i titoli SAF."));
            }
        }
    }

    /// <summary>The rows by name; a missing or repeated name is refused.</summary>
    public SafIndex<SafRow> Index(string name)
    {
        var index = new SafIndex<SafRow>(name);
        foreach (var row in Rows(name))
        {
            if (row.Required("Name") is not "" and var key && !index.TryAdd(key, row))
            {
                row.Refuse("Name", Phrase.Of(
                    $"{Quoting.Of(key)} is given twice. Rename one.", $"{Quoting.Of(key)} compare due volte. Rinominarne uno."));
            }
        }
        return index;
    }

    /// <summary>A sheet with keys in its first column and values in its second.</summary>
    public Dictionary<string, string> Settings(string name) => Take(name).SelectMany(sheet => sheet.Rows)
        .Select(row => row.Cells.SkipWhile(cell => cell.IsBlank).ToList()).Where(cells => cells is [_, { IsBlank: false }, ..])
        .DistinctBy(cells => SheetHeading.Key(cells[0].Text))
        .ToDictionary(cells => SheetHeading.Key(cells[0].Text), cells => cells[1].Text);

    // A sheet's name holds 31 characters at most, and programs shorten the one that is longer in different ways.
    private IEnumerable<Worksheet> Named(string name) => sheets.Where(sheet => SheetHeading.Plain(sheet.Name) is var plain
        && (plain == SheetHeading.Plain(name)
        || (name == SafSheet.Settlements && plain.StartsWith(SheetHeading.Plain(name), StringComparison.Ordinal))));
}

/// <summary>Where each heading of a sheet lies.</summary>
internal sealed class SafColumns(Row headings)
{
    private readonly string[] keys = Array.ConvertAll(headings.Cells, cell => SheetHeading.Key(cell.Text));
    private readonly Dictionary<string, int> places = [];

    public int Count => keys.Length;

    /// <summary>−1 if the sheet has no such column.</summary>
    public int this[string heading] =>
        places.TryGetValue(heading, out var place) ? place : places[heading] = Array.IndexOf(keys, SheetHeading.Key(heading));

    public string? UnitOf(string heading) => SheetHeading.Unit(headings[this[heading]].Text);
}

/// <summary>SAF objects by name. A reference in another letter case finds its object too.</summary>
internal sealed class SafIndex<T>(string sheet) where T : class
{
    private readonly OrderedDictionary<string, T> exact = [];
    private readonly Dictionary<string, T> loose = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<T> All => exact.Values;

    public bool TryAdd(string name, T thing)
    {
        loose.TryAdd(name, thing);
        return exact.TryAdd(name, thing);
    }

    public T? Find(string name) => exact.GetValueOrDefault(name) ?? loose.GetValueOrDefault(name);

    /// <summary>What a cell refers to; a missing or dangling reference is refused.</summary>
    public T? At(SafRow row, string heading) => row.Required(heading) is not "" and var name ? Named(name, row, heading) : null;

    public T? Named(string name, SafRow row, string heading)
    {
        if (Find(name) is { } found) return found;
        var hint = exact.Count <= 2000 ? Spelling.Hint(name, exact.Keys.Select(key => Quoting.Printable(key, 40))) : new(
            "Add it.", "Aggiungerlo.");
        row.Refuse(heading, Phrase.Of($"{Quoting.Of(name)} is not in {sheet}. {hint}", $"{Quoting.Of(name)} non è in {sheet}. {hint}"));
        return null;
    }
}
