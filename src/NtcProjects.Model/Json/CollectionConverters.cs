using System.Text.Json;
using System.Text.Json.Serialization;
using NtcProjects.Model.Collections;

namespace NtcProjects.Model.Json;

/// <summary>A map is a JSON object and a list an array.</summary>
internal sealed class CollectionConverters : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => ConverterFor(typeToConvert) is not null;

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(ConverterFor(typeToConvert)!.MakeGenericType(typeToConvert.GetGenericArguments()))!;

    private static Type? ConverterFor(Type type) => !type.IsGenericType ? null
        : type.GetGenericTypeDefinition() == typeof(Map<>) ? typeof(MapConverter<>)
        : type.GetGenericTypeDefinition() == typeof(Seq<>) ? typeof(SeqConverter<>) : null;

    private sealed class MapConverter<T> : JsonConverter<Map<T>> where T : notnull
    {
        public override Map<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(JsonSerializer.Deserialize<Dictionary<string, T>>(ref reader, options) ?? throw new JsonException());

        public override void Write(Utf8JsonWriter writer, Map<T> value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            foreach (var (id, item) in value)
            {
                writer.WritePropertyName(id);
                JsonSerializer.Serialize(writer, item, options);
            }
            writer.WriteEndObject();
        }
    }

    private sealed class SeqConverter<T> : JsonConverter<Seq<T>>
    {
        public override Seq<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(JsonSerializer.Deserialize<T[]>(ref reader, options) ?? throw new JsonException());

        public override void Write(Utf8JsonWriter writer, Seq<T> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.ToArray(), options);
    }
}
