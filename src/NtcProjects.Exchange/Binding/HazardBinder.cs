using System.Text.Json.Nodes;
using NtcProjects.Exchange.Syntax;
using NtcProjects.Exchange.Text;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Sites;

namespace NtcProjects.Exchange.Binding;

/// <summary>A map by limit state, or the rows of the ministry's workbook pasted as text: <c>SLV 475 0,261 2,364 0,347</c>.</summary>
internal sealed class HazardBinder : ValueBinder
{
    private ValueBinder ByState => field ??= new MapBinder<Hazard>();

    public override bool IsKeyedById => true;

    public override ValueBinder? Under(string key) => ByState.Under(key);

    public override IEnumerable<Entry> Open(object value) => ByState.Open(value);

    public override JsonObject Schema(JsonObject definitions) =>
        new() { ["anyOf"] = new JsonArray(ByState.Schema(definitions), new JsonObject { ["type"] = "string" }) };

    protected override object? Bind(SyntaxNode written, BindingContext binding) => written is not ScalarNode { IsNull: false } pasted
        ? ByState.Read(written, binding)
        : Parse(pasted.Text) ?? binding.Expected(written, new(
            "each limit state once, followed by TR, ag, F0 and TC*: SLV 475 0.261 2.364 0.347",
            "ogni stato limite una volta, seguito da TR, ag, F0 e TC*: SLV 475 0,261 2,364 0,347"));

    // Whatever stands before the first limit state is the heading.
    private static Map<Hazard>? Parse(string text)
    {
        List<(SeismicState State, List<double> Values)> rows = [];
        foreach (var word in text.Split([' ', '\t', '\n', '\r', ';', '\u00A0'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (Keywords.Parse<SeismicState>(word) is { } state) rows.Add((state, []));
            else if (rows.Count == 0) continue;
            else if (TypedNumber.Parse(word.Replace(',', '.'), out var value) == NumberFault.None) rows[^1].Values.Add(value);
            else return null;
        }
        if (rows.Count == 0 || rows.Exists(row => row.Values.Count is not (3 or 4))
            || rows.DistinctBy(row => row.State).Count() < rows.Count)
            return null;
        return rows.ToMap(row => row.State.Keyword(),
            row => new Hazard(row.Values[^3], row.Values[^2], row.Values[^1], row.Values.Count == 4 ? row.Values[0] : null));
    }
}
