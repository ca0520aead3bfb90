using NtcProjects.Checks.Verdicts;
using NtcProjects.Fixtures;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>The fast path, which drops patterns and screens points, against the plain one.</summary>
public class PatternTests
{
    public static TheoryData<string, bool> Frames =>
        new() { { "steel", false }, { "steel", true }, { "concrete", false }, { "concrete", true } };

    [Theory]
    [MemberData(nameof(Frames))]
    public void Dropping_patterns_changes_no_verdict(string material, bool onColumns)
    {
        const int Spans = 5;
        var random = new Random(material.Length + (onColumns ? 100 : 0));
        var all = Each(1, Spans, i => $"S{i}");
        var design = Beam(Spans, 5, Case("g", "G1", -6, all) + Case("s", "snow", -2, all)
            + Each(1, Spans, i => Case($"q{i}", "B", -random.Next(4, 12), $"S{i}"), "")
            + "w1: { category: wind, group: w, loads: { p: { node: N5, fx: 15 } } }, " + Case("w2", "wind", 5, all, "group: w,"));
        if (material == "concrete")
        {
            design = design.With("""
                {'sections': {'ipe': {'shape': 'rectangle', 'name': null, 'material': 'C25/30', 'b': 300, 'h': 400,
                 'reinforcement': {'axis': 40, 'top': '3φ16', 'bottom': '3φ14', 'stirrups': {'diameter': 8, 'spacing': 150}}}}}
                """);
        }
        if (onColumns)
        {
            design = design.With("{'structures': {'beam': {'nodes': {" + Each(0, Spans, i => $"'F{i}': [{5 * i}, 0, -3]")
                + "}, 'supports': {" + Each(0, Spans, i => $"'N{i}': null, 'F{i}': 'fixed'")
                + "}, 'members': {" + Each(0, Spans, i => $"'C{i}': {{'from': 'F{i}', 'to': 'N{i}', 'section': 'ipe'}}") + "}}}}");
        }

        Assert.False(design.Solved().ListsCombinations);
        AssertSameAsThePlainPath(design);
    }

    [Fact]
    public void Screening_changes_no_verdict_in_a_building() => AssertSameAsThePlainPath(Tower.Of(2, 1, 3));

    [Fact]
    public void Results_do_not_depend_on_the_number_of_threads() =>
        Assert.Equal(
            Calculator.Check(Tower.Of(3, 2, 3), new() { Threads = 1 }), Calculator.Check(Tower.Of(3, 2, 3), new() { Threads = 5 }));

    [Fact]
    public void Twelve_patterned_spans_with_snow_and_four_winds_reach_the_envelope()
    {
        var all = Each(1, 12, i => $"S{i}");
        var design = Beam(12, 5, Case("g", "G1", -4, all) + Case("f", "G2", -2, all) + Case("s", "snow", -2, all)
            + Each(1, 12, i => Case($"q{i}", "B", -6, $"S{i}"), "")
            + Each(1, 4, i => Case($"w{i}", "wind", i - 2.5, all, "group: wind,"), ""));
        var (results, envelope) = (Calculator.Check(design), design.Solved().EnvelopeOf(LimitState.Uls)!);

        Assert.Equal(Status.Pass, results.Status);
        Assert.All(design.Structures["beam"].Members.Keys, id =>
        {
            var bending = results.Elements[$"beam/{id}"].Find("steel.bending-y")!;
            Assert.Equal(envelope.Diagram(id, Statics.Quantity.My).Max(band => Math.Max(band.Max, -band.Min)), bending.Demand!.Value, 1e-3);
            Assert.True(results.Structures["beam"].Combinations.Has(bending.Combination!));
        });
    }

    [Fact]
    public void A_space_frame_with_millions_of_combinations_gets_a_verdict()
    {
        var tower = Tower.Of(3, 3, 2);
        var patterned = tower with
        {
            Structures = tower.Structures.With("tower", s => s with
            {
                LoadCases = s.Members.Keys.Where(id => id[0] != 'C').Take(24)
                    .ToMap(id => id, id => new LoadCase(Category.B, Loads: Map.Of<Load>(("q", new LineLoad(id, Qz: -5))))),
            }),
        };
        var results = Calculator.Check(patterned);
        Assert.All(results.Elements.Values, element => Assert.NotEqual(Status.Unchecked, element.Status));
        Assert.Empty(results.Problems);
    }

    private static void AssertSameAsThePlainPath(Design design)
    {
        var (fast, plain) = (Calculator.Check(design), Calculator.Check(design, new() { Exhaustive = true }));
        Assert.All(plain.Elements, element => Assert.All(element.Value.Checks, expected =>
        {
            var actual = fast.Elements[element.Key].Find(expected.Id);
            // The tie at a support is not convex: it stops applying where the end moment changes sign.
            var tolerance = expected.Id == "rc.detailing.support-steel" ? 0.02 : 1e-3 * (expected.Utilisation ?? 0);
            Assert.True(
                (actual?.Status ?? Status.Pass) == expected.Status && Math.Abs((actual?.Utilisation ?? 0) - (expected.Utilisation ?? 0)) <= tolerance,
                $"{element.Key} {expected.Id}: {expected.Utilisation} under {expected.Combination}, "
                + $"but {actual?.Utilisation} under {actual?.Combination}");
        }));
    }
}
