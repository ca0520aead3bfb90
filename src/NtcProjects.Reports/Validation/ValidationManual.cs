using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using NtcProjects.Calculation;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Validation;

/// <summary>The solved test cases that the Circolare (C10.2.1) asks of a program's maker, as a page of Markdown.</summary>
/// <param name="Misses">The figures that are out of tolerance.</param>
public sealed record ValidationManual(string Markdown, int Figures, IReadOnlyList<string> Misses)
{
    /// <summary>The file that lists the cases with their references.</summary>
    public const string Index = "references.json";

    private static readonly JsonSerializerOptions Strict = new(JsonSerializerOptions.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    /// <param name="folder">Of the cases, as the page links to it.</param>
    /// <param name="text">The text of a file in it.</param>
    /// <param name="design">The design of a project file in it.</param>
    /// <exception cref="JsonException">The index is malformed.</exception>
    public static ValidationManual Of(string folder, Func<string, string> text, Func<string, Design> design)
    {
        var groups = JsonSerializer.Deserialize<List<CaseGroup>>(text(Index), Strict) ?? [];
        var solved = groups.Select(group =>
            (group.Title, Cases: group.Cases.Select(test => Solve(test, design(test.File))).ToList())).ToList();
        var rows = solved.SelectMany(group => group.Cases).SelectMany(test => test.Rows).ToList();
        var misses = rows.Where(row => !row.Agrees)
            .Select(row => $"{row.File}, {row.Reference.What}: {row.Expected} expected, {row.Ours} found").ToList();
        IEnumerable<string> lines =
        [
            .. Preface(folder, solved.Sum(group => group.Cases.Count), rows.Count, misses.Count),
            "| Chapter | Cases | Figures | Within tolerance |",
            "|---|--:|--:|--:|",
            .. solved.Select(group => $"| [{group.Title}](#{AnchorOf(group.Title)}) | {group.Cases.Count} "
                + $"| {group.Cases.Sum(test => test.Rows.Count)} | {group.Cases.Sum(test => test.Rows.Count(row => row.Agrees))} |"),
            .. solved.SelectMany(group =>
                (string[])["", $"## {group.Title}", .. group.Cases.SelectMany(test => Section(folder, test, text(test.Case.File)))]),
        ];
        return new(string.Join('\n', lines) + "\n", rows.Count, misses);
    }

    private static Solved Solve(TestCase test, Design design) => new(test, design.Name,
    [
        .. test.Runs.SelectMany(run =>
        {
            var answer = run.Answer(design);
            return run.Figures.Select(figure => new Row(test.File, figure, figure.In(answer), run.Tolerance));
        }),
    ]);

    private static string[] Preface(string folder, int cases, int figures, int misses) =>
    [
        "# Validation manual",
        "",
        "The Circolare (C10.2.1) asks the maker of a program for solved test cases with their input files. Here are the cases of",
        $"NtcProjects, engine {Engine.Version}: {figures} figures in {cases} cases, "
        + $"{(misses == 0 ? "all within" : $"**{misses} of them out of**")} tolerance.",
        "",
        "A reference is a closed form, a hand calculation, a published example or another program's result, never this program's own.",
        "Where a source says \"as quoted in\", the figures come from that public repository and the book itself was not consulted.",
        "A tolerance allows for the digits that the source prints. The difference is ours minus the reference, as a share of it.",
        "The cases cover only what they list, and do not replace the designer's own check of the results (NTC §10.2).",
        "",
        $"This page is generated. `ntc validation` solves the files in [{folder}/]({folder}/), holds the results against",
        $"[{Index}]({folder}/{Index}) and writes it again; a test fails when it is stale or a figure is out of tolerance.",
        "To repeat one case, run its commands in that folder.",
        "",
    ];

    private static string[] Section(string folder, Solved test, string file) =>
    [
        "",
        $"### {test.Name}",
        "",
        .. file.Split('\n').TakeWhile(line => line.StartsWith('#')).Select(line => line[1..].Trim()),
        "",
        $"- Source: {test.Case.Source}.",
        $"- Input: [{test.Case.File}]({folder}/{test.Case.File}), with "
        + $"{string.Join(", ", test.Case.Runs.Select(run => CommandOf(test.Case, run)).Distinct())}.",
        "",
        "| Figure | Unit | Reference | NtcProjects | Difference | Tolerance |",
        "|---|---|--:|--:|--:|--:|",
        .. test.Rows.Select(row =>
            $"| {row.Reference.What} | {row.Reference.Unit} | {row.Expected} | {row.Ours} | "
            + $"{(row.Agrees ? row.Difference : $"**{row.Difference}: out**")} | {row.Allowed} |"),
    ];

    private static string CommandOf(TestCase test, CaseRun run) => string.Create(CultureInfo.InvariantCulture,
        $"`ntc {run.Command.Keyword()} "
        + $"{test.File}{(run.Element is null ? "" : $" {run.Element}")}{(run.Ductility is null ? "" : " --ductility ")}{run.Ductility}"
        + $"{(run.Case is null ? "" : " --case ")}{run.Case}{(run.Count is null ? "" : " --count ")}{run.Count}`");

    private sealed record Solved(TestCase Case, string Name, IReadOnlyList<Row> Rows);

    // Rounded well above the round-off, so that the page is the same on every machine.
    private sealed record Row(string File, Reference Reference, JsonValue? Found, double Tolerance)
    {
        public bool Agrees => Reference.Accepts(Found, Tolerance);

        public string Expected => Reference.Value is { } value ? Figure(value) : string.Join(" or ", Reference.OneOf ?? []);

        public string Ours => Number is { } ours ? Figure(ours) : Found?.ToString() ?? "nothing";

        public string Difference => (Reference.Value, Number) switch
        {
            (0, { } ours) => Figure(ours),
            ({ } value, { } ours) =>
                (Math.Round(100 * (ours - value) / value, 3) + 0.0).ToString("+0.000;−0.000;0.000", CultureInfo.InvariantCulture) + " %",
            _ => Agrees ? "none" : "differs",
        };

        public string Allowed => Reference.Value switch
        {
            null => "exact",
            0 => Numbers.Significant(Reference.Allowed(Tolerance), Language.En, 2),
            { } value => Numbers.Significant(100 * Reference.Allowed(Tolerance) / Math.Abs(value), Language.En, 2) + " %",
        };

        private double? Number => Found?.GetValueKind() == JsonValueKind.Number ? Found.GetValue<double>() : null;

        // First to ten digits, so that a value on the edge of rounding falls the same way whatever its last bits are.
        private static string Figure(double value) => Math.Abs(value) < 1e-9
            ? "0"
            : Numbers.Significant(
                double.Parse(value.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture), Language.En, 6);
    }

    // As GitHub makes it from a heading: punctuation is dropped.
    private static string AnchorOf(string title) =>
        string.Concat(title.ToLowerInvariant().Replace(' ', '-').Where(c => char.IsLetterOrDigit(c) || c == '-'));
}
