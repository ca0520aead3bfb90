using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Questions;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Fixtures;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>Expected moments come from the three-moment equation.</summary>
public class PatternedLoadTests
{
    private const string Patterned = "patterned: true,";

    [Fact]
    public void One_span_alone_gives_the_greatest_sagging_moment()
    {
        var envelope = Spans(2, "A").Solved().EnvelopeOf(LimitState.Uls)!.Diagram("S1", Statics.Quantity.My);

        Assert.Equal(15 * 25 * 49 / 512.0, envelope.Max(band => band.Max), 1e-6);
        Assert.Equal(-15 * 25 / 8.0, envelope.Min(band => band.Min), 1e-6);
    }

    [Fact]
    public void Five_spans_hog_most_with_the_first_second_and_fourth_loaded()
    {
        var design = Spans(5, "A");
        var check = design.CheckOf("beam/S1", "steel.bending-y");

        Assert.Equal(15 * 25 * 25 / 209.0, check.Demand!.Value, 1e-3);
        Assert.Equal("ULS: 1.5 q/N0..N1 + 1.5 q/N1..N2 + 1.5 q/N3..N4", check.Combination);
        Assert.Equal(-check.Demand.Value, design.Solved().Under(check.Combination!)!.Of("S1").End(Statics.Quantity.My), 1e-3);
    }

    [Fact]
    public void With_every_span_loaded_the_case_goes_by_its_own_name()
    {
        var results = Calculator.Check(Spans(2, "A"));

        Assert.Equal("ULS: 1.5 q", results.Elements["beam/S1"].Find("steel.bending-y")!.Combination);
        Assert.Equal(["q"], results.Structures["beam"].LoadCases.Keys);
    }

    // Far from the ends, two spans loaded in every three give qL²/9, and alternate spans a sagging qL²/12.
    [Fact]
    public void Many_spans_take_the_usual_arrangements()
    {
        var solved = Spans(24, "A").Solved();
        var envelope = solved.EnvelopeOf(LimitState.Uls)!.Diagram("S12", Statics.Quantity.My);

        Assert.Equal(["q", "q/X:10", "q/X:01", "q/X:110", "q/X:011", "q/X:101"], solved.Set.Cases);
        Assert.Equal(-15 * 25 / 9.0, envelope.Min(band => band.Min), 1e-3);
        Assert.Equal(15 * 25 / 12.0, envelope.Max(band => band.Max), 1e-3);
    }

    // 0.8 on every span gives a sagging qL²/24, and 0.7 more on alternate spans qL²/12.
    [Theory]
    [InlineData(15)]
    [InlineData(24)]
    public void A_permanent_load_is_favourable_or_not_span_by_span(int spans)
    {
        var solved = Spans(spans, "G2").Solved();
        double Sagging(LimitState state) => solved.EnvelopeOf(state)!.Diagram("S8", Statics.Quantity.My).Max(band => band.Max);

        Assert.Equal(250 * (0.8 / 24 + 0.7 / 12), Sagging(LimitState.Uls), 0.01);
        Assert.Equal(250 / 24.0, Sagging(LimitState.Characteristic), 0.01);
    }

    [Fact]
    public void A_given_combination_stands_for_its_patterns()
    {
        var design = Spans(5, "A").With("{'structures': {'beam': {'combinations': {'SLU (1)': {'type': 'uls', 'factors': {'q': 1.5}}}}}}");
        var (results, solved) = (Calculator.Check(design), design.Solved());
        var check = results.Elements["beam/S1"].Find("steel.bending-y")!;

        Assert.Equal(15 * 25 * 25 / 209.0, check.Demand!.Value, 1e-3);
        Assert.Equal("SLU (1) (1.5 q/N0..N1 + 1.5 q/N1..N2 + 1.5 q/N3..N4)", check.Combination);
        Assert.Equal(3, results.Structures["beam"].Combinations[check.Combination!].Factors.Count);
        Assert.Equal(["SLU (1)"], solved.Combinations);
        Assert.Equal(-15 * 25 * 4 / 38.0, solved.Under("SLU (1)")!.Of("S1").End(Statics.Quantity.My), 1e-6);
    }

    [Fact]
    public void A_patterned_case_still_excludes_the_others_of_its_group()
    {
        var design = Beam(3, 5, Case("q", "A", -10, "S1, S2, S3", Patterned + "group: use,") + Case("r", "E", -10, "S1", "group: use,"));

        Assert.Equal(15 * 25 * 7 / 60.0, design.CheckOf("beam/S1", "steel.bending-y").Demand!.Value, 1e-3);
    }

    [Fact]
    public void Headroom_grows_every_pattern()
    {
        var design = Spans(5, "A").With("{'structures': {'beam': {'combinations': {'ULS': {'type': 'uls', 'factors': {'q': 1.5}}}}}}");
        var resistance = design.CheckOf("beam/S1", "steel.bending-y").Capacity!.Value;

        Assert.Equal(resistance / (15 * 25 * 25 / 209.0), Headroom.Of(design, "beam", "q").Factor!.Value, 0.01);
    }

    [Fact]
    public void Combinations_are_written_out_with_the_case_whole() =>
        Assert.All(GeneratedCombinations.Of(Code.Ntc2018, Spans(5, "A").Structures["beam"])!, c => Assert.Equal(["q"], c.Factors.Keys));

    // A main beam over 18 spans that is loaded only by the two joists in each of them.
    [Fact]
    public void Joists_are_loaded_by_the_spans_of_the_beam_that_carries_them()
    {
        var joists = Enumerable.Range(0, 54).Where(i => i % 3 != 0).ToList();
        var floor = new Structure(
            Nodes: Map.Of(Enumerable.Range(0, 55).Select(i => ($"N{i}", new Node(2 * i, 0, 0)))
                .Concat(joists.Select(i => ($"W{i}", new Node(2 * i, 4, 0))))),
            Supports: Map.Of(Enumerable.Range(0, 19).Select(i => ($"N{3 * i}", Support.Pinned))
                .Concat(joists.Select(i => ($"W{i}", Support.Pinned)))),
            Members: Map.Of(Enumerable.Range(0, 54).Select(i => ($"M{i}", new Member($"N{i}", $"N{i + 1}", "ipe")))
                .Concat(joists.Select(i => ($"J{i}", new Member($"N{i}", $"W{i}", "ipe"))))),
            LoadCases: Map.Of(("q", new LoadCase(Category.A,
                Loads: Map.Of<Load>(("q", new LineLoad(new([.. joists.Select(i => $"J{i}")]), Qz: -5))), Patterned: true))));

        var set = new CombinationSet(Code.Ntc2018, floor);

        var alternate = (LineLoad)set.LoadCases[Array.IndexOf(set.Cases, "q/X:10")].Loads["q"];
        Assert.Equal(joists.Where(i => i / 3 % 2 == 0).Select(i => $"J{i}"), alternate.Member.All);
    }

    // A Pratt truss of 2 m panels, 2.5 m deep, with 6 kN on each of its lower joints. With the k joints to the left of a panel loaded,
    // its shear is 6·k·(k + 1)/(2·n); the diagonal takes that times 3.2016/2.5.
    [Theory]
    [InlineData(18, "")]
    [InlineData(16, "group: use,")]
    public void A_truss_is_loaded_to_one_side_of_each_panel(int panels, string group)
    {
        static string Bar(string id, string from, string to) => $"{id}: {{ from: {from}, to: {to}, section: tube, truss: true }}";
        var truss = Read($$"""
            format: 1
            sections: { tube: { shape: chs, material: S275, d: 114.3, t: 5 } }
            structures:
              t:
                plane: xz
                nodes: { {{Each(0, panels, i => $"L{i}: [{2 * i}, 0, 0], U{i}: [{2 * i}, 0, 2.5]")}} }
                supports: { L0: pinned, L{{panels}}: [uz] }
                members: { {{Each(0, panels, i => Bar($"V{i}", $"L{i}", $"U{i}"))}},
                  {{Each(1, panels, i => $"{Bar($"B{i}", $"L{i - 1}", $"L{i}")}, {Bar($"T{i}", $"U{i - 1}", $"U{i}")}")}},
                  {{Each(1, panels, i => Bar($"D{i}", $"U{i - 1}", $"L{i}"))}} }
                loadCases:
                  q: { category: C, {{Patterned}} {{group}} loads: { p: { node: [{{Each(1, panels - 1, i => $"L{i}")}}], fz: -6 } } }
            """).Solved();

        Assert.All(Enumerable.Range(1, panels - 1), k => Assert.Equal(
            -1.5 * 6 * k * (k + 1) / (2 * panels) * Math.Sqrt(10.25) / 2.5,
            truss.EnvelopeOf(LimitState.Uls)!.Diagram($"D{k + 1}", Statics.Quantity.N)[0].Min, 1e-6));
    }

    // A parabola on two pins has no moment under its whole load, and qL²/64 at its quarter under half of it.
    [Theory]
    [InlineData(12)]
    [InlineData(24)]
    public void An_arch_is_loaded_on_one_half(int pieces)
    {
        string Node(int i) => FormattableString.Invariant($"N{i}: [{24.0 * i / pieces}, 0, {20.0 * i * (pieces - i) / (pieces * pieces)}]");
        var arch = Read($$"""
            format: 1
            sections: { rib: { shape: profile, name: IPE300, material: S275 } }
            structures:
              a:
                plane: xz
                nodes: { {{Each(0, pieces, Node)}} }
                supports: { N0: pinned, N{{pieces}}: pinned }
                members: { {{Each(1, pieces, i => $"S{i}: {{ from: N{i - 1}, to: N{i}, section: rib }}")}} }
                loadCases:
                  q: { category: C, {{Patterned}} loads: { p: { member: [{{Each(1, pieces, i => $"S{i}")}}], qz: -10, axes: projected } } }
            """).Solved();

        var atQuarter = arch.EnvelopeOf(LimitState.Uls)!.Diagram($"S{pieces / 4}", Statics.Quantity.My)[^1];

        Assert.InRange(atQuarter.Max / (15 * 24 * 24 / 64.0), 0.98, 1.1);
    }

    [Theory]
    [InlineData(2, 1, 2)]
    [InlineData(3, 2, 3)]
    public void Cutting_and_reversing_members_changes_no_pattern(int x, int y, int storeys)
    {
        var tower = Tower.Of(x, y, storeys);
        var whole = tower.Structures["tower"];
        string[] beams = [.. whole.Members.Where(member => whole.RoleOf(member.Value) == Role.Beam).Select(member => member.Key)];
        Structure Loaded(Structure structure, IEnumerable<string> members) => structure with
        {
            LoadCases = Map.Of(
                ("q", new LoadCase(Category.A, Loads: Map.Of<Load>(("q", new LineLoad(new([.. members]), Qz: -5))), Patterned: true))),
        };
        var (random, cut) = (new Random(x), whole);
        foreach (var (id, member) in whole.Members)
        {
            var (from, to, share) = (whole.Nodes[member.From], whole.Nodes[member.To], 0.2 + 0.6 * random.NextDouble());
            Member Piece(string a, string b) => random.Next(2) == 0 ? new(a, b, member.Section) : new(b, a, member.Section);
            cut = cut with
            {
                Nodes = cut.Nodes.With("A" + id,
                    new Node(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share), double.Lerp(from.Z, to.Z, share))),
                Members = cut.Members.With(id, Piece(member.From, "A" + id)).With("A" + id, Piece("A" + id, member.To)),
            };
        }

        var before = (tower with { Structures = Map.Of(("s", Loaded(whole, beams))) }).Solved();
        var after = (tower with { Structures = Map.Of(("s", Loaded(cut, beams.Concat(beams.Select(id => "A" + id))))) }).Solved();

        Assert.True(before.Set.Cases.Length > 10);
        Assert.Equal(before.Set.Cases, after.Set.Cases);
        Assert.All(before.Set.Cases, part => Assert.All(before.Under(part)!.Reactions, reaction =>
            Assert.Equal(reaction.Value.Fz, after.Under(part)!.Reactions[reaction.Key].Fz, 1e-6)));
    }

    // 46.675 kN/m on the 5.5 m span and 61.675 on the 4.5 m one: MB = −167.3 kNm, and 83.7 of sagging. With both loaded, 72.6.
    [Theory]
    [InlineData(false, false, Status.Pass)]
    [InlineData(true, false, Status.Fail)]
    [InlineData(true, true, Status.Fail)]
    public void A_short_span_fails_only_with_the_long_one_unloaded(bool patterned, bool isCut, Status expected)
    {
        var members = isCut ? "AB, BC, CD" : "AB, BC";
        var design = Read($$"""
            format: 1
            sections:
              s: { shape: rectangle, material: C25/30, b: 300, h: 500,
                reinforcement: { axis: 40, top: 6φ18, bottom: 3φ14, stirrups: { diameter: 8, spacing: 150 } } }
            structures:
              f:
                plane: xz
                nodes: { A: [0, 0, 0], B: [5.5, 0, 0], C: [10, 0, 0]{{(isCut ? ", D: [9.8, 0, 0]" : "")}} }
                supports: { A: pinned, B: [uz], C: [uz] }
                members:
                  AB: { from: A, to: B, section: s }
                  BC: { from: {{(isCut ? "D" : "C")}}, to: B, section: s }
                  {{(isCut ? "CD: { from: C, to: D, section: s }" : "")}}
                loadCases: { {{Case("g", "G1", -19.75, members)}} {{Case("f", "G2", -14, members)}}
                  {{Case("q", "A", -10, members, patterned ? Patterned : "")}} }
            """);

        var check = design.CheckOf("f/BC", "rc.bending");

        Assert.Equal(expected, check.Status);
        Assert.Equal(patterned ? 83.66 : 72.6, check.Demand!.Value, 0.1);
    }

    private static Design Spans(int count, string category) =>
        Beam(count, 5, Case("q", category, -10, Each(1, count, i => $"S{i}"), Patterned));
}
