using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Framing.Frames;

namespace NtcProjects.Calculation.Tests.Framing;

/// <summary>Sag in the real span, and sway in service.</summary>
public class SagAndSwayTests
{
    private const string Sag = "steel.deflection", Held = "buckling: { lz: 0, lt: 0 }";

    // Virtual work, bending alone: δ = ∫M·m ds/EI, with the flight 1.166 times as long as on plan. IPE160: EI = 1825 kNm².
    [Fact]
    public void A_stair_sags_as_one_span_and_its_landings_are_no_cantilevers()
    {
        var design = Of(
            Steel("s", "IPE160"), "A: [0,0,0], B: [1.5,0,0], C: [4.5,0,1.8], D: [6,0,1.8]",
            "A: pinned, D: [uz]", Members("s", "AB BC CD", Held),
            "q: { member: [AB, BC, CD], qz: -2, axes: projected }", InPlane);
        var check = design.CheckOf("f/BC", Sag);
        Assert.Equal(21.1, check.Demand!.Value, 0.15);
        Assert.Equal((24, 24), (check.Capacity, design.CheckOf("f/AB", Sag).Capacity));
    }

    // Two bars of length l at a slope α, with a tie: δ = P·(l/(2·sin²α) + L/(4·tan²α))/EA. SHS 60x4: A = 855 mm².
    [Fact]
    public void A_pitched_truss_sags_between_its_bearings()
    {
        var design = Of(
            Steel("s", "SHS 60x4"), "A: [0,0,0], B: [6,0,0.45], C: [12,0,0]", "A: pinned, C: [uz]", Members("s", "AB BC AC", "truss: true"),
            "p: { node: B, fz: -10 }", InPlane);
        var (check, length) = (design.CheckOf("f/AB", Sag), double.Hypot(6, 0.45));
        var expected = 10 * (length / (2 * Math.Pow(0.45 / length, 2)) + 12 / (4 * 0.075 * 0.075)) / (210e6 * 855e-6) * 1e3;
        Assert.Equal(expected, check.Demand!.Value, 0.01 * expected);
        Assert.Equal((48, Status.Fail), (check.Capacity, check.Status));
    }

    // A bracket of two bars: the tip drops P·(L/tan²α + l/sin²α)/EA, against twice its 4 m over 250.
    [Fact]
    public void A_cantilever_truss_is_measured_from_its_root()
    {
        var design = Of(
            Steel("s", "SHS 60x4"), "A: [0,0,0], B: [4,0,0], C: [0,0,0.4]", "A: pinned, C: pinned", Members("s", "AB CB", "truss: true"),
            "p: { node: B, fz: -10 }", InPlane);
        var expected = 10 * (4 * 100 + Math.Pow(double.Hypot(4, 0.4), 3) / 0.16) / (210e6 * 855e-6) * 1e3;
        Assert.Equal(expected, design.CheckOf("f/AB", Sag).Demand!.Value, 0.01 * expected);
        Assert.Equal(32, design.CheckOf("f/AB", Sag).Capacity);
    }

    [Theory]
    [InlineData("truss: true", null)]
    [InlineData("", null)]
    [InlineData("truss: true, deflection: { total: 250 }", Status.Fail)]
    public void A_tie_has_no_limit_on_the_sag_of_its_own_weight_unless_it_is_given_one(string more, Status? expected)
    {
        var design = Of(Steel("s", "L 50x5"), "A: [0,0,0], B: [5.6,0,0]", "A: pinned, B: [uz]",
            Members("s", "AB", more), "p: { node: B, fx: 15 }", InPlane)
            .With("{'structures': {'f': {'loadCases': {'g': {'selfWeight': true}}}}}");
        Assert.Equal(expected, design.CheckOf("f/AB", Sag)?.Status);
    }

    // The curvatures of C4.1.2.2.2, with ζ = 1 − 0.5·(Mf/M)² down to 0 and Ecm/3.5, integrated along the span, give 23.91 mm.
    [Fact]
    public void A_node_changes_no_concrete_sag() => Assert.Equal(23.91, Of(
        Concrete("s", 300, 300, "2φ14", "3φ14"), "A: [0,0,0], M: [3.3,0,0], B: [6.6,0,0]", "A: pinned, B: [uz]", Members("s", "AM BM"),
        "q: { member: [AM, BM], qz: -3.7 }", InPlane).CheckOf("f/BM", "rc.deflection").Demand!.Value, 0.1);

    // The same, with a unit load over both members, gives 13.28 mm; it takes the section as whole up to Mf, which is 2 % less.
    [Fact]
    public void A_cantilever_drops_with_its_cracked_back_span()
    {
        var check = Of(
            Concrete("span", 300, 400, "4φ16", "2φ14") + Concrete("tip", 300, 400, "5φ20", "2φ14"), "A: [0,0,0], B: [6,0,0], C: [7.5,0,0]",
            "A: pinned, B: [uz]", Members("span", "AB") + Members("tip", "BC"), "p: { node: C, fz: -30 }", InPlane)
                .CheckOf("f/BC", "rc.deflection");
        Assert.InRange(check.Demand!.Value, 13.28, 1.03 * 13.28);
        Assert.Equal((12, Status.Fail), (check.Capacity, check.Status));
    }

    // H·h²/(12E)·(2h/Ic + L/Ib), with Ic = 2510 cm⁴ and Ib = 5790 cm⁴, is 106 mm.
    [Theory]
    [InlineData("{}", 40)]
    [InlineData("{'settings': {'sway': 300}}", 20)]
    [InlineData("{'settings': {'sway': 300}, 'structures': {'f': {'members': {'AB': {'deflection': {'sway': 50}}}}}}", 120)]
    public void A_portal_sways_against_the_code_s_limit_or_a_given_one(string patch, double limit)
    {
        var check = Portal().With(patch).CheckOf("f/AB", "steel.sway");
        Assert.Equal(106, check.Demand!.Value, 0.6);
        Assert.Equal(limit, check.Capacity);
    }

    [Fact]
    public void A_portal_on_a_transfer_beam_sways_too() => Assert.Equal(Status.Fail, Of(
        Steel("s", "IPE200") + Steel("t", "HEB600"), "S: [-1,0,0], A: [0,0,0], B: [0,0,4], C: [5,0,4], D: [5,0,0], T: [6,0,0]",
        "S: pinned, T: [uz]",
        Members("s", "AB DC", "releases: { start: [ry] }") + Members("s", "BC") + Members("t", "SA AD DT"),
        "p: { node: B, fx: 10 }", InPlane)
        .CheckOf("f/AB", "steel.sway").Status);

    [Fact]
    public void A_sway_limit_on_a_beam_is_not_dropped() => Assert.Equal(
        Status.Unchecked,
        Portal().With("{'structures': {'f': {'members': {'BC': {'deflection': {'sway': 300}}}}}}").CheckOf("f/BC", "steel.sway").Status);

    [Fact]
    public void Several_storeys_have_a_limit_each_and_one_for_their_whole_height()
    {
        var design = Of(
            Steel("c", "HEB200") + Steel("b", "IPE600"), "A: [0,0,0], B: [0,0,3], C: [0,0,6], D: [6,0,0], E: [6,0,3], F: [6,0,6]",
            "A: fixed, D: fixed", Members("c", "AB BC DE EF") + Members("b", "BE CF", Held), "p: { node: C, fx: 20 }", InPlane);
        Assert.Equal(
            (3000 / 300.0, 6000 / 500.0), (design.CheckOf("f/AB", "steel.sway").Capacity, design.CheckOf("f/BC", "steel.sway").Capacity));
    }

    private static Design Portal() => Of(
        Steel("c", "HEA180") + Steel("b", "IPE270"), "A: [0,0,0], B: [0,0,6], C: [8,0,6], D: [8,0,0]", "A: pinned, D: pinned",
        Members("c", "AB DC") + Members("b", "BC", Held), "p: { node: B, fx: 12 }", InPlane);
}
