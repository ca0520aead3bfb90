using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using static NtcProjects.Calculation.Tests.Framing.Frames;

namespace NtcProjects.Calculation.Tests.Framing;

/// <summary>What holds a member, and what only seems to. An HEA200 has Iy = 3692 cm⁴ and Iz = 1336 cm⁴.</summary>
public class RestraintTests
{
    private const string AboutY = "steel.buckling-y", AboutZ = "steel.buckling-z", Lateral = "steel.lateral-torsional";

    // An 8 m column under 600 kN. About z it buckles at π²·210000·1336e4/8000² = 432 kN, and over 4 m at 1730 kN.
    private static Design Column(string nodes, string supports, string members) => Of(
        Steel("s", "HEA200"), "A: [0,0,0], M: [0,0,4], T: [0,0,8], " + nodes, "A: [ux, uy, uz, rz], T: [ux, uy, rz], " + supports,
        Members("s", "AM MT") + members, "p: { node: T, fz: -600 }");

    // Two 9 m IPE300s, 2 m apart, with cross members at their thirds. Together they buckle at 62 kNm, and carry 91 kNm.
    private static Design TwinBeams(string cross, string more = "") => Of(
        Steel("s", "IPE300") + Steel("x", "SHS 60x4") + Steel("j", "IPE200"),
        "A: [0,0,0], B: [3,0,0], C: [6,0,0], D: [9,0,0], E: [0,2,0], F: [3,2,0], G: [6,2,0], H: [9,2,0]",
        "A: [ux, uy, uz, rx], E: [ux, uy, uz, rx], D: [uy, uz, rx], H: [uy, uz, rx]",
        Members("s", "AB BC CD EF FG GH") + cross + more, "q: { member: [AB, BC, CD, EF, FG, GH], qz: -9 }");

    [Fact]
    public void A_strut_holds_along_itself_and_no_other_way()
    {
        var design = Column("W: [4,0,4]", "W: fixed", Members("s", "MW", "truss: true"));
        Assert.Equal((4, 8), (design.Length("AM", AboutY), design.Length("AM", AboutZ)));
        Assert.Equal(Status.Fail, design.CheckOf("f/AM", AboutZ).Status);
    }

    [Fact]
    public void A_skew_strut_holds_neither_axis()
    {
        var design = Column("W: [3,3,4]", "W: fixed", Members("s", "MW", "truss: true"));
        Assert.Equal(8, design.Length("AM", AboutZ));
    }

    [Fact]
    public void Two_struts_hold_both_ways()
    {
        var design = Column("W: [4,0,4], V: [0,4,4]", "W: fixed, V: fixed", Members("s", "MW MV", "truss: true"));
        Assert.Equal((4, Status.Pass), (design.Length("AM", AboutZ), Calculator.Check(design).Status));
    }

    [Theory]
    [InlineData("MV", 8)]
    [InlineData("MV MW", 4)]
    public void A_rod_that_only_pulls_holds_only_with_its_opposite(string rods, double length)
    {
        var (nodes, supports) = rods.Contains('W') ? ("V: [0,4,4], W: [0,-4,4]", "V: fixed, W: fixed") : ("V: [0,4,4]", "V: fixed");
        Assert.Equal(length, Column(nodes, supports, Members("s", rods, "truss: true, only: tension")).Length("AM", AboutZ));
    }

    [Theory]
    [InlineData("HV", "V: fixed", "V: [5,6,0]", 10)]
    [InlineData("HV HW", "V: fixed, W: fixed", "V: [5,6,0], W: [5,1,-2]", 5)]
    public void Nor_does_it_hold_a_flange_through_a_strut(string rods, string anchors, string nodes, double length) =>
        Assert.Equal(length, Of(
        Steel("s", "IPE300") + Steel("x", "SHS 60x4"), "A: [0,0,0], M: [5,0,0], B: [10,0,0], H: [5,3,0], " + nodes,
        "A: [ux, uy, uz, rx], B: [uy, uz, rx], H: [ux, uz], " + anchors,
        Members("s", "AM MB") + Members("x", "MH", "truss: true") + Members("x", rods, "truss: true, only: tension"),
        "q: { member: [AM, MB], qz: -7 }").Length("AM", Lateral));

    // Winter's ideal brace is 2N/a = 300 kN/m, and AISC 360 (appendix 6) asks 2/0.75 times that: 800 kN/m.
    [Theory]
    [InlineData(10, 8)]
    [InlineData(750, 8)]
    [InlineData(850, 4)]
    public void A_spring_holds_from_the_stiffness_that_a_brace_needs(double stiffness, double length) =>
        Assert.Equal(length, Column("", $"M: {{ restrain: [ux], springs: {{ uy: {stiffness} }} }}", "").Length("AM", AboutZ));

    [Fact]
    public void Twin_beams_that_only_lean_on_each_other_buckle_together()
    {
        var check = TwinBeams(Members("x", "BF CG", "truss: true")).CheckOf("f/BC", Lateral);
        Assert.Equal((9, Status.Fail), (check.ValueOf("l0"), check.Status));
        Assert.Equal(62.0, check.ValueOf("Mcr")!.Value, 0.6);
    }

    [Fact]
    public void Plan_bracing_holds_them() =>
        Assert.Equal(3, TwinBeams(Members("x", "BF CG AF BG CH", "truss: true")).Length("BC", Lateral));

    [Fact]
    public void So_do_cross_beams_that_keep_them_from_twisting() => Assert.Equal(3, TwinBeams(Members("j", "BF CG")).Length("BC", Lateral));

    // Eq. C4.2.30 with C1 = 1.13 over 8 m gives 71.3 kNm, against 112 kNm.
    [Fact]
    public void Bare_nodes_hold_nothing_out_of_a_plane_frame()
    {
        var check = Of(
            Steel("s", "IPE300"), "A: [0,0,0], B: [2,0,0], C: [4,0,0], D: [6,0,0], E: [8,0,0]", "A: pinned, E: [uz]",
            Members("s", "AB CB CD DE"), "q: { member: [AB, CB, CD, DE], qz: -14 }", InPlane).CheckOf("f/CB", Lateral);
        Assert.Equal((112, Status.Fail), (check.Demand, check.Status));
        Assert.Equal(71.3, check.ValueOf("Mcr")!.Value, 0.3);
    }

    // Over 8 m: λ = 1.850, χ = 0.2240, Nb,Rd = 315.8 kN.
    [Fact]
    public void A_post_buckles_over_twice_its_height() => Assert.Equal(315.8, Post("fixed").CheckOf("f/AT", AboutZ).Capacity!.Value, 0.5);

    // On a spring c, u·tan u = c·L/EI and l0 = π·L/u (Timoshenko and Gere, 2.2). With c·L/EI = 1, u = 0.8603.
    [Fact]
    public void A_root_that_turns_lengthens_it() => Assert.InRange(
        Post("{ restrain: [ux, uz], springs: { ry: 1938.3 } }").Length("AT", AboutY), Math.PI * 4 / 0.8603, 1.03 * Math.PI * 4 / 0.8603);

    // A rigid post tips at c/h = 500 kN, however its foot slides.
    [Theory]
    [InlineData(1000)]
    [InlineData(100_000)]
    public void A_soft_foundation_is_still_the_root(double sliding) => Assert.InRange(
        Post($"{{ restrain: [uz], springs: {{ ux: {sliding}, ry: 2000 }} }}").CheckOf("f/AT", AboutY).ValueOf("Ncr")!.Value, 330, 500);

    // The beam twists under the post, which tips at G·It/(L·h) = 4.07 kN.
    [Fact]
    public void A_post_on_a_cantilever_tips_as_that_twists() => Assert.Equal(4.07, Of(
        Steel("s", "IPE300") + Steel("p", "SHS 150x8"), "A: [0,0,0], B: [4,0,0], C: [4,0,1]", "A: fixed",
        Members("s", "AB") + Members("p", "BC"),
        "p: { node: C, fz: -20 }").CheckOf("f/BC", AboutZ).ValueOf("Ncr")!.Value, 0.1);

    // The top metre tips on its spring at k/b = 20 kN.
    [Fact]
    public void A_soft_splice_lets_a_post_s_head_tip() => Assert.InRange(
        Of(Steel("s", "SHS 150x8"), "A: [0,0,0], B: [0,0,6], C: [0,0,7]", "A: fixed",
            Members("s", "AB") + Members("s", "BC", "springs: { start: { ry: 20 } }"), "p: { node: C, fz: -60 }", InPlane)
            .CheckOf("f/BC", AboutY).ValueOf("Ncr")!.Value,
        17, 20);

    // Pinned, propped at half its height and free above: tan u = 2u, u = 1.1656, l0 = 2.695 times the overhang.
    [Theory]
    [InlineData("AM")]
    [InlineData("MT")]
    public void A_compressed_overhang_lengthens_itself_and_the_bay_behind(string member)
    {
        var design = Of(
            Steel("s", "HEA200"), "A: [0,0,0], M: [0,0,3], T: [0,0,6]", "A: pinned, M: [ux]",
            Members("s", "AM MT"), "p: { node: T, fz: -100 }", InPlane);
        Assert.All([AboutY, AboutZ], check => Assert.InRange(design.Length(member, check), 2.695 * 3, 2.9 * 3));
    }

    // Two halves with I1 = 0.2·I2 = 0.2·3692 cm⁴: k1·tan(k2·a) + k2·tan(k1·a) = 0 gives Ncr = 0.3034·π²·E·I2/L².
    [Fact]
    public void A_weaker_half_lengthens_the_stronger_one()
    {
        var design = Of(
            Steel("s", "HEA200"), "A: [0,0,0], M: [0,0,4], T: [0,0,8]", "A: pinned, T: [ux]",
            Members("s", "AM") + Members("s", "MT", "stiffness: 0.2"), "p: { node: T, fz: -100 }", InPlane);
        Assert.Equal(8 / Math.Sqrt(0.3034), design.Length("AM", AboutY), 0.02);
    }

    [Fact]
    public void The_floors_of_a_moment_frame_hold_its_columns()
    {
        var design = Of(
            Steel("c", "HEB200") + Steel("b", "IPE300"), "A: [0,0,0], B: [0,0,4], C: [0,0,8], D: [6,0,0], E: [6,0,4], F: [6,0,8]",
            "A: pinned, D: pinned", Members("c", "AB BC DE EF") + Members("b", "BE CF", "buckling: { lt: 0 }"),
            "q: { member: [BE, CF], qz: -30 }", InPlane);
        Assert.All(["AB", "BC"], member => Assert.Equal(4, design.Length(member, AboutY)));
    }

    // The beam neither moves nor bends as both columns bow to one side, over their whole 8 m.
    [Fact]
    public void A_beam_between_two_like_columns_holds_neither()
    {
        var design = Of(
            Steel("s", "HEA200"), "A: [0,0,0], B: [0,0,4], C: [0,0,8], D: [6,0,0], E: [6,0,4], F: [6,0,8]",
            "A: pinned, D: pinned, C: [ux], F: [ux]", Members("s", "AB BC DE EF BE"), "p: { node: [C, F], fz: -600 }", InPlane);
        Assert.Equal(8, design.Length("AB", AboutY));
    }

    [Fact]
    public void A_given_length_wins_and_the_working_says_where_each_came_from()
    {
        var design = Column("W: [4,0,4]", "W: fixed", Members("s", "MW", "truss: true"))
            .With("{'structures': {'f': {'members': {'AM': {'buckling': {'ly': 3}}}}}}");
        string Said(string check) => string.Join(' ', design.CheckOf("f/AM", check).Working!.Steps.Select(step => step.Meaning?.En));
        Assert.Equal(3, design.Length("AM", AboutY));
        Assert.Contains("Buckling length, as given", Said(AboutY));
        Assert.Contains("Between nodes A and T, which hold it in this direction. Nothing stiff enough holds it at M.", Said(AboutZ));
    }

    // On forks, Mcr = 102 kNm against 83 kNm. With one end free to twist it is about half: the twist is a quarter wave with no warping.
    [Theory]
    [InlineData("B: [uy, uz, rx]", "", Status.Pass)]
    [InlineData("B: [uy, uz]", "", Status.Unchecked)]
    [InlineData("B: { restrain: [uy, uz], springs: { rx: 1 } }", "", Status.Unchecked)]
    [InlineData("B: [uy, uz, rx]", "releases: { end: [rx] }", Status.Unchecked)]
    [InlineData("B: [uy, uz]", "buckling: { lt: 6 }", Status.Pass)]
    public void A_beam_whose_end_can_twist_in_the_model_does_not_pass_on_forks(string support, string more, Status expected) =>
        Assert.Equal(expected, Of(
            Steel("s", "IPE300"), "A: [0,0,0], B: [6,0,0]", "A: [ux, uy, uz, rx], " + support, Members("s", "AB", more),
            "q: { member: AB, qz: -18.5 }").CheckOf("f/AB", Lateral).Status);

    // With or without the strut, each buckles as a cantilever: near 4.01·√(EIz·GIt)/L = 82 kNm with no warping (Prandtl), against 93 kNm.
    [Theory]
    [InlineData("B: [7,0,0], D: [7,2,0]", "fz")]
    [InlineData("B: [0,0,7], D: [0,2,7]", "fx")]
    public void Two_cantilevers_do_not_hold_each_other_s_tips(string tips, string force) => Assert.NotEqual(Status.Pass, Of(
        Steel("s", "IPE300") + Steel("x", "SHS 60x4"), "A: [0,0,0], C: [0,2,0], " + tips, "A: fixed, C: fixed",
        Members("s", "AB CD") + Members("x", "BD", "truss: true"), $"p: {{ node: [B, D], {force}: -13.25 }}")
            .CheckOf("f/AB", Lateral).Status);

    [Fact]
    public void A_post_s_own_knee_braced_bracket_does_not_hold_it_out_of_its_plane() => Assert.InRange(
        Of(Steel("s", "HEA200"), "A: [0,0,0], K: [0,0,3.5], T: [0,0,4], E: [0.5,0,4]", "A: fixed", Members("s", "AK KT TE KE"),
            "p: { node: T, fz: -100 }", InPlane).Length("AK", AboutZ),
        8, 8.01);

    // The column takes P/h = 35.75 kN/m of the beam's 48·EIz/L³ = 60.9 kN/m, so Mcr² falls by 1 − 35.75/60.9.
    [Fact]
    public void A_beam_that_props_a_leaning_column_has_less_left_for_itself()
    {
        double Critical(double load) => Of(
            Steel("s", "IPE300") + Steel("c", "HEB200"), "A: [0,0,4], M: [5,0,4], B: [10,0,4], H: [5,3,4], F: [5,3,0]",
            "A: [ux, uy, uz, rx], B: [uy, uz, rx], F: pinned, H: [ux]", Members("s", "AM MB") + Members("c", "MH FH", "truss: true"),
            $"q: {{ member: [AM, MB], qz: -3 }}, p: {{ node: H, fz: {-load} }}").CheckOf("f/AM", Lateral).ValueOf("Mcr")!.Value;
        Assert.Equal(Math.Sqrt(1 - 35.75 / 60.9), Critical(143) / Critical(1), 0.02);
    }

    // With no warping, a moment that grows linearly from the root buckles it at 2.12·√(EIz·GIt)/L = 14.4 kNm; warping adds a tenth.
    [Fact]
    public void A_cantilever_whose_moment_lies_near_its_tip_buckles_sooner() => Assert.InRange(
        Of(Steel("s", "IPE200"), "A: [0,0,0], B: [6,0,0]", "A: fixed", Members("s", "AB"), "p: { node: B, fz: 3, my: 18 }")
            .CheckOf("f/AB", Lateral).ValueOf("Mcr")!.Value,
        12, 15.5);

    // Even straight, 10 m on forks buckle under a central load at 1.35·π·√(EIz·GIt)/L·1.07 = 65 kNm; the step lowers that.
    [Fact]
    public void The_knees_of_a_stepped_beam_are_no_forks() => Assert.Equal(Status.Unchecked, Of(
        Steel("s", "IPE300"), "A: [0,0,0], B: [5,0,0], C: [5,0,0.6], D: [10,0,0.6]", "A: [ux, uy, uz, rx], D: [uy, uz, rx]",
        Members("s", "AB BC CD"), "p: { node: C, fz: -15 }").CheckOf("f/AB", Lateral).Status);

    // A bar of total bend b buckles at (M + EIz·b/L)·(M + GIt·b/L) = M0² (Timoshenko and Gere, 7.11): 54 kNm, where M0 = 88 kNm.
    [Fact]
    public void A_bend_that_nothing_holds_lowers_the_critical_moment() => Assert.InRange(
        Of(Steel("s", "IPE300"), "A: [0,0,0], B: [3,0,0.5], C: [6,0,0]", "A: [ux, uy, uz, rx], C: [uy, uz, rx]", Members("s", "AB BC"),
            "p: { node: B, fz: -50 }").CheckOf("f/AB", Lateral).ValueOf("Mcr")!.Value,
        20, 54);

    // A half sine of twist gives Mcr = M0/√(1 + 2·EIz/(k·L)): 21 kNm, against 50 kNm.
    [Fact]
    public void So_does_a_soft_splice() => Assert.Equal(Status.Fail, Of(
        Steel("s", "IPE300"), "A: [0,0,0], B: [4,0,0], C: [8,0,0]", "A: [ux, uy, uz, rx], C: [uy, uz, rx]",
        Members("s", "AB") + Members("s", "BC", "springs: { start: { rz: 30 } }"), "q: { member: [AB, BC], qz: -6.27 }")
            .CheckOf("f/AB", Lateral).Status);

    // Access Steel SX001a: an IPE330 of 5.7 m, loaded on its top flange, has Mcr = 113.9 kNm.
    [Fact]
    public void Loads_on_the_top_flange_lower_the_critical_moment_as_published() => Assert.InRange(
        Of(Steel("s", "IPE330"), "A: [0,0,0], B: [5.7,0,0]", "A: pinned, B: [uz]", Members("s", "AB", "buckling: { destabilising: true }"),
            "q: { member: AB, qz: -22.28 }", InPlane).CheckOf("f/AB", Lateral).ValueOf("Mcr")!.Value,
        0.98 * 113.9, 113.9);

    // Each restraint takes its own bay: 12 kN/m · 0.5 m · 54 mm = 0.32 kNm.
    [Fact]
    public void A_channel_is_twisted_only_between_its_restraints()
    {
        var design = Of(
            "s: { shape: channel, material: S275, h: 200, b: 80, tw: 6, tf: 11, r: 13 }", "A: [0,0,0], B: [4,0,0]", "A: pinned, B: [uz]",
            Members("s", "AB", "buckling: { lz: 1, lt: 1 }"), "q: { member: AB, qz: -12 }", InPlane);
        Assert.Equal(0.32, design.CheckOf("f/AB", "steel.torsion").Demand!.Value, 0.015);
        Assert.Equal(Status.Pass, Calculator.Check(design).Status);
    }

    // New Steel Construction, Technical Digest 2018: a UB 457x152x82 of 4 m, with α = 0.76, is class 2; method B with f = 1 gives 0.990.
    [Fact]
    public void A_beam_column_takes_its_class_from_the_plastic_share_of_its_web()
    {
        var design = Of(
            "s: { shape: rolled-i, material: S355, h: 465.8, b: 155.3, tw: 10.5, tf: 18.9, r: 10.2 }", "A: [0,0,0], B: [0,0,4]",
            "A: [ux, uy, uz, rz], B: [ux, uy]", Members("s", "AB"), "p: { node: B, fz: -762, my: 57.1, mx: 14.3 }")
            .With("{'materials': {'S345': {'grade': 'S355', 'fyk': 345}}, 'sections': {'s': {'material': 'S345'}}}");
        var check = design.CheckOf("f/AB", "steel.beam-column");
        Assert.Equal(2, check.ValueOf("class"));
        Assert.Equal(0.990, check.Utilisation!.Value, 0.01);
    }

    private static Design Post(string support) =>
        Of(Steel("s", "HEA200"), "A: [0,0,0], T: [0,0,4]", "A: " + support, Members("s", "AT"), "p: { node: T, fz: -300 }", InPlane);
}
