using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Fixtures;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

public class CalculatorTests
{
    private static readonly Design TwoFrames = Portal with { Structures = Portal.Structures.With("twin", Portal.Structures["frame"]) };

    [Theory]
    [InlineData("portal")]
    [InlineData("continuous-beam")]
    [InlineData("roof-truss")]
    [InlineData("building")]
    public void Every_example_passes_in_equilibrium(string name)
    {
        var results = Calculator.Check(Example(name));
        Assert.Empty(
            results.Elements.Where(element => element.Value.Status != Status.Pass)
                .Select(element => (element.Key, element.Value.Governing.Id)));
        Assert.All(results.Structures.Values.Single().LoadCases.Values.Select(c => c.Equilibrium), balance =>
        {
            Assert.NotEqual(new(0, 0, 0, 0, 0, 0), balance.Loads);
            Assert.Equal(-balance.Loads.Fz, balance.Reactions.Fz, 0.01);
            Assert.Equal(-balance.Loads.My, balance.Reactions.My, 0.1);
        });
    }

    // The same building in Pynite and in BriefFiniteElement.NET, with E = 31476 MPa.
    [Fact]
    public void The_benchmark_building_sways_as_other_programs_find() =>
        Assert.Equal(2.6147337, Tower.Of(4, 4, 5).Solved().Under("W")!.DisplacementOf(Tower.Node((0, 0, 5))).Ux, 5e-5);

    [Fact]
    public void Halving_the_stiffness_of_a_cracked_member_doubles_its_sag()
    {
        var whole = Beam(1, 6, Case("g", "G1", -4));
        double Sag(Design design) => design.Solved().Under("g")!.Of("S1").Extremes(Statics.Quantity.Dz).Min.Value;
        Assert.Equal(2 * Sag(whole), Sag(whole.With("{'structures': {'beam': {'members': {'S1': {'stiffness': 0.5}}}}}")), 9);
    }

    [Fact]
    public void An_angle_in_a_plane_frame_sags_as_if_free_sideways()
    {
        // A sharp 100 × 100 × 10 angle, as two rectangles: I = 1 800 044 and Iyz = −1 065 789 mm⁴.
        const double Inertia = 1_800_044 - 1_065_789.0 * 1_065_789 / 1_800_044;
        var design = Beam(1, 3, Case("g", "G1", -2))
            .With("{'sections': {'ipe': {'shape': 'angle', 'name': null, 'h': 100, 'b': 100, 't': 10}}}");
        var sag = design.Solved().Under("g")!.Of("S1").Extremes(Statics.Quantity.Dz).Min.Value;
        Assert.Equal(-5 * 2 * Math.Pow(3000, 4) / (384 * 210_000 * Inertia), sag, 1e-3);
    }

    [Fact]
    public void A_zone_is_as_exposed_as_its_member()
    {
        // Table 4.1.IV allows 0.2 mm in a very aggressive environment; the widest cracks are over the supports.
        var cracks = Example("continuous-beam").With("{'sections': {'span': {'exposure': 'XD3', 'reinforcement': {'bottom': '4φ26'}}}}")
            .CheckOf("beam/BC", "rc.crack-width");
        Assert.Equal(0.2, cracks.Capacity);
        Assert.True(cracks.X is <= 1.8 or >= 4.2);
    }

    [Fact]
    public void Self_weight_is_area_times_unit_weight() => // IPE300: 5381 mm² in the makers' tables.
        Assert.Equal(
            -5381e-6 * 78.5 * 6, Beam(1, 6, "g: { category: G1, selfWeight: true }").Solved().Under("g")!.Equilibrium.Loads.Fz, 1e-3);

    [Fact]
    public void A_mechanism_is_named_and_leaves_the_other_structure_checked()
    {
        var results = Calculator.Check(TwoFrames.With("{'structures': {'twin': {'supports': {'E': null}}}}"));
        Assert.StartsWith("/structures/twin/nodes/", Assert.Single(results.Problems).Path);
        Assert.Matches("mechanism: node . is free to move in (ux|uz|ry)", results.Problems[0].Message.En);
        Assert.Equal((Status.Unchecked, null), (results.Elements["twin/BA"].Status, results.Elements["twin/BA"].Utilisation));
        Assert.Equal((Status.Pass, Status.Unchecked), (results.Elements["frame/BA"].Status, results.Status));
    }

    [Fact]
    public void An_omission_keeps_a_structure_from_passing_until_it_is_accepted()
    {
        var omitted = Portal.With("{'structures': {'frame': {'omissions': {'slabs': {'what': 'Two slabs'}}}}}");
        Assert.Equal(Status.Unchecked, Calculator.Check(omitted).Status);
        Assert.Equal(
            Status.Pass, Calculator.Check(omitted.With("{'structures': {'frame': {'omissions': {'slabs': {'accepted': true}}}}}")).Status);
    }

    [Fact]
    public void A_design_with_nothing_in_it_has_not_passed() => Assert.Equal(Status.Unchecked, Calculator.Check(Design.Empty).Status);

    [Fact]
    public void A_part_keeps_its_key_until_one_of_its_own_inputs_changes()
    {
        bool[] Kept(string patch) =>
            [.. Calculator.Parts(TwoFrames).Zip(Calculator.Parts(TwoFrames.With(patch)), (a, b) => a.Key == b.Key)];
        Assert.Equal(
            [true, true], Kept("{'name': 'Other', 'sections': {'spare': {'shape': 'profile', 'name': 'IPE200', 'material': 'S235'}}}"));
        Assert.Equal([true, false], Kept("{'structures': {'twin': {'nodes': {'B': [4, 0, -1]}}}}"));
        Assert.Equal([false, false], Kept("{'materials': {'S275': {'grade': 'S275', 'fyk': 250}}}"));
        Assert.Equal([false, false], Kept("{'code': 'NTC2018'}"));
    }

    [Fact]
    public void Stored_results_come_back_whole()
    {
        Design[] designs =
            [Example("building"), Example("roof-truss"), Portal.With("{'structures': {'frame': {'supports': {'E': null}}}}"), Design.Empty];
        Assert.All(
            designs.Select(design => Calculator.Check(design)),
            results => Assert.Equal(results, ResultsArchive.Unpack(ResultsArchive.Pack(results))));
    }

    [Fact]
    public void Any_figure_survives_its_column()
    {
        var random = new Random(8);
        double?[] figures =
        [
            null, null, 0, 1e-300, -0.1 - 0.2, 4.311e15, 7, 7,
            .. Enumerable.Range(0, 2000).Select(i => Math.Round(random.NextDouble() - 0.5, i % 15) * 1e3)
        ];
        var column = new NumberStream();
        foreach (var figure in figures) column.Write(figure);
        var stored = new NumberStream(column.ToArray());
        Assert.Equal(figures, figures.Select(_ => stored.Read()));
    }

    [Fact]
    public void Damaged_results_are_refused() =>
        Assert.Throws<InvalidDataException>(() => ResultsArchive.Unpack(ResultsArchive.Pack(Calculator.Check(Portal))[..^200]));

    [Fact]
    public void A_working_that_was_not_kept_is_given_only_where_it_reproduces_the_stored_figures()
    {
        var design = Example("building");
        var results = Calculator.Check(design);
        var (id, stored) = results.WorstFirst().Last();
        Assert.All(stored.Checks, check => Assert.Null(check.Working));
        var older = stored with { Checks = [stored.Checks[0] with { Capacity = 1 }, .. stored.Checks.Skip(1)] };

        var explained = Calculator.Explain(design, results with { Elements = results.Elements.With(id, older) }, id);

        Assert.Equal(older.Checks[0], explained.Checks[0]);
        Assert.All(explained.Checks.Skip(1), check => Assert.NotNull(check.Working));
    }

    [Fact]
    public void Every_step_of_every_working_gives_its_result_from_its_numbers()
    {
        var steps = new[] { "portal", "continuous-beam", "roof-truss", "building" }
            .SelectMany(name => Calculator.Check(Example(name)).Elements.Values).SelectMany(element => element.Checks)
            .SelectMany(check => check.Working?.Steps ?? []).Where(step => step.Formula is not null).ToList();
        Assert.NotEmpty(steps);
        Assert.All(
            steps, step => Assert.Equal(step.Result!.Evaluate(), step.Formula!.Evaluate(), 1e-9 * (1 + Math.Abs(step.Result.Evaluate()))));
    }

    [Fact]
    public void A_calculation_can_be_stopped() =>
        Assert.ThrowsAny<OperationCanceledException>(() => Calculator.Check(Tower.Of(2, 2, 2), new(new CancellationToken(canceled: true))));
}
