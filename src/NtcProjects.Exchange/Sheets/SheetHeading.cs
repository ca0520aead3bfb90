namespace NtcProjects.Exchange.Sheets;

/// <summary>Headings and keywords in sheets, which are matched without case, spaces, punctuation or unit.</summary>
internal static class SheetHeading
{
    /// <summary><c>Coordinate X [m]</c> and <c>Vector 1(X;Y;Z)</c> give <c>coordinatex</c> and <c>vector1</c>.</summary>
    public static string Key(string heading) =>
        Plain(heading.AsSpan(0, heading.AsSpan().IndexOfAny('[', '(') is > 0 and var end ? end : heading.Length));

    /// <summary>What stands in brackets after the name; null if nothing does.</summary>
    public static string? Unit(string heading) =>
        heading.AsSpan().IndexOfAny('[', '(') is > 0 and var start ? heading[(start + 1)..].TrimEnd(']', ')', ' ').Trim() : null;

    /// <summary>Letters and digits alone, in lower case.</summary>
    public static string Plain(ReadOnlySpan<char> text)
    {
        Span<char> plain = stackalloc char[Math.Min(text.Length, 100)];
        var length = 0;
        foreach (var c in text)
            if (char.IsLetterOrDigit(c) && length < plain.Length) plain[length++] = char.ToLowerInvariant(c);
        return new(plain[..length]);
    }
}
