using System.Numerics;
using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>
/// A valid frame, made ready for the equations. The unknowns are numbered node by node, ux to rz, and then floor by floor.
/// </summary>
internal sealed class AssembledFrame
{
    public AssembledFrame(Frame frame, CancellationToken cancellation = default)
    {
        Frame = frame;
        Elements = [.. frame.Bars.Select(bar => new BarStiffness(bar, frame.Nodes[bar.Start], frame.Nodes[bar.End]))];
        var plane = frame.IsPlane ? Joint.OutOfPlane : Freedoms.None;
        Joints = new Joint[frame.Nodes.Length];
        Array.Fill(Joints, new(default, Triad.Global, plane));
        foreach (var support in frame.Supports)
            Joints[support.Node] = new(support, Triad.OfSupport(support.Slope), support.Restrained | plane);
        Floors = [.. frame.Floors.Where(nodes => nodes.Length > 1).Select(nodes => new RigidFloor([.. nodes], frame, Joints))];
        // A floor holds its nodes' rz as a support would, so none of those is idle.
        var tied = Floors.SelectMany(floor => floor.Nodes).Select(node => (Node: node, Joints[node].Restrained)).ToList();
        foreach (var (node, restrained) in tied) Joints[node] = Joints[node] with { Restrained = restrained | Freedoms.Rz };
        SpinGroups = IdleRotations.Mark(Joints, Elements, cancellation);
        foreach (var (node, restrained) in tied) Joints[node] = Joints[node] with { Restrained = restrained, Tied = RigidFloor.Tied };
        UnknownCount = Joints.Sum(joint => BitOperations.PopCount((uint)joint.Own)) + Floors.Sum(floor => floor.Free.Length);

        var extent = frame.Nodes.Select(node => (node - frame.Nodes[0]).Length).DefaultIfEmpty().Max();
        Extent = extent > 0 ? extent : 1;
    }

    public Frame Frame { get; }

    public BarStiffness[] Elements { get; }

    public Joint[] Joints { get; }

    public RigidFloor[] Floors { get; }

    /// <summary>For each node, the least of the nodes with which it could spin.</summary>
    public int[] SpinGroups { get; }

    public int UnknownCount { get; }

    /// <summary>m. The length that makes moments comparable with forces, and translations with rotations.</summary>
    public double Extent { get; }

    /// <param name="geometry">Null at first order.</param>
    /// <param name="grounding">kN/m, by node: added along each translation, as −ω²·m is in a free vibration.</param>
    public BlockMatrix Stiffness(CondensedGeometry? geometry = null, double[]? grounding = null)
    {
        var matrix = new BlockMatrix(
            [.. Joints.Select(joint => BitOperations.PopCount((uint)joint.Unknown))],
            [.. Elements.Select(bar => (bar.Start, bar.End)), .. geometry?.Springs.Select(spring => (spring.From, spring.To)) ?? []]);
        foreach (var bar in Elements) AddBar(matrix, bar);
        for (var node = 0; node < Joints.Length; node++)
            if (Joints[node].HasSprings) AddSprings(matrix, node);
        geometry?.AddTo(matrix, this);
        for (var node = 0; node < grounding?.Length; node++)
        {
            for (var k = 0; k < BitOperations.PopCount((uint)(Joints[node].Unknown & Freedoms.Translations)); k++)
                matrix.Block(node, node)[k * (matrix.Graph.Weights[node] + 1)] += grounding[node];
        }

        return Floors.Length == 0 ? matrix : FloorReduction.Of(matrix, Joints, Floors);
    }

    /// <summary>Writes the part of the nodes' forces that works on each unknown, from a place on and in strides.</summary>
    public void Gather(Wrench[] forces, Span<double> vector, int at, int stride)
    {
        for (var node = 0; node < Joints.Length; node++)
        {
            var joint = Joints[node];
            for (var freedom = 0; freedom < 6; freedom++)
            {
                if (!Joint.Has(joint.Own, freedom)) continue;
                vector[at] = joint.Component(forces[node], freedom);
                at += stride;
            }
        }

        foreach (var floor in Floors)
        {
            floor.Gather(forces, vector, at, stride);
            at += floor.Free.Length * stride;
        }
    }

    /// <summary>The transpose of <see cref="Gather"/>: sets the nodes' movements from the unknowns.</summary>
    public void Scatter(ReadOnlySpan<double> vector, int at, int stride, Movement[] movements)
    {
        for (var node = 0; node < Joints.Length; node++)
        {
            var joint = Joints[node];
            movements[node] = default;
            for (var freedom = 0; freedom < 6; freedom++)
            {
                if (!Joint.Has(joint.Own, freedom)) continue;
                movements[node] += vector[at] * joint.Unit(freedom);
                at += stride;
            }
        }

        foreach (var floor in Floors)
        {
            floor.Scatter(vector, at, stride, movements);
            at += floor.Free.Length * stride;
        }
    }

    /// <summary>K = Bᵀ·k·B, where a column of B is the bar's deformation under a unit movement of one unknown.</summary>
    private void AddBar(BlockMatrix matrix, BarStiffness bar)
    {
        Span<BasicForces> columns = stackalloc BasicForces[12];
        var count = 0;
        for (var freedom = 0; freedom < 6; freedom++)
            if (Joint.Has(Joints[bar.Start].Unknown, freedom)) columns[count++] = bar.Deformation(Joints[bar.Start].Unit(freedom), default);
        var split = count;
        for (var freedom = 0; freedom < 6; freedom++)
            if (Joint.Has(Joints[bar.End].Unknown, freedom)) columns[count++] = bar.Deformation(default, Joints[bar.End].Unit(freedom));

        Span<BasicForces> forces = stackalloc BasicForces[12];
        for (var i = 0; i < count; i++) forces[i] = bar.Stiffness(columns[i]);
        AddProducts(matrix.Block(bar.Start, bar.Start), columns[..split], forces[..split]);
        AddProducts(matrix.Block(bar.Start, bar.End), columns[..split], forces[split..count]);
        AddProducts(matrix.Block(bar.End, bar.Start), columns[split..count], forces[..split]);
        AddProducts(matrix.Block(bar.End, bar.End), columns[split..count], forces[split..count]);
    }

    private static void AddProducts(Span<double> block, ReadOnlySpan<BasicForces> rows, ReadOnlySpan<BasicForces> columns)
    {
        var at = 0;
        foreach (ref readonly var row in rows)
            foreach (ref readonly var column in columns) block[at++] += row.Dot(column);
    }

    private void AddSprings(BlockMatrix matrix, int node)
    {
        var joint = Joints[node];
        var unknowns = Enumerable.Range(0, 6).Where(freedom => Joint.Has(joint.Unknown, freedom)).ToArray();
        var block = matrix.Block(node, node);
        var at = 0;
        foreach (var row in unknowns)
            foreach (var column in unknowns) block[at++] += joint.Component(joint.SpringForce(joint.Unit(column)), row);
    }
}
