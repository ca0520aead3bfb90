using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>
/// A sideways shape u imagined for some nodes of a chain, with the forces that its thrust would then exert, P·Δu/a on each bay. If they
/// move the frame by r·u, it buckles in that shape under 1/r times the thrust. In kN and m.
/// </summary>
internal sealed class TrialShape
{
    private readonly double[] positions;

    /// <param name="nodes">Of the chain, in order.</param>
    /// <param name="leastThrust">Taken where the chain's own is less.</param>
    public TrialShape(ChainRestraints restraints, int[] nodes, double[] shape, double leastThrust = 0)
    {
        (Restraints, Nodes, Shape, Forces) = (restraints, nodes, shape, new double[nodes.Length]);
        positions = Array.ConvertAll(nodes, node => restraints.Chain.Positions[node]);
        for (var i = 0; i + 1 < nodes.Length; i++)
        {
            var thrust = Math.Max(restraints.Thrust(nodes[i], nodes[i + 1]), leastThrust);
            var shear = thrust * (shape[i + 1] - shape[i]) / (positions[i + 1] - positions[i]);
            (Forces[i], Forces[i + 1]) = (Forces[i] - shear, Forces[i + 1] + shear);
        }
    }

    public ChainRestraints Restraints { get; }
    public int[] Nodes { get; }
    public double[] Shape { get; }
    public double[] Forces { get; }

    public IEnumerable<FrameLoad> Loads =>
        Nodes.Select((node, i) => new NodeForce(Restraints.Chain.Nodes[node], Forces[i] * Restraints.Direction(node), default));

    /// <summary>The whole chain leaning over, by one radian.</summary>
    public static TrialShape Leaning(ChainRestraints restraints, int[] nodes, double leastThrust = 0) =>
        new(restraints, nodes, Array.ConvertAll(nodes, node => restraints.Chain.Positions[node]), leastThrust);

    /// <summary>
    /// Waves between the outermost nodes: a zigzag, one half-wave, two, and then ever more in steps of three. Waves between those
    /// buckle under a thrust that differs little.
    /// </summary>
    public static IEnumerable<TrialShape> Waves(ChainRestraints restraints, int[] nodes)
    {
        var (along, inner) = (restraints.Chain.Positions, nodes.Length - 2);
        TrialShape Of(Func<int, double> shape) =>
            new(restraints, nodes, [0, .. Enumerable.Range(1, inner).Select(shape), 0]);
        double Share(int i) => (along[nodes[i]] - along[nodes[0]]) / (along[nodes[^1]] - along[nodes[0]]);

        yield return Of(i => i % 2 == 1 ? 1 : -1);
        for (var waves = 1; waves < inner; waves = waves == 1 ? 2 : 3 * waves)
        {
            var count = waves;
            yield return Of(i => Math.Sin(count * Math.PI * Share(i)));
        }
    }

    /// <summary>
    /// r at an inner node. The movement is measured from rest, from the chain's ends and from the neighbours, and the least counts: the
    /// others hold the sway of the frame, or the movement of a softer node. Zero near a point where the shape has none.
    /// </summary>
    public double RatioAt(int i, ReadOnlySpan<Movement> moved)
    {
        if (Math.Abs(Shape[i]) < 0.3 || Forces[i] * Shape[i] <= 0) return 0;
        var direct = Math.Abs(Moved(i, i, moved) / Shape[i]);
        return Math.Min(direct, Math.Min(RatioBetween(i, 0, Nodes.Length - 1, moved), RatioBetween(i, i - 1, i + 1, moved)));
    }

    /// <summary>r for the leaning of one bay.</summary>
    public double RatioOfBay(int i, ReadOnlySpan<Movement> moved) =>
        Math.Abs((Moved(i + 1, i, moved) - Moved(i, i, moved)) / (Shape[i + 1] - Shape[i]));

    /// <summary>How far a node turns, in the plane that it is pushed in.</summary>
    public double Rotation(int i, ReadOnlySpan<Movement> moved) => Math.Abs(
        moved[Restraints.Chain.Nodes[Nodes[i]]].Rotation.Dot(Restraints.Chain.AxisAt(Nodes[i], 0).Cross(Restraints.Direction(Nodes[i]))));

    /// <summary>The part of the force on a node that the chain's own bars take, and not the rest of the frame.</summary>
    public double OwnShare(int i, Connectivity frame, FrameSolution solution, int loadCase)
    {
        var (chain, taken) = (Restraints.Chain, default(Vec3));
        foreach (var bar in chain.BarsAt(Nodes[i])) taken += frame.ForceOn(bar, chain.Nodes[Nodes[i]], solution.Bar(bar).Case(loadCase));
        return taken.Dot(Restraints.Direction(Nodes[i])) / Forces[i];
    }

    private double RatioBetween(int i, int from, int to, ReadOnlySpan<Movement> moved)
    {
        var share = (positions[i] - positions[from]) / (positions[to] - positions[from]);
        var imagined = Shape[i] - double.Lerp(Shape[from], Shape[to], share);
        return imagined == 0 ? double.PositiveInfinity
            : Math.Abs((Moved(i, i, moved) - double.Lerp(Moved(from, i, moved), Moved(to, i, moved), share)) / imagined);
    }

    private double Moved(int i, int alongThatOf, ReadOnlySpan<Movement> moved) =>
        moved[Restraints.Chain.Nodes[Nodes[i]]].Translation.Dot(Restraints.Direction(Nodes[alongThatOf]));
}
