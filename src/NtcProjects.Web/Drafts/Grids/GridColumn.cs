using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Words;

namespace NtcProjects.Web.Drafts.Grids;

/// <summary>What a cell holds. In any column a string may also be something typed that the page could not understand.</summary>
internal enum CellKind
{
    /// <summary>An id or a name. Its options are suggestions.</summary>
    Text,

    Number,

    /// <summary>True, or nothing.</summary>
    Flag,

    /// <summary>The keyword of one of its options.</summary>
    Choice,

    /// <summary>A list of ids.</summary>
    Names,

    /// <summary><c>fixed</c>, <c>pinned</c>, or directions such as <c>ux ry</c>.</summary>
    Freedoms,

    /// <summary>A line load's value at its start, or all along where no end is given.</summary>
    Intensity,

    /// <summary>Stands for one column of numbers for each load case, keyed <c>factors/CASE</c>.</summary>
    Factors,
}

/// <summary>Things that share one set of ids. Nodes, members and load cases have one set in each structure.</summary>
internal enum IdKind { Material, Section, Structure, Node, Member, Case, Check, Connection, Panel, BuildUp }

internal sealed record CellOption(string Value, Phrase Label)
{
    public static CellOption[] Of<T>(Func<T, Phrase> label) where T : struct, Enum =>
        [.. Enum.GetValues<T>().Select(value => new CellOption(value.Keyword(), label(value)))];

    public static CellOption[] Of(IEnumerable<string> names) => [.. names.Select(name => new CellOption(name, new(name, name)))];
}

/// <param name="Key">The path of its value inside the row's thing, or the name of a step of the table's own path.</param>
internal sealed record GridColumn(string Key, CellKind Kind, Phrase Label)
{
    public string? Unit { get; init; }

    /// <summary>The heading over it and its neighbours.</summary>
    public Phrase? Group { get; init; }

    public Phrase? Hint { get; init; }

    public IReadOnlyList<CellOption> Options { get; init; } = [];

    /// <summary>An option that the file says by leaving the key out.</summary>
    public string? Absent { get; init; }

    /// <summary>The ids that it may name.</summary>
    public IdKind? Refers { get; init; }

    /// <summary>Seldom needed, so shown only on request or where a row uses it.</summary>
    public bool IsExtra { get; init; }

    /// <summary>The variants for which it is no extra, where that is only some of those that have it.</summary>
    public IReadOnlyList<string>? UsualFor { get; init; }

    /// <summary>Zero in a plane frame, and extra there.</summary>
    public bool IsSpatial { get; init; }

    /// <summary>One of the values of a load, of which a row must give at least one.</summary>
    public bool IsMagnitude { get; init; }

    public GridColumn Extra => this with { IsExtra = true };

    public static GridColumn Id(string en = "Name", string it = "Nome") => Text("id", en, it);

    public static GridColumn Text(string key, string en, string it) => new(key, CellKind.Text, new(en, it));

    public static GridColumn Reference(string key, IdKind family, string en, string it) => Text(key, en, it) with { Refers = family };

    public static GridColumn Number(string key, string en, string it, string? unit = null) =>
        new(key, CellKind.Number, new(en, it)) { Unit = unit };

    /// <summary>A number whose heading is a symbol, with its meaning as the hint.</summary>
    public static GridColumn Symbol(string key, string symbol, string? unit, string en, string it) =>
        Number(key, symbol, symbol, unit).Means(en, it);

    public static GridColumn Flag(string key, string en, string it) => new(key, CellKind.Flag, new(en, it));

    public static GridColumn Choice(string key, string en, string it, params CellOption[] options) =>
        new(key, CellKind.Choice, new(en, it)) { Options = options };

    public static GridColumn Choice<T>(string key, string en, string it, Func<T, Phrase> label) where T : struct, Enum =>
        Choice(key, en, it, CellOption.Of(label));

    public static IEnumerable<GridColumn> Grouped(string en, string it, params IEnumerable<GridColumn> columns) =>
        columns.Select(column => column with { Group = new Phrase(en, it).Capital() });

    public GridColumn For(params IReadOnlyList<string> variants) => this with { UsualFor = variants };

    public GridColumn Means(string en, string it) => this with { Hint = new(en, it) };
}
