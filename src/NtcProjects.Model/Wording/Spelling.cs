namespace NtcProjects.Model.Wording;

/// <summary>The cure for a name that is not known.</summary>
public static class Spelling
{
    private const int FewEnoughToList = 12;

    /// <summary>The known names that are few keystrokes away, nearest first.</summary>
    public static IReadOnlyList<string> Nearest(string typed, IEnumerable<string> known, int most = 3)
    {
        var reach = Math.Clamp(typed.Length / 2, 1, 3);
        return [.. known.Where(name => Math.Abs(name.Length - typed.Length) <= reach)
            .Select(name => (name, distance: Distance(typed, name)))
            .Where(candidate => candidate.distance <= reach)
            .OrderBy(candidate => candidate.distance)
            .Take(most)
            .Select(candidate => candidate.name)];
    }

    /// <summary>A sentence that offers the nearest names, or else the first of the known ones.</summary>
    public static Phrase Hint(string typed, IEnumerable<string> known)
    {
        var nearest = Nearest(typed, known);
        if (nearest.Count > 0)
            return new($"Did you mean {string.Join(" or ", nearest)}?", $"Forse {string.Join(" o ", nearest)}?");
        var some = known.Take(FewEnoughToList + 1).ToList();
        if (some.Count == 0) return new("Define it first.", "Va prima definito.");
        var list = string.Join(", ", some.Take(FewEnoughToList)) + (some.Count > FewEnoughToList ? ", …" : ".");
        return new($"Use one of: {list}", $"Usare uno tra: {list}");
    }

    // Levenshtein's distance, blind to letter case.
    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 1; i <= a.Length; i++)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                var replaced = diagonal + (char.ToUpperInvariant(a[i - 1]) == char.ToUpperInvariant(b[j - 1]) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.Length];
    }
}
