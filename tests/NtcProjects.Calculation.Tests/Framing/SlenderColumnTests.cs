using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Framing.Frames;

namespace NtcProjects.Calculation.Tests.Framing;

/// <summary>
/// A 300 × 300 column against the closed form M(x) = [Ma·sin k(L − x) + Mb·sin kx]/sin kL + N·e0·sin(πx/L)/(1 − N/Ncr), with the
/// stiffness of eq. 4.1.44 and e0 = L/300 (Timoshenko and Gere, 1.8 and 1.12).
/// </summary>
public class SlenderColumnTests
{
    private const string SecondOrder = "rc.second-order";

    private static readonly string Section = Concrete("s", 300, 300, "2φ16", "2φ16");

    [Theory]
    [InlineData(5, 500, 27, -27, 84.2, Status.Fail)]
    [InlineData(3.5, 800, 40, 40, 40.0, Status.Pass)]
    public void It_gets_the_real_moment_along_its_length(double length, double n, double foot, double head, double moment, Status status)
    {
        var check = Of(
            Section, $"A: [0,0,0], B: [0,0,{length}]", "A: pinned, B: [ux]", Members("s", "AB", "buckling: { lz: 0 }"),
            $"p: {{ node: B, fz: {-n}, my: {head} }}, m: {{ node: A, my: {foot} }}", InPlane).CheckOf("f/AB", SecondOrder);
        Assert.Equal(moment, check.Demand!.Value, 0.25);
        Assert.Equal(status, check.Status);
    }

    // At the root, H·tan(kL)/k + N·e0/(1 − N/Ncr).
    [Fact]
    public void A_cantilever_gets_the_real_moment_at_its_root()
    {
        var design = Of(
            Section, "A: [0,0,0], B: [0,0,3]", "A: fixed", Members("s", "AB", "buckling: { lz: 0 }"),
            "p: { node: B, fz: -200, fx: 10 }", InPlane);
        var rigidity = 0.3 / 2.25 * 22_000 * Math.Pow(3.3, 0.3) / 1.2 * 1e3 * Math.Pow(0.3, 4) / 12;
        var (k, critical) = (Math.Sqrt(200 / rigidity), Math.PI * Math.PI * rigidity / 36);
        Assert.Equal(
            10 * Math.Tan(3 * k) / k + 200 * 6.0 / 300 / (1 - 200 / critical), design.CheckOf("f/AB", SecondOrder).Demand!.Value, 0.1);
    }

    // Along Y it spans 6.4 m, where Ncr = 568.8 kN.
    [Fact]
    public void A_pinned_beam_holds_it_one_way()
    {
        var design = Of(
            Section + Concrete("b", 300, 400, "3φ14", "3φ14"), "A: [0,0,0], B: [0,0,3.2], C: [0,0,6.4], W: [4,0,3.2]",
            "A: [ux, uy, uz, rz], C: [ux, uy], W: [ux, uy, uz, rx]",
            Members("s", "AB BC") + Members("b", "BW", "releases: { start: [ry, rz] }"), "p: { node: C, fz: -700 }");
        var check = design.CheckOf("f/AB", SecondOrder);
        Assert.Equal((Status.Fail, 700), (check.Status, check.Demand));
        Assert.Equal(568.8, check.Capacity!.Value, 0.1);
    }

    // ACI 318, 9.2.3.1: a restraint every 50 widths, here 10 m.
    [Theory]
    [InlineData(9.9, "", null)]
    [InlineData(10.1, "", Status.Unchecked)]
    [InlineData(10.1, "buckling: { lt: 0 }", null)]
    public void A_narrow_beam_that_nothing_holds_sideways_may_tip(double span, string more, Status? expected) => Assert.Equal(expected, Of(
        Concrete("s", 200, 900, "2φ20", "2φ20"), $"A: [0,0,0], B: [{span},0,0]", "A: pinned, B: [uz]", Members("s", "AB", more),
        "q: { member: AB, qz: -10 }", InPlane).CheckOf("f/AB", "rc.lateral-stability")?.Status);

    // Eq. 4.1.30 with cot θ = 2.5: a1 = 624.4 mm brings M(1.824 m) = 236.2 kNm onto the lighter bars, whether a zone or a member
    // ends there.
    [Fact]
    public void The_moment_is_shifted_from_one_member_to_the_next()
    {
        Design design = Of(
            Concrete("end", 300, 600, "2φ14", "3φ20", 200) + Concrete("middle", 300, 600, "2φ14", "5φ20", 200),
            "A: [0,0,0], B: [1.2,0,0], C: [4.8,0,0], D: [6,0,0]", "A: pinned, D: [uz]", Members("end", "AB DC") + Members("middle", "BC"),
            "q: { member: [AB, BC, DC], qz: -62 }", InPlane);
        Assert.All(["AB", "DC"], member => Assert.Equal(236.155, design.CheckOf("f/" + member, "rc.bending").Demand!.Value, 0.01));
    }
}
