using NtcProjects.Calculation.Earthquake;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Calculation.Questions;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Fixtures;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sites;

namespace NtcProjects.Calculation.Tests.Buildings;

/// <summary>
/// Unless said, by hand on four cantilevers, 4 m high at the corners of a rigid roof 6 m square. On soil A the spectrum is flat at
/// ag·F0/q = 0.5/q between 0.2 and 0.6 s, where every period lies.
/// </summary>
public class EarthquakeTests
{
    private const string Column = "hall/A", Storey = "hall/storey/roof";

    // kN/m for each column: 3EI/h³, with the I of a tube 400 × 16.
    private static readonly double K = 3 * 210e6 * Math.PI * (Math.Pow(0.4, 4) - Math.Pow(0.368, 4)) / 64 / 64;

    private static readonly Design Hall = Designs.Read("""
        site:
          soil: A
          hazard: { SLO: { ag: 0.04, F0: 2.5, TcStar: 0.6 }, SLD: { ag: 0.05, F0: 2.5, TcStar: 0.6 },
              SLV: { ag: 0.2, F0: 2.5, TcStar: 0.6 } }
        sections: { tube: { shape: chs, d: 400, t: 16, material: S355 } }
        structures:
          hall:
            nodes: { A0: [0, 0, 0], B0: [6, 0, 0], C0: [6, 6, 0], D0: [0, 6, 0], A: [0, 0, 4], B: [6, 0, 4], C: [6, 6, 4], D: [0, 6, 4] }
            supports: { A0: fixed, B0: fixed, C0: fixed, D0: fixed }
            members:
              A: { from: A0, to: A, section: tube }
              B: { from: B0, to: B, section: tube }
              C: { from: C0, to: C, section: tube }
              D: { from: D0, to: D, section: tube }
            floors: { roof: { level: 4 } }
            loadCases: { dead: { category: G1, loads: { roof: { node: [A, B, C, D], fz: -100 } } } }
            seismic: { eccentricity: 0 }
        """);

    // An independent solver's figures for block(4, 3, 4).
    [Fact]
    public void The_benchmark_building_has_the_periods_and_the_base_shear_of_another_solver()
    {
        var block = Block.Of(4, 3, 4);
        var modes = StructureModes.Of(block, "block", 3).Modes!.Modes;
        Assert.All(modes.Zip([0.59777, 0.59279, 0.53233]), pair => Assert.Equal(pair.Second, pair.First.Period, 1e-5));
        Assert.Equal(977.8, modes[0].X, 0.05);
        Assert.Equal(1402.5, SpectrumResponse.Of(block, "block", SeismicState.SLV, 0).Response!.BaseShear, 0.05);
    }

    [Theory]
    [InlineData("modal")]
    [InlineData("static")]
    public void Each_direction_leads_with_three_tenths_of_the_other_in_every_pairing_of_signs(string method)
    {
        var subject = Calculator.SubjectOf(Seismic($"'method': '{method}'"), Column)!;
        var feet = subject.Under(LimitState.Seismic).Select(d => (Math.Round(d.At(0).My / 1e6, 4), Math.Round(d.At(0).Mz / 1e6, 4)));
        (double, double)[] expected = [.. from a in (int[])[-1, 1] from b in (int[])[-1, 1] from pair in new[] { (200.0, 60.0), (60, 200) }
                                          select (a * pair.Item1, b * pair.Item2)];
        Assert.Equal(expected.Order(), feet.Distinct().Order());
    }

    [Theory]
    [InlineData("modal")]
    [InlineData("static")]
    public void The_accidental_eccentricity_twists_the_floor(string method)
    {
        // A torque of 0.05·6·200 kNm, on 4·(k·18 + GIt/h) with It = 2I; both directions twist, so 1.3 times.
        var twist = 1.3 * 60 / (4 * (K * 18 + 2 * K * 64 / 3 / 2.6 / 4));
        var forces = Calculator.CheckElement(Seismic($"'method': '{method}', 'eccentricity': 0.05"), Column).Forces!;
        Assert.Equal(4 * (50 + K * 3 * twist), forces.Max.My, 0.02);
    }

    [Fact]
    public void A_moment_keeps_its_double_curvature_and_vanishes_where_the_modes_do()
    {
        var guided = Hall.With(
            "{'structures': {'hall': {'supports': {'A': ['rx', 'ry'], 'B': ['rx', 'ry'], 'C': ['rx', 'ry'], 'D': ['rx', 'ry']}}}}");
        Assert.All(Calculator.SubjectOf(guided, Column)!.Under(LimitState.Seismic), diagram =>
        {
            Assert.Equal(-diagram.At(0).My, diagram.At(4000).My, 1.0);
            Assert.Equal(0, diagram.At(2000).My, 10.0);
        });
    }

    [Theory]
    [InlineData("{}", 12.5, 20)]
    [InlineData("{'structures': {'hall': {'seismic': {'infills': 'ductile'}}}}", 12.5, 30)]
    [InlineData("{'structures': {'hall': {'floors': {'roof': {'infills': 'tolerant'}}}}}", 12.5, 40)]
    [InlineData("{'site': {'useClass': 'III'}}", 10, 40 / 3.0)]
    public void Drift_is_held_by_use_class_and_infill(string patch, double shear, double limit)
    {
        var drift = Hall.With(patch).CheckOf(Storey, "storey.drift");
        Assert.Equal(1000 * shear / K, drift.Demand!.Value, 1e-4);
        Assert.Equal(limit, drift.Capacity!.Value, 1e-4);
    }

    // Past TC, μd = q = 1 and θ = W/(k·h).
    [Theory]
    [InlineData(0.15, Status.Pass, 1 / 0.85)]
    [InlineData(0.25, Status.Unchecked, 1.25)]
    [InlineData(0.35, Status.Fail, 1.25)]
    public void Theta_amplifies_the_effects_and_then_ends_the_linear_analysis(double theta, Status status, double amplification)
    {
        var weight = theta * K * 4;
        var results = Calculator.Check(
            Hall.With($"{{'structures': {{'hall': {{'loadCases': {{'dead': {{'loads': {{'roof': {{'fz': {-weight}}}}}}}}}}}}}}}"));
        var check = results.Elements[Storey].Find("storey.theta")!;
        Assert.Equal((status, theta), (check.Status, Math.Round(check.Demand!.Value, 5)));
        Assert.Equal(status != Status.Pass, results.Elements[Column].Find("seismic.action") is not null);
        var summary = results.Structures["hall"].Seismic!.Directions[0];
        Assert.Equal(1, results.Elements[Column].Forces!.Max.Vz / (amplification * summary.BaseShear!.Value / 4), 1e-4);
    }

    [Theory]
    [InlineData("{'structures': {'hall': {'seismic': {'q': 1.4}}}}", "q ≤ 1.333")]
    [InlineData("{'settings': {'ductilityClass': 'B'}, 'structures': {'hall': {'seismic': {'q': 4.1, 'system': 'frame'}}}}", "4·1 = 4")]
    [InlineData("{'site': {'hazard': {'SLV': null}}}", "no hazard for SLV")]
    [InlineData("{'site': {'useClass': 'IV', 'hazard': {'SLV': {'TR': 475}}}}", "ask for 949")]
    [InlineData("{'structures': {'hall': {'seismic': {'modes': 1}}}}", "0 % of the mass along Y")]
    [InlineData("{'structures': {'hall': {'seismic': {'method': 'static', 'regularInHeight': false}}}}", "not regular in height")]
    public void What_the_analysis_does_not_vouch_for_is_unchecked(string patch, string reason)
    {
        Assert.Equal(Status.Pass, Calculator.CheckElement(Hall, Column).Status);
        var result = Calculator.CheckElement(Hall.With(patch), Column);
        Assert.Equal(Status.Unchecked, result.Status);
        Assert.Contains(reason, result.Find("seismic.action")!.Reason!.En, StringComparison.Ordinal);
    }

    [Fact]
    public void A_storey_with_no_floor_named_is_checked_on_its_columns()
    {
        var bare = Hall.With("{'structures': {'hall': {'floors': null}}}");
        Assert.DoesNotContain(Storey, bare.Elements());
        Assert.Equal(12_500 / K, bare.CheckOf(Column, "storey.drift").Demand!.Value, 1e-4);
    }

    [Fact]
    public void The_eaves_are_a_storey_though_the_mass_lies_on_the_roof_above_them()
    {
        var pitched = Hall.With("""
            {'structures': {'hall': {'floors': null, 'nodes': {'R': [3, 3, 5]}, 'loadCases': {'dead': {'loads': {'roof': {'node': 'R'}}}},
                'members': {'RA': {'from': 'A', 'to': 'R', 'section': 'tube'}, 'RB': {'from': 'B', 'to': 'R', 'section': 'tube'},
                            'RC': {'from': 'C', 'to': 'R', 'section': 'tube'}, 'RD': {'from': 'D', 'to': 'R', 'section': 'tube'}}}}}
            """);
        Assert.Equal(100, pitched.CheckOf(Column, "storey.theta").ValueOf("P"));
    }

    // The expected values are those of solve, which the benchmark and the validation manual hold against other programs.
    [Fact]
    public void The_combinations_bound_each_force_by_its_magnitudes_at_the_ends_and_in_between()
    {
        var block = Block.Of(2, 1, 3).With("""
            {'structures': {'block': {'seismic': {'q': 1.5, 'eccentricity': 0},
                'loadCases': {'homes': null, 'finishes': {'loads': {'tank': {'node': 'N0-0-3', 'fz': -300}}}}}}}
            """);
        const string Id = "C2-1-2";
        var cut = block.With("""
            {'structures': {'block': {'nodes': {'M': [10, 4.5, 4.4]},
                'members': {'C2-1-2': {'to': 'M'}, 'upper': {'from': 'M', 'to': 'N2-1-2', 'section': 'column-450'}},
                'loadCases': {'structure': {'selfWeight': false}}}}}
            """);
        block = block.With("{'structures': {'block': {'loadCases': {'structure': {'selfWeight': false}}}}}");
        var (x, y) = (Under(0), Under(1));
        var diagrams = Calculator.SubjectOf(block, $"block/{Id}")!.Under(LimitState.Seismic);
        double Half(Func<Checks.Effects.Forces, double> force, double at) =>
            (diagrams.Max(diagram => force(diagram.At(at))) - diagrams.Min(diagram => force(diagram.At(at)))) / 2;
        double Worst(double a, double b) => Math.Max(a + 0.3 * b, 0.3 * a + b);

        Assert.Equal(Worst(x.Start.N, y.Start.N), Half(f => f.N, 0) / 1e3, 1e-4);
        Assert.Equal(Worst(x.Start.Vy, y.Start.Vy), Half(f => f.Vy, 0) / 1e3, 1e-4);
        Assert.Equal(Worst(x.Start.My, y.Start.My), Half(f => f.My, 0) / 1e6, 1e-4);
        // A bend may lie 0.06 of the length off the least moment. In double curvature that is 0.12 of the moment at the end.
        Assert.InRange(Half(f => f.My, 1200) / 1e6 - Worst(x.End.My, y.End.My), -1e-6, 0.12 * x.Start.My);
        Assert.InRange(Half(f => f.Mz, 1200) / 1e6 - Worst(x.End.Mz, y.End.Mz), -1e-6, 0.12 * y.Start.Mz);

        EndForces Under(int axis) => SpectrumResponse.Of(cut, "block", SeismicState.SLV, axis).Response!.Members[Id];
    }

    [Theory]
    [InlineData("modal")]
    [InlineData("static")]
    public void Of_two_crossed_rods_each_is_checked_for_the_whole_shear_and_never_in_compression(string method)
    {
        // 200 kN at 0.5 g, on a rod whose cosine is 0.8.
        var bay = Hall.With("""
            {'sections': {'rod': {'shape': 'chs', 'd': 60, 't': 4, 'material': 'S355'}}, 'structures': {'hall': null, 'bay': {
                'plane': 'xz', 'nodes': {'A': [0, 0, 0], 'B': [0, 0, 3], 'C': [4, 0, 3], 'D': [4, 0, 0]},
                'supports': {'A': 'pinned', 'D': 'pinned', 'B': ['uz'], 'C': ['uz']}, 'floors': {'roof': {'level': 3}},
                'members': {'AB': {'from': 'A', 'to': 'B', 'section': 'tube', 'truss': true},
                            'DC': {'from': 'D', 'to': 'C', 'section': 'tube', 'truss': true},
                            'AC': {'from': 'A', 'to': 'C', 'section': 'rod', 'truss': true, 'only': 'tension'},
                            'DB': {'from': 'D', 'to': 'B', 'section': 'rod', 'truss': true, 'only': 'tension'}},
                'loadCases': {'dead': {'category': 'G1', 'loads': {'roof': {'node': ['B', 'C'], 'fz': -100}}}},
            """ + $"'seismic': {{'method': '{method}'}}}}}}}}");
        var rod = Calculator.CheckElement(bay, "bay/AC");
        Assert.Equal((Status.Pass, 0, 125), (rod.Status, rod.Forces!.Min.N, rod.Forces.Max.N));
    }

    // A leaning post weakens the floor by P/h.
    [Fact]
    public void A_rigid_floor_holds_a_leaning_post_in_second_order()
    {
        var leaning = Hall.With("""
            {'structures': {'hall': {'seismic': null, 'analysis': {'order': 'second', 'imperfections': false},
                'nodes': {'P0': [3, 3, 0], 'P': [3, 3, 4]}, 'supports': {'P0': 'pinned'},
                'members': {'P': {'from': 'P0', 'to': 'P', 'section': 'tube', 'truss': true}},
                'loadCases': {'dead': {'loads': {'roof': {'node': 'P', 'fz': -10000, 'fx': 100}}}},
                'combinations': {'ULS': {'type': 'uls', 'factors': {'dead': 1}}}}}}
            """);
        Assert.Equal(100_000 / (4 * K - 10_000 / 4.0), leaning.Solved().Under("ULS")!.DisplacementOf("C").Ux, 1e-4);
    }

    [Fact]
    public void Given_combinations_do_not_keep_the_earthquake_out()
    {
        var given = Hall.With("{'structures': {'hall': {'combinations': {'ULS': {'type': 'uls', 'factors': {'dead': 1.3}}}}}}");
        Assert.Equal(200, Calculator.CheckElement(given, Column).Forces!.Max.My, 1e-3);
    }

    [Fact]
    public void A_long_cantilever_brings_the_vertical_component_in()
    {
        // The plateau is ag·1.35·F0·√ag/1.5 of the 10 kN at its tip, 5 m out.
        var canopy = Hall.With("""
            {'structures': {'hall': {'nodes': {'T': [-5, 0, 4]}, 'members': {'arm': {'from': 'A', 'to': 'T', 'section': 'tube'}},
                'loadCases': {'dead': {'loads': {'tip': {'node': 'T', 'fz': -10}}}}}}}
            """);
        var worst = Calculator.SubjectOf(canopy, "hall/arm")!.Under(LimitState.Seismic).Min(diagram => diagram.At(0).My) / 1e6;
        var without = Calculator.SubjectOf(canopy.With("{'structures': {'hall': {'seismic': {'vertical': false}}}}"), "hall/arm")!
            .Under(LimitState.Seismic).Min(diagram => diagram.At(0).My) / 1e6;
        Assert.InRange(-worst, 50 * (1 + 0.2 * 1.35 * 2.5 * Math.Sqrt(0.2) / 1.5), -without + 50 * 0.21);
    }

    [Fact]
    public void A_soft_storey_is_not_regular_in_height()
    {
        var soft = Block.Of(2, 2, 3);
        soft = soft with
        {
            Structures = soft.Structures.With("block", block => block with
            {
                Members = block.Members.Convert((id, member) => id[0] == 'C' && id[^1] == '1' ? member with { Stiffness = 0.2 } : member),
            }),
        };
        Assert.Null(Calculator.CheckElement(Block.Of(2, 2, 3), "block/X1-0-3").Find("seismic.action"));
        Assert.Contains("3.9·0.8", soft.CheckOf("block/X1-0-3", "seismic.action").Reason!.En, StringComparison.Ordinal);
    }

    [Fact]
    public void The_foundations_take_the_earthquake_times_the_overstrength()
    {
        var rows = FoundationActions.Of(Hall.With("{'settings': {'ductilityClass': 'A'}}"), "hall")
            .Actions!.Actions.Where(row => row.Node == "A0").ToList();
        Assert.Equal(1.3 * 200, rows.Max(row => row.Action.My), 1e-6);
        Assert.All(rows, row => Assert.Equal((-100, 0), (Math.Round(row.Action.Fz, 6), Math.Round(row.Action.My - 4 * row.Action.Fx, 6))));
    }

    [Fact]
    public void Headroom_gives_the_ag_that_the_building_stands_also_where_that_is_less_than_its_own()
    {
        var room = Headroom.Of(Hall.With("{'site': {'hazard': {'SLD': {'ag': 0.4}}}}"), "hall", Headroom.Earthquake, most: 1);
        Assert.Equal((Storey, Math.Floor(20 * K / 100) / 1000), (room.Order[0].Element, room.Factor));
    }

    [Fact]
    public void A_load_that_grows_is_also_more_mass() => Assert.Equal(
        Calculator.CheckElement(Hall.With("{'structures': {'hall': {'loadCases': {'dead': {'loads': {'roof': {'fz': -130}}}}}}}"), Column)
            .Utilisation!.Value,
        new Checking.DesignChecker(Hall, default, new("dead", 1.3)).Check(Column, growth: new("dead", 1.3)).Utilisation!.Value, 1e-5);

    [Fact]
    public void A_change_of_soil_is_blamed_for_a_storey_and_the_summary_is_stored()
    {
        var before = Hall.With("{'site': {'hazard': {'SLD': {'ag': 0.25}}}}");
        var after = before.With("{'name': 'Hall', 'site': {'soil': 'C'}}");
        Assert.Equal(Status.Fail, after.CheckOf(Storey, "storey.drift").Status);
        Assert.Equal("/site/soil", Blame.Causes(before, after, Storey).Ranked[0].Path);
        var results = Calculator.Check(after);
        Assert.Equal(results.Structures["hall"].Seismic, ResultsArchive.Unpack(ResultsArchive.Pack(results)).Structures["hall"].Seismic);
    }

    [Fact]
    public void A_structure_with_no_mass_is_refused() => Assert.Contains(
        "no mass", Hall.Refusal("{'structures': {'hall': {'loadCases': {'dead': {'category': 'wind'}}}}}").Message.En,
        StringComparison.Ordinal);

    private static Design Seismic(string keys) => Hall.With("{'structures': {'hall': {'seismic': {" + keys + "}}}}");
}
