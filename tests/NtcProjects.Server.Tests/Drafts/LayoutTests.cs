using System.Text.Json;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Tests;
using NtcProjects.Server.Hosting;
using NtcProjects.Web.Drafts;
using NtcProjects.Web.Drafts.Grids;
using NtcProjects.Web.Drafts.Layout;

namespace NtcProjects.Server.Tests.Drafts;

/// <summary>The editor's tables against the model's records, which are the project file's schema.</summary>
public sealed class LayoutTests
{
    private static readonly Type[] WrittenAsLists =
        [typeof(Node), typeof(Bar), typeof(SectionPoint), typeof(BoltPosition), typeof(Intensity)];

    private static readonly Leaf[] Leaves = [.. LeavesOf(typeof(Design), "", [])];

    [Fact]
    public void Every_value_of_the_project_file_has_a_column()
    {
        Assert.Contains(Leaves, leaf => leaf.Path == "/sections/*/reinforcement/stirrups/legsY");
        Assert.Empty(Leaves.Where(leaf => ColumnOf(leaf) is null).Select(leaf => $"{leaf.Path} of {leaf.Owners[^1].Name}"));
    }

    [Fact]
    public void Every_keyword_is_offered_but_for_those_that_validation_refuses_there()
    {
        var missing =
            from leaf in Leaves
            where leaf.Type.IsEnum && leaf.Type != typeof(Freedoms)
            from word in Keywords.Of(leaf.Type).Select(keyword => keyword.Word)
                .Except(ColumnOf(leaf)!.Options.Select(option => option.Value))
            select $"{leaf.Owners[^1].Name} {word}";

        Assert.Equal(["PointLoad projected", "Slip accidental", "Slip frequent", "Slip quasi-permanent", "Slip seismic"], missing.Order());
        Assert.All(EditorTabs.Tables.Where(table => table.Variants.Count > 1), table => Assert.Equal(
            table.Variants.Select(variant => variant.Word),
            table.Columns.Single(column => column.Key == table.Tag).Options.Select(option => option.Value)));
    }

    [Fact]
    public void Any_design_comes_back_from_its_tables_unchanged()
    {
        foreach (var design in RandomDesigns.Seeded(150))
            Assert.Equal(design, DesignJson.Read(new TableReading(ThroughJson(TableWriting.Of(design))).File));
    }

    [Fact]
    public void Each_example_is_offered_and_comes_back_from_its_tables_valid_and_unchanged()
    {
        Assert.Equal(
            typeof(NtcServer).Assembly.GetManifestResourceNames()
                .Where(name => name.StartsWith("examples/", StringComparison.Ordinal)).Order(),
            Example.All.Select(example => $"examples/{example.Key}.yaml").Order());
        Assert.All(Example.All, example =>
            Assert.Equal(example.Design, new TableReading(ThroughJson(TableWriting.Of(example.Design))).Design));
    }

    [Fact]
    public void What_the_file_says_by_an_empty_map_or_a_false_is_kept()
    {
        var beam = Example.All[0].Design;
        var design = beam with
        {
            SectionChecks = Map.Of(("slender", new SectionCheck("span", Buckling: new(), Forces: Map.Of(("none", new GivenForces()))))),
            Structures = beam.Structures.With("beam", structure => structure with
            {
                Members = structure.Members.With("AB", member => member with { Zones = Map.Of(("calm", new Zone(0, 1, Critical: false))) }),
            }),
        };

        Assert.Equal(design, new TableReading(ThroughJson(TableWriting.Of(design))).Design);
    }

    private static DraftTables ThroughJson(DraftTables tables) =>
        JsonSerializer.Deserialize<DraftTables>(JsonSerializer.Serialize(tables))!;

    private static GridColumn? ColumnOf(Leaf leaf) => (
        from table in EditorTabs.Tables
        where table.Variants.Any(variant => leaf.Owners.Contains(variant.Record))
        let place = string.Concat(table.Steps.Select(step => step[0] is '{' or '[' or '#' ? "/*" : $"/{step}"))
        from column in table.Columns
        where !table.IsPlacedBy(column) && leaf.Path == $"{place}/{column.Key}{(column.Kind == CellKind.Factors ? "/*" : "")}"
        select column).FirstOrDefault();

    private static IEnumerable<Leaf> LeavesOf(Type type, string path, Type[] owners)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsPrimitive || type.IsEnum || type == typeof(string) || type == typeof(Ids) || type == typeof(BarRow)
            || type == typeof(Seq<string>))
            return [new(path, type, owners)];
        if (type.IsGenericType)
            return LeavesOf(type.GetGenericArguments()[0], $"{path}/*", owners);
        if (type.IsAbstract)
            return type.Assembly.GetTypes().Where(kind => kind.BaseType == type).SelectMany(kind => LeavesOf(kind, path, owners));
        return RowVariant.KeysOf(type).SelectMany(
            (key, i) => LeavesOf(
                key.Value.ParameterType, $"{path}/{(WrittenAsLists.Contains(type) ? $"{i}" : key.Key)}", [.. owners, type]));
    }

    private sealed record Leaf(string Path, Type Type, Type[] Owners);
}
