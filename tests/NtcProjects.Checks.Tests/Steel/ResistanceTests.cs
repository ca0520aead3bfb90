using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Tests.Steel.Bench;

namespace NtcProjects.Checks.Tests.Steel;

/// <summary>Hand figures use the published properties of each profile, and fyd = 261.9 MPa for S275 or 338.1 for S355.</summary>
public class ResistanceTests
{
    private const double Fyd275 = 275 / 1.05, Fyd355 = 355 / 1.05;

    [Fact]
    public void The_Italian_worked_portal_is_reproduced_at_its_section_A()
    {
        var checks = Given(new(N: -45, Vz: 22.5, My: 90), code: Code.Ntc2008).Check(Portal);
        Near(137.751, checks["steel.bending-y"].Capacity, 1e-5);
        Near(525_957, checks["steel.bending-y"].ValueOf("W"), 1e-5);
        Near(278.228, checks["steel.shear-z"].Capacity, 1e-5);
        Assert.Equal(
            [1840, 0.41068, 10.267, 12.53],
            checks["steel.shear-z"].Values.Select(value => Math.Round(value.Value, value.Value < 1 ? 5 : 3)));
        Near(178.82, checks["steel.combined"].Demand, 1e-4);
        Near(10.267, checks["steel.flange-weld"].Demand, 1e-4);
        Near(192.5, checks["steel.flange-weld"].Capacity, 1e-9);
    }

    // JRC workshop "Design of steel buildings with worked examples" (2014), example 2, as quoted in xcfem/xc; divided by γM0.
    [Fact]
    public void An_IPE400_matches_the_JRC_example()
    {
        var checks = Given(new(Vz: 200, My: 300)).Check(new Profile("IPE400", "S355"));
        Near(464 / 1.05, checks["steel.bending-y"].Capacity);
        Near(875 / 1.05, checks["steel.shear-z"].Capacity);
        Assert.Equal(1, checks["steel.bending-y"].ValueOf("class"));
        Assert.DoesNotContain("steel.combined", checks.Keys);
    }

    // n = 0.3548, a = 0.4035, MNy = 164.57·(1 − n)/(1 − a/2).
    [Fact]
    public void Tension_and_bending_fail_together_where_each_passes_alone()
    {
        var checks = Given(new(N: 500, My: 140)).Check(Ipe300);
        Assert.Equal(
            (Status.Pass, Status.Pass, Status.Fail),
            (checks["steel.axial"].Status, checks["steel.bending-y"].Status, checks["steel.combined"].Status));
        Near(133.02, checks["steel.combined"].ValueOf("MNy"));
    }

    // Gardner and Nethercot, Designers' Guide to EN 1993-1-1, example 6.6, as quoted in mohameduukl-debug/Steel; divided by γM0.
    [Fact]
    public void The_reduced_plastic_moment_matches_the_Designers_Guide() => Near(
        342.2 / 1.05,
        Given(new(N: -1400 / 1.05, My: 300)).Check(new RolledI("S235", 467.2, 192.8, 11.4, 19.6, 10.2))["steel.combined"].Capacity, 0.005);

    // HEB200: a = 0.2316. At n = 0.4, MNy = 114.18 and MNz = 76.24; at n = 0, 168.27 and 80.09.
    [Theory]
    [InlineData(-817.98, 0.6511)]
    [InlineData(0, 0.9154)]
    public void Biaxial_bending_takes_exponents_only_from_a_fifth_of_the_squash_load(double n, double sum) =>
        Near(sum, Given(new(N: n, My: 70, Mz: -40)).Check(new Profile("HEB200", "S275"))["steel.combined"].Utilisation);

    // Vc = 388.3 kN, ρ = 0.4896; (628 400 − ρ·A²/(4·7.1))·fyd with Aw = 1978 or Av = 2568 mm².
    [Theory]
    [InlineData(Code.Ntc2018, 146.92)]
    [InlineData(Code.Ntc2008, 134.81)]
    public void High_shear_weakens_the_web_in_2018_and_the_shear_area_in_2008(Code code, double moment) =>
        Near(moment, Given(new(Vz: 330, My: 100), code: code).Check(Ipe300)["steel.combined"].Capacity);

    [Fact]
    public void High_shear_also_lowers_the_axial_resistance() =>
        Near((5381 - 0.4896 * 2568) * Fyd275 / 1e3, Given(new(N: 1200, Vz: 330)).Check(Ipe300)["steel.combined"].Capacity);

    [Fact]
    public void Past_the_squash_load_no_moment_can_be_carried()
    {
        var combined = Given(new(N: 1500, My: 1)).Check(Ipe300)["steel.combined"];
        Assert.Equal((Status.Fail, null), (combined.Status, combined.Utilisation));
    }

    // IPE400 in S355: c/t = 38.49 and ε = 0.8136. α = 0.65, 0.77, 0.90 and 1; ψ = 0.15 in the last but one, and 0.86 in the last.
    [Theory]
    [InlineData(-300, 200, 1)]
    [InlineData(-550, 200, 2)]
    [InlineData(-800, 100, 3)]
    [InlineData(-1500, 20, 4)]
    [InlineData(1500, 20, 1)]
    public void The_class_follows_the_axial_force_and_the_moment(double n, double my, int expected) =>
        Assert.Equal(expected, Given(new(N: n, My: my)).Check(new Profile("IPE400", "S355"))["steel.bending-y"].ValueOf("class"));

    // The flange of an HEA300 has c/t = 8.48, over 10ε = 8.14; Wel = 1260 cm³.
    [Fact]
    public void A_class_3_flange_gets_the_elastic_modulus() =>
        Near(1260e3 * Fyd355 / 1e6, Given(new(My: 100)).Check(new Profile("HEA300", "S355"))["steel.bending-y"].Capacity);

    // c = 514, λp = 0.927, ρ = 0.823.
    [Fact]
    public void An_IPE600_in_compression_gets_its_effective_area_and_in_tension_its_whole()
    {
        Near(14_505 * Fyd355 / 1e3, Given(new(N: -100)).Check(new Profile("IPE600", "S355"))["steel.axial"].Capacity);
        Near(15_598 * Fyd355 / 1e3, Given(new(N: 100)).Check(new Profile("IPE600", "S355"))["steel.axial"].Capacity);
    }

    [Fact]
    public void A_slender_web_never_passes_on_its_gross_area() =>
        Assert.Equal(Status.Fail, Given(new(N: -4400)).Check(new WeldedI("S355", 1000, 250, 6, 14.5, 4))["steel.axial"].Status);

    // λp = 1.416 and ρ = 0.651: 167.4 mm of web are lost 271.3 mm above the centroid, which drops by 16.3 mm.
    [Fact]
    public void A_plate_girder_gets_its_effective_modulus() =>
        Near(6_282_206, Given(new(My: 1000)).Check(new WeldedI("S355", 1000, 300, 6, 20))["steel.bending-y"].ValueOf("W"));

    // With stiffeners at twice the depth: kτ = 6.34, λw = 2.088, χw = 0.397. The plastic resistance is 1124 kN.
    [Fact]
    public void A_web_that_may_buckle_in_shear_is_unchecked_until_it_has_stiffeners()
    {
        var girder = new WeldedI("S355", 1000, 300, 6, 20);
        Assert.Equal(Status.Unchecked, Given(new(Vz: 100)).Check(girder)["steel.shear-z"].Status);
        Assert.Equal(Status.Fail, Given(new(Vz: 1200)).Check(girder)["steel.shear-z"].Status);
        Assert.Equal(Status.Pass, Given(new(Vz: 5)).Check(girder)["steel.shear-z"].Status);
        Near(446.88, Given(new(Vz: 100)).Check(girder with { Stiffeners = 1920 })["steel.shear-z"].Capacity);
    }

    [Fact]
    public void At_its_buckling_shear_a_web_leaves_the_moment_to_the_flanges() => Near(
        1500e6 / (300 * 20 * 980),
        Given(new(Vz: 446.88, My: 1500)).Check(new WeldedI("S355", 1000, 300, 6, 20, Stiffeners: 1920))["steel.shear-buckling"].Demand);

    [Fact]
    public void Strength_falls_above_40_mm_and_is_unknown_above_80()
    {
        Near(
            2 * 300 * 50 * 335 / 1.05e3 + 400 * 20 * 335 / 1.05e3,
            Given(new(N: 1)).Check(new WeldedI("S355", 500, 300, 20, 50))["steel.axial"].Capacity);
        Assert.Equal(Status.Unchecked, Given(new(N: 1)).Check(new WeldedI("S355", 500, 300, 20, 90)).Worst());
    }

    [Theory]
    [InlineData(-100, Status.Unchecked)]
    [InlineData(-2000, Status.Fail)]
    [InlineData(100, Status.Pass)]
    public void A_class_4_tube_is_unchecked_unless_it_is_in_tension_or_certain_to_fail(double n, Status expected) =>
        Assert.Equal(expected, Given(new(N: n)).Check(new Chs("S355", 500, 3)).Worst());

    [Fact]
    public void A_tube_takes_the_resultant_moment_and_shear()
    {
        var (tube, area) = (new Chs("S275", 200, 10), Math.PI * 190 * 10);
        var checks = Given(new(Vy: 30, Vz: 40, My: 30, Mz: -40, N: area * Fyd275 / 2e3)).Check(tube);
        Near(50, checks["steel.shear-z"].Demand);
        Near(2 * area / Math.PI * Fyd275 / Math.Sqrt(3) / 1e3, checks["steel.shear-z"].Capacity);
        Near(50 / ((8e6 - 180 * 180 * 180) / 6 * Fyd275 / 1e6 * (1 - Math.Pow(0.5, 1.7))), checks["steel.combined"].Utilisation);
    }

    // Hot RHS 200×100×8: A = 4480 mm², Wpl = 282 cm³, so aw = 0.5.
    [Fact]
    public void A_box_under_axial_force_follows_the_Eurocode()
    {
        var checks = Given(new(N: -500, My: 10, Vz: 10)).Check(new Rhs("S355", 200, 100, 8, Forming: Forming.Hot));
        Near(282e3 * Fyd355 / 1e6 * (1 - 500e3 / (4480 * Fyd355)) / 0.75, checks["steel.combined"].Capacity, 0.003);
        Near(4480 * 2 / 3.0, checks["steel.shear-z"].ValueOf("Av"));
    }

    [Fact]
    public void A_small_moment_about_z_does_not_turn_a_box_s_webs_into_flanges()
    {
        var box = new Rhs("S355", 200, 100, 4);
        Assert.Equal(1, Given(new(My: 30, Mz: 0.1)).Check(box)["steel.bending-y"].ValueOf("class"));
        Assert.Equal(4, Given(new(Mz: 10)).Check(box)["steel.bending-z"].ValueOf("class"));
    }

    // Wt = 2·J/r for the tube; eq. 4.2.25.
    [Fact]
    public void Torsion_takes_its_share_of_a_tube_s_shear_resistance()
    {
        var (tube, torque) =
            (new Chs("S275", 200, 10), Math.PI / 32 * (Math.Pow(200, 4) - Math.Pow(180, 4)) / 100 * Fyd275 / Math.Sqrt(3) / 1e6);
        var checks = Given(new(Vz: 10, T: torque / 4)).Check(tube);
        Near(torque, checks["steel.torsion"].Capacity);
        Near(0.75 * Given(new(Vz: 10)).Check(tube)["steel.shear-z"].Capacity!.Value, checks["steel.shear-z"].Capacity);
    }

    // It = 20.12 cm⁴, Iw = 125 900 cm⁶, so a = 1275.5 mm; τt = 53.18 MPa; eq. 4.2.24.
    [Fact]
    public void Torsion_of_an_I_section_lowers_its_shear_resistance_and_bends_its_flanges()
    {
        var checks = Given(new(Vz: 10, T: 1)).Check(Ipe300);
        Near(20.12e4 / 10.7 * Fyd275 / Math.Sqrt(3) / 1e6, checks["steel.torsion"].Capacity);
        Near(388.3 * Math.Sqrt(1 - 53.18 / (1.25 * Fyd275 / Math.Sqrt(3))), checks["steel.shear-z"].Capacity);
        Near(2 * 1275.5 / 289.3, checks["steel.combined"].Demand, 0.005);
    }

    // The web's centre carries τ = V·S/(J·t), with S = 292 900 mm³: under the plastic resistance, over the elastic one.
    [Fact]
    public void The_elastic_method_holds_the_greatest_shear_stress_to_its_limit()
    {
        var checks = Given(new(Vz: 275)).Check(Portal);
        Assert.Equal(Status.Pass, checks["steel.shear-z"].Status);
        Near(Math.Sqrt(3) * 275e3 * 292_900 / (65_744_667 * 8.0), checks["steel.combined"].Demand);
    }

    // σ = −M·(Iz·z − Iyz·y)/(Iy·Iz − Iyz²), at the inner corner of the upright toe.
    [Fact]
    public void An_angle_bends_about_its_principal_axes()
    {
        var (inertia, product, y, z) = (1_800_044.0, -1_065_789.0, 10 - 28.684, 100 - 28.684);
        Near(
            2e6 * (inertia * z - product * y) / (inertia * inertia - product * product),
            Given(new(My: 2)).Check(new Angle("S275", 100, 100, 10))["steel.combined"].Demand);
    }

    [Fact]
    public void A_channel_that_is_free_to_twist_is_twisted_by_its_load()
    {
        var (channel, beam) = (new Channel("S275", 200, 80, 10, 10), new Beam(4) { Q = 5 });
        Near(10 * 42.84e-3, Member(beam).Check(channel)["steel.torsion"].Demand);
        Assert.DoesNotContain("steel.torsion", Member(beam, new(Lt: 0)).Check(channel).Keys);
    }

    [Fact]
    public void The_drawn_diagrams_are_those_of_the_worked_portal()
    {
        var normal = SteelDiagrams.NormalStress(Portal, new(N: -45e3, My: 90e6));
        Near(-178.82, normal(new(0, 125)));
        var shear = SteelDiagrams.ShearStress(Portal, 22.5e3);
        Assert.Equal([0.41, 10.27], shear.Where(ordinate => ordinate.Z == 115).Select(ordinate => Math.Round(ordinate.Stress, 2)));
        Near(12.53, shear.Max(ordinate => ordinate.Stress));
    }

    [Fact]
    public void The_drawn_domain_passes_through_the_plastic_resistances()
    {
        var domain = SteelDiagrams.Domain(Design.Empty, Ipe300);
        Near(5381 * Fyd275, domain.Max(point => point.N));
        Near(-628.4e3 * Fyd275, domain.Min(point => point.My));
        Near(628.4e3 * Fyd275 * 0.5 / (1 - 0.4035 / 2), domain.First(point => Math.Abs(point.N / (5381 * Fyd275) - 0.5) < 0.001).My);
    }

    // Eq. 4.2.33 for an HEB 200 in S275 under 600 kN: My/MN,y = 0.669.
    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    [InlineData(5)]
    public void A_second_moment_never_lowers_the_utilisation(double mz) =>
        Near(0.669, Given(new(N: -600, My: 90, Mz: mz)).Check(new Profile("HEB200", "S275"))["steel.combined"].Utilisation);

    // §4.2.6, with the published Wpl,y = 628.4 cm³.
    [Fact]
    public void An_accidental_combination_takes_unit_factors()
    {
        Near(628.4 * 0.275, Given(new(LimitState.Accidental, My: 170)).Check(Ipe300)["steel.bending-y"].Capacity);
        Subject both = new(
            Design.Empty, [new GivenDiagram("ULS", new GivenForces(My: 165)), new GivenDiagram("A", new(LimitState.Accidental, My: 170))]);
        Assert.Equal(("ULS", Status.Fail), (both.Check(Ipe300)["steel.bending-y"].Combination, both.Check(Ipe300).Worst()));
    }
}
