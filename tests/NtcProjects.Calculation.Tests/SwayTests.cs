using System.Text.Json;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Calculation.Questions;
using NtcProjects.Calculation.Sizing;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>When the checks go to second order, and what they then see.</summary>
public class SwayTests
{
    // HEB300 and IPE330 in the tables: EI in kNm².
    private const double Column = 210e6 * 25170e-8, Beam = 210e6 * 11770e-8, Height = 5, Span = 8;

    /// <summary>A portal on pinned feet, with a load on each head and a push at the left one.</summary>
    private static Design Portal(double load, double push, string analysis = "imperfections: false", int pieces = 1) => Read($$"""
        format: 1
        sections:
          column: { shape: profile, name: HEB300, material: S275 }
          beam: { shape: profile, name: IPE330, material: S275 }
        structures:
          f:
            plane: xz
            analysis: { {{analysis}} }
            nodes: { {{Each(0, pieces, i => $"L{i}: [0, 0, {Height * i / pieces}]")}}, C: [8, 0, 5], D: [8, 0, 0] }
            supports: { L0: pinned, D: pinned }
            members:
              {{Each(1, pieces, i => $"L{i}: {{ from: L{i - i % 2}, to: L{i - 1 + i % 2}, section: column }}", "\n      ")}}
              right: { from: D, to: C, section: column }
              beam: { from: L{{pieces}}, to: C, section: beam, buckling: { lz: 0, lt: 0 } }
            loadCases:
              dead: { category: G1, loads: { heads: { node: [L{{pieces}}, C], fz: {{-load}} } } }
              wind: { category: wind, loads: { push: { node: L{{pieces}}, fx: {{push}} } } }
            combinations: { ULS: { type: uls, factors: { dead: 1, wind: 1 } } }
        connections:
          knee: { type: fillet-weld, at: { member: f/beam, end: start }, material: S275, throat: 8, length: 260, count: 2 }
        """);

    // Each column is a bar on a pin, held at its head by the beam's 6·EI/L. It leans by M/(6·EI/L), and its head moment M obeys
    // M·(k·cot kh − P·L/6EI) = H/2, with k² = P/EI. It buckles where the bracket is zero.
    private static double Softness(double load)
    {
        var k = Math.Sqrt(load / Column);
        return k / Math.Tan(k * Height) - load * Span / (6 * Beam);
    }

    private static double Knee(double load, double push) => push / 2 / Softness(load);

    private static double Critical()
    {
        var (low, high) = (1.0, 5000.0);
        while (high - low > 1e-3) (low, high) = Softness((low + high) / 2) > 0 ? ((low + high) / 2, high) : (low, (low + high) / 2);
        return low;
    }

    private static double Moment(Results results, string element)
    {
        var (min, max) = results.Elements[element].Forces!;
        return Math.Max(-min.My, max.My);
    }

    private static void Near(double expected, double? actual, double share) => Assert.Equal(expected, actual!.Value, share * expected);

    [Fact]
    public void A_beam_and_its_connection_get_the_moment_of_second_order()
    {
        var results = Calculator.Check(Portal(520, 78));
        var finding = Assert.Single(results.Structures["f"].Sway);

        Assert.Equal((SwayOutcome.SecondOrder, "ULS"), (finding.Outcome, finding.Combination));
        // The closed form leaves out the push on the beam, which softens it by 0.7 % at the critical load.
        Near(Critical() / 520, finding.CriticalFactor, 0.01);
        Near(Knee(520, 78), Moment(results, "f/beam"), 0.01);
        Near(Knee(520, 78), Moment(results, "knee"), 0.01);
        // The 195 kNm of first order would pass against 211.
        Assert.Equal(Status.Fail, results.Elements["f/beam"].Status);
        Assert.Equal(results, ResultsArchive.Unpack(ResultsArchive.Pack(results)));
    }

    [Theory]
    [InlineData(10.1, false)]
    [InlineData(9.9, true)]
    public void Second_order_starts_under_a_factor_of_ten(double factor, bool expected)
    {
        var load = Critical() / factor;
        var results = Calculator.Check(Portal(load, 10));

        Assert.Equal(expected, results.Structures["f"].IsSecondOrder("ULS"));
        Near(expected ? Knee(load, 10) : 25, Moment(results, "f/beam"), 0.005);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-20)]
    [InlineData(160)]
    public void The_imperfection_leans_either_way_whatever_the_push(double push)
    {
        // C4.2.3.5, with h = 5 m and two columns.
        var tilt = 2 / Math.Sqrt(Height) * Math.Sqrt(0.75) / 200;

        Near(Knee(500, Math.Abs(push) + tilt * 1000), Moment(Calculator.Check(Portal(500, push, "")), "f/beam"), 0.015);
    }

    [Fact]
    public void Past_the_critical_load_nothing_passes_and_what_fails_at_first_order_still_fails()
    {
        var (light, heavy) = (Calculator.Check(Portal(1.02 * Critical(), 1)), Calculator.Check(Portal(1.02 * Critical(), 90)));

        Assert.All(light.Elements.Values, element => Assert.Equal(Status.Unchecked, element.Find("frame.stability")?.Status));
        Assert.Contains("buckles by sway", Assert.Single(light.Problems).Message.En, StringComparison.Ordinal);
        Assert.Equal(Status.Fail, heavy.Elements["f/beam"].Status);
    }

    [Fact]
    public void A_frame_next_to_its_critical_load_does_not_pass_for_being_perfect()
    {
        var (near, far) = (Calculator.Check(Portal(0.98 * Critical(), 0)), Calculator.Check(Portal(0.2 * Critical(), 0)));

        Assert.Equal((Status.Unchecked, Status.Pass), (near.Elements["f/beam"].Status, far.Elements["f/beam"].Status));
        Assert.Contains(far.Warnings, warning => warning.Path == "/structures/f/analysis/imperfections");
    }

    [Fact]
    public void First_order_on_request_leaves_unchecked_what_needs_second()
    {
        var results = Calculator.Check(Portal(520, 10, "order: first"));

        Assert.All(results.Elements.Values, element => Assert.Equal(Status.Unchecked, element.Status));
        Assert.Equal(SwayOutcome.NotTaken, Assert.Single(results.Structures["f"].Sway).Outcome);
        Assert.Equal(Status.Pass, Calculator.Check(Portal(100, 10, "order: first")).Elements["f/beam"].Status);
    }

    [Fact]
    public void Cutting_and_reversing_a_column_changes_neither_the_factor_nor_the_forces()
    {
        var (whole, cut) = (Calculator.Check(Portal(900, 30, "")), Calculator.Check(Portal(900, 30, "", pieces: 4)));

        Near(whole.Structures["f"].Sway[0].CriticalFactor!.Value, cut.Structures["f"].Sway[0].CriticalFactor, 1e-3);
        Near(Moment(whole, "f/beam"), Moment(cut, "f/beam"), 1e-3);
        Near(Moment(whole, "f/L1") / 2, Moment(cut, "f/L2"), 1e-3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_column_that_buckles_between_held_nodes_fails_alone(int pieces)
    {
        // Four times its Euler load, under a head that is held.
        var results = Calculator.Check(Portal(1, 1, "", pieces).With($$"""
            {'sections': {'thin': {'shape': 'profile', 'name': 'IPE100', 'material': 'S275'} },
             'structures': {'f': {'supports': {'C': ['ux']},
               'members': { {{Each(1, pieces, i => $"'L{i}': {{'section': 'thin'}}")}} },
               'loadCases': {'dead': {'loads': {'heads': {'fz': -570} } } } } } }
            """));

        Assert.Empty(results.Structures["f"].Sway);
        Assert.Equal((Status.Fail, Status.Pass), (results.Elements["f/L1"].Status, results.Elements["f/right"].Status));
    }

    [Fact]
    public void Many_combinations_are_superposed_on_the_safe_side()
    {
        var hoists = Each(1, 10, i => $"'h{i}': {{'category': 'E', 'loads': {{'p': {{'node': 'C', 'fz': -{i}}}}}}}");
        var design = Portal(300, 30).With($"{{'structures': {{'f': {{'combinations': null, 'loadCases': {{ {hoists} }} }} }} }}");
        var results = Calculator.Check(design);

        Assert.Null(Assert.Single(results.Structures["f"].Sway).Combination);
        // The heaviest has 1.3·300 on each head, 1.5·55 on one, and 1.5·30 of wind.
        Assert.InRange(Moment(results, "f/beam") / Knee(390 + 82.5 / 2, 45), 0.99, 1.03);
    }

    [Fact]
    public void Sizing_never_proposes_a_frame_that_buckles()
    {
        var design = Portal(900, 2, "").With("{'connections': null}");
        var proposal = Sizer.Size(design, "f/beam").Proposal!.Design;
        var results = Calculator.Check(proposal);

        Assert.Equal(Status.Pass, results.Elements["f/beam"].Status);
        Assert.True(results.Structures["f"].Sway[0].CriticalFactor > 1);
    }

    [Fact]
    public void Headroom_follows_the_amplification_as_the_load_grows()
    {
        var design = Portal(300, 60).With("{'connections': null}");
        var factor = Headroom.Of(design, "f", "dead").Order.First(giving => giving.Element == "f/beam").Factor;

        // Gravity reaches the beam only through second order.
        Near(design.CheckOf("f/beam", "steel.bending-y").Capacity!.Value, Knee(300 * factor, 60), 0.02);
    }

    [Fact]
    public void A_free_cantilever_keeps_its_first_order_moment_and_its_base_plate_does_not()
    {
        var results = Calculator.Check(Portal(1500, 10).With("""
            {'structures': {'f': {'supports': {'L0': 'fixed', 'D': 'fixed'}, 'members': {'beam': null} } },
             'connections': {'knee': {'at': {'member': 'f/L1'} } } }
            """));
        var k = Math.Sqrt(1500 / Column);

        Near(10 * Height, Moment(results, "f/L1"), 1e-6);
        Near(10 * Math.Tan(k * Height) / k, Moment(results, "knee"), 0.002);
    }

    [Theory]
    [InlineData(50, null)]
    [InlineData(150, SwayOutcome.SecondOrder)]
    [InlineData(480, SwayOutcome.Buckles)]
    public void Concrete_sways_with_its_cracked_long_term_stiffness(double load, SwayOutcome? expected)
    {
        // Under a rigid beam each 300 × 300 column buckles over 7 m: at 1426 kN with 0.4·Ecd, and at 475.5 kN with §4.1.2.3.9.3.
        var results = Calculator.Check(Portal(load, 1).With("""
            {'connections': null,
             'sections': {'column': {'shape': 'rectangle', 'name': null, 'material': 'C25/30', 'b': 300, 'h': 300} },
             'structures': {'f': {'nodes': {'L1': [0, 0, 3.5], 'C': [8, 0, 3.5]}, 'members': {'beam': {'stiffness': 1000} } } } }
            """));
        var finding = results.Structures["f"].Sway.SingleOrDefault();

        Assert.Equal(expected, finding?.Outcome);
        if (finding is not null) Near(475.5 / load, finding.CriticalFactor, 0.005);
    }

    [Fact]
    public void A_strut_on_a_soft_spring_is_pushed_by_an_imperfection_in_the_shape_of_its_mode()
    {
        // Level, so that no tilt disturbs it. A rigid bar on a spring k: the spring takes P·φ/(1 − P/kL), with φ = 1/200.
        var results = Calculator.Check(Read("""
            format: 1
            sections: { tube: { shape: chs, d: 200, t: 10, material: S275 } }
            structures:
              f:
                plane: xz
                nodes: { A: [0, 0, 0], B: [4, 0, 0], C: [4, 0, 0.5] }
                supports: { A: pinned, C: { restrain: [ux], springs: { uz: 100 } } }
                members:
                  strut: { from: A, to: B, section: tube, truss: true }
                  link: { from: B, to: C, section: tube, truss: true }
                loadCases: { G: { category: G1, loads: { push: { node: B, fx: -100 } } } }
                combinations: { ULS: { type: uls, factors: { G: 1 } } }
            """));

        Near(100.0 / 200 / (1 - 100.0 / 400), results.Elements["f/link"].Forces!.Max.N, 0.01);
    }

    [Fact]
    public void A_softer_part_of_the_frame_does_not_hide_the_mode_of_another()
    {
        // As above, twice over and alike, beside a post on a spring that is nearer still to buckling.
        static string Strut(int i) =>
            $"s{i}: {{ from: A{i}, to: B{i}, section: tube, truss: true }}, l{i}: {{ from: B{i}, to: C{i}, section: tube, truss: true }}";
        var results = Calculator.Check(Read($$"""
            format: 1
            sections: { tube: { shape: chs, d: 200, t: 10, material: S275 } }
            structures:
              f:
                plane: xz
                nodes: { P: [9, 0, 0], Q: [9, 0, 4], {{Each(1, 2, i => $"A{i}: [0, 0, {i}], B{i}: [4, 0, {i}], C{i}: [4, 0, {i}.5]")}} }
                supports:
                  { P: pinned, Q: { springs: { ux: 30 } },
                    {{Each(1, 2, i => $"A{i}: pinned, C{i}: {{ restrain: [ux], springs: {{ uz: 50 }} }}")}} }
                members: { post: { from: P, to: Q, section: tube }, {{Each(1, 2, Strut)}} }
                loadCases: { G: { category: G1, loads: { push: { node: [B1, B2], fx: -100 }, top: { node: Q, fz: -100 } } } }
                combinations: { ULS: { type: uls, factors: { G: 1 } } }
            """));

        Assert.All(["f/l1", "f/l2"], link => Near(100.0 / 200 / (1 - 100.0 / 200), results.Elements[link].Forces!.Max.N, 0.01));
    }

    [Fact]
    public void A_post_whose_length_does_not_cover_its_rocking_is_past_the_critical_load()
    {
        // It rocks over under less than c/h = 500 kN, though the length that it is given promises 8150.
        var results = Calculator.Check(Portal(2000, 0).With("""
            {'connections': null, 'structures': {'f': {
              'supports': {'L0': {'restrain': ['ux', 'uz'], 'springs': {'ry': 2500} }, 'D': 'fixed'},
              'members': {'beam': null, 'L1': {'buckling': {'ly': 8, 'lz': 0, 'lt': 0} } } } } }
            """));

        Assert.Equal(SwayOutcome.Buckles, Assert.Single(results.Structures["f"].Sway).Outcome);
    }

    [Fact]
    public void The_json_says_which_checks_are_of_second_order()
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes)) ResultsJson.Write(json, Calculator.Check(Portal(520, 78)));
        using var answer = JsonDocument.Parse(bytes.ToArray());
        string? At(params string[] path) => path.Aggregate(answer.RootElement, (node, key) => node.GetProperty(key)).GetString();

        Assert.Equal("second", At("structures", "f", "analysis", "order"));
        Assert.Equal("second", At("elements", "f/beam", "checks", "steel.bending-y", "order"));
    }

    [Fact]
    public void Solve_is_of_second_order_only_on_request_and_has_no_results_above_the_critical_load()
    {
        static double Head(Design design) => design.Solved().Under("ULS")!.Of("right").End(Statics.Quantity.My);
        var (asked, buckled) = (Portal(520, 10, "order: second"), Portal(1.02 * Critical(), 1, "order: second").Solved());

        Near(25, Math.Abs(Head(Portal(520, 10))), 0.002);
        Near(Knee(520, 10 + 1040 * 2 / Math.Sqrt(Height) * Math.Sqrt(0.75) / 200), Math.Abs(Head(asked)), 0.01);
        Assert.Null(buckled.Under("ULS"));
        Assert.Equal("/structures/f/combinations/ULS", buckled.ProblemUnder("ULS")!.Path);
    }
}
