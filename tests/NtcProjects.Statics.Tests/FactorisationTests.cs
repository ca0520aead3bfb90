using System.Runtime.Intrinsics;
using NtcProjects.Statics.Sparse;
using static NtcProjects.Statics.Tests.FrameBuilder;

namespace NtcProjects.Statics.Tests;

/// <summary>The fast factorisation gives the plain answer, on any number of threads.</summary>
public class FactorisationTests
{
    [Fact]
    public void A_building_moves_as_by_the_plain_dense_method()
    {
        var frame = Building(4).Skewed();
        var random = new Random(1);
        NodeForce[] loads =
            [.. Enumerable.Range(0, frame.Nodes.Length).Select(node => new NodeForce(node, random.Vector(9), random.Vector(9)))];
        var (plain, solution) = (new ReferenceSolver(frame, loads), frame.Solve(loads));
        for (var node = 0; node < frame.Nodes.Length; node++)
        {
            Near(plain.Translation(node), solution.Moved(node).Translation);
            Near(plain.Rotation(node), solution.Moved(node).Rotation);
        }
    }

    /// <summary>On the factor itself, since the solver's refinement would mend a small error in it.</summary>
    [Fact]
    public void One_solve_recovers_a_known_vector_on_graphs_of_any_shape() => RandomFrames.Check(60, random =>
    {
        var (count, shape) = (random.Next(1, 160), random.Next(4));
        var edges = Enumerable.Range(0, random.Next(6 * count)).Select(i => shape switch
        {
            0 => (random.Next(count), random.Next(count)),
            1 => (i % count, (i + random.Next(9)) % count),
            2 => (i % 2 == 0 ? 0 : (i / 2 + 1) % count, i / 2 % count),
            _ => (i % count, i % count / 12 * 12 + random.Next(Math.Min(12, count - i % count / 12 * 12))),
        }).ToArray();
        var matrix = Dominant(random, [.. Enumerable.Range(0, count).Select(_ => random.Next(7))], edges);
        var known = new Vector512<double>[matrix.Order];
        foreach (ref var value in Cholesky.Scalars(known)) value = random.Between(-1, 1);

        var found = matrix.Multiply(known);
        Cholesky.Factorise(matrix, PivotRule.LostInRounding, new(2, null, Token)).Solve(found);
        Assert.All(known.Zip(found),
            pair => Assert.True(Vector512.LessThanAll(Vector512.Abs(pair.First - pair.Second), Vector512.Create(1e-12))));
    });

    [Fact]
    public void Neither_the_threads_nor_the_other_load_cases_change_a_bit()
    {
        var frame = Building(8).Skewed();
        var random = new Random(1);
        FrameLoad[][] cases = [.. Enumerable.Range(0, 20).Select(_ => RandomFrames.Loads(random, frame))];
        var alone = Solve(1, [cases[13]]);
        foreach (var threads in new[] { 1, 2, 7 })
        {
            var solution = Solve(threads, cases);
            Assert.True(alone.Displacements(0).SequenceEqual(solution.Displacements(13)));
            Assert.True(alone.Reactions(0).SequenceEqual(solution.Reactions(13)));
        }

        FrameSolution Solve(int threads, FrameLoad[][] some) =>
            FactorisedFrame.Of(frame, null, threads, Token).Value!.Solve(some, null, threads, Token).Value!;
    }

    [Fact]
    public void A_kept_factor_serves_many_threads_at_once()
    {
        var factorised = FactorisedFrame.Of(Chain(X(4), 40, Fixed, Freedoms.None), cancellation: Token).Value!;
        Parallel.For(1, 100, load =>
            Near(Z(load * 64 / (3 * EI)),
                factorised.Solve([[new NodeForce(40, Z(load))]], cancellation: Token).Value!.Moved(40).Translation));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Dissection_needs_far_less_work_than_a_band(bool tieEachFloorToOneNode)
    {
        var frame = Building(11);
        var ties = Enumerable.Range(144, 11 * 144).Where(node => tieEachFloorToOneNode && node % 144 != 66);
        frame = frame with { Bars = frame.Bars.AddRange(ties.Select(node => Bar(node / 144 * 144 + 66, node))) };

        // Numbered floor by floor, the 6·12²·11 unknowns have a half band of 6·12², and take n·b²/2 multiplications.
        var pattern = SymbolicFactor.Of(new AssembledFrame(frame, Token).Stiffness().Graph, Token);
        Assert.InRange(pattern.Panels.Sum(panel => panel.Cost), 1, 9504L * 864 * 864 / 2 / 3);
    }

    [Fact]
    public void Progress_rises_to_one()
    {
        var heard = new List<double>();
        Assert.True(FactorisedFrame.Of(Building(6), new Listener(heard.Add), 3, Token).Succeeded);
        Assert.InRange(heard.Count, 10, 100);
        Assert.Equal(heard.Order(), heard);
        Assert.Equal(1, heard[^1]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Cancelling_half_way_stops_every_thread(int threads)
    {
        using var source = new CancellationTokenSource();
        var listener = new Listener(share => { if (share > 0.5) source.Cancel(); });
        Assert.ThrowsAny<OperationCanceledException>(() => FactorisedFrame.Of(Building(7), listener, threads, source.Token));
        var factorised = FactorisedFrame.Of(Building(1), cancellation: Token).Value!;
        Assert.ThrowsAny<OperationCanceledException>(() => factorised.Solve([[]], null, threads, source.Token));
    }

    /// <summary>A random symmetric matrix whose diagonal outweighs the rest of each row.</summary>
    private static BlockMatrix Dominant(Random random, int[] sizes, (int, int)[] edges)
    {
        var matrix = new BlockMatrix(sizes, edges);
        for (var v = 0; v < sizes.Length; v++) Couple(v, v);
        foreach (var (a, b) in edges) Couple(a, b);
        return matrix;

        void Couple(int a, int b)
        {
            for (var entry = 0; entry < sizes[a] * sizes[b]; entry++)
            {
                var (i, j, value) = (entry / sizes[b], entry % sizes[b], random.Between(-1, 1));
                matrix.Block(a, b)[i * sizes[b] + j] += value;
                matrix.Block(b, a)[j * sizes[a] + i] += value;
                matrix.Block(a, a)[i * (sizes[a] + 1)] += 1.1;
                matrix.Block(b, b)[j * (sizes[b] + 1)] += 1.1;
            }
        }
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, hears at once.</summary>
    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
