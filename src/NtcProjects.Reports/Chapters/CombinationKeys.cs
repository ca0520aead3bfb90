using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Chapters;

/// <summary>
/// A generated combination is named by all its factors, which is too long for a column: in tables it goes by C1, C2 and so on.
/// </summary>
internal sealed class CombinationKeys(Design design, Results results, Language language)
{
    private readonly Dictionary<(string Structure, string Name), string> keys = results.Structures.Where(structure =>
        structure.Value.Generated)
        .SelectMany(structure =>
            InOrder(structure.Value.Combinations).Select((combination, i) => ((structure.Key, combination.Key), $"C{i + 1}")))
        .ToDictionary();

    public static IEnumerable<KeyValuePair<string, Combination>> InOrder(Map<Combination> combinations) =>
        combinations.OrderBy(combination => combination.Value.Type);

    public string Key(string structure, string name) => keys.GetValueOrDefault((structure, name), name);

    public string Short(string element, string? name) =>
        name is null ? "" : StructureOf(element) is { } structure ? Key(structure, name) : name;

    /// <summary>A generated name in the reader's language; one that the designer chose, as it is.</summary>
    public string Full(string element, string name) =>
        StructureOf(element) is { } structure && keys.ContainsKey((structure, name)) ? CombinationNames.In(name, language) : name;

    private string? StructureOf(string element) => MemberId.Parse(design.Connections.Find(element)?.At?.Member ?? element)?.Structure;
}
