using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>What cannot act is refused, never dropped.</summary>
public class InputTests
{
    private static readonly Frame Simple = Beam(4, Pinned, Roller);

    [Fact]
    public void A_plane_frame_takes_nothing_out_of_its_plane()
    {
        Assert.Equal(new(FailureKind.OutOfPlane, 1, Freedoms.Uy, LoadCase: 0), Simple.Refusal(new NodeForce(1, Y(1))));
        Assert.Equal(new(FailureKind.OutOfPlane, 0, Freedoms.Rx, 0, 0), Simple.Refusal(new BarForce(0, 1, default, X(1))));
        Assert.Equal(new(FailureKind.OutOfPlane, 0, Freedoms.Uy, 0, 0), Simple.Refusal(Uniform(0, Y(1), LoadBasis.Local)));
        Assert.Equal(FailureKind.OutOfPlane, Simple.Refusal(new SupportMovement(0, Y(0.01))).Kind);
        Assert.Equal(FailureKind.OutOfPlane, (Simple with { Nodes = [default, new(4, 1, 0)] }).Refusal().Kind);
    }

    [Fact]
    public void A_bar_rolled_by_a_right_angle_stays_in_the_plane()
    {
        var rolled = Simple with { Bars = [Bar(0, 1) with { Roll = Math.PI / 2 }] };
        Near(Z(2), rolled.Solve(Uniform(0, Y(-1), LoadBasis.Local)).Reaction(0).Force);
    }

    [Fact]
    public void Only_what_is_held_can_settle() =>
        Assert.Equal(new(FailureKind.UnheldSettlement, 1, Freedoms.Ux, LoadCase: 0), Simple.Refusal(new SupportMovement(1, X(0.01))));

    [Fact]
    public void A_load_off_its_bar_or_not_a_number_is_refused_with_its_load_case()
    {
        FrameLoad[] loads =
        [
            new BarForce(0, 4.01, Z(1)), new BarForce(0, double.NaN, Z(1)), new BarLineLoad(0, Z(1), Z(1), 3, 2),
            new BarLineLoad(0, Z(1), Z(1), 0, 5), new NodeForce(0, Z(double.NaN)), new BarStrain(0, double.PositiveInfinity),
        ];
        Assert.All(loads, load =>
        {
            var failure = Simple.Attempt([], [load]).Failure;
            Assert.Equal((FailureKind.InvalidLoad, 1), (failure?.Kind, failure?.LoadCase));
        });
    }

    [Fact]
    public void A_load_that_overflows_gives_no_numbers() => Assert.NotNull(Simple.Refusal(Uniform(0, Z(1e308))).LoadCase);

    [Fact]
    public void A_bar_needs_a_length_and_positive_stiffnesses() => Assert.All(
        [Bar(0, 0), Bar(0, 1) with { EA = 0 }, Bar(0, 1) with { EIz = -1 },
            Bar(0, 1) with { GIt = double.NaN }, Bar(0, 1) with { EIyz = EI }],
        (FrameBar bar) => Assert.Equal(new(FailureKind.InvalidBar, 0, Bar: 0), (Simple with { Bars = [bar] }).Refusal()));

    [Fact]
    public void A_node_needs_a_position_and_one_sound_support() => Assert.All(
        [
            Simple with { Nodes = [default, X(double.NaN)] },
            Simple with { Supports = Simple.Supports.Add(new(1, Pinned)) },
            Simple with { Supports = [new(0, Fixed), new(1, Roller, X(-5))] },
        ],
        (Frame frame) => Assert.Equal(FailureKind.InvalidNode, frame.Refusal().Kind));

    [Fact]
    public void Frames_with_the_same_contents_are_one_key()
    {
        HashSet<Frame> kept = [Simple];
        Assert.Contains(Beam(4, Pinned, Roller), kept);
        Assert.All(
            [Beam(5, Pinned, Roller), Beam(4, Fixed, Roller), Beam(4, Pinned, Roller, Hinges), Beam(4, Pinned, Roller, isPlane: false)],
            (Frame other) => Assert.NotEqual(Simple, other));
    }
}
