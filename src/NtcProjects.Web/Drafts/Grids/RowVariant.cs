using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace NtcProjects.Web.Drafts.Grids;

/// <summary>A record of the model that a table's rows may stand for. It says which columns apply, and which must be filled.</summary>
/// <param name="word">Its tag in the file, such as <c>rectangle</c>.</param>
internal sealed class RowVariant(string word, Type record)
{
    private readonly ConcurrentDictionary<string, VariantField?> fields = [];

    public string Word => word;

    public Type Record => record;

    /// <summary>The lists that the file must hold even when they are empty. Other tables fill them.</summary>
    public IReadOnlyList<string> Lists { get; } =
        [.. KeysOf(record).Where(key => !key.Value.HasDefaultValue && key.Value.ParameterType.Name == "Seq`1").Select(key => key.Key)];

    /// <summary>The variants of a polymorphic record that derive from <typeparamref name="TKind"/>.</summary>
    public static RowVariant[] Of<TBase, TKind>() where TKind : TBase =>
    [
        .. typeof(TBase).GetCustomAttributes<JsonDerivedTypeAttribute>()
            .Where(kind => kind.DerivedType.IsAssignableTo(typeof(TKind)))
            .Select(kind => new RowVariant((string)kind.TypeDiscriminator!, kind.DerivedType)),
    ];

    /// <summary>A record's keys in the project file, which are its constructor's parameters.</summary>
    public static OrderedDictionary<string, ParameterInfo> KeysOf(Type record) => new(
        from parameter in record.GetConstructors().MaxBy(constructor => constructor.GetParameters().Length)?.GetParameters() ?? []
        let named = record.GetProperty(parameter.Name!)?.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name
        select KeyValuePair.Create(named ?? JsonNamingPolicy.CamelCase.ConvertName(parameter.Name!), parameter));

    /// <summary>Null where the record has no such value.</summary>
    public VariantField? FieldOf(GridColumn column) => fields.GetOrAdd(column.Key, Find, column.Kind);

    private VariantField? Find(string key, CellKind kind)
    {
        var steps = key.Split('/')[..(kind == CellKind.Intensity ? 1 : ^0)];
        var (type, optional, usual) = (record, 0, (object?)null);
        for (var i = 0; i < steps.Length; i++)
        {
            var keys = KeysOf(type);
            if ((int.TryParse(steps[i], out var index) ? keys.GetAt(index).Value : keys.GetValueOrDefault(steps[i])) is not { } parameter)
                return null;
            type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
            (optional, usual) = parameter.HasDefaultValue ? (i + 1, parameter.DefaultValue) : (optional, null);
        }

        return new(optional == steps.Length ? null : string.Concat(steps[..optional].Select(step => step + "/")), usual);
    }
}

/// <param name="NeededWith">It must be filled once any cell whose key starts with this is: always, if empty, and never, if null.</param>
/// <param name="Default">What an empty cell means, where that is a plain value.</param>
internal sealed record VariantField(string? NeededWith, object? Default);
