using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>Four cantilevers, 3 m high at the corners of 8 × 5 m, joined by nothing but their floor: each is a spring 3EI/h³.</summary>
public class RigidFloorTests
{
    private const double K = 3 * EI / 27, Twist = GIt / 3;

    private static readonly Vec3[] Corners = [default, X(8), new(8, 5, 0), Y(5)];
    private static readonly double[] Stiffer = [4, 1, 2, 3];

    private static readonly Frame Storey = new(
        [.. Corners, .. Corners.Select(corner => corner + Z(3))],
        [.. Enumerable.Range(0, 4).Select(i => Bar(i, i + 4).Stiffer(Stiffer[i]))],
        [.. Enumerable.Range(0, 4).Select(i => new FrameSupport(i, Fixed))])
    { Floors = [[4, 5, 6, 7]] };

    [Fact]
    public void A_floor_moves_with_its_centre_of_rigidity_and_turns_about_it()
    {
        var centre = new Vec3(2.4, 2.5, 0);
        var turn = (30 + (8 - centre.X) * 100 + centre.Y * 40) / TurningStiffness(centre);
        var moved = Storey.Attempt([new NodeForce(5, new(40, 100, 0), Z(30))]).Value!.Displacements(0)[6];
        Assert.Equal(turn, moved.Rotation.Z, 1e-12);
        Assert.Equal(40 / (10 * K) - 2.5 * turn, moved.Translation.X, 1e-12);
        Assert.Equal(100 / (10 * K) + 5.6 * turn, moved.Translation.Y, 1e-12);
    }

    [Fact]
    public void A_support_on_one_node_holds_the_floor_and_takes_what_the_columns_leave()
    {
        var pinned = Storey with { Supports = [.. Storey.Supports, new(7, Freedoms.Ux | Freedoms.Uy)] };
        var solution = pinned.Attempt([new NodeForce(5, Y(100))]).Value!;
        var turn = 800 / TurningStiffness(Y(5));
        Assert.Equal(turn, solution.Displacements(0)[4].Rotation.Z, 1e-12);
        Assert.Equal(3 * K * 8 * turn - 100, solution.Reactions(0)[7].Force.Y, 1e-8);
        Assert.Equal(0, solution.Equilibrium(0).Residual.Moment.Length, 1e-8);
    }

    [Fact]
    public void A_floor_follows_its_supports_unless_they_move_apart()
    {
        var held = Storey with { Supports = [.. Storey.Supports, new(4, Freedoms.Ux), new(5, Freedoms.Ux)] };
        var together = held.Attempt([new SupportMovement(4, X(0.01)), new SupportMovement(5, X(0.01))]).Value!;
        Assert.Equal(0.01 - 5 * together.Displacements(0)[6].Rotation.Z, together.Displacements(0)[6].Translation.X, 1e-12);
        Assert.Equal(0, together.Equilibrium(0).Residual.Force.Length, 1e-8);
        Assert.Equal(FailureKind.TornFloor, held.Attempt([new SupportMovement(4, X(0.01))]).Failure!.Kind);
    }

    [Fact]
    public void A_floor_on_pin_ended_posts_is_a_mechanism()
    {
        var posts = Storey with { Bars = [.. Storey.Bars.Select(bar => bar with { Releases = Releases.Truss })] };
        Assert.Equal(FailureKind.Mechanism, posts.Attempt().Failure!.Kind);
    }

    private static double TurningStiffness(Vec3 about) =>
        Corners.Select((corner, i) => Stiffer[i] * (K * Math.Pow((corner - about).Length, 2) + Twist)).Sum();
}
