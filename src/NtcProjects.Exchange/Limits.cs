using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange;

/// <summary>How much a file may hold. Past these it is refused before much time or memory is spent.</summary>
public static class Limits
{
    /// <summary>A project file, a patch, a table or a zipped workbook.</summary>
    public const int FileBytes = 256 * Megabyte;

    internal const int Megabyte = 1 << 20;
    internal const int Nesting = 32;

    /// <summary>Keys, numbers, words, lists and maps in a project file.</summary>
    internal const int Values = 40_000_000;

    /// <summary>Values that YAML aliases may add to those written out.</summary>
    internal const int AliasedValues = 5_000_000;

    /// <summary>Characters in a key, a word or a name.</summary>
    internal const int TextLength = 1000;

    internal const long UnzippedBytes = 1024L * Megabyte;

    /// <summary>How many times larger a part of a workbook may be once unzipped. Real sheets stay under 40.</summary>
    internal const int ZipRatio = 200;

    /// <summary>In all the sheets of a workbook, or in a table. An empty cell counts if a full one follows it in its row.</summary>
    internal const int Cells = 50_000_000;

    internal const int Columns = 16_384;

    /// <summary>Sets of forces that one table may give.</summary>
    internal const int ForceSets = 2_000_000;

    /// <summary>The refusal of a file past <see cref="FileBytes"/>.</summary>
    public static Problem TooLarge { get; } = new("", Phrase.Of(
        $"The file is larger than the limit of {FileBytes / Megabyte} MB. Split it into several projects.",
        $"Il file supera il limite di {FileBytes / Megabyte} MB. Dividerlo in più progetti."));
}
