using System.Text.Json.Nodes;
using NtcProjects.Exchange.Syntax;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Shapes;

/// <summary>One number, or the two at the ends.</summary>
internal sealed class IntensityShape : Shape
{
    private readonly NumbersShape ends = new(["start", "end"], q => new Intensity(q[0], q[1]));

    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["anyOf"] = new JsonArray(NumberShape.Any.Schema(definitions), ends.Schema(definitions)) };

    protected override object? Bind(Written written, Binding binding) => written is Listing ? ends.Read(written, binding)
        : NumberShape.Any.Read(written, binding) is double uniform ? new Intensity(uniform, uniform) : null;
}

/// <summary>One id, or a list of them.</summary>
internal sealed class IdsShape : Shape
{
    public override JsonObject Schema(JsonObject definitions) => new()
    {
        ["type"] = new JsonArray("string", "number", "array"),
        ["items"] = TextShape.Id.Schema(definitions),
        ["minItems"] = 1,
    };

    protected override object? Bind(Written written, Binding binding) =>
        new Ids([.. ((written as Listing)?.Items ?? [written]).Select(id => TextShape.Id.Read(id, binding)).OfType<string>()]);
}

internal sealed class BarRowShape : Shape
{
    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["type"] = "string", ["examples"] = new JsonArray("3φ16", "2φ14+2φ16") };

    protected override object? Bind(Written written, Binding binding) =>
        (written is Scalar { Text.Length: <= Limits.TextLength } scalar ? BarRow.Parse(scalar.Text) : null)
            ?? binding.Expected(written, new(
            "bars as count and diameter, such as 2φ14+2φ16 or 4d16", "le barre come numero e diametro, ad esempio 2φ14+2φ16 o 4d16"));
}

/// <summary>A list out of ux uy uz rx ry rz; a single one needs no brackets.</summary>
internal sealed class FreedomsShape : Shape
{
    private readonly KeywordShape words = new(Keywords.Of(typeof(Freedoms)).Where(word => (Freedoms)word.Value != Freedoms.None));

    public bool IsOne(string word) => words.Find(word) is not null;

    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["type"] = "array", ["items"] = words.Schema(definitions), ["uniqueItems"] = true };

    protected override object? Bind(Written written, Binding binding)
    {
        var all = Freedoms.None;
        foreach (var item in (written as Listing)?.Items ?? [written])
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
internal sealed class SupportShape : Shape
{
    private readonly KeywordShape named = new([("fixed", Support.Fixed), ("pinned", Support.Pinned)]);
    private readonly FreedomsShape restraints = new();
    private readonly RecordShape record = new(typeof(Support));

    public override IEnumerable<string> Keys => record.Keys;

    public override Shape? Under(string key) => record.Under(key);

    public override IEnumerable<Entry> Open(object value) => record.Open(value);

    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["anyOf"] = new JsonArray(named.Schema(definitions), restraints.Schema(definitions), record.Schema(definitions)) };

    protected override object? Bind(Written written, Binding binding) => written switch
    {
        Mapping => record.Read(written, binding),
        Scalar word when !restraints.IsOne(word.Text) => named.Find(word.Text) ?? binding.Expected(written, new(
            "fixed, pinned, or a list out of ux uy uz rx ry rz: a roller is [uz]",
            "fixed (incastro), pinned (cerniera) o un elenco tra ux uy uz rx ry rz: un carrello è [uz]")),
        _ => restraints.Read(written, binding) is Freedoms held ? new Support(held) : null,
    };
}
