using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace NtcProjects.Model.Json;

/// <summary>Marks an enum whose members are written in the file just as they are named.</summary>
[AttributeUsage(AttributeTargets.Enum)]
internal sealed class VerbatimAttribute : Attribute;

/// <summary>Enum members as the file spells them: <c>quasi-permanent</c>, <c>G1</c>.</summary>
public static class Keywords
{
    public static string Keyword<T>(this T value) where T : struct, Enum => Table<T>.Words[value];

    /// <summary>In any letter case; null if there is no such keyword.</summary>
    public static T? Parse<T>(string word) where T : struct, Enum => Table<T>.Values.TryGetValue(word, out var value) ? value : null;

    public static IEnumerable<(string Word, object Value)> Of(Type type) => type.GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(field => (Spell(field), field.GetValue(null)!));

    private static string Spell(FieldInfo field) => field.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name
        ?? (field.FieldType.IsDefined(typeof(VerbatimAttribute)) ? field.Name : JsonNamingPolicy.KebabCaseLower.ConvertName(field.Name));

    private static class Table<T> where T : struct, Enum
    {
        public static readonly Dictionary<T, string> Words = [];
        public static readonly Dictionary<string, T> Values = new(StringComparer.OrdinalIgnoreCase);

        static Table()
        {
            foreach (var (word, value) in Of(typeof(T))) (Words[(T)value], Values[word]) = (word, (T)value);
        }
    }
}

internal sealed class KeywordConverters : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(KeywordConverter<>).MakeGenericType(typeToConvert))!;

    private sealed class KeywordConverter<T> : JsonConverter<T> where T : struct, Enum
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Keywords.Parse<T>(reader.GetString() ?? "") ?? throw new JsonException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Keyword());
    }
}
