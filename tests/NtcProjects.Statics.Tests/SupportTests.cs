using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>Springs, slopes and settlements against closed forms.</summary>
public class SupportTests
{
    [Fact]
    public void A_sloping_roller_pushes_square_to_its_slope()
    {
        var frame = Beam(10, Pinned, Roller) with { Supports = [new(0, Pinned), new(1, Roller, Slope: Math.PI / 4)] };
        var solution = frame.Solve(Uniform(0, Z(-1)));
        Near(new(5, 0, 5), solution.Reaction(0).Force);
        Near(new(-5, 0, 5), solution.Reaction(1).Force);

        // Settling square to the slope, the end slides along it to keep the bar's length.
        Near(Z(-0.01 * Math.Sqrt(2)), frame.Solve(new SupportMovement(1, Z(-0.01))).Moved(1).Translation);
    }

    [Fact]
    public void A_spring_as_stiff_as_the_cantilever_takes_half_the_load_and_half_a_settlement()
    {
        var frame = Beam(2, Fixed, Roller) with { Supports = [new(0, Fixed), new(1, Freedoms.None, Z(3 * EI / 8))] };
        var loaded = frame.Solve(new NodeForce(1, Z(-30)));
        Near(Z(-0.002), loaded.Moved(1).Translation);
        Near(Z(15), loaded.Reaction(1).Force);
        Near(Y(-30), loaded.Reaction(0).Moment);

        var settled = frame.Solve(new SupportMovement(1, Z(-0.004)));
        Near(Z(-0.002), settled.Moved(1).Translation);
        Near(Z(-15), settled.Reaction(1).Force);
    }

    [Fact]
    public void A_rotation_spring_holds_a_cantilever()
    {
        var frame = Beam(2, Pinned, Roller) with { Supports = [new(0, Pinned, RotationSprings: Y(5000))] };
        Near(Z(-10 * 8 / (3 * EI) - 2 * 20 / 5000.0), frame.Solve(new NodeForce(1, Z(-10))).Moved(1).Translation);
    }

    [Fact]
    public void A_settlement_bends_a_bar_whose_nodes_are_all_fixed()
    {
        var solution = Beam(4, Fixed, Fixed).Solve(new SupportMovement(1, Z(-0.01)), new NodeForce(1, X(7)));
        Near(-6 * EI * 0.01 / 16, solution.Along(0).Start.My);
        Near(new(-7, 0, -12 * EI * 0.01 / 64), solution.Reaction(1).Force);
    }

    [Fact]
    public void A_spring_of_absurd_stiffness_settles_like_a_restraint()
    {
        var frame = Beam(2, Fixed, Roller) with { Supports = [new(0, Fixed), new(1, Freedoms.None, Z(1e20))] };
        Near(Z(-3 * EI / 8 * 0.01), frame.Solve(new SupportMovement(1, Z(-0.01))).Reaction(1).Force);
    }

    [Fact]
    public void A_frame_that_settles_or_warms_as_a_whole_has_no_forces()
    {
        var frame = Building(2).Skewed() with { Supports = [new(0, Fixed)] };
        FrameLoad[] warmth = [.. Enumerable.Range(0, frame.Bars.Length).Select(bar => new BarStrain(bar, 3e-4))];
        var solution = frame.SolveAll([new SupportMovement(0, Z(-0.01), X(0.002))], warmth);
        Near(3e-4 * frame.Nodes[26], solution.Displacements(1)[26].Translation);
        for (var bar = 0; bar < frame.Bars.Length; bar++) Near(0, solution.Bar(bar).Combine([1, 1]).Extremes(Quantity.My).Largest.Value);
    }

    [Fact]
    public void A_supported_node_with_no_bar_passes_its_load_to_the_ground()
    {
        var frame = new Frame([default, X(3)], [], [new(0, Pinned), new(1, Freedoms.None, new(100, 100, 100))]);
        var solution = frame.Solve(new NodeForce(0, Z(-4)), new NodeForce(1, Y(2)));
        Near(Z(4), solution.Reaction(0).Force);
        Near(Y(0.02), solution.Moved(1).Translation);
    }

    [Fact]
    public void Nothing_to_solve_is_no_failure()
    {
        Assert.Empty(new Frame([], [], []).Solve().Displacements(0).ToArray());
        Assert.Equal(0, Beam(4, Pinned, Roller).SolveAll().CaseCount);
        Assert.Equal(default, Beam(4, Pinned, Roller).Solve().Along(0).Extremes(Quantity.My).Largest.Value);
    }
}
