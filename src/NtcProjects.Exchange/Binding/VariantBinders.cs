using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using NtcProjects.Exchange.Syntax;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Binding;

/// <summary>One of several records.</summary>
internal abstract class VariantBinder : ValueBinder
{
    public override IEnumerable<string> Keys => Kinds.SelectMany(kind => RecordOf(kind).Keys).Distinct();

    protected abstract IEnumerable<Type> Kinds { get; }

    public override ValueBinder? Under(string key) =>
        Kinds.Select(kind => RecordOf(kind).Under(key)).FirstOrDefault(binder => binder is not null);

    public override IEnumerable<Entry> Open(object value) => RecordOf(value.GetType()).Open(value);

    protected static RecordBinder RecordOf(Type kind) => (RecordBinder)Binders.Type(kind);
}

/// <summary>Records told apart by one key, as sections are by <c>shape</c>.</summary>
internal sealed class TaggedBinder : VariantBinder
{
    private readonly string tag;
    private readonly (string Word, object Kind)[] kinds;
    private readonly KeywordBinder words;

    public TaggedBinder(Type type)
    {
        tag = type.GetCustomAttribute<JsonPolymorphicAttribute>()!.TypeDiscriminatorPropertyName!;
        kinds = [.. type.GetCustomAttributes<JsonDerivedTypeAttribute>()
            .Select(kind => ((string)kind.TypeDiscriminator!, (object)kind.DerivedType))];
        words = new(kinds);
    }

    protected override IEnumerable<Type> Kinds => kinds.Select(kind => (Type)kind.Kind);

    public override ValueBinder? Under(string key) => key.Equals(tag, StringComparison.OrdinalIgnoreCase) ? words : base.Under(key);

    public override IEnumerable<Entry> Open(object value) =>
        base.Open(value).Prepend(new(tag, 0, new ScalarNode(WordOf(value.GetType()), true, 0)));

    // Conditions on the tag give an editor better completions and messages than a choice among whole schemas.
    public override JsonObject Schema(JsonObject definitions) => new()
    {
        ["type"] = "object",
        ["required"] = new JsonArray(tag),
        ["properties"] = new JsonObject { [tag] = words.Schema(definitions) },
        ["allOf"] = new JsonArray([.. Kinds.Select(kind =>
        {
            var body = RecordOf(kind).Body(definitions);
            body["properties"]![tag] = true;
            var condition = new JsonObject
            {
                ["required"] = new JsonArray(tag),
                ["properties"] = new JsonObject { [tag] = new JsonObject { ["const"] = WordOf(kind) } },
            };
            return new JsonObject { ["if"] = condition, ["then"] = body };
        })]),
    };

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        if (written is not MappingNode mapping)
            return binding.Expected(written, Phrase.Of($"a map with the key {tag}", $"una mappa con la chiave {tag}"));
        if (mapping.Find(tag) is not { } word)
        {
            var all = string.Join(", ", kinds.Select(kind => kind.Word));
            return binding.Report(mapping.Line, Phrase.Of(
                $"\"{tag}\" is missing. Add it, as one of {all}.", $"Manca \"{tag}\". Aggiungerlo, tra {all}."));
        }
        return binding.Read(words, tag, word) is not Type chosen ? null : RecordOf(chosen)
            .Bind(mapping, binding, tag, key => Misplaced(key, chosen));
    }

    private string WordOf(Type kind) => kinds.First(known => (Type)known.Kind == kind).Word;

    private Phrase? Misplaced(string key, Type kind) => Under(key) is null ? null : Phrase.Of(
        $"{Quoting.Of(key)} does not go with {tag} {WordOf(kind)}, which takes: {string.Join(", ", RecordOf(kind).Keys)}.",
        $"{Quoting.Of(key)} non si usa con {tag} {WordOf(kind)}, che accetta: {string.Join(", ", RecordOf(kind).Keys)}.");
}

/// <summary>Loads, told apart by which keys they have.</summary>
internal sealed class LoadBinder : VariantBinder
{
    private static readonly string[] Placing = ["node", "member", "panel", "support", "at", "from", "to", "axes"];

    protected override IEnumerable<Type> Kinds { get; } =
        [typeof(NodeLoad), typeof(PointLoad), typeof(LineLoad), typeof(TemperatureLoad), typeof(Settlement), typeof(PanelLoad)];

    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["anyOf"] = new JsonArray([.. Kinds.Select(kind => RecordOf(kind).Schema(definitions))]) };

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        if (written is not MappingNode mapping)
            return binding.Expected(written, new("a load, such as { member: AB, qz: -5 }", "un carico, come { member: AB, qz: -5 }"));
        var kind = KindOf(mapping);
        var found = binding.Problems.Count;
        var load = RecordOf(kind).Bind(mapping, binding, null, key => Misplaced(key, kind));
        if (binding.Problems.Count > found || !Array.TrueForAll(mapping.Entries, entry => IsPlacing(entry.Key))) return load;
        var sizes = string.Join(", ", RecordOf(kind).Keys.Where(key => !IsPlacing(key)));
        binding.Report(mapping.Line, Phrase.Of(
            $"The load {Quoting.Of(binding.Key)} has no value. Give one of {sizes}.",
            $"Il carico {Quoting.Of(binding.Key)} non ha un valore. Indicare uno tra {sizes}."));
        return load;
    }

    private static bool IsPlacing(string key) => Placing.Contains(key, StringComparer.OrdinalIgnoreCase);

    private static Type KindOf(MappingNode load)
    {
        if (Has("node")) return typeof(NodeLoad);
        if (Has("support")) return typeof(Settlement);
        if (Has("panel") || (Has("px", "py", "pz", "buildUp") && !Has("member"))) return typeof(PanelLoad);
        if (Has("qx", "qy", "qz")) return typeof(LineLoad);
        if (Has("at")) return typeof(PointLoad);
        if (Has("dT", "dTz")) return typeof(TemperatureLoad);
        if (Has("fx", "fy", "fz", "mx", "my", "mz")) return Has("member") ? typeof(PointLoad) : typeof(NodeLoad);
        return Has("ux", "uy", "uz", "rx", "ry", "rz") && !Has("member") ? typeof(Settlement) : typeof(LineLoad);

        bool Has(params ReadOnlySpan<string> keys)
        {
            foreach (var key in keys)
                if (load.Find(key) is not null) return true;
            return false;
        }
    }

    private Phrase? Misplaced(string key, Type kind)
    {
        if (Under(key) is null) return null;
        var name = kind == typeof(NodeLoad) ? new("a load on a node", "un carico nodale")
            : kind == typeof(PointLoad) ? new("a point load", "un carico concentrato")
            : kind == typeof(PanelLoad) ? new("a load on panels", "un carico su pannelli")
            : kind == typeof(LineLoad) ? new("a line load", "un carico distribuito")
            : kind == typeof(Settlement) ? new("a settlement", "un cedimento") : new Phrase("a temperature load", "un carico termico");
        var keys = string.Join(", ", RecordOf(kind).Keys);
        return Phrase.Of(
            $"{Quoting.Of(key)} does not go with {name}, which takes: {keys}. Make it a load of its own.",
            $"{Quoting.Of(key)} non si usa in {name}, che accetta: {keys}. Farne un carico a sé.");
    }
}
