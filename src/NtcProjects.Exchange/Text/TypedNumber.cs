using System.Globalization;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Text;

/// <summary>What is known of a file's decimal mark. With <c>Point</c> or <c>Comma</c>, the other one groups thousands.</summary>
internal enum DecimalMark { Unknown, Point, Comma }

internal enum NumberFault { None, NotANumber, NotFinite, Ambiguous }

/// <summary>Numbers as people type them: a decimal point or comma, grouped thousands, a typographic minus.</summary>
internal static class TypedNumber
{
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private const int Longest = 400;

    /// <summary>With an unknown mark, 1.250 is one and a quarter and 1,250 is ambiguous.</summary>
    public static NumberFault Parse(ReadOnlySpan<char> text, out double value, DecimalMark mark = DecimalMark.Unknown)
    {
        text = text.Trim();
        var isPlain = double.TryParse(text, Plain, CultureInfo.InvariantCulture, out value)
            && !(mark == DecimalMark.Comma && MayGroupThousands(text, '.'));
        var fault = isPlain ? NumberFault.None : ParseTyped(text, mark, out value);
        value += 0; // −0 becomes 0.
        return fault == NumberFault.None && !double.IsFinite(value) ? NumberFault.NotFinite : fault;
    }

    /// <summary>The mark that a number proves its file to use: 1,5 does and 1,250 does not.</summary>
    public static DecimalMark MarkShownBy(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        var last = text.LastIndexOfAny('.', ',');
        if (last < 0 || MayGroupThousands(text, text[last]) || Parse(text, out _) != NumberFault.None) return DecimalMark.Unknown;
        return (text[last] == ',') == (text.Count(text[last]) == 1) ? DecimalMark.Comma : DecimalMark.Point;
    }

    /// <summary>One to three digits, the mark, and three more.</summary>
    public static bool MayGroupThousands(ReadOnlySpan<char> text, char mark)
    {
        text = text.TrimStart("+-−–—‐‑‒ ");
        return text.Length is >= 5 and <= 7 && text[^4] == mark && text[0] != '0' && AreDigits(text[..^4]) && AreDigits(text[^3..]);
    }

    public static Phrase Explain(NumberFault fault, string text) => fault switch
    {
        NumberFault.Ambiguous => Ambiguity(text.Trim()),
        NumberFault.NotFinite => Phrase.Of(
            $"{Quoting.Of(text)} is not a finite number. Give its value.",
            $"{Quoting.Of(text)} non è un numero finito. Indicarne il valore."),
        _ => Phrase.Of(
            $"{Quoting.Of(text)} is not a number. Write it as -12.5, with no unit and no formula.",
            $"{Quoting.Of(text)} non è un numero. Scriverlo come -12.5, senza unità e senza formule."),
    };

    private static Phrase Ambiguity(string text)
    {
        var (whole, fraction) = (text.Remove(text.Length - 4, 1), text.Replace(',', '.') + "0");
        var mark = text[^4] == ',' ? new Phrase("comma", "la virgola") : new Phrase("point", "il punto");
        return Phrase.Of(
            $"{Quoting.Of(text)} is ambiguous: the {mark} may mark decimals or thousands. Write {fraction} or {whole}.",
            $"{Quoting.Of(text)} è ambiguo: {mark} può separare i decimali o le migliaia. Scrivere {fraction} oppure {whole}.");
    }

    private static NumberFault ParseTyped(ReadOnlySpan<char> text, DecimalMark mark, out double value)
    {
        value = 0;
        if (text.Length is 0 or > Longest) return NumberFault.NotANumber;
        if (text.TrimStart("+-") is ".inf" or ".Inf" or ".INF" or ".nan" or ".NaN" or ".NAN" or "inf" or "∞") return NumberFault.NotFinite;
        if (mark == DecimalMark.Unknown && MayGroupThousands(text, ',')) return NumberFault.Ambiguous;

        Span<char> typed = stackalloc char[text.Length];
        for (var i = 0; i < text.Length; i++)
        {
            typed[i] = text[i] is '−' or '–' or '—' or '‐' or '‑' or '‒' ? '-' : char.IsWhiteSpace(text[i])
                || text[i] is '\'' or '’' ? ' ' : text[i];
        }
        var isNegative = typed[0] == '-';
        if (typed[0] is '-' or '+') typed = typed[1..].TrimStart();

        var end = typed.IndexOfAny('e', 'E') is >= 0 and var exponent ? exponent : typed.Length;
        var point = typed[..end].LastIndexOfAny('.', ',');
        var groups = point >= 0 && (typed.Count(typed[point]) > 1
            || (typed[point] == (mark == DecimalMark.Comma ? '.' : ',') && mark != DecimalMark.Unknown
            && MayGroupThousands(typed, typed[point])));
        if (point < 0 || groups) point = end;
        else typed[point] = '.';

        var whole = typed[..point];
        if (!AreDigits(whole) && !AreThousands(whole)) return NumberFault.NotANumber;
        Span<char> plain = stackalloc char[typed.Length];
        var length = 0;
        for (var i = 0; i < typed.Length; i++)
            if (i >= point || char.IsAsciiDigit(typed[i])) plain[length++] = typed[i];
        if (!double.TryParse(plain[..length], Plain, CultureInfo.InvariantCulture, out value)) return NumberFault.NotANumber;
        if (isNegative) value = -value;
        return NumberFault.None;
    }

    private static bool AreDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');

    private static bool AreThousands(ReadOnlySpan<char> text)
    {
        var first = text.IndexOfAny('.', ',', ' ');
        if (first is < 1 or > 3 || text[0] == '0' || !AreDigits(text[..first]) || (text.Length - first) % 4 != 0) return false;
        for (var i = first; i < text.Length; i += 4)
            if (text[i] != text[first] || !AreDigits(text.Slice(i + 1, 3))) return false;
        return true;
    }
}
