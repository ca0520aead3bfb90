using NtcProjects.Model.Wording;
using NtcProjects.Web.Drafts.Grids;

namespace NtcProjects.Web.Drafts.Layout;

internal sealed record EditorTab(string Name, Phrase Title, params IReadOnlyList<GridTable> Tables);

/// <summary>The editor's tabs, in the order of the work. Every value of the project file has a column in one of their tables.</summary>
internal static class EditorTabs
{
    public static IReadOnlyList<EditorTab> All { get; } =
    [
        new("project", new("Project", "Progetto"), ProjectTables.Project, BuildingTables.Hazard, ProjectTables.Materials),
        new("sections", new("Sections", "Sezioni"),
            SectionTables.Solid, SectionTables.Steel, SectionTables.Bars, SectionTables.Points, SectionTables.Holes, SectionTables.Generic),
        new("nodes", new("Nodes", "Nodi"), StructureTables.Nodes, StructureTables.Supports, StructureTables.Structures),
        new("members", new("Members", "Aste"), StructureTables.Members, StructureTables.Zones),
        new("building", new("Building", "Edificio"),
            BuildingTables.Floors, BuildingTables.Panels, BuildingTables.Seismic, BuildingTables.BuildUps, BuildingTables.Layers),
        new("loads", new("Loads", "Carichi"),
            LoadTables.Cases, LoadTables.Line, LoadTables.OnPanels, LoadTables.Point, LoadTables.Nodal,
            LoadTables.Temperature, LoadTables.Settlements),
        new("combinations", new("Combinations", "Combinazioni"), LoadTables.Combinations),
        new("checks", new("Section checks", "Verifiche di sezione"), ElementTables.Checks, ElementTables.CheckForces),
        new("connections", new("Connections", "Collegamenti"),
            ElementTables.Bolted, ElementTables.BoltPositions, ElementTables.Welds, ElementTables.ConnectionForces),
        new("omissions", new("Omissions", "Omissioni"), ProjectTables.StructureOmissions, ProjectTables.CheckOmissions),
    ];

    public static IReadOnlyList<GridTable> Tables { get; } = [.. All.SelectMany(tab => tab.Tables)];
}
