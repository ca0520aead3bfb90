using System.Text.Json.Nodes;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Web.Drafts.Grids;

/// <summary>What is wrong with a draft, at a cell, a row, or nowhere in particular.</summary>
/// <param name="IsGap">Something is still to be filled in, which is usual while a row is being typed.</param>
internal sealed record DraftFault(Phrase Message, string? Table = null, int? Row = null, string? Column = null, bool IsGap = false);

/// <summary>One row as a thing of the project file, with the faults that the row shows by itself.</summary>
internal sealed class RowReading
{
    private readonly GridTable table;
    private readonly GridRow row;
    private readonly int index;
    private readonly JsonObject thing = [];

    public RowReading(GridTable table, GridRow row, int index)
    {
        (this.table, this.row, this.index) = (table, row, index);
        var variant = table.VariantOf(row);
        if (variant is not null) Start(variant);
        foreach (var column in table.Columns)
        {
            if (table.IsPlacedBy(column)) Place(column);
            else if (column.Kind == CellKind.Factors) Factors(column);
            else if (column.Key == table.Tag) Read(column, new VariantField("", null));
            else if (variant is not null) Read(column, variant.FieldOf(column));
        }

        var magnitudes = table.Columns.Where(column => column.IsMagnitude).ToList();
        if (magnitudes.Count > 0 && !magnitudes.Exists(column => row.ContainsKey(column.Key)))
            Gap(magnitudes[0].Key, new("The row has no value. Give at least one.", "La riga non ha valori. Indicane almeno uno."));
        foreach (var key in row.Keys.Where(key => !IsKnown(key)))
        {
            Fail(null, Phrase.Of(
                $"This version has no column {Quoting.Of(key)}. Remove the row and enter it again.",
                $"Questa versione non ha la colonna {Quoting.Of(key)}. Elimina la riga e inseriscila di nuovo."));
        }
    }

    public List<DraftFault> Faults { get; } = [];

    /// <summary>Whether the cells that say where it stands are sound.</summary>
    public bool HasPlace { get; private set; } = true;

    public JsonNode Thing() => Listed(thing);

    public void Fail(string? column, Phrase message) => Faults.Add(new(message, table.Name, index, column));

    // Keys 0, 1, 2 make a list, such as a node's coordinates.
    private static JsonNode Listed(JsonObject values) =>
        values.ContainsKey("0") && values.ContainsKey("1") ? new JsonArray([.. values.Select(value => value.Value!.DeepClone())]) : values;

    private void Gap(string column, Phrase message) => Faults.Add(new(message, table.Name, index, column, IsGap: true));

    private void Gap(GridColumn column) =>
        Gap(column.Key, Phrase.Of($"{column.Label}: fill in this cell.", $"{column.Label}: compila questa cella."));

    private bool IsKnown(string key) => key.StartsWith(GridRow.NoteMark) || table.Columns.Any(
        column => column.Kind == CellKind.Factors ? key.StartsWith(column.Key + "/", StringComparison.Ordinal) : column.Key == key);

    private void Start(RowVariant variant)
    {
        if (table.Tag is not null) thing[table.Tag] = variant.Word;
        foreach (var list in variant.Lists) thing[list] = new JsonArray();
        foreach (var kept in row.GetValueOrDefault(GridRow.Kept) as string[] ?? [])
        {
            if (table.Columns.Any(column =>
                column.Key.StartsWith(kept + "/", StringComparison.Ordinal) && variant.FieldOf(column) is not null))
                thing[kept] = new JsonObject();
        }
    }

    private void Place(GridColumn column)
    {
        if (row.Text(column.Key) is not { } id) Gap(column);
        else if (Identifier.Fault(id) is { } fault) Fail(column.Key, fault);
        else return;
        HasPlace = false;
    }

    private void Factors(GridColumn column)
    {
        var factors = thing[column.Key] = new JsonObject();
        foreach (var (key, cell) in row.Where(cell => cell.Key.StartsWith(column.Key + "/", StringComparison.Ordinal)))
            factors[key[(column.Key.Length + 1)..]] = Value(column, key, cell);
    }

    private void Read(GridColumn column, VariantField? field)
    {
        if (!row.TryGetValue(column.Key, out var cell))
        {
            if (!IsNeeded(column, field)) return;
            Gap(column);
            if (column.Kind is CellKind.Number or CellKind.Intensity) Put(column, CellReading.Unreadable);
        }
        else if (field is null)
        {
            Fail(column.Key, Phrase.Of(
                $"{column.Label} does not go with this shape. Clear the cell.",
                $"{column.Label} non si usa con questa forma. Svuota la cella."));
        }
        else if (!cell.Equals(column.Absent))
        {
            Put(column, Value(column, column.Key, cell));
        }
    }

    private bool IsNeeded(GridColumn column, VariantField? field) => column.Kind == CellKind.Intensity
        ? column.Key is [.. var name, '0'] && row.ContainsKey(name + '1')
        : field?.NeededWith is { } start && row.Keys.Any(key => key.StartsWith(start, StringComparison.Ordinal));

    private JsonNode Value(GridColumn column, string key, object cell)
    {
        var (value, fault) = CellReading.Of(column, cell);
        if (fault is not null) Fail(key, fault);
        return value;
    }

    private void Put(GridColumn column, JsonNode value)
    {
        var steps = column.Key.Split('/');
        if (column.Kind == CellKind.Intensity)
            thing[steps[0]] = thing[steps[0]] is { } start ? new JsonArray(start.DeepClone(), value) : value;
        else
            steps[..^1].Aggregate((JsonNode)thing, (parent, step) => parent[step] ??= new JsonObject())[steps[^1]] = value;
    }
}
