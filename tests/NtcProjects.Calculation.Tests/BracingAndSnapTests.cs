using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests;

/// <summary>Frames that a linear critical factor finds sound: a brace that is stiff but weak, and a truss that is too flat.</summary>
public class BracingAndSnapTests
{
    private const string Given = "combinations: { ULS: { type: uls, factors: { G: 1 } } }";

    private static Design Frame(string model, string loads, string more = Given) => Read($$"""
        format: 1
        sections:
          column: { shape: profile, name: HEB300, material: S275 }
          pipe: { shape: chs, d: 21.3, t: 2, material: S275 }
          box: { shape: generic, material: S275, A: 4480, Iy: 1.5e7, Iz: 1.5e7, It: 2e7 }
        structures:
          f: { plane: xz, {{model}}, loadCases: { {{loads}} }, {{more}} }
        """);

    [Fact]
    public void A_strut_that_holds_a_pinned_column_must_carry_its_lean()
    {
        var results = Calculator.Check(Frame(
            "nodes: { A: [0, 0, 0], B: [0, 0, 4], W: [1, 0, 4] }, supports: { A: pinned, W: pinned }, "
            + "members: { AB: { from: A, to: B, section: column }, BW: { from: B, to: W, section: pipe, truss: true } }",
            "G: { category: G1, loads: { p: { node: B, fz: -2000 } } }"));

        // N/200, against a buckling resistance under the pipe's Euler load of 11.8 kN.
        Assert.Empty(results.Structures["f"].Sway);
        Assert.Equal(10, results.Structures["f"].Bracing["BW"], 0.01);
        Assert.Equal((Status.Pass, Status.Fail), (results.Elements["f/AB"].Status, results.Elements["f/BW"].Status));
    }

    [Fact]
    public void A_strut_at_the_middle_of_a_chord_must_carry_a_hundredth_of_its_force()
    {
        var results = Calculator.Check(Frame(
            "nodes: { A: [0, 0, 0], M: [4, 0, 0], B: [8, 0, 0], W: [4, 0, -2] }, supports: { A: pinned, B: [uz], W: pinned }, "
            + "members: { AM: { from: A, to: M, section: column }, MB: { from: M, to: B, section: column }, "
            + "MW: { from: M, to: W, section: pipe, truss: true } }",
            "G: { category: G1, loads: { p: { node: B, fx: -700 } } }"));

        // The pipe's 12,730 kN/m share the push with the chord's 48·EI/L³ = 4955 kN/m.
        Assert.Equal(7 * 12_730 / (12_730 + 4955.0), results.Structures["f"].Bracing["MW"], 0.02);
        Assert.Equal(Status.Fail, results.Elements["f/MW"].Status);
    }

    [Theory]
    [InlineData(0.97, 0, SwayOutcome.SecondOrder)]
    [InlineData(1.03, 0, SwayOutcome.Buckles)]
    [InlineData(0.9, 10, SwayOutcome.SecondOrder)]
    [InlineData(1.03, 10, SwayOutcome.Buckles)]
    public void A_flat_truss_snaps_through_at_the_load_of_von_Mises(double share, int moreCases, SwayOutcome expected)
    {
        // 2/(3·√3)·EA·(f/a)³, with a rise f of 0.1 m over a = 3 m.
        var load = share * 2 / (3 * Math.Sqrt(3)) * 210 * 4480 * Math.Pow(0.1 / 3, 3) / 1.3;
        var others = Each(1, moreCases, i => $", Q{i}: {{ category: E, loads: {{ p: {{ node: B, fz: -0.00{i} }} }} }}", "");
        var results = Calculator.Check(Frame(
            "nodes: { A: [0, 0, 0], B: [3, 0, 0.1], C: [6, 0, 0] }, supports: { A: pinned, C: pinned }, "
            + "members: { AB: { from: A, to: B, section: box, truss: true }, BC: { from: B, to: C, section: box, truss: true } }",
            $"G: {{ category: G1, loads: {{ p: {{ node: B, fz: {-load} }} }} }}{others}", "analysis: { order: auto }"));

        Assert.Equal(expected, SwayMessages.Worst(results.Structures["f"].Sway)!.Outcome);
    }
}
