using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Web.Drafts.Layout;

namespace NtcProjects.Web.Drafts.Grids;

/// <summary>A design as the editor's tables. <see cref="TableReading"/> is its inverse.</summary>
internal static class TableWriting
{
    /// <summary>The most rows that a browser is asked to hold.</summary>
    public const int MostRows = 300_000;

    /// <param name="given">Tables to take as they are, in place of the design's.</param>
    public static DraftTables Of(Design design, DraftTables? given = null)
    {
        var file = DesignJson.Write(design);
        return new(EditorTabs.Tables.Select(table =>
            KeyValuePair.Create(table.Name, given?.GetValueOrDefault(table.Name) ?? [.. Rows(table, file, 0, [])])));
    }

    /// <summary>Whether the tables would stay within <see cref="MostRows"/>, counting the kinds that come in great numbers.</summary>
    public static bool Fits(Design design) => MostRows >= design.Sections.Count
        + design.SectionChecks.Values.Sum(check => 1L + check.Forces.Count)
        + design.Structures.Values.Sum(s => s.Nodes.Count + s.Members.Count + s.LoadCases.Values.Sum(loads => (long)loads.Loads.Count));

    private static IEnumerable<GridRow> Rows(GridTable table, JsonNode? node, int depth, (string Key, string Id)[] place)
    {
        if (node is null) return [];
        if (depth == table.Steps.Length) return table.Holds(node) ? [RowOf(table, node, place)] : [];
        var step = table.Steps[depth];
        return (step[0], GridTable.KeyIn(step)) switch
        {
            ('{', { } key) => node.AsObject().SelectMany(thing => Rows(table, thing.Value, depth + 1, [.. place, (key, thing.Key)])),
            ('[', { } key) => node.AsArray().SelectMany(
                (list, i) => Rows(table, list, depth + 1, [.. place, (key, (i + 1).ToString(CultureInfo.InvariantCulture))])),
            ('#', _) => node.AsArray().SelectMany(item => Rows(table, item, depth + 1, place)),
            _ => Rows(table, node[step], depth + 1, place),
        };
    }

    private static GridRow RowOf(GridTable table, JsonNode thing, (string Key, string Id)[] place)
    {
        var row = new GridRow();
        foreach (var (key, id) in place) row[key] = id;
        foreach (var column in table.Columns.Where(column => !row.ContainsKey(column.Key)))
        {
            if (ValueAt(thing, column) is not { } value) continue;
            if (column.Kind != CellKind.Factors) row[column.Key] = Cell(column, value);
            else foreach (var (name, factor) in value.AsObject()) row[$"{column.Key}/{name}"] = factor!.GetValue<double>();
        }

        // The file leaves zeros out, but a row with no value at all would be taken for a slip.
        if (!table.Columns.Any(column => column.IsMagnitude && row.ContainsKey(column.Key))
            && table.Columns.FirstOrDefault(column => column.IsMagnitude) is { } first)
        {
            row[first.Key] = 0.0;
        }

        if (thing is JsonObject values && values.Where(value => value.Value is JsonObject { Count: 0 }).ToList() is [_, ..] empty)
            row[GridRow.Kept] = empty.Select(value => value.Key).ToArray();
        return row;
    }

    private static JsonNode? ValueAt(JsonNode thing, GridColumn column)
    {
        // A support with restraints alone is written as just those.
        if (column.Kind == CellKind.Freedoms && thing is not JsonObject) return thing is JsonArray { Count: 0 } ? null : thing;
        return column.Key.Split('/').Aggregate((JsonNode?)thing, (node, step) => node switch
        {
            JsonObject values => values[step],
            JsonArray list when step is [>= '0' and <= '9' and var digit] => list[digit - '0'],
            JsonValue uniform when step == "0" => uniform,
            _ => null,
        });
    }

    private static object Cell(GridColumn column, JsonNode value) => (column.Kind, value.GetValueKind()) switch
    {
        (CellKind.Names, JsonValueKind.Array) => value.AsArray().Select(id => (string)id!).ToArray(),
        (CellKind.Names, _) => new[] { (string)value! },
        (CellKind.Freedoms, JsonValueKind.Array) => string.Join(' ', value.AsArray().Select(direction => (string)direction!)),
        (CellKind.Flag, _) => true,
        (_, JsonValueKind.Number) => value.GetValue<double>(),
        (_, JsonValueKind.String) => (string)value!,
        _ => value.ToJsonString(),
    };
}
