using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Web.Drafts.Grids;

/// <summary>A cell as a value of the project file.</summary>
internal static partial class CellReading
{
    /// <summary>
    /// Stands where a number is wrong or missing, so that the file's reader doubts the thing and says nothing that follows from it.
    /// </summary>
    public const string Unreadable = "?";

    private static readonly string[] Directions = ["ux", "uy", "uz", "rx", "ry", "rz"];

    public static (JsonNode Value, Phrase? Fault) Of(GridColumn column, object cell) => (column.Kind, cell) switch
    {
        (CellKind.Number or CellKind.Intensity or CellKind.Factors, double number) => (number, null),
        (CellKind.Flag, true) => (true, null),
        (CellKind.Text, string text) => (text, null),
        (CellKind.Choice, "true" or "false") when Offers(column, (string)cell) => (cell is "true", null),
        (CellKind.Choice, string word) when Offers(column, word) => (word, null),
        (CellKind.Names, string[] names) => (List(names), null),
        (CellKind.Freedoms, "fixed") when Offers(column, "fixed") => (List(Directions), null),
        (CellKind.Freedoms, "pinned") when Offers(column, "pinned") => (List(Directions[..3]), null),
        (CellKind.Freedoms, string words) when words.Split(' ') is var each && each.All(Directions.Contains) => (List(each), null),
        _ => (Unreadable, Explain(column, cell as string ?? "")),
    };

    private static bool Offers(GridColumn column, string word) => column.Options.Any(option => option.Value == word);

    private static JsonArray List(string[] words) => new([.. words.Select(word => (JsonNode)word)]);

    private static Phrase Explain(GridColumn column, string typed)
    {
        var quoted = Quoting.Of(typed);
        return column.Kind switch
        {
            CellKind.Choice =>
                Phrase.Of($"{quoted} is not in the list. Choose from it.", $"{quoted} non è nell'elenco. Scegli una delle voci."),
            CellKind.Flag => Phrase.Of($"{quoted} is neither yes nor no.", $"{quoted} non è né sì né no."),
            CellKind.Freedoms => Phrase.Of(
                $"{quoted} is not understood. Choose from the list, or write some of ux uy uz rx ry rz.",
                $"{quoted} non è riconosciuto. Scegli dall'elenco, oppure scrivi alcuni tra ux uy uz rx ry rz."),
            CellKind.Text or CellKind.Names => new("Type this cell again.", "Riscrivi questa cella."),
            _ when Grouped().Match(typed) is { Success: true, Groups: [_, { Value: var whole }, { Value: var rest }] } => Phrase.Of(
                $"{quoted} may mean {whole}{rest} or {whole}.{Decimals(rest)}. Write one of the two.",
                $"{quoted} può voler dire {whole}{rest} oppure {whole},{Decimals(rest)}. Scrivi uno dei due."),
            _ => Phrase.Of(
                $"{quoted} is not a number. Write it as −12.5, with no unit.",
                $"{quoted} non è un numero. Scrivilo come −12,5, senza unità."),
        };
    }

    // Any count of digits but three.
    private static string Decimals(string three) => three.EndsWith('0') ? three[..2] : three + "0";

    [GeneratedRegex(@"^([-+−]?\d{1,3})[.,](\d{3})$")]
    private static partial Regex Grouped();
}
