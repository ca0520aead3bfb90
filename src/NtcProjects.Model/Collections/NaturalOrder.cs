namespace NtcProjects.Model.Collections;

/// <summary>Ids as people sort them: N2 before N10. Only identical ids compare equal.</summary>
public sealed class NaturalOrder : IComparer<string>
{
    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y)
    {
        ReadOnlySpan<char> a = x, b = y;
        var common = a.CommonPrefixLength(b);
        if (common == a.Length || common == b.Length) return a.Length - b.Length;
        // At the first difference a longer run of digits is the larger number; the digits before it are shared.
        int digitsA = Digits(a[common..]), digitsB = Digits(b[common..]);
        var inNumber = (digitsA > 0 && digitsB > 0) || (common > 0 && char.IsAsciiDigit(a[common - 1]));
        return inNumber && digitsA != digitsB ? digitsA - digitsB : a[common] - b[common];
    }

    private static int Digits(ReadOnlySpan<char> text) => text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;
}
