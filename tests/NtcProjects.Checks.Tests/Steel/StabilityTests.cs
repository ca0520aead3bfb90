using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Tests.Steel.Bench;

namespace NtcProjects.Checks.Tests.Steel;

/// <summary>
/// The Designers' Guide is Gardner and Nethercot's, to EN 1993-1-1, as quoted in mohameduukl-debug/Steel. It takes γM = 1, so its forces
/// are divided by 1.05 here.
/// </summary>
public class StabilityTests
{
    private const string Ltb = "steel.lateral-torsional", Interaction = "steel.beam-column";

    // JRC workshop "Design of steel buildings with worked examples" (2014), example 1, as quoted in xcfem/xc.
    [Fact]
    public void An_HEB340_column_matches_the_JRC_example()
    {
        var check = Given(new(N: -3000), new(4.335, 4.335, 0)).Check(new Profile("HEB340", "S355"))["steel.buckling-z"];
        Near(4186.2 / 1.05, check.Capacity, 0.005);
        Near(0.69, check.ValueOf("chi"), 0.005);
    }

    [Fact]
    public void A_hot_finished_tube_matches_example_6_7_of_the_Designers_Guide() =>
        Near(
            1836.5 / 1.05,
            Given(new(N: -1500), new(4, 4, 0)).Check(new Chs("S275", 244.5, 10, Forming: Forming.Hot))["steel.buckling-y"].Capacity);

    public static TheoryData<string, string, double, double> Curves => new()
    {
        // χ at λ = 1 from the ECCS table: a 0.6656, b 0.5970, c 0.5399, d 0.4671; a0 by the formula.
        { "IPE300", "S275", 0.6656, 0.5970 },
        { "HEB300", "S355", 0.5970, 0.5399 },
        { "HEB300", "S460", 0.6656, 0.6656 },
        { "HEM400", "S460", 0.7253, 0.7253 },
        { "SHS 150x8", "S355", 0.5399, 0.5399 },
        { "HFSHS 150x8", "S355", 0.6656, 0.6656 },
        { "thin", "S275", 0.5970, 0.5399 },
        { "thick", "S275", 0.5399, 0.4671 },
    };

    [Theory]
    [MemberData(nameof(Curves))]
    public void Each_section_takes_its_own_buckling_curves(string name, string grade, double aboutY, double aboutZ)
    {
        SteelSection section = name is "thin" or "thick"
            ? new WeldedI(grade, 400, 300, 15, name == "thin" ? 20 : 50)
            : new Profile(name, grade);
        var first = Given(new(N: -1), new(1, 1, 0)).Check(section);
        var (ly, lz) = (1 / first["steel.buckling-y"].ValueOf("lambda"), 1 / first["steel.buckling-z"].ValueOf("lambda"));
        var checks = Given(new(N: -1), new(ly, lz, 0)).Check(section);
        Near(aboutY, checks["steel.buckling-y"].ValueOf("chi"), 2e-4);
        Near(aboutZ, checks["steel.buckling-z"].ValueOf("chi"), 2e-4);
    }

    [Fact]
    public void Given_forces_have_stability_checks_only_for_the_lengths_given()
    {
        Assert.DoesNotContain(Given(new(N: -100, My: 10)).Check(Ipe300).Keys, id => id.Contains("buckling") || id is Ltb or Interaction);
        var checks = Given(new(N: -100, My: 10), new(Ly: 5)).Check(Ipe300);
        Assert.Equal(["steel.buckling-y", Interaction], checks.Keys.Where(id => id.Contains("buckling") || id is Ltb or Interaction));
    }

    // Free to twist over 6 m, an IPE300 carries 79.2 kNm.
    [Fact]
    public void Given_forces_that_pass_only_for_want_of_a_lateral_torsional_length_are_unchecked()
    {
        Assert.Equal(Status.Unchecked, Given(new(My: 100), new(Lz: 6)).Check(Ipe300)[Ltb].Status);
        Assert.Equal(Status.Pass, Given(new(My: 70), new(Lz: 6)).Check(Ipe300).Worst());
    }

    // L 100×10 over 2 m: Iv = 734 254 mm⁴, λ = 1.172, χ = 0.4936. With Nu = 1485 kN, NT = 1696 kN and u0²/i0² = 0.372, NTF = 982.2 kN.
    [Fact]
    public void An_angle_buckles_about_its_minor_principal_axis_and_by_twisting()
    {
        var checks = Member(new(2) { N = -100 }, new(Lz: 1)).Check(new Angle("S275", 100, 100, 10));
        Near(245.63, checks["steel.buckling-z"].Capacity);
        Near(982.17, checks["steel.buckling-torsional"].ValueOf("Ncr"));
    }

    // (G·It + π²·E·Iw/L²)·A/(Iy + Iz), with the published properties.
    [Fact]
    public void An_I_section_held_sideways_but_not_against_twisting_buckles_in_torsion()
    {
        var critical = (210_000 / 2.6 * 20.12e4 + Math.PI * Math.PI * 210_000 * 125.9e9 / 36e6) * 5381 / (8356e4 + 603.8e4) / 1e3;
        Near(critical, Member(new(6) { N = -100 }, new(Lz: 1)).Check(Ipe300)["steel.buckling-torsional"].ValueOf("Ncr"));
        Assert.DoesNotContain("steel.buckling-torsional", Member(new(6) { N = -100 }).Check(Ipe300).Keys);
    }

    [Fact]
    public void The_critical_moment_matches_example_6_8_of_the_Designers_Guide() =>
        Near(
            4311,
            Given(new(My: 1276.7), new(Lt: 5.1, C1: 1.879)).Check(new RolledI("S275", 762.2, 266.7, 14.3, 21.6, 16.5))[Ltb].ValueOf("Mcr"),
            0.003);

    // IPE300 over 6 m, curve b: Mcr = 90.38·C1; λ = 1.383, 1.300, 1.045; χ = 0.481, 0.523, 0.672.
    [Theory]
    [InlineData(50, 50, 0, 1, 79.20)]
    [InlineData(0, 0, 10, 1.131, 86.16)]
    [InlineData(-50, 0, 0, 1.75, 110.59)]
    public void A_beam_is_credited_with_its_own_moment_diagram(double start, double end, double q, double c1, double capacity)
    {
        var check = Member(new(6) { My = (start, end), Q = q }).Check(Ipe300)[Ltb];
        Near(c1, check.ValueOf("C1"));
        Near(capacity, check.Capacity);
    }

    [Fact]
    public void Where_the_diagram_between_restraints_is_unknown_the_moment_is_uniform()
    {
        var beam = new Beam(6) { My = (-50, 50) };
        Assert.Equal(1, Member(beam, new(Lt: 3)).Check(Ipe300)[Ltb].ValueOf("C1"));
        Assert.Equal(1, Member(beam, new(Lt: 9)).Check(Ipe300)[Ltb].ValueOf("C1"));
        Assert.Equal(1, Member(beam, new(Lt: 6), cantilever: true).Check(Ipe300)[Ltb].ValueOf("C1"));
        Near(79.20, Given(new(My: 50), new(Lt: 6)).Check(Ipe300)[Ltb].Capacity);
    }

    [Fact]
    public void A_held_beam_a_tube_and_a_square_box_do_not_buckle_sideways()
    {
        var beam = new Beam(6) { Q = 5 };
        Assert.DoesNotContain(Ltb, Member(beam, new(Lt: 0)).Check(Ipe300).Keys);
        Assert.DoesNotContain(Ltb, Member(beam).Check(new Chs("S275", 200, 8)).Keys);
        Assert.DoesNotContain(Ltb, Member(beam).Check(new Rhs("S275", 150, 150, 8)).Keys);
    }

    // Tabulated Iz = 505 cm⁴, It = 1204 cm⁴, Wpl = 185 cm³. Over 6 m: Mcr = 531.7 kNm, λ = 0.351; curve d from 0.2 gives χ = 0.886.
    [Fact]
    public void A_box_takes_the_general_curve_whichever_way_it_is_described()
    {
        var box = new Rhs("S355", 200, 100, 5, Forming: Forming.Hot);
        Near(0.8856 * 185 * 0.355 / 1.05, Given(new(My: 58), new(Lt: 6)).Check(box)[Ltb].Capacity);
        Assert.Equal(Status.Unchecked, Given(new(Mz: 58), new(Lt: 6)).Check(box with { H = 100, B = 200 }).Worst());
        Assert.Equal(Status.Pass, Given(new(Mz: 54), new(Lt: 6)).Check(box with { H = 100, B = 200 }).Worst());
    }

    // IPE200 about z over 5 m: Ncr = 118 kN, λ = 2.58, χ = 0.132, Nb = 98.5 kN.
    [Theory]
    [InlineData(-95, Status.Pass)]
    [InlineData(-102, Status.Unchecked)]
    public void Given_forces_that_are_free_sideways_over_lt_do_not_pass_for_want_of_lz(double n, Status expected) =>
        Assert.Equal(expected, Given(new(N: n), new(Lt: 5)).Check(new Profile("IPE200", "S275")).Worst());

    [Fact]
    public void Flange_fillets_under_three_millimetres_fail()
    {
        var check = Given(new(Vz: 10)).Check(Portal with { Weld = 2 })["weld.throat"];
        Assert.Equal((3, 2, Status.Fail), (check.Demand, check.Capacity, check.Status));
        Assert.Equal(Status.Pass, Given(new(Vz: 10)).Check(Portal with { Weld = 3 }).Worst());
    }

    [Fact]
    public void A_slender_box_on_its_side_is_unchecked() =>
        Assert.Equal(Status.Unchecked, Member(new(20) { Mz = (40, 40) }).Check(new Rhs("S355", 40, 250, 8))[Ltb].Status);

    // HEB200 over 4 m: χy = 0.866, χz = 0.594, χLT = 0.966; ny = 0.282, nz = 0.412, my = 0.308.
    [Fact]
    public void Method_B_matches_a_hand_calculation()
    {
        var check = Member(new(4) { N = -500, My = (0, 50) }).Check(new Profile("HEB200", "S275"))[Interaction];
        Near(0.6575, check.ValueOf("kyy"));
        Near(0.8930, check.ValueOf("kzy"));
        Near(0.4845, check.ValueOf("etaY"));
        Near(0.6865, check.Utilisation);
    }

    [Fact]
    public void Method_B_matches_example_6_10_of_the_Designers_Guide()
    {
        var column = new Beam(4.2) { N = -3440, My = (420, -420), Mz = (110, 0) }.Times(1 / 1.05);
        var check = Member(column, new(Ly: 0.7 * 4.2)).Check(new RolledI("S275", 352.5, 317.9, 23, 37.7, 15.2))[Interaction];
        Near(0.79, check.ValueOf("kzy"), 0.01);
        Near(0.78, check.ValueOf("kzz"), 0.01);
        Near(0.97, check.Utilisation, 0.01);
    }

    // With next to no axial force, kyy is the factor of table C4.2.VI.
    [Theory]
    [InlineData(0, 0, 10, null, 0.95)]
    [InlineData(-30, -30, 10, null, 0.5)]
    [InlineData(-45, 0, 10, null, 0.55)]
    [InlineData(30, -30, 0, null, 0.4)]
    [InlineData(30, -30, 0, 12.0, 0.9)]
    [InlineData(30, -30, 0, 3.0, 1)]
    public void The_equivalent_moment_follows_the_diagram_and_the_mode(double start, double end, double q, double? ly, double factor) =>
        Near(factor, Member(new(6) { N = -0.001, My = (start, end), Q = q }, new(ly)).Check(Ipe300)[Interaction].ValueOf("kyy"));

    [Fact]
    public void Method_A_adds_the_magnified_moment_of_a_channel()
    {
        var channel = new Channel("S275", 200, 80, 10, 10, Method: Method.Elastic);
        var checks = Given(new(N: -100, My: 10), new(4, 2, 0)).Check(channel);
        var inertia = (80 * 8e6 - 70 * 180.0 * 180 * 180) / 12;
        var magnified = 10e6 / (inertia / 100 * 275 / 1.05) / (1 - 100e3 / (Math.PI * Math.PI * 210_000 * inertia / 16e6));
        Near(checks["steel.buckling-z"].Utilisation!.Value + magnified, checks[Interaction].Utilisation);

        // A parabola's mean is two thirds of its peak.
        var loaded = Member(new(4) { N = -100, Q = 5 }, new(4, 2, 0)).Check(channel);
        Near(checks["steel.buckling-z"].Utilisation!.Value + 1.3 * 2 / 3 * magnified, loaded[Interaction].Utilisation);
    }

    [Theory]
    [InlineData("IPE300")]
    [InlineData("L 100x10")]
    public void Far_past_the_critical_load_the_interaction_still_fails(string name) =>
        Assert.Equal(Status.Fail, Member(new(12) { N = -1300, My = (150, -150) }).Check(new Profile(name, "S275"))[Interaction].Status);

    // About z an HEB200 carries 1214 kN over 4 m, and about 480 kN over 8 m.
    [Fact]
    public void A_cantilever_buckles_over_twice_its_length_unless_one_is_given()
    {
        var column = new Profile("HEB200", "S275");
        Assert.Equal(Status.Fail, Member(new(4) { N = -800 }, cantilever: true).Check(column)["steel.buckling-z"].Status);
        Assert.Equal(Status.Pass, Member(new(4) { N = -300 }, cantilever: true).Check(column).Worst());
        Assert.Equal(Status.Pass, Member(new(4) { N = -800 }, new(4, 4), cantilever: true).Check(column).Worst());
        Assert.Equal(Status.Fail, (Member(new(4) { N = -800 }) with { Unbraced = new(8000, false) }).Check(column).Worst());
    }

    [Fact]
    public void The_working_says_which_lengths_were_assumed()
    {
        var steps = (Member(new(4) { N = -100 }, new(Ly: 8)) with { Explain = true }).Check(Ipe300)["steel.buckling-z"].Working!.Steps;
        Assert.Contains(steps, step => step.Result is { Name: "l_0,z", Value: 4 });
        Assert.Contains(steps, step => step.Meaning?.En == "Both ends are taken as held.");
    }

    [Fact]
    public void Deflection_is_held_to_the_code_s_limits_or_the_member_s_own()
    {
        var service = new Beam(6) { Under = LimitState.Characteristic, Sag = (22, 21) };
        var checks = Member(service).Check(Ipe300);
        Assert.Equal((24, Status.Pass), (checks["steel.deflection"].Capacity, checks["steel.deflection"].Status));
        Assert.Equal((20, Status.Fail), (checks["steel.deflection-variable"].Capacity, checks["steel.deflection-variable"].Status));
        Assert.Equal(48, Member(service, cantilever: true).Check(Ipe300)["steel.deflection"].Capacity);
        var strict = new Model.Structures.Member("A", "B", "section", Deflection: new(Total: 400));
        Assert.Equal(15, (Member(service) with { Member = strict }).Check(Ipe300)["steel.deflection"].Capacity);
        Assert.Equal(Status.Unchecked, (Member(new(6)) with { Member = strict }).Check(Ipe300)["steel.deflection"].Status);
        Assert.Empty(Member(new(6)).Check(Ipe300));
    }

    [Fact]
    public void A_dissipative_zone_is_unchecked()
    {
        var subject = Given(new(My: 10)) with { Critical = true, Design = new(Settings: new(DuctilityClass: DuctilityClass.B)) };
        Assert.Equal(Status.Unchecked, subject.Check(Ipe300)["steel.seismic"].Status);
    }
}
