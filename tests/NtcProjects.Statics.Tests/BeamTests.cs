using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>Single bars against the closed forms of beam theory.</summary>
public class BeamTests
{
    [Fact]
    public void A_bar_hinged_at_both_ends_is_simply_supported_though_no_node_can_move()
    {
        var solution = Beam(10, Fixed, Fixed, Hinges).Solve(Uniform(0, Z(-1)));
        Near(Z(5), solution.Reaction(0).Force);
        Near(default, solution.Reaction(0).Moment);
        Near(100 / 8.0, solution.Along(0).Extremes(Quantity.My).Max.Value);
        Near(-5e4 / (384 * EI), solution.Along(0).Extremes(Quantity.Dz).Min.Value);
    }

    [Fact]
    public void Both_sides_of_the_jump_under_a_couple_count()
    {
        var solution = Beam(5, Pinned, Roller).Solve(new BarForce(0, 2.5, default, Y(-10)));
        var (min, max) = solution.Along(0).Extremes(Quantity.My);
        Near(Z(2), solution.Reaction(0).Force);
        Near(5, max.Value);
        Near(-5, min.Value);
        Assert.Equal((2.5, JumpSide.Before, 2.5, JumpSide.After), (max.X, max.Side, min.X, min.Side));
        Near(5, solution.Along(0).ForcesAt(2.5, JumpSide.Before).My);
        Near(-5, solution.Along(0).ForcesAt(2.5, JumpSide.After).My);
    }

    [Fact]
    public void The_peaks_under_a_triangular_load_fall_at_no_round_fraction_of_the_span()
    {
        var beam = Beam(6, Pinned, Roller).Solve(new BarLineLoad(0, default, Z(-12))).Along(0);
        Near(12 * 36 / (9 * Math.Sqrt(3)), beam.Extremes(Quantity.My).Max.Value);
        var positions = new double[beam.MostStationaryPoints];
        Assert.Equal(1, beam.StationaryPoints(Quantity.My, positions));
        Near(6 / Math.Sqrt(3), positions[0]);

        var x = 6 * Math.Sqrt(1 - Math.Sqrt(8.0 / 15));
        Near(x, beam.Extremes(Quantity.Dz).Min.X);
        Near(-12 * x * (7 * 1296 - 360 * x * x + 3 * x * x * x * x) / (360 * EI * 6), beam.Extremes(Quantity.Dz).Largest.Value);
    }

    [Fact]
    public void A_propped_cantilever_carries_a_partial_load()
    {
        // The prop takes ∫ q·x²(3L − x)/2L³ dx from 2 to 6.
        var solution = Beam(10, Fixed, Fixed, HingeAtEnd).Solve(new BarLineLoad(0, Z(-10), Z(-10), 2, 6));
        Near(Z(31.2), solution.Reaction(0).Force);
        Near(Z(8.8), solution.Reaction(1).Force);
        Near(-72, solution.Along(0).Start.My);
        Near(39.072, solution.Along(0).Extremes(Quantity.My).Max.Value);
    }

    [Fact]
    public void An_internal_hinge_sinks_like_the_tip_of_a_cantilever()
    {
        var frame = new Frame([default, X(5), X(10)], [Bar(0, 1, HingeAtEnd), Bar(1, 2)], [new(0, Fixed), new(2, Fixed)], true);
        var solution = frame.Solve(Uniform(0, Z(-9)), Uniform(1, Z(-9)));
        Near(Z(-9 * 625 / (8 * EI)), solution.Moved(1).Translation);
        Near(-112.5, solution.Along(0).Start.My);
    }

    [Fact]
    public void A_shear_release_makes_half_of_a_fixed_beam()
    {
        var beam = Beam(3, Fixed, Fixed, new(Freedoms.None, Freedoms.Uz)).Solve(Uniform(0, Z(-4))).Along(0);
        Near(-4 * 36 / 12.0, beam.Start.My);
        Near(4 * 36 / 24.0, beam.End.My);
        Near(-4 * 1296 / (384 * EI), beam.At(Quantity.Dz, 3));
    }

    [Fact]
    public void Forces_at_the_ends_lie_just_inside_the_bar()
    {
        var solution = Beam(4, Fixed, Freedoms.None).Solve(new BarForce(0, 0, Z(-100)), new BarForce(0, 4, Z(-10)));
        Near(Z(110), solution.Reaction(0).Force);
        Near(10, solution.Along(0).Start.Vz);
        Near(10, solution.Along(0).End.Vz);
        Near(10, solution.Along(0).Extremes(Quantity.Vz).Min.Value);
        Near(10, solution.Along(0).ForcesAt(4).Vz);
    }

    [Fact]
    public void A_couple_at_a_released_end_bends_the_bar_and_not_the_support()
    {
        var solution = Beam(4, Fixed, Fixed, HingeAtEnd).Solve(new BarForce(0, 4.0004, default, Y(-8)));
        Near(8, solution.Along(0).End.My);
        Near(-4, solution.Along(0).Start.My);
        Near(default, solution.Reaction(1).Moment);
    }

    [Fact]
    public void A_projected_load_acts_on_the_plan_and_on_the_height()
    {
        var rafter = new Frame([default, new(4, 0, 3)], [Bar(0, 1)], [new(0, Fixed)]);
        Near(new(-3 * 2, -5 * 1, 4 * 10), rafter.Solve(Uniform(0, new(2, 1, -10), LoadBasis.Projected)).Reaction(0).Force);
        Near(Z(50), rafter.Solve(Uniform(0, Z(-10))).Reaction(0).Force);
        Near(new(-30, 0, 40), rafter.Solve(Uniform(0, Z(-10), LoadBasis.Local)).Reaction(0).Force);
    }

    [Fact]
    public void Temperature_moves_a_free_bar_and_stresses_a_held_one()
    {
        var heat = new BarStrain(0, 2e-4, -1e-3, 3e-3);
        var free = Beam(4, Fixed, Freedoms.None, isPlane: false).Solve(heat);
        Near(new(8e-4, 3e-3 * 8, -1e-3 * 8), free.Moved(1).Translation);
        Near(default, free.Reaction(0).Moment, 1e-15);

        var held = Beam(4, Fixed, Fixed, isPlane: false).Solve(heat).Along(0);
        Near(new Vec3(-EA * 2e-4, EI * 1e-3, -EI * 3e-3), new(held.End.N, held.End.My, held.End.Mz));
        Near(0, held.Extremes(Quantity.Dz).Largest.Value, 1e-15);
    }

    [Fact]
    public void A_section_with_a_product_of_inertia_bends_askew()
    {
        // An equal angle: principal stiffnesses EI ± EIyz on the diagonals, the greater for bending along (1, 1).
        var frame = Beam(2, Fixed, Freedoms.None, isPlane: false) with { Bars = [Bar(0, 1) with { EIyz = 0.6 * EI }] };
        var solution = frame.Solve(new NodeForce(1, Z(-6)));
        var (strong, weak) = (8 / (1.6 * EI), 8 / (0.4 * EI));
        Near(new(0, weak - strong, -weak - strong), solution.Moved(1).Translation);
        Near(0, solution.Along(0).Start.Mz);
        Near((weak - strong) * 5 / 16, solution.Along(0).At(Quantity.Dy, 1));
    }

    [Fact]
    public void A_torque_is_positive_on_the_face_that_looks_along_x()
    {
        var solution = Beam(4, Fixed, Fixed, isPlane: false).Solve(new BarForce(0, 1, default, X(8)));
        Near(6, solution.Along(0).Start.T);
        Near(-2, solution.Along(0).End.T);
    }

    [Fact]
    public void A_deflection_is_measured_from_a_chord()
    {
        var beam = Beam(6, Pinned, Roller).Solve(Uniform(0, Z(-10)), new SupportMovement(1, Z(-0.05))).Along(0);
        var sag = beam.ExtremesFromLine(Quantity.Dz, 0, -0.05).Largest;
        Near(-50 * 1296 / (384 * EI), sag.Value);
        Near(3, sag.X);
    }

    [Fact]
    public void A_rolled_column_bends_about_its_weak_axis()
    {
        var frame = new Frame([default, Z(3)], [Bar(0, 1) with { EIz = EI / 4, Roll = Math.PI / 2 }], [new(0, Fixed)]);
        var solution = frame.Solve(new NodeForce(1, X(10)));
        var foot = solution.Along(0).Start;
        Near(X(0.018), solution.Moved(1).Translation);
        Near(Y(-30), solution.Reaction(0).Moment);
        Near(new Vec3(10, 0, -30), new(foot.Vy, foot.My, foot.Mz));
    }

    [Theory]
    [InlineData(0, 0, 3, -1)]
    [InlineData(0, 0, -3, 1)]
    [InlineData(-0.001, 0.002, 3, -1)]
    public void A_vertical_bar_has_y_along_Y_even_with_rounded_coordinates(double x, double y, double z, double zAlongX)
    {
        var axes = Triad.OfBar(default, new(x, y, z), 0);
        Near(Y(1), axes.Y, 1e-3);
        Near(X(zAlongX), axes.Z, 1e-3);
        Near(0, axes.X.Dot(axes.Y), 1e-15);
    }

    [Fact]
    public void Any_other_bar_has_z_upward() => Near(new(0, 0.6, 0.8), Triad.OfBar(default, new(0, -4, 3), 0).Z);
}
