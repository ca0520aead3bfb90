using System.Text.Json;
using System.Text.Json.Serialization;

namespace NtcProjects.Web.Drafts.Grids;

/// <summary>The filled cells of a row, by their columns' keys: each a string, a double, true, or an array of strings.</summary>
[JsonConverter(typeof(Converter))]
internal sealed class GridRow : Dictionary<string, object>
{
    /// <summary>
    /// No column's: the keys of objects that stand empty in the file, such as <c>buckling: {}</c>, and must come back so.
    /// </summary>
    public const string Kept = "_kept";

    /// <summary>Keys that start with it are the page's own notes.</summary>
    public const char NoteMark = '_';

    public string? Text(string key) => this.GetValueOrDefault(key) as string;

    private sealed class Converter : JsonConverter<GridRow>
    {
        public override bool HandleNull => true;

        public override GridRow Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType != JsonTokenType.StartObject) throw new JsonException();
            var row = new GridRow();
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                var key = reader.GetString()!;
                reader.Read();
                if (!row.TryAdd(key, Cell(ref reader))) throw new JsonException();
            }

            return row;
        }

        public override void Write(Utf8JsonWriter writer, GridRow value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize<Dictionary<string, object>>(writer, value, options);

        private static object Cell(ref Utf8JsonReader reader) => reader.TokenType switch
        {
            JsonTokenType.String => reader.GetString()!,
            JsonTokenType.Number when reader.TryGetDouble(out var number) && double.IsFinite(number) => number,
            JsonTokenType.True => true,
            JsonTokenType.StartArray => Names(ref reader),
            _ => throw new JsonException(),
        };

        private static string[] Names(ref Utf8JsonReader reader)
        {
            List<string> names = [];
            while (reader.Read() && reader.TokenType == JsonTokenType.String) names.Add(reader.GetString()!);
            return reader.TokenType == JsonTokenType.EndArray ? [.. names] : throw new JsonException();
        }
    }
}

/// <summary>Rows by the name of their table.</summary>
internal sealed class DraftTables : Dictionary<string, GridRow[]>
{
    public DraftTables()
    {
    }

    public DraftTables(IEnumerable<KeyValuePair<string, GridRow[]>> tables) : base(tables)
    {
    }

    public GridRow[] Of(GridTable table) => this.GetValueOrDefault(table.Name) ?? [];

    public DraftTables Only(Func<string, GridRow, bool> keep) =>
        new(this.Select(table => KeyValuePair.Create(table.Key, Array.FindAll(table.Value, row => keep(table.Key, row)))));
}
