using System.Text.Json.Nodes;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Calculation.Comparing;

/// <summary>
/// An element's own inputs, as a fragment of the design: its definition, sections and materials, and for a member its nodes, their
/// supports and the loads placed on it. The rest of a structure reaches it through its forces alone.
/// </summary>
public sealed class ElementInputs(Design design)
{
    private readonly Dictionary<string, ILookup<string, (string Case, string Id, MemberLoad Load)>> loads = [];

    /// <summary>In the shape of a project file; null if the design has no such element.</summary>
    public static JsonObject? Of(Design design, string element) =>
        new ElementInputs(design).Find(element) is { } own ? DesignJson.Write(own) : null;

    public Design? Find(string element)
    {
        var own = new Design(Code: design.Code);
        if (design.SectionChecks.Find(element) is { } check) own = own with { SectionChecks = Map.Of((element, check)) };
        else if (design.Connections.Find(element) is { } connection) own = own with { Connections = Map.Of((element, connection)) };
        else if (MemberId.Parse(element) is { } id && design.FindMember(id) is { } member)
            own = own with { Structures = Map.Of((id.Structure, Around(id, member))) };
        else return null;
        own = Part.WithDefinitions(own, design);
        return own.Sections.Values.Any(section => section is SolidSection) ? own with { Settings = design.Settings } : own;
    }

    /// <summary>
    /// Between two fragments. A section or a case that comes into one, or leaves it, was not added to the design or removed.
    /// </summary>
    public static IEnumerable<WordedChange> Changes(Design before, Design after) =>
        ChangeWords.Between(WithDefinitionsAndCases(before, after), WithDefinitionsAndCases(after, before));

    private static Design WithDefinitionsAndCases(Design own, Design other) => own.WithDefinitionsOf(other) with
    {
        Structures = own.Structures.Convert((id, structure) => structure with
        {
            LoadCases = new(structure.LoadCases.UnionBy(
                (other.Structures.Find(id)?.LoadCases ?? []).Convert((_, loadCase) => loadCase with { Loads = [] }),
                loadCase => loadCase.Key)),
        }),
    };

    private Structure Around(MemberId id, Member member)
    {
        var structure = design.Structures[id.Structure];
        if (!loads.TryGetValue(id.Structure, out var byMember)) loads[id.Structure] = byMember = LoadsByMember(structure);
        var ends = new[] { member.From, member.To };
        return new(
            structure.Plane,
            ends.ToMap(node => node, node => structure.Nodes[node]),
            ends.Where(structure.Supports.Has).ToMap(node => node, node => structure.Supports[node]),
            Map.Of((id.Member, member)),
            byMember[id.Member].GroupBy(load => load.Case).ToMap(group => group.Key, group =>
                structure.LoadCases[group.Key] with
                {
                    Loads = group.ToMap(load => load.Id, Load (load) => load.Load with { Member = id.Member }),
                }),
            Omissions: structure.Omissions,
            Analysis: structure.Analysis);
    }

    private static ILookup<string, (string, string, MemberLoad)> LoadsByMember(Structure structure) => (
        from loadCase in structure.LoadCases
        from load in loadCase.Value.Loads
        where load.Value is MemberLoad
        from member in ((MemberLoad)load.Value).Member.All
        select (member, load: (loadCase.Key, load.Key, (MemberLoad)load.Value))).ToLookup(pair => pair.member, pair => pair.load);
}
