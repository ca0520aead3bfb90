using System.Text.Json.Nodes;
using NtcProjects.Exchange.Syntax;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Binding;

/// <summary>One number, or the two at the ends.</summary>
internal sealed class IntensityBinder : ValueBinder
{
    private readonly NumbersBinder ends = new(["start", "end"], q => new Intensity(q[0], q[1]));

    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["anyOf"] = new JsonArray(NumberBinder.Any.Schema(definitions), ends.Schema(definitions)) };

    protected override object? Bind(SyntaxNode written, BindingContext binding) => written is SequenceNode ? ends.Read(written, binding)
        : NumberBinder.Any.Read(written, binding) is double uniform ? new Intensity(uniform, uniform) : null;
}

/// <summary>One id, or a list of them.</summary>
internal sealed class IdsBinder : ValueBinder
{
    public override JsonObject Schema(JsonObject definitions) => new()
    {
        ["type"] = new JsonArray("string", "number", "array"),
        ["items"] = TextBinder.Id.Schema(definitions),
        ["minItems"] = 1,
    };

    protected override object? Bind(SyntaxNode written, BindingContext binding) =>
        new Ids([.. ((written as SequenceNode)?.Items ?? [written]).Select(id => TextBinder.Id.Read(id, binding)).OfType<string>()]);
}

internal sealed class BarRowBinder : ValueBinder
{
    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["type"] = "string", ["examples"] = new JsonArray("3φ16", "2φ14+2φ16") };

    protected override object? Bind(SyntaxNode written, BindingContext binding) =>
        (written is ScalarNode { Text.Length: <= Limits.TextLength } scalar ? BarRow.Parse(scalar.Text) : null)
            ?? binding.Expected(written, new(
            "bars as count and diameter, such as 2φ14+2φ16 or 4d16", "le barre come numero e diametro, ad esempio 2φ14+2φ16 o 4d16"));
}

/// <summary>A list out of ux uy uz rx ry rz; a single one needs no brackets.</summary>
internal sealed class FreedomsBinder : ValueBinder
{
    private readonly KeywordBinder words = new(Keywords.Of(typeof(Freedoms)).Where(word => (Freedoms)word.Value != Freedoms.None));

    public bool IsOne(string word) => words.Find(word) is not null;

    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["type"] = "array", ["items"] = words.Schema(definitions), ["uniqueItems"] = true };

    protected override object? Bind(SyntaxNode written, BindingContext binding)
    {
        var all = Freedoms.None;
        foreach (var item in (written as SequenceNode)?.Items ?? [written])
        {
            if (words.Read(item, binding) is not Freedoms one) return null;
            if (all.HasFlag(one))
            {
                return binding.Report(item.Line, Phrase.Of(
                    $"{one.Keyword()} is listed twice. Remove one, or write the direction that was meant.",
                    $"{one.Keyword()} è elencato due volte. Toglierne uno, o scrivere la direzione voluta."));
            }
            all |= one;
        }
        return all;
    }
}

/// <summary><c>fixed</c>, <c>pinned</c>, a list of restraints, or the whole record.</summary>
internal sealed class SupportBinder : ValueBinder
{
    private readonly KeywordBinder named = new([("fixed", Support.Fixed), ("pinned", Support.Pinned)]);
    private readonly FreedomsBinder restraints = new();
    private readonly RecordBinder record = new(typeof(Support));

    public override IEnumerable<string> Keys => record.Keys;

    public override ValueBinder? Under(string key) => record.Under(key);

    public override IEnumerable<Entry> Open(object value) => record.Open(value);

    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["anyOf"] = new JsonArray(named.Schema(definitions), restraints.Schema(definitions), record.Schema(definitions)) };

    protected override object? Bind(SyntaxNode written, BindingContext binding) => written switch
    {
        MappingNode => record.Read(written, binding),
        ScalarNode word when !restraints.IsOne(word.Text) => named.Find(word.Text) ?? binding.Expected(written, new(
            "fixed, pinned, or a list out of ux uy uz rx ry rz: a roller is [uz]",
            "fixed (incastro), pinned (cerniera) o un elenco tra ux uy uz rx ry rz: un carrello è [uz]")),
        _ => restraints.Read(written, binding) is Freedoms held ? new Support(held) : null,
    };
}
