using System.Globalization;

namespace NtcProjects.Model.Wording;

public enum Language { En, It }

/// <summary>Something said to a person, in English and in Italian.</summary>
public sealed record Phrase(string En, string It)
{
    public string In(Language language) => language == Language.It ? It : En;

    /// <summary>Each language formats its own numbers, and takes its own side of any phrase put in.</summary>
    public static Phrase Of(FormattableString en, FormattableString it) => new(Fill(en, Language.En), Fill(it, Language.It));

    /// <summary>Numbers, ids and phrases put together the same way in both languages.</summary>
    public static Phrase Of(FormattableString both) => Of(both, both);

    public static Phrase Join(string separator, IEnumerable<Phrase> parts)
    {
        var all = parts.ToList();
        return new(string.Join(separator, all.Select(p => p.En)), string.Join(separator, all.Select(p => p.It)));
    }

    public override string ToString() => En;

    private static string Fill(FormattableString text, Language language)
    {
        var arguments = Array.ConvertAll(text.GetArguments(), a => a is Phrase phrase ? phrase.In(language) : a);
        return string.Format(Numbers.Format(language), text.Format, arguments);
    }
}

/// <summary>Numbers as each language prints them: a true minus, and a point or a comma.</summary>
public static class Numbers
{
    private static readonly NumberFormatInfo English = Style(".");
    private static readonly NumberFormatInfo Italian = Style(",");

    public static NumberFormatInfo Format(Language language) => language == Language.It ? Italian : English;

    /// <summary>To the given significant digits, but never rounding away whole units, and with no exponent.</summary>
    public static string Significant(double value, Language language, int digits = 4)
    {
        if (Math.Abs(value) < 1e-12) return "0";
        if (!double.IsFinite(value)) return "∞";
        var decimals = Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 15);
        return value.ToString("0." + new string('#', decimals), Format(language));
    }

    /// <summary>Two decimals, or as many more as it takes for a failure not to read as 1.00.</summary>
    public static string Utilisation(double? value, Language language) => value switch
    {
        null => "–",
        > 1 + 1e-9 and < 1.005 => Math.Max(value.Value, 1.001).ToString("0.000", Format(language)),
        _ => value.Value.ToString("0.00", Format(language)),
    };

    private static NumberFormatInfo Style(string point) =>
        NumberFormatInfo.ReadOnly(new() { NumberDecimalSeparator = point, NumberGroupSeparator = "\u202F", NegativeSign = "−" });
}
