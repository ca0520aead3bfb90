using System.Globalization;
using System.Text;

namespace NtcProjects.Model.Validation;

/// <summary>A user's text made fit for a message: short, and with nothing that a terminal would obey or a database refuse.</summary>
public static class Quoting
{
    public static string Of(string text) => $"\"{Printable(text, 80)}\"";

    public static string Printable(string text, int longest)
    {
        var shown = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            if (shown.Length >= longest) return shown.Append('…').ToString();
            if (char.IsSurrogatePair(text, i)) shown.Append(text, i++, 2);
            else if (IsUnfit(text[i])) shown.Append(CultureInfo.InvariantCulture, $"\\u{(int)text[i]:X4}");
            else shown.Append(text[i]);
        }
        return shown.ToString();
    }

    /// <summary>Whether the text is free of control characters and of halves of characters.</summary>
    public static bool IsPrintable(string text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i)) i++;
            else if (IsUnfit(text[i])) return false;
        }
        return true;
    }

    // Besides controls: line separators, the overrides of writing direction, invisible spaces and the two non-characters.
    private static bool IsUnfit(char c) => char.IsControl(c) || char.IsSurrogate(c)
        || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\u200B' or '\uFEFF' or >= '\uFFFE';
}
