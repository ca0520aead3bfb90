using System.Runtime.Intrinsics;
using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>A mode of sway, by how far the ends of each bay move apart across it. Its size and its sign mean nothing.</summary>
/// <param name="Factor">With the compressions on the chords alone: up to a fifth above the critical factor.</param>
/// <param name="Drifts">By bay; zero where it is not compressed.</param>
public sealed record SwayShape(double Factor, double[] Drifts);

/// <summary>The lowest modes of sway, to shape imperfections by: the largest values of D^½·F·D^½, with F the bays' flexibility.</summary>
public static class SwayShapes
{
    private const int Vectors = 64;

    /// <summary>Factors this close are taken as one, whose shapes may be mixed at will.</summary>
    private const double Alike = 1.03;

    /// <summary>Those under a factor, lowest first. Parts of the frame that buckle alike and apart each get a shape of their own.</summary>
    public static IReadOnlyList<SwayShape> Below(
        FactorisedFrame frame, IReadOnlyList<AxialForce?> forces, IReadOnlyList<Bay> bays, double limit, CancellationToken cancellation)
    {
        var pushed = bays.Select((bay, index) => (Index: index, Stiffness: -bay.ChordStiffness(frame.Frame, forces)))
            .Where(one => one.Stiffness > 0)
            .Select(one =>
                (one.Index, Root: Math.Sqrt(one.Stiffness), Bay: bays[one.Index], Across: bays[one.Index].Direction(frame.Frame)))
            .ToArray();
        var lanczos = new BlockLanczos(pushed.Length, Apply);
        lanczos.Grow(Vectors);
        var found = lanczos.Converged(tolerance: 0.2).TakeWhile(pair => pair.Value * limit > 1).ToList();

        List<SwayShape> shapes = [];
        while (shapes.Count < found.Count)
        {
            var value = found[shapes.Count].Value;
            var alike = found.Skip(shapes.Count).TakeWhile(pair => pair.Value * Alike >= value).Select(pair => lanczos.Expand(pair.Vector));
            foreach (var vector in Separated([.. alike]))
            {
                var drifts = new double[bays.Count];
                for (var i = 0; i < pushed.Length; i++) drifts[pushed[i].Index] = vector[i] / pushed[i].Root;
                shapes.Add(new(1 / value, drifts));
            }
        }

        return shapes;

        double[][] Apply(List<double[]> block)
        {
            cancellation.ThrowIfCancellationRequested();
            var (lanes, nodes) = (new Vector512<double>[frame.Factor.Order], frame.Frame.Nodes.Length);
            for (var lane = 0; lane < block.Count; lane++)
            {
                var loads = new Wrench[nodes];
                foreach (var (i, (_, root, bay, across)) in pushed.Index())
                {
                    loads[bay.Nodes[^1]] += new Wrench(block[lane][i] * root * across);
                    loads[bay.Nodes[0]] -= new Wrench(block[lane][i] * root * across);
                }

                frame.Structure.Gather(loads, Cholesky.Scalars(lanes), lane, Cholesky.Lanes);
            }

            frame.Factor.Solve(lanes);
            var moved = new Movement[nodes];
            return [.. block.Select((_, lane) =>
            {
                frame.Structure.Scatter(Cholesky.Scalars(lanes), lane, Cholesky.Lanes, moved);
                return Array.ConvertAll(pushed, one =>
                    one.Root * one.Across.Dot(moved[one.Bay.Nodes[^1]].Translation - moved[one.Bay.Nodes[0]].Translation));
            })];
        }
    }

    /// <summary>Gauss–Jordan elimination: each vector is cleared from the place where another is largest.</summary>
    private static double[][] Separated(double[][] vectors)
    {
        foreach (var vector in vectors)
        {
            var pivot = vector.Index().MaxBy(entry => Math.Abs(entry.Item)).Index;
            foreach (var other in vectors.Where(other => other != vector)) Dense.Add(-other[pivot] / vector[pivot], vector, other);
        }

        return vectors;
    }
}
