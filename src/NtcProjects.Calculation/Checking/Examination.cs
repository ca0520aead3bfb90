using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Effects;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Checking;

/// <summary>A design ready to have any of its elements checked. Each structure is solved once, when first needed.</summary>
internal sealed class Examination(Design design, Effort effort)
{
    private readonly Dictionary<string, Lazy<Analysed>> structures =
        design.Structures.Keys.ToDictionary(id => id, id => new Lazy<Analysed>(() => Analyse(design, id, effort)));

    public Analysed this[string structure] => structures[structure].Value;

    /// <summary>The member that an element takes its forces from; null for given forces.</summary>
    public static MemberId? SourceOf(Design design, string element) =>
        MemberId.Parse(design.Connections.Find(element)?.At?.Member ?? element);

    public ElementResult Check(string element, bool explain = false, Growth? growth = null)
    {
        var source = SourceOf(design, element);
        if (SubjectOf(element, growth) is not { } subject)
            return ElementChecks.NotAnalysed(design.Code, this[source!.Value.Structure].Problem!);
        var omissions = source is { } id ? design.Structures[id.Structure].Omissions : design.SectionChecks.Find(element)?.Omissions ?? [];
        ElementResult Run(Subject loaded) => ElementChecks.Run(element, loaded with { Explain = explain }, omissions);
        return source is { } member && this[member.Structure] is { Solved: { } solved, Loading: { TakesAll: false } loading }
            ? Recheck.WhereClose(Run(subject), around => Run(loading.SubjectOf(solved.Model.MemberIndex[member.Member], growth, around)))
            : Run(subject);
    }

    /// <summary>Null where the element's structure gives no forces.</summary>
    public Subject? SubjectOf(string element, Growth? growth = null)
    {
        if (design.SectionChecks.Find(element) is { } given)
            return Given(given.Forces) with { Role = given.Role, Critical = given.Critical, Buckling = given.Buckling };
        var connection = design.Connections.Find(element);
        if (SourceOf(design, element) is not { } source) return Given(connection!.Forces);
        if (this[source.Structure] is not { Solved: { } solved, Loading: { } loading }) return null;
        var member = loading.SubjectOf(solved.Model.MemberIndex[source.Member], growth);
        if (connection?.At is not { } at) return member;
        var x = at.End == MemberEnd.Start ? 0 : member.Length!.Value;
        return new(design, [.. member.Diagrams.Select(diagram => new GivenDiagram(diagram, x))])
        {
            InPlaneFrame = member.InPlaneFrame
        };
    }

    private Subject Given(Map<GivenForces> forces) =>
        new(design, [.. forces.Select(set => new GivenDiagram(set.Key, set.Value))]) { Exhaustive = effort.Exhaustive };

    private static Analysed Analyse(Design design, string id, Effort effort)
    {
        var (solved, problem) = SolvedStructure.Of(design, id, effort);
        if (solved is null) return new(null, null, problem);
        var loading = new MemberLoading(design, solved, effort.Exhaustive);
        return loading.IsWithinLimits(effort.Cancellation) ? new(solved, loading, null) : new(solved, null, TooMany(id));
    }

    private static Problem TooMany(string structure) => new(JsonPointer.Of("structures", structure, "loadCases"), Phrase.Join(" ",
    [
        Phrase.Of(
            $"Too many combinations: the limit is {MemberLoading.MostForMember:N0} on a member and {MemberLoading.MostForStructure:N0} in all.",
            $"Troppe combinazioni: il limite è {MemberLoading.MostForMember:N0} per asta e {MemberLoading.MostForStructure:N0} in tutto."),
        new(
            "Give cases that exclude each other the same group, and put loads that act together in one case.",
            "Dare lo stesso group ai casi che si escludono, e riunire in un solo caso i carichi che agiscono insieme."),
        new(
            "For pattern loading, two cases (odd spans, even spans) can serve a whole building.",
            "Per i carichi a scacchiera, due casi (campate dispari, campate pari) possono bastare per tutto l'edificio."),
    ]));

    /// <summary>With a problem there is no loading; there may still be a solution.</summary>
    internal sealed record Analysed(SolvedStructure? Solved, MemberLoading? Loading, Problem? Problem);
}
