using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>No numbers for what cannot stand, and no alarm for what can.</summary>
public class MechanismTests
{
    [Fact]
    public void Three_hinges_in_a_line_are_named_by_node_and_direction() =>
        Assert.Equal(new(FailureKind.Mechanism, 1, Freedoms.Uz), ThreeHinges(0).Refusal());

    [Theory]
    [InlineData(1e-7)]
    [InlineData(1e-6)]
    [InlineData(1e-4)]
    public void Three_hinges_almost_in_a_line_are_near_singular(double rise) =>
        Assert.Equal((FailureKind.NearSingular, 1, Freedoms.Uz), Named(ThreeHinges(rise).Refusal(new NodeForce(1, Z(-10)))));

    [Fact]
    public void A_flat_three_hinged_arch_stands() => Near(500, ThreeHinges(0.01).Solve(new NodeForce(1, Z(-10))).Reaction(0).Force.X);

    [Fact]
    public void A_beam_on_rollers_slides_though_nothing_pushes_it() =>
        Assert.Equal(new(FailureKind.Mechanism, 0, Freedoms.Ux), Beam(4, Roller, Roller).Refusal(Uniform(0, Z(-1))));

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e-12)]
    public void A_token_spring_does_not_make_a_mechanism_stand(double spring)
    {
        var frame = Beam(4, Roller, Roller) with { Supports = [new(0, Roller, X(spring)), new(1, Roller)] };
        Assert.Equal((FailureKind.NearSingular, 0, Freedoms.Ux), Named(frame.Refusal(new NodeForce(0, X(1)))));
    }

    [Fact]
    public void A_part_or_a_node_that_reaches_no_support_is_unconnected()
    {
        var frame = new Frame([default, X(1), X(2), X(3)], [Bar(0, 1), Bar(2, 3)], [new(0, Fixed)]);
        Assert.Equal(new(FailureKind.Unconnected, 2, Freedoms.Uz), frame.Refusal());
        Assert.Equal(new(FailureKind.Unconnected, 3, Freedoms.Uz), (frame with { Bars = [Bar(0, 1), Bar(1, 2)] }).Refusal());
        Assert.Equal(FailureKind.Mechanism, (frame with { Supports = [] }).Refusal().Kind);
    }

    [Fact]
    public void A_large_skew_building_on_one_line_of_pins_tips_over()
    {
        var frame = Building(7).Skewed() with { Supports = [.. Enumerable.Range(0, 8).Select(node => new FrameSupport(node, Pinned))] };
        Assert.Equal(FailureKind.Mechanism, frame.Refusal().Kind);
    }

    [Fact]
    public void One_swinging_bar_is_found_in_a_large_skew_building()
    {
        var building = Building(6);
        var tip = building.Nodes.Length;
        var frame =
            building with { Nodes = building.Nodes.Add(X(-2)), Bars = building.Bars.Add(Bar(49, tip, new(Freedoms.Ry, Freedoms.None))) };
        var failure = frame.Skewed().Refusal();
        Assert.Equal((FailureKind.Mechanism, tip), (failure.Kind, failure.Node));
    }

    [Fact]
    public void A_skew_cantilever_in_500_pieces_is_exact_and_falls_when_pinned()
    {
        var solution = Chain(10 * Skew.X, 500, Fixed, Freedoms.None).Solve(new NodeForce(500, Skew.Y));
        Near(1000 / (3 * EI) * Skew.Y, solution.Moved(500).Translation, 1e-8);
        Near(-10 * Skew.Z, solution.Reaction(0).Moment, 1e-8);
        Assert.Equal(FailureKind.Mechanism, Chain(10 * Skew.X, 500, Pinned, Freedoms.None).Refusal().Kind);
    }

    [Theory]
    [InlineData(1e4)]
    [InlineData(1e6)]
    [InlineData(1e8)]
    public void A_short_stiff_link_on_a_slender_bar_has_exact_forces(double stiffer)
    {
        var solution = Linked(stiffer).Solve(new NodeForce(2, Skew.Z));
        Near((5.1 * 5.1 * 5.1 - 0.001 + 0.001 / stiffer) / (3 * EI) * Skew.Z, solution.Moved(2).Translation, 1e-8);
        Near(1, double.Hypot(solution.Along(1).End.Vy, solution.Along(1).End.Vz), 1e-8);
    }

    [Fact]
    public void A_link_too_stiff_for_the_arithmetic_is_refused() =>
        Assert.Equal(FailureKind.NearSingular, Linked(1e16).Refusal(new NodeForce(2, Skew.Z)).Kind);

    [Fact]
    public void A_long_truss_stands_until_one_diagonal_is_missing()
    {
        const int Bays = 300;
        var frame = Warren(Bays, Hinges);
        Near(Z(0.5), frame.Solve(new NodeForce(Bays, Z(-1))).Reaction(0).Force, 1e-7);
        Assert.Equal(FailureKind.Mechanism, (frame with { Bars = frame.Bars.RemoveAt(401) }).Refusal().Kind);
    }

    [Fact]
    public void Every_set_of_releases_is_judged_and_solved_as_by_the_plain_method()
    {
        var load = new NodeForce(1, new(3, 4, 5), new(6, 7, 8));
        for (var bits = 0; bits < 4096; bits++)
        {
            var releases = new Releases((Freedoms)(bits & 63), (Freedoms)(bits >> 6));
            var frame = new Frame([default, new(1, 2, 2)], [Bar(0, 1), Bar(0, 1, releases)], [new(0, Fixed)]);
            var (plain, outcome) = (new ReferenceSolver(frame, load), frame.Attempt([load]));
            Assert.Equal(plain.IsMechanism, !outcome.Succeeded);
            if (outcome.Succeeded) Near(plain.Translation(1), outcome.Value.Moved(1).Translation);
            else Assert.Equal((FailureKind.UnstableReleases, 1), (outcome.Failure.Kind, outcome.Failure.Bar));
        }
    }

    /// <summary>Nodes on a small grid make bars that are in line or in one plane, where the verdict is delicate.</summary>
    [Fact]
    public void Random_hinged_frames_are_judged_and_solved_as_by_the_plain_method()
    {
        var (standing, falling, spinning) = (0, 0, 0);
        RandomFrames.Check(1200, random =>
        {
            var frame = Hinged(random);
            var load = new NodeForce(random.Next(frame.Nodes.Length), random.Vector(10), random.Next(2) * random.Vector(10));
            var (plain, outcome) = (new ReferenceSolver(frame, load), frame.Attempt([load]));
            FailureKind? expected = plain.IsMechanism ? FailureKind.Mechanism : plain.IsOverloaded ? FailureKind.UnheldRotation : null;
            Assert.Equal(expected, outcome.Failure?.Kind);
            var moved = plain.Translation(load.Node);
            if (outcome.Succeeded) Within(1e-12 + 1e-6 * moved.Length, moved, outcome.Value.Moved(load.Node).Translation);
            _ = expected switch { null => standing++, FailureKind.Mechanism => falling++, _ => spinning++ };
        });
        Assert.All([standing, falling, spinning], count => Assert.True(count > 25, $"{standing}, {falling}, {spinning}"));
    }

    [Fact]
    public void Stiffnesses_a_million_times_apart_do_not_change_the_verdict() => RandomFrames.Check(500, random =>
    {
        var frame = Hinged(random);
        var uneven = frame with { Bars = [.. frame.Bars.Select(bar => bar.Stiffer(Math.Pow(1000, random.Next(3))))] };
        FrameLoad[] loads = [new NodeForce(frame.Nodes.Length - 1, random.Vector(1)), new BarStrain(0, 1e-4, 1e-4)];
        Assert.Equal(frame.Attempt(loads).Failure?.Kind, uneven.Attempt(loads).Failure?.Kind);
    });

    private static Frame Hinged(Random random)
    {
        var cells = Enumerable.Range(0, 18).ToArray();
        random.Shuffle(cells);
        var count = random.Next(3, 8);
        var bars = Enumerable.Range(1, count - 1).SelectMany(node => Enumerable.Range(0, node)
            .Where(other => other == node - 1 || random.Next(3) > 0)
            .Select(other => Bar(other, node, AnyReleases()) with { GIt = EI / 2 }));
        var frame = new Frame(
            [.. cells[..count].Select(cell => new Vec3(cell % 3, cell / 3 % 3, cell / 9))],
            [.. bars],
            [.. Enumerable.Range(0, random.Next(1, 4))
                .Select(node => new FrameSupport(node, Pinned | (Freedoms)(random.Next(8) << 3 & random.Next(64))))]);
        return random.Next(2) == 0 ? frame.Skewed() : frame;

        Releases AnyReleases() => random.Next(5) switch
        {
            0 => default,
            1 => Releases.Truss,
            2 or 3 => new(Freedoms.Ry | Freedoms.Rz, Freedoms.Ry | Freedoms.Rz),
            _ => RandomFrames.StableReleases(random, 0.3),
        };
    }

    private static Frame ThreeHinges(double rise) =>
        new([default, new(1, 0, rise), X(2)], [Bar(0, 1, HingeAtEnd), Bar(1, 2)], [new(0, Pinned), new(2, Pinned)], true);

    private static Frame Linked(double stiffer) =>
        new Frame([default, X(5), X(5.1)], [Bar(0, 1), Bar(1, 2).Stiffer(stiffer)], [new(0, Fixed)]).Skewed();

    private static (FailureKind, int, Freedoms) Named(StaticsFailure failure) => (failure.Kind, failure.Node, failure.Direction);
}
