using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Html;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Web.Drafts.Grids;
using NtcProjects.Web.Drafts.Layout;

namespace NtcProjects.Web.Pages.Editing;

/// <summary>What the editor's scripts and its page say to each other. Phrases go in the page's language alone.</summary>
internal static class EditorJson
{
    private static readonly JsonSerializerOptions English = Speaking(Language.En);
    private static readonly JsonSerializerOptions Italian = Speaking(Language.It);

    /// <summary>The tabs with their tables and columns, and what the model's records say of each column.</summary>
    public static object Layout { get; } =
        EditorTabs.All.Select(tab => new { tab.Name, tab.Title, Tables = tab.Tables.Select(Describe).ToList() }).ToList();

    public static JsonSerializerOptions In(Language language) => language == Language.It ? Italian : English;

    /// <summary>As a data block of a page. The serialiser escapes whatever could end it.</summary>
    public static IHtmlContent Block(string id, object value, Language language) =>
        new HtmlString($"<script type=\"application/json\" id=\"{id}\">{JsonSerializer.Serialize(value, In(language))}</script>");

    private static object Describe(GridTable table) => new
    {
        table.Name,
        table.Title,
        table.Hint,
        table.Defines,
        table.IdStem,
        table.IsExtra,
        Tag = table.Variants.Count > 1 ? table.Tag : null,
        Columns = table.Columns.Select(column => Describe(table, column)).ToList(),
    };

    private static object Describe(GridTable table, GridColumn column)
    {
        var isPlace = table.IsPlacedBy(column);
        var variants = table.Variants.Where(variant => isPlace || column.Key == table.Tag || variant.FieldOf(column) is not null).ToList();
        var usual = isPlace ? null : variants[0].FieldOf(column)?.Default;
        return new
        {
            column.Key,
            column.Kind,
            column.Label,
            column.Unit,
            column.Group,
            column.Hint,
            column.Options,
            column.Refers,
            column.IsExtra,
            column.UsualFor,
            column.IsSpatial,
            IsPlace = isPlace,
            Only = variants.Count < table.Variants.Count ? variants.Select(variant => variant.Word).ToList() : null,
            Default = usual switch
            {
                Enum choice when column.Kind == CellKind.Choice =>
                    Keywords.Of(choice.GetType()).First(word => word.Value.Equals(choice)).Word,
                string or int or (double and not 0.0) => usual,
                _ => column.Absent,
            },
        };
    }

    private static JsonSerializerOptions Speaking(Language language) => new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase), new PhraseWriter(language) },
    };

    private sealed class PhraseWriter(Language language) : JsonConverter<Phrase>
    {
        public override Phrase Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new JsonException();

        public override void Write(Utf8JsonWriter writer, Phrase value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.In(language));
    }
}
