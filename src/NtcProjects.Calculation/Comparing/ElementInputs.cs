using System.Text.Json.Nodes;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;

namespace NtcProjects.Calculation.Comparing;

/// <summary>
/// An element's own inputs, as a fragment of the design: its definition, sections and materials, and for a member its nodes, their
/// supports, and the loads placed on it or on the panels that it carries. A storey's are its floor, the seismic design and the site. The
/// rest of a structure reaches an element through its forces alone.
/// </summary>
public sealed class ElementInputs(Design design)
{
    private readonly Dictionary<string, ILookup<string, (string Case, string Id, Load Load, string? Panel)>> loads = [];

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
        else if (StoreyId.Parse(element) is var (name, floor) && design.Structures.Find(name) is { } whole
            && StoreyId.FloorsOf(whole).Contains(floor))
        {
            var storey = new Structure(Floors: Map.Of((floor, whole.Floors[floor])), Seismic: whole.Seismic);
            own = own with { Site = design.Site! with { Snow = null, Wind = null }, Structures = Map.Of((name, storey)) };
        }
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
                    Loads = group.GroupBy(load => load.Id).ToMap(load => load.Key, Load (load) => load.First().Load is MemberLoad own
                        ? own with { Member = id.Member }
                        : (PanelLoad)load.First().Load with { Panel = new([.. load.Select(on => on.Panel!)]) }),
                }),
            Omissions: structure.Omissions,
            Panels: byMember[id.Member].Select(load => load.Panel).OfType<string>().Distinct().ToMap(p => p, p => structure.Panels[p]),
            Analysis: structure.Analysis);
    }

    private static ILookup<string, (string, string, Load, string?)> LoadsByMember(Structure structure)
    {
        var bearings = structure.Panels.Count > 0 ? new PanelBearings(structure) : null;
        var carriers = structure.Panels.Convert((_, panel) =>
            bearings!.Of(PanelShape.Of(structure, panel), panel.Span).Members.Select(share => share.Member).Distinct().ToList());
        IEnumerable<(string Member, string? Panel)> Targets(Load load) => load switch
        {
            MemberLoad on => on.Member.All.Select(member => (member, (string?)null)),
            PanelLoad on => on.Panel.All.SelectMany(panel => carriers[panel].Select(member => (member, (string?)panel))),
            _ => [],
        };
        return (
            from loadCase in structure.LoadCases
            from load in loadCase.Value.Loads
            from target in Targets(load.Value)
            select (target.Member, Load: (loadCase.Key, load.Key, load.Value, target.Panel)))
                .ToLookup(pair => pair.Member, pair => pair.Load);
    }
}
