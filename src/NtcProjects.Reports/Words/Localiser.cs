using System.Globalization;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Documents;

namespace NtcProjects.Reports.Words;

/// <summary>Words, numbers and dates in one language.</summary>
internal class Localiser(Language language)
{
    public const string None = "–";

    public Language Language => language;

    public string this[string en, string it] => language == Language.It ? it : en;

    public string this[Phrase phrase] => phrase.In(language);

    public string Number(double? value, int digits = 5) => value is { } number ? Numbers.Significant(number, language, digits) : None;

    /// <summary>An input, with every digit that was given.</summary>
    public string Exact(double value) => (value + 0.0).ToString("0.###############", Numbers.Format(language));

    /// <summary>For a column of forces, whose points should line up.</summary>
    public string Fixed(double value, int decimals = 2) =>
        (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", Numbers.Format(language));

    public string Date(DateOnly day) => day.ToString(this["yyyy-MM-dd", "dd/MM/yyyy"], CultureInfo.InvariantCulture);

    /// <summary>In UTC, as it is stored, so that a revision prints alike wherever it is printed.</summary>
    public string Time(DateTimeOffset at) =>
        string.Create(CultureInfo.InvariantCulture, $"{Date(DateOnly.FromDateTime(at.UtcDateTime))} {at.UtcDateTime:HH:mm}\u00A0UTC");

    public string CheckName(string id) => this[CheckKind.NameOf(id)];

    public RichText Utilisation(double? value, Status status) =>
        status == Status.Fail ? RichText.Judged(Numbers.Utilisation(value, language), status) : Numbers.Utilisation(value, language);

    public RichText Verdict(Status status) => RichText.Judged(this[Terms.Of(status)].Replace(' ', '\u00A0'), status);

    /// <summary>A count with its noun: 1 asta, 4 aste.</summary>
    public string Count(long count, string en, string enPlural, string it, string itPlural) =>
        $"{count} {(count == 1 ? this[en, it] : this[enPlural, itPlural])}";

    /// <summary>A column of words. Its title is the program's own, so it may hold symbols.</summary>
    public TableColumn Words(string en, string it) => new(RichText.WithSymbols(this[en, it]));

    public TableColumn Figures(string en, string it) => Figures(this[en, it]);

    public static TableColumn Figures(string title) => new(RichText.WithSymbols(title), IsNumeric: true);
}
