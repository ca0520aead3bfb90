using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>Members that act only in tension or only in compression.</summary>
public class OneWayTests
{
    private const string Wind = "wind: { category: wind, group: w, loads: { h: { node: L1, fx: 10 } } }, "
        + "back: { category: wind, group: w, loads: { h: { node: R1, fx: -10 } } }, ";

    /// <summary>Pinned bays of 4 × 3 m, one above another, each with two crossed rods.</summary>
    private static Design Tower(int storeys, string loadCases, string more = "") => Read($$"""
        format: 1
        sections:
          post: { shape: profile, name: HEA160, material: S275 }
          rod: { shape: chs, d: 26.9, t: 4, material: S275 }
        structures:
          f:
            plane: xz
            nodes: { {{Each(0, storeys, i => $"L{i}: [0, 0, {3 * i}], R{i}: [4, 0, {3 * i}]")}} }
            supports: { L0: pinned, R0: pinned }
            members: { {{Each(1, storeys, Storey)}} }
            loadCases: { {{loadCases}} }
            {{more}}
        """);

    private static string Storey(int i) =>
        $"left{i}: {{ from: L{i - 1}, to: L{i}, section: post, truss: true }}, "
        + $"right{i}: {{ from: R{i - 1}, to: R{i}, section: post, truss: true }}, "
        + $"beam{i}: {{ from: L{i}, to: R{i}, section: post, truss: true }}, "
        + $"up{i}: {{ from: L{i - 1}, to: R{i}, section: rod, truss: true, only: tension }}, "
        + $"down{i}: {{ from: R{i - 1}, to: L{i}, section: rod, truss: true, only: tension }}";

    private static string Dead(double load, string more = "") =>
        $"dead: {{ category: G1, {more} loads: {{ p: {{ node: [L1, R1], fz: {-load} }} }} }}, ";

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void Crossed_rods_take_the_wind_in_tension_alone_however_many_the_combinations(int hoists)
    {
        var others = Each(1, hoists, i => $"h{i}: {{ category: E, loads: {{ p: {{ node: R1, fz: -1 }} }} }}");
        var results = Calculator.Check(Tower(1, Dead(100, "selfWeight: true,") + Wind + others));

        Assert.Equal(Status.Pass, results.Status);
        Assert.Empty(results.Structures["f"].Sway);
        // 1.5 × 10 × 5/4, and half its own weight along it.
        Assert.All(["f/up1", "f/down1"], rod => Assert.Equal(18.75 + 0.044, results.Elements[rod].Forces!.Max.N, 0.01));
        Assert.Equal(0, results.Elements["f/up1"].Forces!.Min.N);
    }

    [Fact]
    public void Under_gravity_alone_one_rod_of_a_cross_braces_the_bay()
    {
        // Stiff posts, so that the bay sways first: at P = k·h, with 1/k from the rod, the beam and one post.
        var solved = Tower(1, Dead(100), "combinations: { G: { type: uls, factors: { dead: 1 } } }")
            .With("{'structures': {'f': {'members': {'left1': {'stiffness': 100}, 'right1': {'stiffness': 100} } } } }").Solved();
        var (rod, post) = (210 * Math.PI * 22.9 * 4, 210 * 3877.0);
        var stiffness = 1 / (1.25 * 1.25 * 5 / rod + 0.75 * 0.75 * 3 / post + 0.25 * 4 / post);

        Assert.Equal(stiffness * 3 / 200, CriticalLoads.Of(solved, ["G"])[0].Factor!.Value, 0.005 * stiffness * 3 / 200);
    }

    [Fact]
    public void A_lone_rod_holds_nothing_the_other_way()
    {
        const string Lone = "{'structures': {'f': {'members': {'down1': null} } } }";
        var blown = Calculator.Check(Tower(1, Dead(100) + Wind).With(Lone));
        var still = Calculator.Check(Tower(1, Dead(100)).With(Lone));

        Assert.Contains("up1 goes slack", Assert.Single(blown.Problems).Message.En, StringComparison.Ordinal);
        Assert.Equal(SwayOutcome.Buckles, SwayMessages.Worst(still.Structures["f"].Sway)!.Outcome);
        Assert.All(blown.Elements.Values.Concat(still.Elements.Values), element => Assert.Equal(Status.Unchecked, element.Status));
    }

    [Theory]
    [InlineData(0.1, Status.Unchecked)]
    [InlineData(5, Status.Pass)]
    public void A_lone_rod_must_be_taut_enough_to_stand_the_lean(double pull, Status expected)
    {
        // 1/200 of 1.3 × 200 kN, times 0.87 for two posts, pushes back with 1.1 kN.
        var dead = $"dead: {{ category: G1, loads: {{ p: {{ node: [L1, R1], fz: -100 }}, h: {{ node: L1, fx: {pull} }} }} }}";

        Assert.Equal(expected, Calculator.Check(Tower(1, dead).With("{'structures': {'f': {'members': {'down1': null} } } }")).Status);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("second")]
    public void Each_member_either_acts_its_way_or_has_room_to_spare(string order)
    {
        foreach (var random in Enumerable.Range(0, 15).Select(seed => new Random(seed)))
        {
            string Load(string node) => $"{node}: {{ node: {node}, fx: {random.Next(-9, 10)}, fz: {random.Next(-60, 20)} }}";
            var loads = Each(1, 4, i => $"{Load($"L{i}")}, {Load($"R{i}")}, t{i}: {{ member: up{i}, dT: {random.Next(-40, 40)} }}");
            var more = $"analysis: {{ order: {order} }}\n    combinations: {{ C: {{ type: uls, factors: {{ all: 1 }} }} }}";
            var design = Tower(4, $"all: {{ category: G1, loads: {{ {loads} }} }}", more)
                .With("{'structures': {'f': {'members': {'beam2': {'only': 'compression'} } } } }");
            var (structure, solved) = (design.Structures["f"], design.Solved());
            var response = solved.Under("C")!;
            foreach (var (id, member) in structure.Members.Where(member => member.Value.Only is not null))
            {
                var (sense, along) = (member.Only == AxialSense.Tension ? 1 : -1, response.Of(id));
                var heat = structure.LoadCases["all"].Loads.Find($"t{id[^1]}") is Model.Loads.TemperatureLoad t && id[0] == 'u' ? t.DT : 0;
                var (from, to) = (response.DisplacementOf(member.From), response.DisplacementOf(member.To));
                var stretch = new Vec3(to.Ux - from.Ux, 0, to.Uz - from.Uz).Dot(solved.AxesOf(id).X)
                    - 12e-3 * heat * structure.LengthOf(member);
                var (force, stiffness) = (along.Start(Quantity.N), solved.Model.Frame.Bars[solved.Model.MemberIndex[id]].EA / 1e3);

                Assert.Equal(Math.Max(0, sense * stretch * stiffness / structure.LengthOf(member)), sense * force, 1e-5);
            }
        }
    }
}
