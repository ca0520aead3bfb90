using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using NtcProjects.Model.Validation;

namespace NtcProjects.Exchange.Importing;

/// <summary>Gives other programs' names ids that keep our rule and differ from each other, the same ones in every import.</summary>
internal sealed class IdAllocator(IEnumerable<string>? reserved = null)
{
    private readonly Dictionary<string, int> taken = (reserved ?? []).Distinct(StringComparer.OrdinalIgnoreCase)
        .ToDictionary(id => id, _ => 1, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The name itself if it is a good id. A long one is cut in the middle, and a hash of it keeps it apart from its like.
    /// </summary>
    public static string Fit(string name)
    {
        if (Identifier.Fault(name) is null) return name;
        var id = OneLine(name).Replace('/', '-');
        var runes = id.EnumerateRunes().ToArray();
        if (runes.Length <= Identifier.Longest) return id == "" ? "-" : id;
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)), 0, 4);
        return $"{string.Concat(runes[..34])}~{hash}~{string.Concat(runes[^20..])}";
    }

    /// <summary>With a space in place of each character that cannot be printed.</summary>
    public static string OneLine(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => rune.ToString()).Select(c => Quoting.IsPrintable(c) ? c : " ")).Trim();

    /// <summary>With plain spaces and whole accented vowels, which other programs may write in ways that look the same.</summary>
    public static string AsTyped(string name)
    {
        const string Vowels = "aeiouAEIOU", Grave = "àèìòùÀÈÌÒÙ", Acute = "áéíóúÁÉÍÓÚ";
        if (!name.AsSpan().ContainsAny('\u00A0', '\u0300', '\u0301')) return name;
        foreach (var (i, vowel) in Vowels.Index())
            name = name.Replace($"{vowel}\u0300", $"{Grave[i]}").Replace($"{vowel}\u0301", $"{Acute[i]}");
        return name.Replace('\u00A0', ' ');
    }

    /// <summary>An id not given before: a name that is taken gets #2, #3 and so on.</summary>
    public string Take(string name)
    {
        var first = Fit(name);
        var id = first;
        while (!taken.TryAdd(id, 1)) id = Fit(string.Create(CultureInfo.InvariantCulture, $"{first} #{++taken[first]}"));
        return id;
    }
}
