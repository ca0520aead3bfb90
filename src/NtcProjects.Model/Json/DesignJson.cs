using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Json;

/// <summary>
/// The one JSON form of a design and its parts, shared by the project file and the stored events: a record's constructor parameters
/// in their order, less those at their defaults. Reading here is strict; files that people write go through Exchange.
/// </summary>
public static class DesignJson
{
    /// <summary>Without the shorthand for supports, which falls back on these.</summary>
    internal static JsonSerializerOptions LongForm { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        AllowOutOfOrderMetadataProperties = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectRequiredConstructorParameters = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { ParametersOnly } },
        Converters =
        {
            new CollectionConverters(),
            new FreedomsConverter(),
            new KeywordConverters(),
            new IdsConverter(),
            new IntensityConverter(),
            new BarRowConverter(),
            new LoadConverter(),
            new NumbersConverter<Node>(3, n => new(n[0], n[1], n[2]), node => [node.X, node.Y, node.Z]),
            new NumbersConverter<Bar>(3, n => new(n[0], n[1], n[2]), bar => [bar.Y, bar.Z, bar.Diameter]),
            new NumbersConverter<SectionPoint>(2, n => new(n[0], n[1]), point => [point.Y, point.Z]),
            new NumbersConverter<BoltPosition>(2, n => new(n[0], n[1]), bolt => [bolt.X, bolt.Z]),
        },
    };

    public static JsonSerializerOptions Options { get; } = Frozen(new(LongForm) { Converters = { new SupportConverter() } });

    /// <summary>The project file. It always states its format, name and code.</summary>
    public static JsonObject Write(Design design)
    {
        var file = JsonSerializer.SerializeToNode(design, Options)!.AsObject();
        file.Remove("name");
        file.Remove("code");
        file.Insert(0, "format", Design.Format);
        file.Insert(1, "name", design.Name);
        file.Insert(2, "code", design.Code.Keyword());
        return file;
    }

    /// <summary>The inverse of <see cref="Write"/>.</summary>
    public static Design Read(JsonObject file)
    {
        var body = file.DeepClone().AsObject();
        body.Remove("format");
        return body.Deserialize<Design>(Options)!;
    }

    private static JsonSerializerOptions Frozen(JsonSerializerOptions options)
    {
        options.MakeReadOnly();
        return options;
    }

    private static void ParametersOnly(JsonTypeInfo type)
    {
        if (type.Type.IsValueType && type.Properties.Count > 0 && type.Properties.All(property => property.AssociatedParameter is null))
            throw new InvalidOperationException($"{type.Type.Name} would be stored empty: mark its constructor with JsonConstructor.");
        foreach (var property in type.Properties.ToList())
        {
            if (property.AssociatedParameter is not { } parameter)
            {
                type.Properties.Remove(property);
                continue;
            }
            property.Order = parameter.Position;
            if (!parameter.HasDefaultValue) continue;
            var isStruct = property.PropertyType.IsValueType && Nullable.GetUnderlyingType(property.PropertyType) is null;
            var usual = parameter.DefaultValue ?? (isStruct ? RuntimeHelpers.GetUninitializedObject(property.PropertyType) : null);
            property.ShouldSerialize = (_, value) => !Equals(value, usual);
        }
    }
}
