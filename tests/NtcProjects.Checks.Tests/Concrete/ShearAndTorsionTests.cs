using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using static NtcProjects.Checks.Tests.Concrete.Specimens;

namespace NtcProjects.Checks.Tests.Concrete;

public class ShearAndTorsionTests
{
    // Its tube: t = 150 000/1600 = 93.75, A = 206.25 × 406.25, um = 1225.
    private const double Wall = 93.75, Core = 206.25 * 406.25, Midline = 1225;

    private static readonly Rectangle Beam = Rect(300, 500, 40, "3φ16", "3φ16", new(8, 150));
    private static readonly double Leg = Area(1, 8) / 150;

    [Fact]
    public void The_effective_depth_is_that_of_the_stretched_face_and_with_no_moment_the_lesser()
    {
        var layered =
            Beam with { Reinforcement = Beam.Reinforcement! with { Bars = [new(-100, -150, 16), new(0, -150, 16), new(100, -150, 16)] } };
        foreach (var (my, d) in new[] { (10, 430), (-10, 460), (0, 430) })
            Near(0.9 * d * 2 * Leg * Fyd * 2.5 / 1e3, layered.Under(new(Vz: 50, My: my))["rc.shear-z"].Capacity);
    }

    [Fact]
    public void Sideways_shear_uses_its_own_legs_and_a_tees_web_alone()
    {
        var tee = new Tee(C25, 900, 500, 300, 120, Beam.Reinforcement! with { Stirrups = new(8, 150, LegsY: 3) });
        Near(0.9 * 260 * 3 * Leg * Fyd * 2.5 / 1e3, tee.Under(new(Vy: 50, Mz: 5))["rc.shear-y"].Capacity);
    }

    [Fact]
    public void Under_tension_the_concrete_carries_no_shear()
    {
        HasNoResistance(Rect(300, 500, 40, "3φ16", "3φ16").Under(new(N: 100, Vz: 5))["rc.shear-z"]);
        var tied = Beam.Under(new(N: 100, Vz: 5))["rc.shear-z"];
        Assert.Equal((0, 1), (tied.ValueOf("VRdc"), tied.ValueOf("alphaC")));
    }

    [Theory]
    [InlineData(0.1, 1.1)]
    [InlineData(0.4, 1.25)]
    [InlineData(0.8, 0.5)]
    [InlineData(1.05, 0)]
    public void Compression_strengthens_the_struts_and_then_weakens_them(double share, double alpha) =>
        Near(alpha, Beam.Under(new(N: -share * Fcd * 150, Vz: 5))["rc.shear-z"].ValueOf("alphaC"));

    [Fact]
    public void Two_shears_that_each_pass_may_fail_together()
    {
        var square = Rect(400, 400, 40, "3φ20", "3φ20", new(8, 150), "1φ20");
        var shear = 0.8 * 0.9 * 360 * 2 * Leg * Fyd * 2.5 / 1e3;
        var checks = square.Under(new(Vy: shear, Vz: shear));
        Near(0.8, checks["rc.shear-y"].Utilisation);
        Near(0.8 * Math.Sqrt(2), checks["rc.shear-biaxial"].Utilisation);
    }

    [Fact]
    public void A_circles_hoops_work_at_a_quarter_of_pi_over_the_depth_of_a_half_ring()
    {
        var circle = new Circle(C25, 500, new(Axis: 50, Ring: Row("8φ20"), Stirrups: new(8, 150)));
        Near(0.9 * (250 + 400 / Math.PI) * Math.PI / 4 * 2 * Leg * Fyd * 2.5 / 1e3,
            circle.Under(new(Vz: 50, My: 10))["rc.shear-z"].Capacity);
    }

    [Fact]
    public void A_box_shears_with_its_two_webs_and_twists_with_its_wall()
    {
        var box = new Polygon(C25, Loop(0, 0, 600, 0, 600, 800, 0, 800), [Loop(100, 100, 500, 100, 500, 700, 100, 700)],
            new(Bars: [new(-260, -360, 26), new(260, -360, 26), new(260, 360, 26), new(-260, 360, 26)], Stirrups: new(14, 50)));
        var checks = box.Under(new(Vz: 50, T: 10, My: 10));
        Near(0.9 * 760 * 200 * 0.5 * Fcd / 2 / 1e3, checks["rc.shear-z"].Capacity);
        Near(2 * 500 * 700 * 100 * 0.5 * Fcd / 2 / 1e6, checks["rc.torsion"].ValueOf("TRcd"));
    }

    [Fact]
    public void Pure_torsion_takes_the_angle_at_which_bars_and_stirrups_yield_together()
    {
        var cot = Math.Sqrt(Area(6, 16) / Midline / Leg);
        var torsion = Beam.Under(new(T: -20))["rc.torsion"];
        Near(cot, torsion.ValueOf("cotTheta"));
        Near(2 * Core * Leg * Fyd * cot / 1e6, torsion.Capacity);
        Near(2 * Core * Wall * 0.5 * Fcd * cot / (1 + cot * cot) / 1e6, torsion.ValueOf("TRcd"));
    }

    [Fact]
    public void Only_2008_lets_the_struts_be_steeper_than_45_degrees()
    {
        var section = Rect(300, 500, 40, "2φ12", "2φ12", new(10, 100));
        Near(1, section.Under(new(T: 10))["rc.torsion"].ValueOf("cotTheta"));
        Near(Math.Sqrt(Area(4, 12) / Midline / (Area(1, 10) / 100)), section.Under(new(T: 10), Of2008)["rc.torsion"].ValueOf("cotTheta"));
    }

    [Fact]
    public void Shear_and_torsion_share_the_struts_and_the_stirrups_at_the_best_common_angle()
    {
        double At(double cot) => Math.Max(
            (25e6 / (2 * Core * Wall) + 200e3 / (0.9 * 460 * 300)) / (0.5 * Fcd) * (1 + cot * cot) / cot,
            (25e6 / (2 * Core * Leg) + 200e3 / (0.9 * 460 * 2 * Leg)) / (Fyd * cot));
        var checks = Beam.Under(new(Vz: 200, T: 25, My: 1));
        Near(Enumerable.Range(0, 1501).Min(i => At(1 + i / 1000.0)), checks["rc.shear-torsion"].Utilisation);
        Assert.Equal((Status.Pass, Status.Pass, Status.Fail),
            (checks["rc.shear-z"].Status, checks["rc.torsion"].Status, checks["rc.shear-torsion"].Status));
    }

    [Fact]
    public void The_steel_for_torsion_adds_to_that_for_bending()
    {
        var tension = 20e6 * Midline / (2 * Core) / 1e3;
        var checks = Beam.Under(new(T: 20, My: 90));
        Near(Beam.Under(new(N: tension, My: 90))["rc.bending"].Capacity!.Value, checks["rc.bending-torsion"].Capacity);
        Assert.Equal((Status.Pass, Status.Fail), (checks["rc.bending"].Status, checks["rc.bending-torsion"].Status));
    }

    [Fact]
    public void With_no_moment_the_bars_still_carry_the_pull_of_struts_that_shear_has_flattened()
    {
        // t = 120, A = 280 × 480, um = 1520. The stirrups need cot θ = 0.851 + 1.286, so the bars take 30e6·1520·2.137/(2·A).
        var checks = Rect(400, 600, 40, "2φ14", "2φ14", new(8, 150)).Under(new(Vz: 170, T: 30));
        Assert.Equal((Status.Pass, Status.Pass, Status.Fail),
            (checks["rc.torsion"].Status, checks["rc.shear-torsion"].Status, checks["rc.bending-torsion"].Status));
        Near(362.6, checks["rc.bending-torsion"].Demand);
        Near(Area(4, 14) * Fyd / 1e3, checks["rc.bending-torsion"].Capacity);
    }

    [Fact]
    public void Torsion_needs_closed_stirrups_a_bar_in_each_corner_and_a_convex_outline()
    {
        HasNoResistance(Rect(300, 500, 40, "3φ16", "3φ16").Under(new(T: 1))["rc.torsion"]);
        var ell = new Polygon(C25, Loop(0, 0, 600, 0, 600, 250, 250, 250, 250, 600, 0, 600),
            Reinforcement: new(Bars: [new(-250, -250, 20)], Stirrups: new(8, 100)));
        SolidSection[] sections = [Rect(300, 500, 40, "3φ16", "3φ16", new(8, 100, Legs: 1)), Rect(300, 500, 40, null, "3φ16", new(8, 100)),
            ell];
        Assert.Equal([Status.Fail, Status.Fail, Status.Unchecked],
            sections.Select(section => section.Under(new(T: 10))["rc.torsion"].Status));
        Assert.All(sections, section => Assert.Equal(Status.Pass, section.Under(new(T: 0.2))["rc.torsion"].Status));
        // The L's best rectangle is one arm, 600 × 250, whose wall is 150 000/1700.
        const double Arm = 150_000.0 / 1700;
        Near(0.25 * 2 * (600 - Arm) * (250 - Arm) * Arm * 0.7 * Fctm / 1.5 / 1e6, ell.Under(new(T: 0.2))["rc.torsion"].Capacity);
    }

    [Fact]
    public void The_trifling_forces_of_a_space_frame_leave_sound_members_passing()
    {
        var beam = Spanning(Of2018, 5, new Loaded(5, 30, (-70, -60), (0.2, -0.1), n: 3, t: 0.05)).Checks(Beam);
        Assert.DoesNotContain("rc.bending-torsion", beam.Keys);
        var column = (Spanning(Of2018, 2, new Loaded(2, 0, (9, -5), (3, -2), n: -2400, t: 0.05)) with { Role = Role.Column })
            .Checks(Rect(400, 400, 45, "3φ26", "3φ26", new(8, 150), "1φ26"));
        Assert.All(beam.Values.Concat(column.Values), check => Assert.Equal((check.Id, Status.Pass), (check.Id, check.Status)));
    }

    // §4.1.2.3.6: t = 100 mm, A = 100 000 mm² and um = 1400 mm. Half of T·um·cot θ/(2A) goes to two bars of 12 mm.
    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, 108, 0)]
    [InlineData(0, 108, 11)]
    [InlineData(0.5, 108, 0)]
    public void Torsion_pulls_on_the_lighter_face_where_no_moment_relieves_it(double n, double shear, double moment)
    {
        var beam = Rect(300, 600, 45, "2φ12", "3φ22", new(10, 300));
        var check = beam.Under(new(N: n, Vz: shear, T: 32, My: moment))["rc.bending-torsion"];
        Assert.Equal(Status.Fail, check.Status);
        // Twice their force; a little more, since the far face can lever on its cover.
        if (n + moment == 0) Assert.InRange(check.Capacity!.Value / (2 * Area(2, 12) * Fyd / 1e3), 1, 1.1);
        Assert.Equal(Status.Pass, beam.Under(new(Vz: 20, T: 26, My: 110))["rc.bending-torsion"].Status);
    }

    [Fact]
    public void A_trace_of_moment_does_not_hide_the_tension_of_torsion()
    {
        var beam = Rect(300, 500, 40, "2φ14", "2φ14", new(8, 150));
        double? Use(double moment) => beam.Under(new(Vz: 40, T: 18, My: moment))["rc.bending-torsion"].Utilisation;
        Near(Use(0)!.Value, Use(0.01));
    }
}
