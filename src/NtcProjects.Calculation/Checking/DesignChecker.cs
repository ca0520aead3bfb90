using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Framing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Storeys;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Checking;

/// <summary>A design ready to have any of its elements checked. Each structure is solved once, when first needed.</summary>
/// <param name="masses">The growth of a load case, as far as it changes the seismic masses.</param>
internal sealed class DesignChecker(Design design, Effort effort, Growth? masses = null)
{
    private readonly Dictionary<string, Lazy<Analysed>> structures =
        design.Structures.Keys.ToDictionary(id => id, id => new Lazy<Analysed>(() => Analyse(design, id, effort, masses)));

    private readonly Dictionary<string, Lazy<NearNodes>> nearNodes =
        design.Structures.ToDictionary(one => one.Key, one => new Lazy<NearNodes>(() => new(one.Key, one.Value)));

    private readonly Dictionary<string, OmittedCaseCheck> leftOut =
        design.Structures.Keys.ToDictionary(id => id, id => new OmittedCaseCheck(design, id, effort));

    private readonly Dictionary<string, ImperfectionTrial> imperfections =
        design.Structures.Keys.ToDictionary(id => id, id => new ImperfectionTrial(design, id, effort));

    public IEnumerable<Problem> UnjoinedNodes => nearNodes.Values.SelectMany(near => near.Value.Problems);

    public Analysed this[string structure] => structures[structure].Value;

    /// <summary>The member that an element takes its forces from; null for given forces.</summary>
    public static MemberId? SourceOf(Design design, string element) =>
        MemberId.Parse(design.Connections.Find(element)?.At?.Member ?? element);

    /// <summary>The structure that an element belongs to; null for given forces.</summary>
    public static string? StructureOf(Design design, string element) =>
        StoreyId.Parse(element)?.Structure ?? SourceOf(design, element)?.Structure;

    public ElementResult Check(string element, bool explain = false, Growth? growth = null)
    {
        if (StoreyId.Parse(element) is { } storey) return Check(storey, explain);
        var source = SourceOf(design, element);
        var omissions = source is { } id ? design.Structures[id.Structure].Omissions : design.SectionChecks.Find(element)?.Omissions ?? [];
        ElementResult Run(Subject subject) => ElementChecks.Run(element, subject with { Explain = explain }, omissions);
        if (source is not { } member) return Run(UnderGivenForces(element));
        HashSet<SwayFinding> doubts = [];
        var result = Load(element, member, growth, doubts) is { } loaded
            ? Recheck.Worst(loaded, Run)
            : ElementChecks.NotAnalysed(design.Code, this[member.Structure].Problem!);
        if (this[member.Structure] is { Loading: not null, Solved: { Seismic: { } seismic } solved })
        {
            int? bar = design.Connections.Has(element) ? null : solved.Model.MemberIndex[member.Member];
            result = result with { Checks = [.. result.Checks, .. seismic.OfMember(bar, explain)] };
        }
        if (SwayMessages.Worst(doubts) is { } worst && SwayMessages.Doubt(worst) is var why)
            result = result with { Checks = [.. result.Checks, CheckKind.FrameStability.Unchecked(design.Code, why)] };
        result = imperfections[member.Structure].Judge(element, result, this[member.Structure], growth);
        return nearNodes[member.Structure].Value.Touching(member.Member) is { } doubt && result.Find(CheckKind.Analysis.Id) is null
            ? result with { Checks = [.. result.Checks, CheckKind.Analysis.Unchecked(design.Code, doubt.Message)] }
            : leftOut[member.Structure].Judge(element, result, growth);
    }

    /// <summary>Null where the element's structure gives no forces.</summary>
    public Subject? SubjectOf(string element) => StoreyId.Parse(element) is not null ? null
        : SourceOf(design, element) is not { } source ? UnderGivenForces(element)
        : Load(element, source, null, []) is { } loaded ? Recheck.SubjectOf(loaded, subject => ElementChecks.Run(element, subject, []))
        : null;

    private ElementResult Check(StoreyId storey, bool explain)
    {
        if (this[storey.Structure].Solved?.Seismic is not { } seismic)
            return ElementChecks.NotAnalysed(design.Code, this[storey.Structure].Problem!);
        var doubt = ElementChecks.Unaccepted(design.Structures[storey.Structure].Omissions)
            ?? nearNodes[storey.Structure].Value.Problems.FirstOrDefault()?.Message;
        List<CheckResult> checks = [.. seismic.OfStorey(storey.Floor, explain)];
        if (doubt is not null) checks.Add(CheckKind.Analysis.Unchecked(design.Code, doubt));
        if (SwayMessages.Worst(this[storey.Structure].Findings) is { IsDoubt: true } worst)
            checks.Add(CheckKind.FrameStability.Unchecked(design.Code, SwayMessages.Doubt(worst)));
        return new([.. checks]) { NotCovered = StoreyChecks.NotCovered };
    }

    /// <param name="doubts">Gets the combinations whose forces are not those that the code asks for, as they come to light.</param>
    private LoadedMember? Load(string element, MemberId source, Growth? growth, HashSet<SwayFinding> doubts)
    {
        if (this[source.Structure] is not { Solved: { } solved, Loading: { } loading }) return null;
        var (bar, at) = (solved.Model.MemberIndex[source.Member], design.Connections.Find(element)?.At);
        var analysis = loading.AnalysisFor(bar, growth, forConnection: at is not null);
        var member = loading.Load(bar, growth, analysis);
        return member with
        {
            SubjectUnder = combinations =>
            {
                doubts.UnionWith(analysis.DoubtsUnder(combinations));
                return at is null ? member.SubjectUnder(combinations) : AtEnd(member.SubjectUnder(combinations), at.End);
            },
        };
    }

    private Subject AtEnd(Subject member, MemberEnd end)
    {
        var x = end == MemberEnd.Start ? 0 : member.Length!.Value;
        return new(design, [.. member.Diagrams.Select(diagram => new GivenDiagram(diagram, x))]) { InPlaneFrame = member.InPlaneFrame };
    }

    private Subject UnderGivenForces(string element) => design.SectionChecks.Find(element) is { } given
        ? Given(given.Forces) with { Role = given.Role, Critical = given.Critical, Buckling = given.Buckling }
        : Given(design.Connections[element].Forces);

    private Subject Given(Map<GivenForces> forces) =>
        new(design, [.. forces.Select(set => new GivenDiagram(set.Key, set.Value))]) { Exhaustive = effort.Exhaustive };

    private static Analysed Analyse(Design design, string id, Effort effort, Growth? masses)
    {
        var (solved, problem) = SolvedStructure.Of(design, id, effort);
        if (solved is not null) (solved, problem) = solved.WithEarthquake(masses);
        if (solved is null) return new(null, null, problem);
        return solved.Set.LimitPassed(id, solved.Model.Members.Length) is { } tooMany
            ? new(solved, null, tooMany)
            : new(solved, new(design, solved, new(design, solved, effort), effort), null);
    }

    /// <summary>With a problem there is no loading; there may still be a solution.</summary>
    internal sealed record Analysed(SolvedStructure? Solved, MemberLoading? Loading, Problem? Problem)
    {
        public IReadOnlyList<SwayFinding> Findings => Loading?.Analyses.Present.Findings ?? [];

        /// <summary>By member: the force, in kN, from holding others in line.</summary>
        public Map<double> Bracing => Loading is null ? [] : Solved!.Model.MemberIndex
            .ToMap(member => member.Key, member => Loading.Analyses.Present.BracingOf(member.Value)).Only((_, force) => force > 0);

        /// <summary>Why there are no forces, or why those of some combination cannot be relied on.</summary>
        public Problem? Doubt => Problem ?? (SwayMessages.Worst(Findings) is { IsDoubt: true } worst ? Solved!.ProblemOf(worst) : null);
    }
}
