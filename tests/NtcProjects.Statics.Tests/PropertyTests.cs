using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>Laws that hold for any frame, tried on random ones with every kind of load, release and support.</summary>
public class PropertyTests
{
    private const int Samples = 150;

    /// <summary>kN or kNm, and m or rad; the values themselves reach hundreds and tenths.</summary>
    private const double ForceTolerance = 1e-6, MovementTolerance = 1e-8;

    [Fact]
    public void Reactions_balance_the_loads() => RandomFrames.Check(Samples, random =>
    {
        var frame = RandomFrames.Stable(random);
        var equilibrium = frame.Solve(RandomFrames.Loads(random, frame)).Equilibrium(0);
        Assert.True(equilibrium.Loads.Force.Length > 0.1);
        Same(default, equilibrium.Residual);
    });

    [Fact]
    public void A_load_here_moves_there_as_a_load_there_moves_here() => RandomFrames.Check(Samples, random =>
    {
        var frame = RandomFrames.Stable(random);
        var bar = random.Next(frame.Bars.Length);
        var onBar = new BarForce(bar, random.Between(0, frame.Length(bar)), random.Vector(1), Basis: LoadBasis.Local);
        var onNode = new NodeForce(random.Next(frame.Nodes.Length), random.Vector(1), random.Vector(1));
        var solution = frame.SolveAll([onBar], [onNode]);
        var node = solution.Displacements(0)[onNode.Node];
        var work = onNode.Force.Dot(node.Translation) + onNode.Moment.Dot(node.Rotation);
        Assert.Equal(work, onBar.Force.Dot(Deflection(solution.Bar(bar).Case(1), onBar.At)), 1e-11);
    });

    [Fact]
    public void Turning_and_shifting_the_whole_frame_turns_the_answer() => RandomFrames.Check(Samples, random =>
    {
        var frame = RandomFrames.Stable(random, canTurn: true);
        var loads = RandomFrames.Loads(random, frame, canTurn: true);
        var (turn, shift) = (Triad.OfBar(default, random.Vector(1), random.Between(-3, 3)), random.Vector(1000));
        Vec3[] nodes = [.. frame.Nodes.Select(node => turn.ToGlobal(node) + shift)];
        var turned =
            frame with { Nodes = [.. nodes], Bars = [.. frame.Bars.Select((bar, i) => bar.WithY(nodes, turn.ToGlobal(frame.Axes(i).Y)))] };
        var (before, after) = (frame.Solve(loads), turned.Solve(Array.ConvertAll(loads, load => load switch
        {
            NodeForce f => f with { Force = turn.ToGlobal(f.Force), Moment = turn.ToGlobal(f.Moment) },
            BarForce { Basis: LoadBasis.Global } f => f with { Force = turn.ToGlobal(f.Force), Moment = turn.ToGlobal(f.Moment) },
            BarLineLoad { Basis: LoadBasis.Global } q => q with { AtFrom = turn.ToGlobal(q.AtFrom), AtTo = turn.ToGlobal(q.AtTo) },
            _ => load,
        })));

        for (var node = 0; node < nodes.Length; node++)
        {
            Within(MovementTolerance, turn.ToGlobal(before.Moved(node).Translation), after.Moved(node).Translation);
            Same(new(turn.ToGlobal(before.Reaction(node).Force), turn.ToGlobal(before.Reaction(node).Moment)), after.Reaction(node));
        }

        for (var bar = 0; bar < frame.Bars.Length; bar++)
            SameSection(before.Along(bar), after.Along(bar), random.Between(0, frame.Length(bar)));
    });

    [Fact]
    public void Reversing_a_bar_changes_only_its_signs() => RandomFrames.Check(Samples, random =>
    {
        // Local z is kept, so x and y change sign.
        var frame = RandomFrames.Stable(random);
        var (loads, index) = (RandomFrames.Loads(random, frame), random.Next(frame.Bars.Length));
        var (bar, length) = (frame.Bars[index], frame.Length(index));
        var reversed =
            bar with { Start = bar.End, End = bar.Start, Releases = new(bar.Releases.End, bar.Releases.Start), EIyz = -bar.EIyz };
        var other = frame with { Bars = frame.Bars.SetItem(index, reversed.WithY(frame.Nodes, -frame.Axes(index).Y)) };
        var (before, after) = (frame.Solve(loads), other.Solve(Array.ConvertAll(loads, load => load switch
        {
            BarLoad { Bar: var on } when on != index => load,
            BarForce f => f with { At = length - f.At, Force = Flip(f.Force, f.Basis), Moment = Flip(f.Moment, f.Basis) },
            BarLineLoad q =>
                new BarLineLoad(index, Flip(q.AtTo, q.Basis), Flip(q.AtFrom, q.Basis), length - q.To!.Value, length - q.From, q.Basis),
            BarStrain strain => strain with { CurvatureZ = -strain.CurvatureZ },
            _ => load,
        })));

        SameNodes(before, after, frame.Nodes.Length, node => node);
        var x = random.Between(0, length);
        var forces = before.Along(index).ForcesAt(x);
        Same(forces with { Vz = -forces.Vz, Mz = -forces.Mz }, after.Along(index).ForcesAt(length - x));
        Within(MovementTolerance, Flip(Deflection(before.Along(index), x), LoadBasis.Local), Deflection(after.Along(index), length - x));

        static Vec3 Flip(Vec3 v, LoadBasis basis) => basis == LoadBasis.Local ? new(-v.X, -v.Y, v.Z) : v;
    });

    [Fact]
    public void Splitting_a_bar_changes_nothing() => RandomFrames.Check(Samples, random =>
    {
        var frame = RandomFrames.Stable(random);
        var (loads, index) = (RandomFrames.Loads(random, frame), random.Next(frame.Bars.Length));
        var (bar, cut) = (frame.Bars[index], random.Between(0.1, 0.9) * frame.Length(index));
        var (middle, rest) = (frame.Nodes.Length, frame.Bars.Length);
        var split = frame with
        {
            Nodes = frame.Nodes.Add(frame.Nodes[bar.Start] + cut * frame.Axes(index).X),
            Bars = frame.Bars.SetItem(index, bar with { End = middle, Releases = new(bar.Releases.Start, Freedoms.None) })
                .Add(bar with { Start = middle, Releases = new(Freedoms.None, bar.Releases.End) }),
        };
        var (before, after) = (frame.Solve(loads), split.Solve([.. loads.SelectMany(Share)]));

        SameNodes(before, after, frame.Nodes.Length, node => node);
        SameSection(before.Along(index), after.Along(index), cut / 3);
        SameSection(before.Along(index), after.Along(rest), cut + 0.05 * cut, cut);
        Within(MovementTolerance, frame.Axes(index).ToGlobal(Deflection(before.Along(index), cut)), after.Moved(middle).Translation);

        FrameLoad[] Share(FrameLoad load) => load switch
        {
            BarLoad { Bar: var on } when on != index => [load],
            BarForce f when f.At > cut => [f with { Bar = rest, At = f.At - cut }],
            BarLineLoad q when q.From > cut => [q with { Bar = rest, From = q.From - cut, To = q.To - cut }],
            BarLineLoad q when q.To > cut && q.AtFrom + (cut - q.From) / (q.To.Value - q.From) * (q.AtTo - q.AtFrom) is var atCut =>
                [q with { To = cut, AtTo = atCut }, q with { Bar = rest, From = 0, To = q.To - cut, AtFrom = atCut }],
            BarStrain strain => [strain, strain with { Bar = rest }],
            _ => [load],
        };
    });

    [Fact]
    public void Renumbering_the_nodes_changes_nothing() => RandomFrames.Check(Samples, random =>
    {
        var frame = RandomFrames.Stable(random);
        var (loads, number) = (RandomFrames.Loads(random, frame), Enumerable.Range(0, frame.Nodes.Length).ToArray());
        random.Shuffle(number);
        var renumbered = new Frame(
            [.. frame.Nodes.Index().OrderBy(node => number[node.Index]).Select(node => node.Item)],
            [.. frame.Bars.Select(bar => bar with { Start = number[bar.Start], End = number[bar.End] })],
            [.. frame.Supports.Select(support => support with { Node = number[support.Node] })]);
        var after = renumbered.Solve(Array.ConvertAll(loads, load => load switch
        {
            NodeForce force => force with { Node = number[force.Node] },
            SupportMovement settlement => settlement with { Node = number[settlement.Node] },
            _ => load,
        }));
        SameNodes(frame.Solve(loads), after, number.Length, node => number[node]);
    });

    [Fact]
    public void A_combination_is_the_answer_to_its_loads_together() => RandomFrames.Check(Samples, random =>
    {
        var frame = RandomFrames.Stable(random);
        FrameLoad[][] cases = [.. Enumerable.Range(0, 10).Select(_ => RandomFrames.Loads(random, frame))];
        var bar = random.Next(frame.Bars.Length);
        var responses = frame.SolveAll(cases).Bar(bar);
        var used = Enumerable.Repeat(double.NaN, responses.Size + 3).ToArray();
        var together = frame.Solve([.. cases[1], .. cases[9], .. cases[9]]).Along(bar);
        SameSection(together, responses.Combine([0, 1, 0, 0, 0, 0, 0, 0, 0, 2], used), random.Between(0, frame.Length(bar)));
    });

    [Fact]
    public void Extremes_are_reached_and_never_passed() => RandomFrames.Check(Samples, random =>
    {
        var frame = RandomFrames.Stable(random);
        var response = frame.Solve(RandomFrames.Loads(random, frame)).Along(random.Next(frame.Bars.Length));
        foreach (var quantity in Enum.GetValues<Quantity>())
        {
            var (min, max) = response.Extremes(quantity);
            var rounding = 1e-11 * (1 + max.Value - min.Value);
            Assert.Equal(min.Value, response.At(quantity, min.X, min.Side), rounding);
            Assert.Equal(max.Value, response.At(quantity, max.X, max.Side), rounding);
            var samples = Enumerable.Range(0, 401).Select(i => response.At(quantity, response.Length * i / 400)).ToArray();
            Assert.True(samples.Min() >= min.Value - rounding && samples.Max() <= max.Value + rounding, quantity.ToString());
        }
    });

    private static Vec3 Deflection(BarResponse bar, double x) =>
        new(bar.At(Quantity.Dx, x), bar.At(Quantity.Dy, x), bar.At(Quantity.Dz, x));

    private static void SameNodes(FrameSolution before, FrameSolution after, int count, Func<int, int> number)
    {
        for (var node = 0; node < count; node++)
        {
            Within(MovementTolerance, before.Moved(node).Translation, after.Moved(number(node)).Translation);
            Within(MovementTolerance, before.Moved(node).Rotation, after.Moved(number(node)).Rotation);
            Same(before.Reaction(node), after.Reaction(number(node)));
        }
    }

    private static void SameSection(BarResponse before, BarResponse after, double x, double newStart = 0)
    {
        Same(before.ForcesAt(x), after.ForcesAt(x - newStart));
        Within(MovementTolerance, Deflection(before, x), Deflection(after, x - newStart));
    }

    private static void Same(InternalForces a, InternalForces b) =>
        Same(new Wrench(new(a.N, a.Vy, a.Vz), new(a.T, a.My, a.Mz)), new Wrench(new(b.N, b.Vy, b.Vz), new(b.T, b.My, b.Mz)));

    private static void Same(Wrench expected, Wrench actual)
    {
        Within(ForceTolerance, expected.Force, actual.Force);
        Within(ForceTolerance, expected.Moment, actual.Moment);
    }
}
