using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>A rotation that nothing holds is harmless until a moment acts on it.</summary>
public class IdleRotationTests
{
    [Fact]
    public void A_truss_whose_nodes_nothing_holds_in_rotation_stands()
    {
        var frame = new Frame(
            [default, X(2.5), X(5), new(2.5, 0, 2)],
            [Bar(0, 1, Hinges), Bar(1, 2, Hinges), Bar(0, 3, Hinges), Bar(3, 2, Hinges), Bar(1, 3, Hinges)],
            [new(0, Pinned), new(2, Pinned)],
            true);
        var solution = frame.Solve(new NodeForce(3, Z(-20)));
        Near(new(12.5, 0, 10), solution.Reaction(0).Force);
        Near(-5 * Math.Sqrt(10.25), solution.Along(2).End.N);
        Assert.Equal(default, solution.Moved(3).Rotation);
        Assert.Equal(new(FailureKind.UnheldRotation, 3, Freedoms.Ry, LoadCase: 0), frame.Refusal(new NodeForce(3, Z(-2000), Y(0.001))));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(200)]
    public void A_skew_chain_between_pins_may_spin_but_takes_no_torque(int pieces)
    {
        var frame = Chain(6 * Skew.X, pieces, Pinned, Pinned);
        var solution = frame.Solve([.. Enumerable.Range(0, pieces).Select(bar => Uniform(bar, 2 * Skew.Z))]);
        Near(-2 * 216 / (24 * EI) * Skew.Y, solution.Moved(0).Rotation, 1e-8);

        var failure = frame.Refusal(new NodeForce(pieces, default, Skew.X));
        Assert.Equal((FailureKind.UnheldRotation, pieces), (failure.Kind, failure.Node));
        Assert.Equal(FailureKind.UnheldRotation, frame.Refusal(new BarForce(0, 0.01, default, X(1), LoadBasis.Local)).Kind);
    }

    [Fact]
    public void Torques_that_balance_each_other_twist_a_chain_that_may_spin()
    {
        var solution = Chain(6 * Skew.X, 3, Pinned, Pinned).Solve(new NodeForce(0, default, -Skew.X), new NodeForce(3, default, Skew.X));
        Near(1, solution.Along(1).Start.T);
        Near(6 / GIt * Skew.X, solution.Moved(3).Rotation - solution.Moved(0).Rotation);
    }

    [Fact]
    public void A_chain_is_straight_to_six_decimals_but_a_kinked_one_swings()
    {
        var chain = Chain(new(7, 5, 2), 3, Pinned, Pinned);
        var typed =
            chain with { Nodes = [.. chain.Nodes.Select(p => new Vec3(Math.Round(p.X, 6), Math.Round(p.Y, 6), Math.Round(p.Z, 6)))] };
        Near(chain.Solve(new NodeForce(1, Z(-9))).Moved(1).Translation, typed.Solve(new NodeForce(1, Z(-9))).Moved(1).Translation, 1e-5);
        Assert.Equal(FailureKind.Mechanism, (chain with { Nodes = chain.Nodes.SetItem(1, chain.Nodes[1] + Z(0.05)) }).Refusal().Kind);
    }

    [Fact]
    public void A_hinge_about_a_skew_axis_takes_moments_about_the_other_two()
    {
        var frame = new Frame([default, 2 * Skew.X], [Bar(0, 1, HingeAtEnd) with { Roll = 0.4 }], [new(0, Fixed)]);
        Near(-(Skew.X + Skew.Z), frame.Solve(new NodeForce(1, default, Skew.X + Skew.Z)).Reaction(0).Moment);
        Assert.Equal(FailureKind.UnheldRotation, frame.Refusal(new NodeForce(1, default, Skew.Y)).Kind);
    }

    [Fact]
    public void A_truss_bar_carries_loads_across_it_but_no_torque()
    {
        var frame = Beam(4, Pinned, Pinned, Releases.Truss, isPlane: false);
        Near(-2 * 16 / 8.0, frame.Solve(Uniform(0, Y(2))).Along(0).At(Quantity.Mz, 2));
        Assert.Equal(new(FailureKind.UnheldRotation, 0, Freedoms.Rx, 0, 0), frame.Refusal(new BarForce(0, 1, default, X(1))));
    }

    [Fact]
    public void A_long_flat_truss_held_sideways_stands_with_its_torsion_kept()
    {
        var truss = Warren(300, new(Freedoms.Ry | Freedoms.Rz, Freedoms.Ry | Freedoms.Rz));
        var supports = Enumerable.Range(0, 601).Select(node => new FrameSupport(node, node % 20 == 0 ? Pinned : Freedoms.Uy));
        var plane = truss with { Supports = [.. supports] };
        var load = new NodeForce(31, Z(-10));
        Near(plane.Solve(load).Moved(31).Translation, (plane with { IsPlane = false }).Solve(load).Moved(31).Translation);
    }

    /// <summary>With torsion kept, the nodes are tied into a web with many ways to spin, none of them at one node alone.</summary>
    [Fact]
    public void A_space_truss_has_the_same_forces_whether_or_not_its_bars_keep_their_torsion() => RandomFrames.Check(20, random =>
    {
        const int Count = 60;
        var mast = Enumerable.Range(0, Count).Select(i => new Vec3(Math.Cos(2.3 * i), Math.Sin(2.3 * i), 0.6 * i) + random.Vector(0.1));
        var bars = Enumerable.Range(3, Count - 3)
            .SelectMany(node => Enumerable.Range(1, 3).Select(back => Bar(node - back, node, Releases.Truss)));
        var truss = new Frame([.. mast], [.. bars], [new(0, Pinned), new(1, Pinned), new(2, Pinned)]);
        var hinges = new Releases(Freedoms.Ry | Freedoms.Rz, Freedoms.Ry | Freedoms.Rz);
        var web = truss with { Bars = [.. truss.Bars.Select(bar => bar with { Releases = hinges })] };
        var load = new NodeForce(Count - 1, random.Vector(1));
        Near(truss.Solve(load).Moved(Count - 1).Translation, web.Solve(load).Moved(Count - 1).Translation);
    });
}
