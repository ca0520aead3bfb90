using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

public class VibrationTests
{
    // Chopra, Dynamics of Structures, 12.8: n equal masses on equal springs have ω = 2·√(k/m)·sin((2j − 1)π/(4n + 2)).
    [Fact]
    public void A_shear_frame_has_the_periods_of_its_closed_form()
    {
        const int storeys = 150;
        var chain = Chain(Z(3 * storeys), storeys, Fixed, Fixed) with
        {
            Supports = [new(0, Fixed), .. Enumerable.Range(1, storeys).Select(node => new FrameSupport(node, Freedoms.Uz | Freedoms.Ry))],
            IsPlane = true,
        };
        var modes = Of(chain, 2).Lowest(25)!;
        Assert.Equal(25, modes.Count);
        Assert.All(modes, (mode, j) =>
            Assert.Equal(1, mode.Period * Math.Sqrt(12 * EI / 27 / 2) * double.SinPi((2.0 * j + 1) / (4 * storeys + 2)) / Math.PI, 1e-8));
    }

    [Fact]
    public void A_period_that_repeats_more_often_than_the_block_is_wide_is_found_every_time()
    {
        const int posts = 30;
        var frame = new Frame(
            [.. Enumerable.Range(0, 2 * posts).Select(node => new Vec3(node / 2, 0, 3 * (node % 2)))],
            [.. Enumerable.Range(0, posts).Select(i => Bar(2 * i, 2 * i + 1))],
            [.. Enumerable.Range(0, posts).Select(i => new FrameSupport(2 * i, Fixed))]);
        var modes = Of(frame, 1).Lowest(2)!;
        Assert.Equal(2 * posts, modes.Count);
        Assert.All(modes, mode => Assert.Equal(2 * Math.PI * Math.Sqrt(27 / (3 * EI)), mode.Period, 1e-9));
        Assert.Equal(posts, modes[0].EffectiveMass(0), 1e-7);
        Assert.Equal(posts, modes[1].EffectiveMass(1), 1e-7);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void All_the_modes_hold_all_the_free_mass(bool hasFloors)
    {
        var frame = Building(2) with { Floors = hasFloors ? [[.. Enumerable.Range(9, 9)], [.. Enumerable.Range(18, 9)]] : [] };
        var vibration = Of(frame with { Supports = [.. frame.Supports, new(9, Freedoms.Ux)] }, 5);
        var modes = vibration.Lowest(100)!;
        Assert.Equal(hasFloors ? 18 + 5 : 3 * 18 - 1, modes.Count);
        Assert.All([0, 1, 2], axis => Assert.Equal(vibration.FreeMass[axis], modes.Sum(mode => mode.EffectiveMass(axis)), 1e-6));
        Assert.Equal(90, vibration.FreeMass.Z, 1e-9);
    }

    [Fact]
    public void The_inertia_forces_of_a_large_frames_modes_displace_it_in_their_own_shape()
    {
        var frame = FactorisedFrame.Of(Building(6), cancellation: Token).Value!;
        var modes = new Vibration(frame, [.. frame.Frame.Nodes.Select(_ => 4.0)], cancellation: Token).Lowest(20)!;
        var solution = frame.Solve([.. modes.Select(mode => mode.Loads)], cancellation: Token).Value!;
        Assert.All(modes, (mode, c) => Assert.Equal(
            0, (4 * Math.Pow(2 * Math.PI / mode.Period, 2) * solution.Displacements(c)[^1].Translation - mode.Inertia[^1]).Length, 1e-6));
    }

    [Fact]
    public void The_bound_on_the_modes_not_yet_found_holds_and_is_sharper_than_their_sum()
    {
        var (few, all) = (Of(Building(3), 5), Of(Building(3), 5).Lowest(200)!);
        var count = few.Lowest(3)!.Count;
        var later = all.Skip(count).Select(mode => mode.EffectiveMass(0)).ToList();
        Assert.InRange(few.MostMassAfter(count, 0), later.Max() * (1 - 1e-9), 0.95 * later.Sum());
    }

    [Fact]
    public void Masses_on_supports_give_no_mode() => Assert.Empty(Of(Beam(6, Fixed, Fixed), 1).Lowest(3)!);

    private static Vibration Of(Frame frame, double mass) =>
        new(FactorisedFrame.Of(frame, cancellation: Token).Value!, [.. frame.Nodes.Select(_ => mass)], cancellation: Token);
}
