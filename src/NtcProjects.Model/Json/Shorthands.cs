using System.Text.Json;
using System.Text.Json.Serialization;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Json;

/// <summary>A fixed count of numbers in an array.</summary>
internal sealed class NumbersConverter<T>(int count, Func<double[], T> make, Func<T, double[]> spread) : JsonConverter<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize<double[]>(ref reader, options) is { } numbers && numbers.Length == count
            ? make(numbers) : throw new JsonException();

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, spread(value), options);
}

internal sealed class IntensityConverter : JsonConverter<Intensity>
{
    public override Intensity Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Number ? reader.GetDouble()
        : JsonSerializer.Deserialize<double[]>(ref reader, options) is [var start, var end] ? new Intensity(start, end)
        : throw new JsonException();

    public override void Write(Utf8JsonWriter writer, Intensity value, JsonSerializerOptions options)
    {
        if (value.Start == value.End) writer.WriteNumberValue(value.Start);
        else JsonSerializer.Serialize<double[]>(writer, [value.Start, value.End], options);
    }
}

internal sealed class IdsConverter : JsonConverter<Ids>
{
    public override Ids Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String
            ? reader.GetString()!
            : new Ids([.. JsonSerializer.Deserialize<string[]>(ref reader, options) ?? []]);

    public override void Write(Utf8JsonWriter writer, Ids value, JsonSerializerOptions options)
    {
        if (value.All is [var one]) writer.WriteStringValue(one);
        else JsonSerializer.Serialize(writer, value.All, options);
    }
}

internal sealed class BarRowConverter : JsonConverter<BarRow>
{
    public override BarRow Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        BarRow.Parse(reader.GetString() ?? "") ?? throw new JsonException();

    public override void Write(Utf8JsonWriter writer, BarRow value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}

internal sealed class FreedomsConverter : JsonConverter<Freedoms>
{
    public override Freedoms Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        (JsonSerializer.Deserialize<string[]>(ref reader, options) ?? [])
            .Aggregate(Freedoms.None, (all, word) => all | (Keywords.Parse<Freedoms>(word) ?? throw new JsonException()));

    public override void Write(Utf8JsonWriter writer, Freedoms value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, Enum.GetValues<Freedoms>().Where(one => (value & one) != 0).Select(one => one.Keyword()), options);
}

internal sealed class SupportConverter : JsonConverter<Support>
{
    public override Support Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.TokenType switch
    {
        JsonTokenType.String when reader.ValueTextEquals("fixed") => Support.Fixed,
        JsonTokenType.String when reader.ValueTextEquals("pinned") => Support.Pinned,
        JsonTokenType.StartArray => new(JsonSerializer.Deserialize<Freedoms>(ref reader, options)),
        _ => JsonSerializer.Deserialize<Support>(ref reader, DesignJson.LongForm)!,
    };

    public override void Write(Utf8JsonWriter writer, Support value, JsonSerializerOptions options)
    {
        if (value == Support.Fixed) writer.WriteStringValue("fixed");
        else if (value == Support.Pinned) writer.WriteStringValue("pinned");
        else if (value == new Support(value.Restrain)) JsonSerializer.Serialize(writer, value.Restrain, options);
        else JsonSerializer.Serialize(writer, value, DesignJson.LongForm);
    }
}

internal sealed class LoadConverter : JsonConverter<Load>
{
    public override Load Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var load = JsonElement.ParseValue(ref reader);
        return (Load)load.Deserialize(KindOf(key => load.TryGetProperty(key, out _)), options)!;
    }

    public static Type KindOf(Func<string, bool> has) => has("node") ? typeof(NodeLoad)
        : has("panel") ? typeof(PanelLoad)
        : has("support") ? typeof(Settlement)
        : has("at") ? typeof(PointLoad)
        : has("dT") || has("dTz") ? typeof(TemperatureLoad)
        : typeof(LineLoad);

    public override void Write(Utf8JsonWriter writer, Load value, JsonSerializerOptions options)
    {
        var load = JsonSerializer.SerializeToNode(value, value.GetType(), options)!;
        // A load of nothing keeps a value, since a file's load without one is a slip.
        if (value is TemperatureLoad { DT: 0, DTz: 0 }) load["dT"] = 0;
        if (value is LineLoad line && (line.Qx, line.Qy, line.Qz) == default) load["qz"] = 0;
        if (value is NodeLoad or PointLoad && !load.AsObject().Any(entry => entry.Key is ['f' or 'm', _])) load["fz"] = 0;
        if (value is PanelLoad { Px: 0, Py: 0, Pz: 0, BuildUp: null }) load["pz"] = 0;
        if (value is Settlement && load.AsObject().Count == 1) load["uz"] = 0;
        load.WriteTo(writer, options);
    }
}
