using System.Text.Json;
using NtcProjects.Model.Sections;
using NtcProjects.Web.Drafts;
using NtcProjects.Web.Drafts.Grids;
using NtcProjects.Web.Drafts.Layout;

namespace NtcProjects.Server.Tests.Drafts;

/// <summary>Rows added to the continuous beam, which has nodes A to D, members AB to CD, and the sections "span" and "support".</summary>
public sealed class FaultTests
{
    [Theory]
    [InlineData("nodes", """{ "id": "E", "0": 20, "1": 0 }""", "2", "fill in")]
    [InlineData("nodes", """{ "0": 20, "1": 0, "2": 0 }""", "id", "fill in")]
    [InlineData("nodes", """{ "id": "A", "0": 20, "1": 0, "2": 0 }""", "id", "already in an earlier row")]
    [InlineData("nodes", """{ "id": "a", "0": 20, "1": 0, "2": 0 }""", null, "letter case")]
    [InlineData("nodes", """{ "id": "E/1", "0": 20, "1": 0, "2": 0 }""", "id", "slash")]
    [InlineData("nodes", """{ "id": "E", "0": "1.250", "1": 0, "2": 0 }""", "0", "may mean 1250 or 1.25.")]
    [InlineData("nodes", """{ "id": "E", "0": "20 m", "1": 0, "2": 0 }""", "0", "not a number")]
    [InlineData("nodes", """{ "id": "E", "0": 20, "1": 0, "2": 0, "mass": 1 }""", null, "no column")]
    [InlineData("members", """{ "id": "AC", "from": "A", "to": "X", "section": "span" }""", "to", "does not exist")]
    [InlineData("members",
        """{ "id": "AC", "from": "A", "to": "C", "section": "span", "releases/end": "pinned" }""", "releases/end", "ux uy")]
    [InlineData("members", """{ "id": "AC", "from": "A", "to": "C", "section": "span", "buckling/lz": -1 }""", "buckling/lz", "between")]
    [InlineData("zones", """{ "member": "XY", "id": "z", "from": 0, "to": 1 }""", "member", "does not exist")]
    [InlineData("line-loads", """{ "case": "finishes", "id": "q", "member": ["AB"] }""", "qx/0", "no value")]
    [InlineData("line-loads", """{ "case": "finishes", "id": "q", "member": ["AB"], "qz/1": -3 }""", "qz/0", "fill in")]
    [InlineData("line-loads", """{ "case": "finishes", "id": "q", "member": ["AB"], "qy/0": 3 }""", "qy/0", "out of the frame's")]
    [InlineData("point-loads", """{ "case": "finishes", "id": "P", "member": ["AB"], "fz": -3 }""", "at", "fill in")]
    [InlineData("node-loads", """{ "case": "finishes", "id": "floor", "node": ["B"], "fz": -3 }""", "id", "Line loads")]
    [InlineData("cases", """{ "id": "crowd", "category": "party" }""", "category", "not in the list")]
    [InlineData("combinations", """{ "id": "U", "type": "uls", "factors/finishes": "x" }""", "factors/finishes", "not a number")]
    [InlineData("solid-sections",
        """{ "id": "s", "shape": "circle", "material": "C25/30", "d": 300, "b": 300 }""", "b", "does not go with")]
    [InlineData("solid-sections",
        """{ "id": "s", "shape": "circle", "material": "C25/30", "d": 300, "reinforcement/stirrups/diameter": 8 }""",
        "reinforcement/stirrups/spacing", "fill in")]
    [InlineData("steel-sections",
        """{ "id": "span", "shape": "profile", "material": "S275", "name": "IPE300" }""", "id", "Concrete sections")]
    [InlineData("steel-sections", """{ "id": "s", "shape": "profile", "material": "S275", "name": "IPE301" }""", "name", "IPE300")]
    public void A_wrong_row_gives_one_fault_at_its_cell(string table, string cells, string? column, string words)
    {
        var tables = BeamWith(table, cells);

        var reading = new TableReading(tables);

        Assert.Null(reading.Design);
        var fault = Assert.Single(reading.Faults);
        Assert.Equal((table, tables[table].Length - 1, column), (fault.Table, fault.Row, fault.Column));
        Assert.Contains(words, fault.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void No_cell_in_any_column_is_dropped_or_breaks_the_reading()
    {
        var beam = TableWriting.Of(Example.All[0].Design);
        foreach (var table in EditorTabs.Tables.Where(table => table.Steps.Length > 0))
        {
            foreach (var (column, cell) in table.Columns.SelectMany(column =>
                new object[] { "span", 1e300, true, new[] { "AB" } }.Select(cell => (column, cell))))
            {
                var key = column.Kind == CellKind.Factors ? "factors/finishes" : column.Key;
                var reading = new TableReading(new DraftTables(beam) { [table.Name] = [.. beam.Of(table), new() { [key] = cell }] });
                Assert.True(reading.Design != Example.All[0].Design && (reading.Design is not null || reading.Faults.Count > 0),
                    $"{table.Name} {key}");
            }
        }
    }

    [Fact]
    public void A_draft_with_faults_is_still_sketched()
    {
        var tables = BeamWith("members", """{ "id": "AC", "from": "A", "to": "C" }""");
        tables["nodes"][3].Remove("0");
        tables["solid-sections"][0]["reinforcement/top"] = "many";

        Assert.Equal(["AB", "AC", "BC"], PartialDrafts.Structures(tables)!.Structures["beam"].Members.Keys);
        Assert.Equal(new Rectangle("C25/30", 300, 550), PartialDrafts.Section(tables, "span"));
        Assert.Equal(Example.All[0].Design.Sections["support"], PartialDrafts.Section(tables, "support"));
    }

    private static DraftTables BeamWith(string table, string cells)
    {
        var (tables, row) = (TableWriting.Of(Example.All[0].Design), JsonSerializer.Deserialize<GridRow>(cells)!);
        if (EditorTabs.Tables.Single(known => known.Name == table).Steps is ["structures", ..]) row["structure"] = "beam";
        tables[table] = [.. tables[table], row];
        return tables;
    }
}
