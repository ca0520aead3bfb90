using NtcProjects.Calculation.Actions;
using NtcProjects.Exchange.Importing;
using NtcProjects.Exchange.Saf;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Tests.Buildings;

public class PanelTests
{
    private static readonly Point3[] Oblong = [new(0, 0, 0), new(6, 0, 0), new(6, 4, 0), new(0, 4, 0)];

    [Theory]
    [InlineData("x", 0, 15 * 4 * 4 / 8.0)]
    [InlineData("y", 10 * 6 * 6 / 8.0, 0)]
    [InlineData("both", 10 * (3 * 6 * 6 - 4 * 2 * 2) / 24.0, 10 * 4 * 4 / 12.0)] // A trapezium, w(3L² − 4a²)/24, and a triangle, wL²/12.
    public void Hinged_edge_beams_have_the_moments_of_their_tributary_areas(string span, double along, double across)
    {
        var response = Panel(Oblong, span, "pz: -5").Solved().Under("load")!;
        Assert.Equal(along, response.Of("E0").Extremes(Quantity.My).Max.Value, 6);
        Assert.Equal(across, response.Of("E1").Extremes(Quantity.My).Max.Value, 6);
    }

    // 5 m on the slope, 4 m on plan, 6 m long; its normal is (−0.6, 0, 0.8).
    [Theory]
    [InlineData("global", 0, -60)]
    [InlineData("projected", 0, -48)]
    [InlineData("local", 36, -48)]
    public void A_sloping_panel_takes_its_load_on_the_area_that_its_axes_say(string axes, double fx, double fz)
    {
        var roof = Panel([new(0, 0, 0), new(4, 0, 3), new(4, 6, 3), new(0, 6, 0)], "x", $"pz: -2, axes: {axes}");
        var total = roof.Solved().Under("load")!.Equilibrium.Loads;
        Assert.Equal((fx, fz), (Math.Round(total.Fx, 6), Math.Round(total.Fz, 6)));
    }

    [Theory]
    [InlineData("x", "E1")]
    [InlineData("y", "E0")]
    [InlineData("z", "E0")]
    public void A_wall_spans_to_its_posts_or_to_its_rails(string span, string loaded)
    {
        var wall = Panel([new(0, 0, 0), new(6, 0, 0), new(6, 0, 4), new(0, 0, 4)], span, "py: 1");
        Assert.Equal(12, Math.Abs(wall.Solved().Under("load")!.Of(loaded).Start(Quantity.Vy)) * 2, 6);
    }

    [Theory]
    [InlineData("x", 1e-7)]
    [InlineData("y", 1e-7)]
    [InlineData("both", 2e-3)]
    public void Any_simple_outline_balances_in_force_and_in_moment(string span, double arm)
    {
        var random = new Random(16);
        for (var trial = 0; trial < 40; trial++)
        {
            var count = random.Next(4, 10);
            var corners =
                Enumerable.Range(0, count).Select(i => (Turn: 2 * (i + 0.8 * random.NextDouble()) / count, R: 2 + 5 * random.NextDouble()))
                .Select(c => new Point3(c.R * double.CosPi(c.Turn), c.R * double.SinPi(c.Turn), 0)).ToArray();
            // The shoelace formulas.
            var edges = corners.Select((a, i) => (A: a, B: corners[(i + 1) % count])).Select(e => (Twice: e.A.Cross(e.B).Z, Sum: e.A + e.B))
                .ToList();
            var area = edges.Sum(e => e.Twice) / 2;
            var total = Panel(trial % 2 == 0 ? corners : [.. corners.Reverse()], span, "pz: -1").Solved().Under("load")!.Equilibrium.Loads;
            Assert.Equal(-area, total.Fz, 1e-7 * area);
            Assert.Equal(edges.Sum(e => e.Twice * e.Sum.X) / 6, total.My, arm * area);
            Assert.Equal(-edges.Sum(e => e.Twice * e.Sum.Y) / 6, total.Mx, arm * area);
        }
    }

    [Fact]
    public void Every_piece_of_a_divided_edge_is_loaded_whichever_way_it_runs_and_no_member_inside_is()
    {
        var response = Panel(Oblong, "y", "pz: -5").With("""
            {'structures': {'s': {'nodes': {'M': [2, 0, 0]}, 'supports': {'M': 'fixed'}, 'members': {
                'E0': {'to': 'M'}, 'back': {'from': 'N1', 'to': 'M', 'section': 'bar', 'truss': true},
                'inner': {'from': 'N0', 'to': 'N2', 'section': 'bar', 'truss': true}}}}}
            """).Solved().Under("load")!;
        Assert.Equal([10, 20, 0], ((string[])["E0", "back", "inner"]).Select(id => Math.Round(response.Of(id).Start(Quantity.Vz), 6)));
    }

    [Fact]
    public void A_load_on_a_zone_goes_to_the_ends_of_the_span_by_the_lever_rule()
    {
        // 1 kN/m² on the first 2 m of a span of 6: 5/6 to the near end, on each of 4 m.
        var design = Panel(Oblong, "x", "pz: -1");
        var pieces = new PanelLoads(design, design.Structures["s"]).Pieces(new("P", Pz: -1) { Zone = new(Point3.UnitX, 2) });
        var lines = pieces.Cast<Model.Loads.LineLoad>().ToMap(line => line.Member.All[0], line => Math.Round(line.Qz.Start, 9));
        Assert.Equal(Map.Of(("E1", Math.Round(-1 / 3.0, 9)), ("E3", Math.Round(-5 / 3.0, 9))), lines);
    }

    [Fact]
    public void A_build_up_weighs_its_layers_and_its_partitions()
    {
        // 0.06·20 + 0.4, and 1.2 for walls of 2.5 kN/m (3.1.3), on 24 m².
        var design = Panel(Oblong, "y", "pz: -1").With("""
            {'buildUps': {'home': {'partitions': 2.5, 'layers': {'screed': {'thickness': 60, 'weight': 20}, 'tiles': {'load': 0.4}}}},
             'structures': {'s': {'loadCases': {'load': {'loads': {'p': {'pz': null, 'buildUp': 'home'}}}}}}}
            """);
        Assert.Equal(-2.8 * 24, Calculator.Check(design).Structures["s"].LoadCases["load"].Equilibrium.Loads.Fz, 6);
    }

    [Theory]
    [InlineData("'nodes': {'N2': [6, 4, 0.2]}", "/structures/s/panels/P", "warped")]
    [InlineData("'members': {'E0': null}", "/structures/s/panels/P", "from \"N0\" to \"N1\"")]
    [InlineData("'panels': {'P': {'nodes': ['N0', 'N2', 'N1', 'N3']}}", "/structures/s/panels/P", "crosses itself")]
    [InlineData("'panels': {'P': {'span': 'z'}}", "/structures/s/panels/P", "level")]
    [InlineData("'floors': {'first': {'level': 3}}", "/structures/s/floors/first/level", "no nodes")]
    [InlineData("'seismic': {'q': 1.5}", "/structures/s/seismic", "soil")]
    [InlineData("'loadCases': {'load': {'loads': {'p': {'panel': 'Q'}}}}", "/structures/s/loadCases/load/loads/p/panel", "does not exist")]
    public void Bad_input_is_refused_at_its_place(string patch, string path, string words)
    {
        var problem = Panel(Oblong, "y", "pz: -5").Refusal("{'structures': {'s': {" + patch + "}}}");
        Assert.Equal(path, problem.Path);
        Assert.Contains(words, problem.Message.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_member_of_a_rigid_floor_cannot_be_heated() =>
        Assert.Equal("/structures/s/loadCases/load/loads/sun/dT", Panel(Oblong, "y", "pz: -5")
        .Refusal(
            "{'structures': {'s': {'floors': {'f': {'level': 0}}, 'loadCases': {'load': {'loads': {'sun': {'member': 'E0', 'dT': 20}}}}}}}")
        .Path);

    [Fact]
    public void A_building_comes_back_from_its_workbook_with_its_panels_and_no_copy_of_its_snow_and_wind()
    {
        var house = Designs.Example("seismic-building");
        Assert.Equal(house, Importer.Import(SafFile.Write(house, null).Bytes, new() { Into = house }).Design);
    }

    [Fact]
    public void An_edge_along_the_span_needs_no_member() => Assert.Equal(
        -120, Panel(Oblong, "y", "pz: -5").With("{'structures': {'s': {'members': {'E1': null}}}}").Solved()
            .Under("load")!.Equilibrium.Loads.Fz, 6);

    private static Design Panel(Point3[] corners, string span, string load)
    {
        string Each(Func<int, string> item) => Designs.Each(0, corners.Length - 1, item);
        return Designs.Read($$"""
            sections: { bar: { shape: profile, name: IPE300, material: S275 } }
            structures:
              s:
                nodes: { {{Each(i => $"N{i}: [{corners[i].X}, {corners[i].Y}, {corners[i].Z}]")}} }
                supports: { {{Each(i => $"N{i}: fixed")}} }
                members: { {{Each(i => $"E{i}: {{ from: N{i}, to: N{(i + 1) % corners.Length}, section: bar, truss: true }}")}} }
                panels: { P: { nodes: [{{Each(i => $"N{i}")}}], span: {{span}} } }
                loadCases: { load: { category: G1, loads: { p: { panel: P, {{load}} } } } }
            """);
    }
}
