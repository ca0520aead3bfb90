using System.Globalization;
using System.Text.Json.Nodes;
using NtcProjects.Exchange;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;
using NtcProjects.Web.Drafts.Layout;

namespace NtcProjects.Web.Drafts.Grids;

/// <summary>The editor's tables as a design. They are put together as a project file, whose problems are led back to the cells.</summary>
internal sealed class TableReading
{
    private const int MostFaults = 500;

    private readonly JsonObject file = [];
    private readonly Dictionary<string, Source> sources = [];
    private readonly Dictionary<string, int> gathered = [];
    private readonly List<DraftFault> faults = [];

    public TableReading(DraftTables tables)
    {
        // A thing comes after its owner, whose path is shorter.
        foreach (var table in EditorTabs.Tables.OrderBy(table => table.Steps.Length))
        {
            foreach (var (index, row) in tables.Of(table).Index()) Add(table, row, index);
        }

        var reading = ProjectFile.Read(file);
        faults.AddRange(reading.Problems.Select(Locate).OfType<DraftFault>());
        Design = faults.Count == 0 ? reading.Design : null;
    }

    /// <summary>The project file that the tables make, valid or not.</summary>
    public JsonObject File => file;

    /// <summary>Null where there are faults.</summary>
    public Design? Design { get; }

    /// <summary>The first few hundred.</summary>
    public IReadOnlyList<DraftFault> Faults => faults.Count <= MostFaults ? faults :
    [
        .. faults.Take(MostFaults),
        new(new("There are more errors than are marked. Mend these first.",
            "Ci sono altri errori oltre a quelli segnati. Correggi prima questi.")),
    ];

    /// <summary>Each row that has a fault of its own.</summary>
    public IEnumerable<(string Table, int Row)> FaultyRows =>
        faults.Where(fault => fault.Row is not null).Select(fault => (fault.Table!, fault.Row!.Value));

    private void Add(GridTable table, GridRow row, int index)
    {
        var reading = new RowReading(table, row, index);
        if (reading.HasPlace && Put(table, row, reading) is { } path)
            sources[path] = new(table, row, index, IsFaulty: reading.Faults.Count > 0);
        faults.AddRange(reading.Faults);
    }

    /// <summary>Its path in the file; null where it has no place there.</summary>
    private string? Put(GridTable table, GridRow row, RowReading reading)
    {
        if (table.Steps.Length == 0)
        {
            foreach (var (key, value) in reading.Thing().AsObject()) file[key] = value!.DeepClone();
            return "";
        }

        var (parent, path) = ((JsonNode)file, "");
        foreach (var (step, next) in table.Steps.Zip(table.Steps.Skip(1)))
        {
            var key = GridTable.KeyIn(step);
            var name = key is null ? step : row.Text(key)!;
            if (step[0] == '[')
            {
                var lists = parent.AsArray();
                if (gathered.TryAdd(JsonPointer.Under(path, name), lists.Count)) lists.Add(new JsonArray());
                var place = gathered[JsonPointer.Under(path, name)];
                (parent, name) = (lists[place]!, Numeral(place));
            }
            else if (key is null)
            {
                parent = parent[name] ??= next[0] is '#' or '[' ? new JsonArray() : new JsonObject();
            }
            else if (parent[name] is { } owner)
            {
                parent = owner;
            }
            else
            {
                reading.Fail(key, NoOwner(name, parent.AsObject()));
                return null;
            }

            path = JsonPointer.Under(path, name);
        }

        if (parent is JsonArray list)
        {
            list.Add(reading.Thing());
            return JsonPointer.Under(path, Numeral(list.Count - 1));
        }

        // A table whose path ends in a fixed step has at most one row for each owner.
        var isSingle = GridTable.KeyIn(table.Steps[^1]) is null;
        var id = isSingle ? table.Steps[^1] : row.Text("id")!;
        if (parent.AsObject().TryAdd(id, reading.Thing())) return JsonPointer.Under(path, id);
        reading.Fail(isSingle ? table.Columns[0].Key : "id", Repeated(id, sources[JsonPointer.Under(path, id)].Table, table));
        return null;
    }

    private static string Numeral(int number) => number.ToString(CultureInfo.InvariantCulture);

    private Phrase NoOwner(string id, JsonObject known)
    {
        var hint = faults.Count < MostFaults && known.Count is > 0 and < 1000
            ? Spelling.Hint(id, known.Select(thing => thing.Key))
            : new("", "");
        return Phrase.Of($"{Quoting.Of(id)} does not exist. {hint}", $"{Quoting.Of(id)} non esiste. {hint}");
    }

    private static Phrase Repeated(string id, GridTable first, GridTable again)
    {
        var where = ReferenceEquals(first, again) ? Phrase.Of($"an earlier row", $"una riga precedente") : Phrase.Of($"\"{first.Title}\"");
        return Phrase.Of(
            $"{Quoting.Of(id)} is already in {where}. Rename or remove one of the two.",
            $"{Quoting.Of(id)} compare già in {where}. Rinomina o elimina una delle due righe.");
    }

    /// <summary>
    /// At the innermost row that holds the problem's path. Null where that row has faults of its own, which it would only echo.
    /// </summary>
    private DraftFault? Locate(Problem problem)
    {
        var path = problem.Path;
        while (path.Length > 0 && !sources.ContainsKey(path)) path = path[..Math.Max(0, path.LastIndexOf('/'))];
        if (!sources.TryGetValue(path, out var source)) return new(problem.Message);
        var column = ColumnAt(source, JsonPointer.Steps(problem.Path[path.Length..]));
        return path.Length == 0 && column is null ? new(problem.Message)
            : source.IsFaulty ? null
            : new(problem.Message, source.Table.Name, source.Index, column);
    }

    /// <summary>Where the path is of a group of cells, the first of them that is filled.</summary>
    private static string? ColumnAt(Source source, string[] steps)
    {
        if (steps.Length == 0) return null;
        var key = string.Join('/', steps) + "/";
        var keys = source.Table.Columns.Where(column => column.Kind != CellKind.Factors).Select(column => column.Key);
        return keys.Where(source.Row.ContainsKey).Concat(source.Row.Keys).Concat(keys).FirstOrDefault(candidate =>
            key.StartsWith(candidate + "/", StringComparison.Ordinal) || candidate.StartsWith(key, StringComparison.Ordinal));
    }

    private sealed record Source(GridTable Table, GridRow Row, int Index, bool IsFaulty);
}
