using NtcProjects.Calculation.Combining;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>Expected factors are those of §2.5.3 with tables 2.5.I and 2.6.I, combined by hand.</summary>
public class CombinationTests
{
    private static string[] Names(Design design, string state) =>
        [.. design.Solved().Combinations.Where(name => name.StartsWith(state + ":", StringComparison.Ordinal)).Order()];

    private static void Same(string[] expected, string[] actual) => Assert.Equal(expected.Order(), actual);

    [Fact]
    public void Each_variable_action_leads_in_turn_and_may_be_absent()
    {
        var design = Beam(1, 6, Case("g", "G1", -4) + Case("q", "B", -3) + Case("s", "snow", -5));
        string[] variable = ["", " + 1.5 q", " + 1.5 q + 0.75 s", " + 1.5 s", " + 1.05 q + 1.5 s"];
        Same([.. variable.Select(v => "ULS: 1 g" + v), .. variable.Select(v => "ULS: 1.3 g" + v)], Names(design, "ULS"));
        Same(
            ["Frequent: 1 g", "Frequent: 1 g + 0.5 q", "Frequent: 1 g + 0.2 s", "Frequent: 1 g + 0.3 q + 0.2 s"],
            Names(design, "Frequent"));
        Same(["Quasi-permanent: 1 g", "Quasi-permanent: 1 g + 0.3 q"], Names(design, "Quasi-permanent"));
        Assert.Contains("Characteristic: 1 g + 0.7 q + 1 s", Names(design, "Characteristic"));
    }

    [Fact]
    public void Snow_leads_and_two_winds_of_a_group_exclude_each_other()
    {
        var design = Beam(1, 6, Case("g", "G1", -4) + Case("f", "G2", -2) + Case("q", "B", -3) + Case("s", "snow", -5)
            + Case("w1", "wind", -1, more: "group: wind,") + Case("w2", "wind", -0.5, more: "group: wind,"));
        var bending = design.CheckOf("beam/S1", "steel.bending-y");
        Assert.Equal((1.3 * 4 + 1.5 * 2 + 1.05 * 3 + 1.5 * 5 + 0.9 * 1) * 36 / 8, bending.Demand!.Value, 3);
        Assert.Equal("ULS: 1.3 g + 1.5 f + 1.05 q + 0.9 w1 + 1.5 s", bending.Combination);
    }

    [Theory]
    [InlineData("NTC2018", 0.8)]
    [InlineData("NTC2008", 0)]
    public void Under_uplift_the_finishes_count_as_the_edition_says(string code, double favourable) => Assert.Equal(
        (1.5 * 9 - 1 - favourable * 2) * 36 / 8,
        Beam(1, 6, Case("g", "G1", -1) + Case("f", "G2", -2) + Case("s", "snow", -0.5) + Case("w", "wind", 9), code)
            .CheckOf("beam/S1", "steel.bending-y").Demand!.Value,
        3);

    [Fact]
    public void Cases_of_one_category_lead_together_and_are_each_present_or_absent()
    {
        var design = Beam(2, 5, Case("g", "G1", -4, "S1, S2") + Case("left", "A", -6) + Case("right", "A", -6, "S2"));
        var bending = design.CheckOf("beam/S1", "steel.bending-y");
        Assert.Equal(((1.3 * 4 + 1.5 * 6) * 25 / 8, 5), (bending.Demand, bending.X));
        // One span loaded: R = 3/8·g·L + 7/16·q·L, and the greatest sagging moment is R²/2w.
        var sagging = design.Solved().EnvelopeOf(LimitState.Uls)!.Diagram("S1", Quantity.My).Max(band => band.Max);
        Assert.Equal(Math.Pow(3.0 / 8 * 5.2 * 5 + 7.0 / 16 * 9 * 5, 2) / (2 * 14.2), sagging, 6);
    }

    [Fact]
    public void Two_seismic_directions_take_both_signs_and_the_thirty_per_cent_rule()
    {
        var design = Beam(1, 6, Case("g", "G1", -4) + Case("x", "seismic", 1) + Case("y", "seismic", 2));
        Same(
            [.. from a in "+−" from b in "+−"
             from name in new[] { $"Seismic: 1 g {a} 1 x {b} 0.3 y", $"Seismic: 1 g {a} 0.3 x {b} 1 y" }
             select name],
            Names(design, "Seismic"));
        Same(["ULS: 1 g", "ULS: 1.3 g"], Names(design, "ULS"));
    }

    [Fact]
    public void Accidents_come_one_at_a_time_with_the_quasi_permanent_loads() => Same(
        ["Accidental: 1 g + 1 a", "Accidental: 1 g + 1 b", "Accidental: 1 g + 0.8 q + 1 a", "Accidental: 1 g + 0.8 q + 1 b"],
        Names(
            Beam(1, 6, Case("g", "G1", -4) + Case("q", "E", -3) + Case("a", "accidental", -9) + Case("b", "accidental", 9)), "Accidental"));

    [Fact]
    public void A_group_may_span_categories() => Assert.DoesNotContain(
        Beam(1, 6, Case("upkeep", "C", -1, more: "group: roof,") + Case("drift", "snow", -2, more: "group: roof,")).Solved().Combinations,
        name => name.Contains("upkeep") && name.Contains("drift"));

    [Fact]
    public void Names_survive_a_new_load_case_and_can_be_read_back_in_either_language()
    {
        var cases = Case("'dead load'", "G1", -4) + Case("'dead'", "G2", -4) + Case("'1.5'", "B", -3) + Case("e", "seismic", 1);
        var (before, after) = (Beam(1, 6, cases).Solved(), Beam(1, 6, cases + Case("a", "wind", 1)).Solved());
        Assert.Empty(before.Combinations.Except(after.Combinations));
        Assert.All(after.Set.All, combination => Assert.Equal(combination, after.Set.Find(combination.Name)));
        Assert.Equal("SLU: 1,3 dead load + 1,5 1.5", CombinationNames.In("ULS: 1.3 dead load + 1.5 1.5", Language.It));
    }

    [Fact]
    public void An_element_that_no_ultimate_combination_reaches_is_unchecked()
    {
        var service = Portal.With("{'structures': {'frame': {'combinations': {'ULS': {'type': 'characteristic'}}}}}");
        var unloaded = Beam(1, 6, "g: { category: G1 }");
        Assert.All([service, unloaded], design => Assert.All(Calculator.Check(design).Elements.Values, element =>
            Assert.Equal(Status.Unchecked, element.Find("analysis")?.Status)));
    }

    [Fact]
    public void A_load_case_that_no_given_combination_takes_is_pointed_out() => Assert.Equal(
        "/structures/frame/loadCases/crane",
        Assert.Single(Calculator.Check(Portal.With(
            "{'structures': {'frame': {'loadCases': {'crane': {'category': 'E', 'loads': {'hook': {'node': 'D', 'fz': -900}}}}}}}"))
            .Warnings).Path);
}
