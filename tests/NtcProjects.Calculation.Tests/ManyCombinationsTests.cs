using NtcProjects.Checks.Verdicts;
using NtcProjects.Fixtures;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>The fast path, which drops patterns and screens points, against the plain one.</summary>
public class ManyCombinationsTests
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

    // An IPE500 in S355: c/t = 41.76, so past 803 kN its web is class 3 (table 4.2.III). Each bay adds compression and takes off moment.
    // The worst is the least compression past that step, and there (N/A + M/Wel)/fyd, with A = 11,552 mm² and Wel = 1,928 cm³.
    [Theory]
    [InlineData(8, 30, 825, 567)]
    [InlineData(40, 6, 807, 574.2)]
    public void A_change_of_class_between_the_extremes_governs(int bays, double each, double force, double moment)
    {
        static string Head(string name, string category, double fx, double my) =>
            FormattableString.Invariant($"{name}: {{ category: {category}, loads: {{ p: {{ node: N1, fx: {fx}, my: {my} }} }} }}, ");
        var design = Beam(1, 3, Head("g", "G1", -600, 450) + Each(1, bays, i => Head($"q{i}", "E", -each, -0.4 * each), ""))
            .With("{'sections': {'ipe': {'name': 'IPE500', 'material': 'S355'}}, 'structures': {'beam': {'supports': {'N0': 'fixed'}}}}");

        Assert.Equal((force / 11.552 + moment / 1.928) / (355 / 1.05), design.CheckOf("beam/S1", "steel.combined").Utilisation!.Value,
            2e-3);
    }

    // A slab with no stirrups carries no shear past a tension of 0.1·fctd·Ac = 35.9 kN. Each case adds tension and takes off shear,
    // which is gone when the tension is greatest.
    [Fact]
    public void Tension_between_the_extremes_takes_away_a_slabs_shear_resistance()
    {
        static string Tip(string name, string category, double fx, double fz) =>
            FormattableString.Invariant($"{name}: {{ category: {category}, loads: {{ p: {{ node: N1, fx: {fx}, fz: {fz} }} }} }}, ");
        var design = Beam(1, 1, Tip("g", "G1", 0, -30) + Each(1, 20, i => Tip($"q{i}", "E", 2, 1), "")).With("""
            {'sections': {'ipe': {'shape': 'rectangle', 'name': null, 'material': 'C25/30', 'b': 1000, 'h': 300,
             'reinforcement': {'axis': 40, 'top': '8φ16', 'bottom': '8φ16'}}},
             'structures': {'beam': {'supports': {'N0': 'fixed', 'N1': null}}}}
            """);

        var check = design.CheckOf("beam/S1", "rc.shear-z");

        Assert.Equal((Status.Fail, null), (check.Status, check.Utilisation));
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
            // A check far from its limit is not followed beyond the extreme combinations.
            var tolerance = expected.Utilisation < 0.3 ? 0.03 : 1e-3 * (expected.Utilisation ?? 0);
            Assert.True(
                (actual?.Status ?? Status.Pass) == expected.Status
                    && Math.Abs((actual?.Utilisation ?? 0) - (expected.Utilisation ?? 0)) <= tolerance,
                $"{element.Key} {expected.Id}: {expected.Utilisation} under {expected.Combination}, "
                + $"but {actual?.Utilisation} under {actual?.Combination}");
        }));
    }
}
