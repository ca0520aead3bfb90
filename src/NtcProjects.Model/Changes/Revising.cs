using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Changes;

/// <summary>From two designs to the events between them, and back: applying <c>Diff(a, b)</c> to a gives b.</summary>
public static class Revising
{
    public static IReadOnlyList<DesignEvent> Diff(Design a, Design b) =>
    [
        .. When(a.Name != b.Name, new ProjectNamed(b.Name)),
        .. When(a.Code != b.Code, new CodeChosen(b.Code)),
        .. When(a.Settings != b.Settings, new SettingsChanged(b.Settings)),
        .. When(a.Site != b.Site, new SiteChanged(b.Site)),
        .. Diff(a.BuildUps, b.BuildUps, (id, u) => [new BuildUpDefined(id, u)], id => new BuildUpRemoved(id)),
        .. Diff(a.Materials, b.Materials, (id, m) => [new MaterialDefined(id, m)], id => new MaterialRemoved(id)),
        .. Diff(a.Sections, b.Sections, (id, s) => [new SectionDefined(id, s)], id => new SectionRemoved(id)),
        .. Diff(a.Structures, b.Structures, (id, s) => Diff(id, a.Structures.Find(id), s), id => new StructureRemoved(id)),
        .. Diff(a.SectionChecks, b.SectionChecks, (id, c) => [new SectionCheckDefined(id, c)], id => new SectionCheckRemoved(id)),
        .. Diff(a.Connections, b.Connections, (id, c) => [new ConnectionDefined(id, c)], id => new ConnectionRemoved(id)),
    ];

    public static Design Apply(this Design design, IEnumerable<DesignEvent> changes) => changes.Aggregate(design, Apply);

    public static Design Apply(this Design d, DesignEvent change) => change switch
    {
        ProjectNamed e => d with { Name = e.Name },
        CodeChosen e => d with { Code = e.Code },
        SettingsChanged e => d with { Settings = e.Settings },
        SiteChanged e => d with { Site = e.Site },
        BuildUpDefined e => d with { BuildUps = d.BuildUps.With(e.Id, e.BuildUp) },
        BuildUpRemoved e => d with { BuildUps = d.BuildUps.Without(e.Id) },
        MaterialDefined e => d with { Materials = d.Materials.With(e.Id, e.Material) },
        MaterialRemoved e => d with { Materials = d.Materials.Without(e.Id) },
        SectionDefined e => d with { Sections = d.Sections.With(e.Id, e.Section) },
        SectionRemoved e => d with { Sections = d.Sections.Without(e.Id) },
        SectionCheckDefined e => d with { SectionChecks = d.SectionChecks.With(e.Id, e.Check) },
        SectionCheckRemoved e => d with { SectionChecks = d.SectionChecks.Without(e.Id) },
        ConnectionDefined e => d with { Connections = d.Connections.With(e.Id, e.Connection) },
        ConnectionRemoved e => d with { Connections = d.Connections.Without(e.Id) },
        StructureDefined e => d with { Structures = d.Structures.With(e.Id, (d.Structures.Find(e.Id) ?? new()) with { Plane = e.Plane }) },
        StructureRemoved e => d with { Structures = d.Structures.Without(e.Id) },
        StructureEvent e => d with { Structures = d.Structures.With(e.Structure, s => Apply(s, e)) },
        _ => throw new ArgumentOutOfRangeException(nameof(change)),
    };

    private static Structure Apply(Structure s, StructureEvent change) => change switch
    {
        AnalysisChosen e => s with { Analysis = e.Analysis },
        NodePlaced e => s with { Nodes = s.Nodes.With(e.Id, e.Node) },
        NodeRemoved e => s with { Nodes = s.Nodes.Without(e.Id) },
        SupportSet e => s with { Supports = s.Supports.With(e.Id, e.Support) },
        SupportRemoved e => s with { Supports = s.Supports.Without(e.Id) },
        MemberDefined e => s with { Members = s.Members.With(e.Id, e.Member) },
        MemberRemoved e => s with { Members = s.Members.Without(e.Id) },
        FloorDefined e => s with { Floors = s.Floors.With(e.Id, e.Floor) },
        FloorRemoved e => s with { Floors = s.Floors.Without(e.Id) },
        PanelDefined e => s with { Panels = s.Panels.With(e.Id, e.Panel) },
        PanelRemoved e => s with { Panels = s.Panels.Without(e.Id) },
        SeismicChosen e => s with { Seismic = e.Seismic },
        LoadCaseDefined e => s with
        {
            LoadCases = s.LoadCases.With(
                e.Id, (s.LoadCases.Find(e.Id)
                    ?? new(e.Category)) with
                { Category = e.Category, SelfWeight = e.SelfWeight, Group = e.Group }),
        },
        PatterningSet e => s with { LoadCases = s.LoadCases.With(e.Case, c => c with { Patterned = e.Patterned }) },
        LoadCaseRemoved e => s with { LoadCases = s.LoadCases.Without(e.Id) },
        LoadSet e => s with { LoadCases = s.LoadCases.With(e.Case, c => c with { Loads = c.Loads.With(e.Id, e.Load) }) },
        LoadRemoved e => s with { LoadCases = s.LoadCases.With(e.Case, c => c with { Loads = c.Loads.Without(e.Id) }) },
        CombinationDefined e => s with { Combinations = s.Combinations.With(e.Id, e.Combination) },
        CombinationRemoved e => s with { Combinations = s.Combinations.Without(e.Id) },
        OmissionRecorded e => s with { Omissions = s.Omissions.With(e.Id, e.Omission) },
        OmissionRemoved e => s with { Omissions = s.Omissions.Without(e.Id) },
        _ => throw new ArgumentOutOfRangeException(nameof(change)),
    };

    private static IEnumerable<DesignEvent> Diff(string s, Structure? before, Structure b)
    {
        var a = before ?? new();
        return
        [
            .. When(before is null || a.Plane != b.Plane, new StructureDefined(s, b.Plane)),
            .. When(a.Analysis != b.Analysis, new AnalysisChosen(s, b.Analysis)),
            .. Diff(a.Nodes, b.Nodes, (id, node) => [new NodePlaced(s, id, node)], id => new NodeRemoved(s, id)),
            .. Diff(a.Supports, b.Supports, (id, support) => [new SupportSet(s, id, support)], id => new SupportRemoved(s, id)),
            .. Diff(a.Members, b.Members, (id, member) => [new MemberDefined(s, id, member)], id => new MemberRemoved(s, id)),
            .. Diff(a.Floors, b.Floors, (id, floor) => [new FloorDefined(s, id, floor)], id => new FloorRemoved(s, id)),
            .. Diff(a.Panels, b.Panels, (id, panel) => [new PanelDefined(s, id, panel)], id => new PanelRemoved(s, id)),
            .. When(a.Seismic != b.Seismic, new SeismicChosen(s, b.Seismic)),
            .. Diff(a.LoadCases, b.LoadCases, (id, c) => Diff(s, id, a.LoadCases.Find(id), c), id => new LoadCaseRemoved(s, id)),
            .. Diff(a.Combinations, b.Combinations, (id, c) => [new CombinationDefined(s, id, c)], id => new CombinationRemoved(s, id)),
            .. Diff(a.Omissions, b.Omissions, (id, o) => [new OmissionRecorded(s, id, o)], id => new OmissionRemoved(s, id)),
        ];
    }

    private static IEnumerable<DesignEvent> Diff(string s, string c, LoadCase? a, LoadCase b) =>
    [
        .. When(
            a is null || (a.Category, a.SelfWeight, a.Group) != (b.Category, b.SelfWeight, b.Group),
            new LoadCaseDefined(s, c, b.Category, b.SelfWeight, b.Group)),
        .. When((a?.Patterned ?? false) != b.Patterned, new PatterningSet(s, c, b.Patterned)),
        .. Diff(a?.Loads ?? [], b.Loads, (id, load) => [new LoadSet(s, c, id, load)], id => new LoadRemoved(s, c, id)),
    ];

    private static IEnumerable<DesignEvent> Diff<T>(
        Map<T> a, Map<T> b, Func<string, T, IEnumerable<DesignEvent>> set, Func<string, DesignEvent> removed) where T : notnull =>
        a == b ? [] : a.Keys.Where(id => !b.Has(id)).Select(removed).Concat(b
            .Where(item => !a.TryGet(item.Key, out var old) || !old.Equals(item.Value))
            .SelectMany(item => set(item.Key, item.Value)));

    private static DesignEvent[] When(bool changed, DesignEvent change) => changed ? [change] : [];
}
