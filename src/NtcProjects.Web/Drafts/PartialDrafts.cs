using NtcProjects.Model;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Sections;
using NtcProjects.Web.Drafts.Grids;
using NtcProjects.Web.Drafts.Layout;

namespace NtcProjects.Web.Drafts;

/// <summary>What can be drawn of a draft that has faults. A sketch is for the eye alone: nothing calculates or stores one.</summary>
internal static class PartialDrafts
{
    private const string StandIn = "sketch";

    // Leaving a row out may fault those that refer to it: a node, then its member, then the member's load.
    private const int Rounds = 5;

    /// <summary>The structures, less their faulty rows, with one section for all members. Null where nothing is left.</summary>
    public static Design? Structures(DraftTables tables)
    {
        GridTable[] drawn =
        [
            StructureTables.Structures, StructureTables.Nodes, StructureTables.Supports, StructureTables.Members,
            LoadTables.Cases, LoadTables.Line, LoadTables.Point, LoadTables.Nodal, LoadTables.Temperature, LoadTables.Settlements,
        ];
        var sketch = new DraftTables(drawn.Select(table => KeyValuePair.Create(table.Name, tables.Of(table))))
        {
            [StructureTables.Members.Name] = [.. tables.Of(StructureTables.Members).Select(WithStandIn)],
            [SectionTables.Solid.Name] = [new() { ["id"] = StandIn, ["shape"] = "circle", ["material"] = "C25/30", ["d"] = 300.0 }],
        };
        for (var round = 0; round < Rounds; round++)
        {
            var reading = new TableReading(sketch);
            if (reading.Design is not null) return reading.Design;
            var faulty = reading.FaultyRows.Select(place => sketch[place.Table][place.Row]).ToHashSet();
            sketch = sketch.Only((_, row) => !faulty.Contains(row));
        }

        return null;
    }

    /// <summary>One section, whatever is wrong elsewhere; without its bars while those are wrong.</summary>
    public static Section? Section(DraftTables tables, string id)
    {
        var names = EditorTabs.Tables.Where(table => table.Steps is ["sections", ..]).Select(table => table.Name).ToList();
        var own = tables.Only((table, row) => names.Contains(table) && (row.Text("id") ?? row.Text("section")) == id);
        own[ProjectTables.Materials.Name] = tables.Of(ProjectTables.Materials);
        if (new TableReading(own).Design is { } whole) return whole.Sections.Find(id);

        own[SectionTables.Solid.Name] = [.. own.Of(SectionTables.Solid).Select(Plain)];
        own.Remove(SectionTables.Bars.Name);
        own.Remove(ProjectTables.Materials.Name);
        return new TableReading(own).Design?.Sections.Find(id);
    }

    /// <summary>One connection, wherever its forces come from.</summary>
    public static Connection? Connection(DraftTables tables, string id)
    {
        GridTable[] drawn = [ElementTables.Bolted, ElementTables.Welds, ElementTables.BoltPositions];
        var own = new DraftTables(drawn.Select(table => KeyValuePair.Create(
            table.Name, tables.Of(table).Where(row => (row.Text("id") ?? row.Text("connection")) == id)
                .Select(row => Copy(row, "at/")).ToArray())))
        {
            [ProjectTables.Materials.Name] = tables.Of(ProjectTables.Materials),
            [ElementTables.ConnectionForces.Name] = [new() { ["connection"] = id, ["id"] = StandIn, ["n"] = 0.0 }],
        };
        return new TableReading(own).Design?.Connections.Find(id);
    }

    private static GridRow WithStandIn(GridRow member) => Copy(member, "buckling/", ("section", StandIn));

    private static GridRow Plain(GridRow section) => Copy(section, "reinforcement/", ("material", "C25/30"));

    private static GridRow Copy(GridRow row, string without, params ReadOnlySpan<(string Key, string Value)> with)
    {
        var copy = new GridRow();
        foreach (var (key, cell) in row.Where(cell => !cell.Key.StartsWith(without, StringComparison.Ordinal))) copy[key] = cell;
        foreach (var (key, value) in with) copy[key] = value;
        return copy;
    }
}
