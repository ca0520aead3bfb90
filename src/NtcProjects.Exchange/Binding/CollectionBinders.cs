using System.Globalization;
using System.Text.Json.Nodes;
using NtcProjects.Exchange.Syntax;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Binding;

internal sealed class MapBinder<T> : ValueBinder where T : notnull
{
    private readonly ValueBinder item = Binders.Type(typeof(T));

    public override bool IsKeyedById => true;

    public override ValueBinder? Under(string key) => item;

    public override IEnumerable<Entry> Open(object value) =>
        ((Map<T>)value).Select(thing => new Entry(thing.Key, 0, new UnchangedNode(thing.Value)));

    public override JsonObject Schema(JsonObject definitions)
    {
        definitions["id"] ??= new JsonObject { ["minLength"] = 1, ["maxLength"] = Identifier.Longest, ["pattern"] = "^[^/]*$" };
        return new()
        {
            ["type"] = new JsonArray("object", "null"),
            ["propertyNames"] = new JsonObject { ["$ref"] = "#/definitions/id" },
            ["additionalProperties"] = item.Schema(definitions),
        };
    }

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        if (written.IsNull) return default(Map<T>);
        if (written is not MappingNode mapping)
        {
            return binding.Expected(written, new(
                "a map, each entry as \"id: …\", with no dashes", "una mappa di voci \"id: …\", senza trattini"));
        }

        var seen = new Dictionary<string, int>(mapping.Entries.Length, StringComparer.OrdinalIgnoreCase);
        var things = new List<KeyValuePair<string, T>>(mapping.Entries.Length);
        for (var i = 0; i < mapping.Entries.Length && !binding.IsFull; i++)
        {
            var entry = mapping.Entries[i];
            binding.Enter(entry.Key, isId: true);
            if (mapping.IsDecimalsAt(i + 1)) binding.Report(entry.Line, KeyErrors.CommaInBraces(mapping, ++i));
            else if (!seen.TryAdd(entry.Key, i)) binding.Report(entry.Line, KeyErrors.Repeated(mapping.Entries[seen[entry.Key]], entry));
            else if (item.Read(entry.Value, binding) is T thing) things.Add(new(entry.Key, thing));
            binding.Leave();
        }
        return new Map<T>(things);
    }
}

internal sealed class SeqBinder<T> : ValueBinder
{
    private readonly ValueBinder item = Binders.Type(typeof(T));

    public override JsonObject Schema(JsonObject definitions) => new() { ["type"] = "array", ["items"] = item.Schema(definitions) };

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        if (written is not SequenceNode list) return binding.Expected(written, new("a list in [ ]", "un elenco tra [ ]"));
        var items = new T[list.Items.Length];
        var isWhole = true;
        for (var i = 0; i < items.Length && !binding.IsFull; i++)
        {
            if (binding.Read(item, i.ToString(CultureInfo.InvariantCulture), list.Items[i]) is T read) items[i] = read;
            else isWhole = false;
        }
        return isWhole && !binding.IsFull ? Seq.Create<T>(items) : null;
    }
}

/// <summary>A fixed count of numbers in a list, such as a node's <c>[x, y, z]</c>.</summary>
internal sealed class NumbersBinder(string[] names, Func<double[], object> make) : ValueBinder
{
    private readonly string form = $"[{string.Join(", ", names)}]";

    public override JsonObject Schema(JsonObject definitions) => new()
    {
        ["title"] = form,
        ["type"] = "array",
        ["items"] = NumberBinder.Any.Schema(definitions),
        ["minItems"] = names.Length,
        ["maxItems"] = names.Length,
    };

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        if (written is not SequenceNode list) return binding.Expected(written, new(form, form));
        if (list.Items.Length != names.Length
            || Array.Exists(list.Items, item => item is ScalarNode { Text: var text } && text.Contains(';')))
        {
            var cause = list.Items.Length < names.Length && !list.Items.OfType<ScalarNode>().Any(item => item.Text.Contains(';'))
                ? new Phrase("", "")
                : new(
                    " Inside brackets a comma separates values, so decimals need a point.",
                    " Tra parentesi la virgola separa i valori: i decimali vanno scritti con il punto.");
            return binding.Report(list.Line, Phrase.Of(
                $"{Quoting.Of(binding.Key)} needs {names.Length} numbers with commas between them, {form}.{cause}",
                $"{Quoting.Of(binding.Key)} richiede {names.Length} numeri separati da virgole, {form}.{cause}"));
        }
        var numbers = new double[names.Length];
        var isWhole = true;
        for (var i = 0; i < numbers.Length; i++)
        {
            if (NumberBinder.Any.Read(list.Items[i], binding) is double number) numbers[i] = number;
            else isWhole = false;
        }
        return isWhole ? make(numbers) : null;
    }
}
