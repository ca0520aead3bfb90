using System.Text.Json;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;

namespace NtcProjects.Model.Tests;

public class RevisingTests
{
    private static readonly (Design A, Design B)[] Pairs = [.. RandomDesigns.Seeded(600).Chunk(2).Select(pair => (pair[0], pair[1]))];

    [Fact]
    public void Applying_the_diff_of_two_designs_to_the_first_gives_the_second() =>
        Assert.All(Pairs, pair => Assert.Equal(pair.B, pair.A.Apply(Revising.Diff(pair.A, pair.B))));

    [Fact]
    public void Applying_the_changed_values_to_the_first_gives_the_second() =>
        Assert.All(Pairs, pair => Assert.Equal(pair.B, Change.Apply(pair.A, Change.Between(pair.A, pair.B))));

    [Fact]
    public void A_design_survives_its_project_file() =>
        Assert.All(Pairs, pair => Assert.Empty(Revising.Diff(pair.A, DesignJson.Read(DesignJson.Write(pair.A)))));

    [Fact]
    public void Every_kind_of_event_survives_its_canonical_bytes()
    {
        var events = Pairs.SelectMany(pair => Revising.Diff(pair.A, pair.B)).ToList();
        Assert.Empty(DesignEvent.Kinds.Values.Except(events.Select(e => e.GetType())));
        Assert.All(events, e =>
        {
            var bytes = CanonicalJson.Bytes(JsonSerializer.SerializeToElement(e, e.GetType(), DesignJson.Options));
            Assert.Equal(e, JsonSerializer.Deserialize(bytes, e.GetType(), DesignJson.Options));
        });
    }

    [Fact]
    public void One_changed_load_is_one_event_and_one_value()
    {
        static Design Side(double qx) => new(Structures: Map.Of(("frame", new Structure(LoadCases: Map.Of(
            ("design", new LoadCase(
                Category.G1, Loads: Map.Of<Load>(("side", new LineLoad("AD", qx)), ("roof", new NodeLoad("C", 1))))))))));

        Assert.Equal([new LoadSet("frame", "design", "side", new LineLoad("AD", -60))], Revising.Diff(Side(-30), Side(-60)));
        var change = Assert.Single(Change.Between(Side(-30), Side(-60)));
        Assert.Equal(
            ("/structures/frame/loadCases/design/loads/side/qx", -30, -60), (change.Path, (int)change.Before!, (int)change.After!));
    }

    [Fact]
    public void Canonical_bytes_ignore_key_order_spacing_and_the_spelling_of_numbers() => Assert.Equal(
        """{"a":[0,1.5,1E-07],"b":"è\u0022"}"""u8.ToArray(),
        CanonicalJson.Bytes(JsonElement.Parse("""{ "b": "\u00e8\"", "a": [-0, 1.50, 0.0000001] }""")));

    [Fact]
    public void Ids_sort_as_people_count_and_the_order_is_total()
    {
        Assert.Equal(
            ["N1", "N1a", "N2", "N10", "N19", "N100"], new[] { "N10", "N100", "N2", "N1a", "N19", "N1" }.Order(NaturalOrder.Instance));
        string[] letters = ["", "0", "1", "9", "-", "a"];
        var ids = (from a in letters from b in letters from c in letters select a + b + c).Distinct().Order(NaturalOrder.Instance).ToList();
        Assert.All(ids, (id, i) => Assert.All(ids.Skip(i + 1), later => Assert.True(NaturalOrder.Instance.Compare(id, later) < 0)));
    }
}
