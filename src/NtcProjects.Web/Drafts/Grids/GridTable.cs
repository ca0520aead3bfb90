using System.Text.Json.Nodes;
using NtcProjects.Model.Wording;

namespace NtcProjects.Web.Drafts.Grids;

/// <summary>One grid of the editor: the things of one kind, a row each, and where they stand in the project file.</summary>
/// <param name="Path">
/// Steps between slashes. <c>{key}</c> is the id in that column, <c>[key]</c> a list that gathers the rows with one value in that
/// column, and <c>#</c> the next place in a list.
/// </param>
internal sealed record GridTable(
    string Name, string Path, Phrase Title, IReadOnlyList<RowVariant> Variants, IReadOnlyList<GridColumn> Columns)
{
    public GridTable(string name, string path, Phrase title, Type record, IReadOnlyList<GridColumn> columns)
        : this(name, path, title, [new RowVariant("", record)], columns)
    {
    }

    public string[] Steps { get; } = Path.Split('/', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The key that tells its variants apart, from each other and from other tables' in the same map.</summary>
    public string? Tag { get; init; }

    /// <summary>Which things of a shared map are its own, where no tag says so.</summary>
    public Func<JsonObject, bool>? Selects { get; init; }

    /// <summary>The family that its ids belong to, if other rows can refer to them.</summary>
    public IdKind? Defines { get; init; }

    public Phrase? Hint { get; init; }

    /// <summary>Folded while it is empty.</summary>
    public bool IsExtra { get; init; }

    /// <summary>New rows are named with this and a number.</summary>
    public string? IdStem { get; init; }

    /// <summary>Whether the column says where the row's thing stands, and is not a value inside it.</summary>
    public bool IsPlacedBy(GridColumn column) => Array.Exists(Steps, step => KeyIn(step) == column.Key);

    /// <summary>The column that a step of the path stands for; null for a fixed step.</summary>
    public static string? KeyIn(string step) => step is ['{' or '[', .. var key, _] ? key : null;

    public bool Holds(JsonNode? thing) => thing is not JsonObject values
        || ((Tag is null || Variants.Any(variant => variant.Word == (string?)values[Tag])) && Selects?.Invoke(values) != false);

    /// <summary>Null where the row's tag is missing or unknown.</summary>
    public RowVariant? VariantOf(GridRow row) =>
        Variants is [var only] ? only : Variants.FirstOrDefault(variant => variant.Word.Equals(row.GetValueOrDefault(Tag!)));
}
