using System.Text;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Exchange;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Designs;

namespace NtcProjects.Calculation.Tests.Framing;

/// <summary>What holds a column, and what only seems to. An HEA160 in S275: A = 3877 mm², Iy = 1673 cm⁴, Iz = 615.6 cm⁴.</summary>
public class UnbracedRunTests
{
    // About y over 10 m: Ncr = 346.7 kN, λ = 1.754, χ = 0.263, Nb = 267.5 kN. Over 5 m, Nb = 686 kN.
    [Theory]
    [InlineData(260, Status.Pass)]
    [InlineData(275, Status.Fail)]
    public void A_bracket_does_not_brace_the_column_that_carries_it(double load, Status expected)
    {
        var design = Frame("A: pinned, C: [ux]", "C", load, "buckling: { lz: 0, lt: 0 }", "AB", "BC", "BD", "DE");
        Assert.Equal(new BeamSpan(10_000, false), Calculator.SubjectOf(design, "f/AB")!.Unbraced);
        Assert.Equal(expected, design.CheckOf("f/AB", "steel.buckling-y").Status);
    }

    [Theory]
    [InlineData(260, Status.Pass)]
    [InlineData(275, Status.Fail)]
    public void A_post_with_an_arm_is_a_cantilever(double load, Status expected)
    {
        var design = Frame("A: fixed", "B", load, "buckling: { lz: 0, lt: 0 }", "AB", "BD", "DE");
        Assert.Equal(new BeamSpan(5000, true), Calculator.SubjectOf(design, "f/AB")!.Unbraced);
        Assert.Equal(expected, design.CheckOf("f/AB", "steel.buckling-y").Status);
    }

    [Fact]
    public void An_arm_that_reaches_a_support_does_brace_it() => Assert.Equal(
        new BeamSpan(5000, false),
        Calculator.SubjectOf(Frame("A: pinned, C: [ux], E: pinned", "C", 100, "", "AB", "BC", "BD", "DE"), "f/AB")!.Unbraced);

    // Rolled, it bends in the plane about z. Over 10 m: Ncr = 127.6 kN, λ = 2.891, χ = 0.1017, Nb = 103.3 kN.
    [Theory]
    [InlineData(100, Status.Pass)]
    [InlineData(107, Status.Fail)]
    public void A_rolled_column_of_a_plane_frame_buckles_about_z_over_its_whole_run(double load, Status expected)
    {
        var design = Frame("A: pinned, C: [ux]", "C", load, "roll: 90", "AB", "BC");
        Assert.Equal(new BeamSpan(10_000, false), Calculator.SubjectOf(design, "f/AB")!.Unbraced);
        Assert.Equal(expected, design.CheckOf("f/AB", "steel.buckling-z").Status);
    }

    [Fact]
    public void A_section_check_cannot_give_c1_without_the_length_that_it_applies_to()
    {
        var reading = ProjectFile.Read(Encoding.UTF8.GetBytes("""
            format: 1
            sections: { s: { shape: profile, name: IPE200, material: S275 } }
            sectionChecks: { spot: { section: s, buckling: { c1: 1.2 }, forces: { ULS: { my: 50 } } } }
            """));
        Assert.Equal("/sectionChecks/spot/buckling", Assert.Single(reading.Problems).Path);
    }

    // The load is a design value, on one node.
    private static Design Frame(string supports, string loaded, double load, string more, params string[] members)
    {
        string[] places = ["A: [0, 0, 0]", "B: [0, 0, 5]", "C: [0, 0, 10]", "D: [1, 0, 5]", "E: [1, 0, 4]"];
        return Read($$"""
            format: 1
            sections: { s: { shape: profile, name: HEA160, material: S275 } }
            structures:
              f:
                plane: xz
                nodes: { {{string.Join(", ", places.Where(place => members.Any(id => id.Contains(place[0]))))}} }
                supports: { {{supports}} }
                members: { {{string.Join(", ", members.Select(id => $"{id}: {{ from: {id[0]}, to: {id[1]}, section: s, {more} }}"))}} }
                loadCases: { g: { category: G1, loads: { p: { node: {{loaded}}, fz: {{-load}} } } } }
                combinations: { ULS: { type: uls, factors: { g: 1 } } }
            """);
    }
}
