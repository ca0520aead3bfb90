using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

public class LoadWarningTests
{
    [Theory]
    [InlineData("B", "S1, S2", "", true)]
    [InlineData("B", "S1, S2", "patterned: true,", false)]
    [InlineData("B", "S1, S3", "", false)]
    [InlineData("snow", "S1, S2", "", false)]
    [InlineData("G2", "S1, S2", "", false)]
    public void An_imposed_load_on_adjacent_continuous_spans_should_be_patterned(string category, string spans, string more, bool warns) =>
        Assert.Equal(warns, Warns(Beam(3, 5, Case("q", category, -5, spans, more)), "over node N1", "/structures/beam/loadCases/q"));

    [Fact]
    public void Spans_with_a_hinge_between_them_need_no_pattern() => Assert.Empty(Calculator.Check(
        Beam(2, 5, Case("q", "B", -5, "S1, S2")).With("{'structures': {'beam': {'members': {'S2': {'releases': {'start': ['ry']}}}}}}"))
            .Warnings);

    [Fact]
    public void One_span_in_two_members_needs_no_pattern() => Assert.Empty(Calculator.Check(
        Beam(2, 2, Case("q", "B", -5, "S1, S2")).With("{'structures': {'beam': {'supports': {'N1': null}}}}")).Warnings);

    [Theory]
    [InlineData("G1", "member: S1, qz: 5", true)]
    [InlineData("snow", "node: N1, fz: 5", true)]
    [InlineData("A", "member: S1, at: 2, fz: 5, axes: local", true)]
    [InlineData("A", "member: S1, qz: [-5, 1]", false)]
    [InlineData("wind", "member: S1, qz: 5", false)]
    public void Gravity_should_point_down(string category, string load, bool warns) => Assert.Equal(
        warns, Warns(Beam(1, 5, $"c: {{ category: {category}, loads: {{ p: {{ {load} }} }} }}"), "points up",
            "/structures/beam/loadCases/c/loads/p"));

    [Theory]
    [InlineData(-8, "", true)]
    [InlineData(-8, "group: wind,", false)]
    [InlineData(8, "", false)]
    public void Opposite_winds_should_share_a_group(double second, string group, bool warns)
    {
        string Wind(string name, double fx) => $"{name}: {{ category: wind, {group} loads: {{ p: {{ node: N1, fx: {fx} }} }} }}, ";

        Assert.Equal(warns, Warns(Beam(1, 5, Wind("w1", 10) + Wind("w2", second)), "w1 and w2", "/structures/beam/loadCases/w2"));
    }

    // The IPE300 resists 164.6 kNm. Over 5 m, 1.3·20 kN/m give 81 kNm; 1.5·10 more give 128, and 1.5·20 more 175.
    [Theory]
    [InlineData("snow", -10, "", Status.Pass)]
    [InlineData("snow", -20, "", Status.Unchecked)]
    [InlineData("snow", -20, ", 's': 0", Status.Pass)]
    [InlineData("snow", -20, ", 's': 1.5", Status.Fail)]
    [InlineData("seismic", 30, "", Status.Pass)]
    [InlineData("seismic", 35, "", Status.Unchecked)]
    public void A_forgotten_load_case_hides_no_failure(string category, double qz, string factor, Status expected)
    {
        var design = Beam(1, 5, Case("g", "G1", -20) + Case("s", category, qz))
            .With("{'structures': {'beam': {'combinations': {'ULS': {'type': 'uls', 'factors': {'g': 1.3" + factor + "}}}}}}");

        var result = Calculator.Check(design).Elements["beam/S1"];

        Assert.Equal(expected, result.Status);
        Assert.Equal(expected == Status.Unchecked,
            result.Reason?.En.Contains("no ultimate combination (s)", StringComparison.Ordinal) ?? false);
    }

    private static bool Warns(Design design, string words, string path) =>
        Calculator.Check(design)
            .Warnings.Any(warning => warning.Path == path && warning.Message.En.Contains(words, StringComparison.Ordinal));
}
