using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Outcomes;

/// <summary>What an engine found for a design, in the project file's units.</summary>
/// <param name="Structures">Those that could be solved; <paramref name="Problems"/> says why the others could not.</param>
/// <param name="Warnings">What changes no verdict but must be known, such as a load case in no combination, or a scant cover.</param>
public sealed record Results(
    Code Code,
    string Engine,
    Map<ElementResult> Elements = default,
    Map<StructureResult> Structures = default,
    Seq<Problem> Problems = default,
    Seq<Problem> Warnings = default)
{
    /// <summary>A design with nothing to check has not passed.</summary>
    public Status Status => Elements.Values.Select(element => element.Status)
        .Append(Problems.Count > 0 || Elements.Count == 0 ? Status.Unchecked : Status.Pass).Max();

    /// <summary>
    /// The highest of any check that was made; null where one fails for want of any resistance, or none could be checked.
    /// </summary>
    public double? Utilisation => Elements.Values.Any(element => element is { Status: Status.Fail, Utilisation: null })
        ? null
        : Elements.Values.Max(element => element.HighestUtilisation);

    /// <summary>The ids of the exclusions that any element's verdict names.</summary>
    public IEnumerable<string> NotCovered() => Elements.Values.SelectMany(element => element.NotCovered).Distinct();

    /// <summary>Failures first, then what is unchecked, each by falling utilisation.</summary>
    public IEnumerable<KeyValuePair<string, ElementResult>> WorstFirst() => Elements.OrderByDescending(element => element.Value.Severity);

    /// <summary>The results of a design from those of its parts, of which there is at least one.</summary>
    public static Results Join(IReadOnlyList<Results> parts) => parts is [var only] ? only : new(
        parts[0].Code,
        parts[0].Engine,
        new(parts.SelectMany(part => part.Elements)),
        new(parts.SelectMany(part => part.Structures)),
        [.. parts.SelectMany(part => part.Problems)],
        [.. parts.SelectMany(part => part.Warnings).Distinct()]);
}
