using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Syntax;

/// <summary>Holds a file to its limits while it is parsed, and keeps one copy of each of its recurring words.</summary>
internal sealed class ParseLimits
{
    private const int WordsKept = 1 << 16;
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> words = new HashSet<string>()
        .GetAlternateLookup<ReadOnlySpan<char>>();

    public long Values { get; private set; }

    public void Count(int depth, int line, long values = 1)
    {
        if (depth > Limits.Nesting)
        {
            throw new RefusalException(Phrase.Of(
                $"The file is nested deeper than the limit of {Limits.Nesting} levels. Look for brackets that are not closed.",
                $"Il file supera il limite di {Limits.Nesting} livelli di annidamento. Cercare le parentesi non chiuse."), line);
        }
        if ((Values += values) > Limits.Values)
        {
            throw new RefusalException(Phrase.Of(
                $"The file holds more than the limit of {Limits.Values:N0} values. Split it into several projects.",
                $"Il file supera il limite di {Limits.Values:N0} valori. Dividerlo in più progetti."), line);
        }
    }

    public string Word(ReadOnlySpan<char> text)
    {
        if (words.TryGetValue(text, out var known)) return known;
        var word = text.ToString();
        if (words.Set.Count < WordsKept) words.Set.Add(word);
        return word;
    }
}
