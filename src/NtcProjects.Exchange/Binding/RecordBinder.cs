using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using NtcProjects.Exchange.Syntax;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Binding;

/// <summary>A record, written as a map of its constructor's parameters. Those with a default may be left out.</summary>
internal sealed class RecordBinder : ValueBinder
{
    private readonly Type type;
    private readonly ConstructorInfo constructor;
    private readonly Field[] fields;

    public RecordBinder(Type type)
    {
        this.type = type;
        constructor = type.GetConstructors().MaxBy(candidate => candidate.GetParameters().Length)!;
        fields = Array.ConvertAll(constructor.GetParameters(), parameter => new Field(type, parameter));
    }

    public override IEnumerable<string> Keys => fields.Select(f => f.Key);

    public override ValueBinder? Under(string key) => IndexOf(key) is >= 0 and var index ? fields[index].Binder : null;

    public override IEnumerable<Entry> Open(object value) =>
        from field in fields
        let held = field.Property.GetValue(value)
        where field.IsRequired || !Equals(held, field.Default)
        select new Entry(field.Key, 0, new UnchangedNode(held));

    public override JsonObject Schema(JsonObject definitions)
    {
        var name = JsonNamingPolicy.KebabCaseLower.ConvertName(type.Name);
        if (!definitions.ContainsKey(name)) definitions[name] = Body(definitions);
        return new() { ["$ref"] = $"#/definitions/{name}" };
    }

    /// <summary>In any letter case, and with its words set apart: <c>Load cases</c>, <c>load_cases</c>.</summary>
    public static bool IsSpelling(string typed, string key) =>
        typed.Replace(" ", "").Replace("_", "").Replace("-", "").Equals(key, StringComparison.OrdinalIgnoreCase);

    /// <summary>The schema itself, where <see cref="Schema"/> gives a reference to it.</summary>
    public JsonObject Body(JsonObject definitions)
    {
        var properties = new JsonObject();
        foreach (var field in fields)
        {
            var schema = field.Binder.Schema(definitions);
            if (!field.IsRequired && field.Default is double or int or bool or string or Enum && !schema.ContainsKey("$ref"))
                schema["default"] = JsonSerializer.SerializeToNode(field.Default, DesignJson.Options);
            if (KeyDescriptions.Of(type, field.Key) is { } description) schema["description"] = description;
            properties[field.Key] = schema;
        }
        var body = new JsonObject { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };
        if (fields.Any(f => f.IsRequired))
            body["required"] = new JsonArray([.. fields.Where(f => f.IsRequired).Select(f => (JsonNode)f.Key)]);
        return body;
    }

    /// <param name="tag">A key that the caller has read already.</param>
    /// <param name="misplaced">What to say of a key that belongs to another kind of the same thing; null for any other key.</param>
    public object? Bind(MappingNode mapping, BindingContext binding, string? tag, Func<string, Phrase?>? misplaced = null)
    {
        var arguments = new object?[fields.Length];
        Span<int> given = stackalloc int[fields.Length + 1];
        given.Fill(-1);
        List<string>? unknown = null;
        for (var i = 0; i < mapping.Entries.Length && !binding.IsFull; i++)
        {
            var entry = mapping.Entries[i];
            var index = entry.Key.Equals(tag, StringComparison.OrdinalIgnoreCase) ? fields.Length : IndexOf(entry.Key);
            if (index < 0)
            {
                if (mapping.IsDecimalsAt(i)) continue;
                binding.Report(entry, misplaced?.Invoke(entry.Key) ?? KeyErrors.UnknownKey(entry.Key, Keys));
                (unknown ??= []).Add(entry.Key);
            }
            else if (given[index] >= 0)
            {
                binding.Report(entry, KeyErrors.Repeated(mapping.Entries[given[index]] with { Key = entry.Key }, entry));
                if (index < fields.Length) binding.Doubt(fields[index].Key);
            }
            else
            {
                given[index] = i;
                if (mapping.IsDecimalsAt(i + 1)) binding.Report(entry, KeyErrors.CommaInBraces(mapping, i + 1));
                else if (index < fields.Length) arguments[index] = fields[index].Read(entry.Value, binding);
            }
        }

        var isWhole = true;
        for (var index = 0; index < fields.Length; index++)
        {
            if (arguments[index] is not null) continue;
            var field = fields[index];
            if (field.IsRequired && given[index] < 0 && unknown?.Exists(key => IsMeantAs(key, field)) != true)
                binding.Report(mapping.Line, KeyErrors.MissingKey(field.Key));
            if ((unknown is not null || given[index] >= 0) && field.Binder.IsKeyedById) binding.Doubt(field.Key);
            // A stand-in for what is missing lets the rest of the thing be validated in the same pass.
            arguments[index] = field.Default;
            isWhole &= !field.IsRequired || field.Default is not null;
        }
        return isWhole ? constructor.Invoke(arguments) : null;
    }

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        if (written is MappingNode mapping) return Bind(mapping, binding, null);
        if (written.IsNull && type.IsValueType) return Bind(new MappingNode([], written.Line), binding, null);
        var keys = string.Join(", ", Keys);
        return binding.Expected(written, Phrase.Of($"a map with keys out of: {keys}", $"una mappa con chiavi tra: {keys}"));
    }

    private static bool IsMeantAs(string key, Field field) =>
        key.StartsWith(field.Key + ":", StringComparison.OrdinalIgnoreCase)
            || (key.Length > 1 && Spelling.Nearest(key, [field.Key]).Count > 0);

    private int IndexOf(string key)
    {
        for (var i = 0; i < fields.Length; i++)
            if (fields[i].Key.Equals(key, StringComparison.OrdinalIgnoreCase)) return i;
        return Array.FindIndex(fields, field => IsSpelling(key, field.Key));
    }

    private sealed class Field
    {
        private readonly Type owner;
        private readonly bool isNullable;

        public Field(Type owner, ParameterInfo parameter)
        {
            this.owner = owner;
            var type = parameter.ParameterType;
            var plain = Nullable.GetUnderlyingType(type) ?? type;
            Property = owner.GetProperty(parameter.Name!)!;
            Key = Property.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name ?? JsonNamingPolicy.CamelCase.ConvertName(parameter.Name!);
            IsRequired = !parameter.HasDefaultValue;
            var stated = IsRequired ? (type == typeof(string) ? "" : null) : parameter.DefaultValue;
            Default = stated is null ? (type.IsValueType && plain == type ? RuntimeHelpers.GetUninitializedObject(type) : null)
                : plain.IsEnum ? Enum.ToObject(plain, stated) : stated;
            isNullable = !IsRequired && Default is null;
        }

        public string Key { get; }
        public PropertyInfo Property { get; }
        public bool IsRequired { get; }
        public object? Default { get; }

        /// <summary>Found on first use, so that a small file pays only for the types that it holds.</summary>
        public ValueBinder Binder => field ??= Property.PropertyType != typeof(string) ? Binders.Type(Property.PropertyType) : Key switch
        {
            "material" or "grade" => new MaterialBinder(isGradeOnly: Key == "grade"),
            _ => new TextBinder(mayBeBlank: owner == typeof(Design)),
        };

        public object? Read(SyntaxNode value, BindingContext binding) =>
            isNullable && value.IsNull && !value.IsBlank ? null : binding.Read(Binder, Key, value);
    }
}
