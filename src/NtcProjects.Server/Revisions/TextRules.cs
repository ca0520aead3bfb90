using System.Text;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Revisions;

/// <summary>The rules for what people type beside a design: keys, reasons, labels and comments.</summary>
internal static class TextRules
{
    public const int LongestName = 64;
    public const int LongestMessage = 2000;
    public const int LongestComment = 10_000;

    /// <summary>A key goes into addresses and file names.</summary>
    public static Refusal? VetKey(string key) =>
        key.Length is > 0 and <= LongestName && char.IsLetterOrDigit(key[0])
            && key.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.')
            ? null
            : Refuse("key", new(
                $"A project's key is 1 to {LongestName} letters, digits, '-', '_' or '.', and begins with a letter or a digit.",
                $"La chiave di un progetto ha da 1 a {LongestName} lettere, cifre, '-', '_' o '.', e inizia con una lettera o una cifra."));

    /// <param name="field">The parameter's name, which becomes the error's path.</param>
    /// <param name="missing">What to say where it is blank; null where it may be.</param>
    public static Refusal? Vet(string field, string? text, int longest, Phrase? missing = null) => Tidy(text) switch
    {
        null => missing is null ? null : Refuse(field, missing),
        var tidy when tidy.Length > longest && tidy.EnumerateRunes().Count() is var length && length > longest => Refuse(field, new(
            $"'{field}' has {length} characters; the limit is {longest}.",
            $"'{field}' ha {length} caratteri; il limite è {longest}.")),
        var tidy when !CanBeStored(tidy) => Refuse(field, new(
            $"'{field}' holds a control character or a broken one. Remove it.",
            $"'{field}' contiene un carattere di controllo o non valido. Eliminalo.")),
        _ => null,
    };

    /// <summary>Trimmed, with plain line ends; null where blank.</summary>
    public static string? Tidy(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : text.Trim().Replace("\r\n", "\n", StringComparison.Ordinal);

    /// <summary>PostgreSQL takes no NUL and no half of a surrogate pair; other control characters would act on a terminal.</summary>
    public static bool CanBeStored(string text)
    {
        for (var i = 0; i < text.Length;)
        {
            if (!Rune.TryGetRuneAt(text, i, out var rune) || (Rune.IsControl(rune) && rune.Value is not ('\n' or '\t')))
                return false;
            i += rune.Utf16SequenceLength;
        }
        return true;
    }

    public static Refusal Refuse(string field, Phrase why) => Refusal.Invalid(why, new Problem(field, why));
}
