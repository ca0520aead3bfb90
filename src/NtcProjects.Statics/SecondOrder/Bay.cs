namespace NtcProjects.Statics;

/// <summary>Bars end to end between two nodes that hold them in one direction. A bar has a bay for each direction across it.</summary>
/// <param name="Nodes">In order; bar i lies between nodes i and i + 1.</param>
/// <param name="Directions">By bar: a unit vector across it, in global axes, pointing to the same side all along.</param>
public sealed record Bay(int[] Nodes, int[] Bars, Vec3[] Directions)
{
    /// <summary>Every bar as a bay of its own, along its y and z; in a plane frame, within the plane.</summary>
    public static IEnumerable<Bay> OfEachBar(Frame frame) =>
        from bar in frame.Bars.Index()
        let axes = Triad.OfBar(frame.Nodes[bar.Item.Start], frame.Nodes[bar.Item.End], bar.Item.Roll)
        from direction in frame.IsPlane ? [axes.X.Cross(Triad.Global.Y)] : (Vec3[])[axes.Y, axes.Z]
        select new Bay([bar.Item.Start, bar.Item.End], [bar.Index], [direction]);

    /// <summary>Within about 3°, in the plane that it bends in. A curved bay is an arch, whose bowing is not that of a strut.</summary>
    public bool IsStraight => Array.TrueForAll(Directions, direction => direction.Dot(Directions[0]) > 0.9986);

    /// <summary>The mean of the directions, square to the line between the bay's ends.</summary>
    public Vec3 Direction(Frame frame)
    {
        if (Bars.Length == 1) return Directions[0];
        var (chord, sum) = (frame.Nodes[Nodes[^1]] - frame.Nodes[Nodes[0]], default(Vec3));
        for (var i = 0; i < Bars.Length; i++) sum += LengthOf(frame, i) * Directions[i];
        if (chord.Length > 0) sum -= sum.Dot(chord) / chord.Dot(chord) * chord;
        return sum.Length > 0 ? sum / sum.Length : Directions[0];
    }

    public double Length(Frame frame)
    {
        var sum = 0.0;
        for (var i = 0; i < Bars.Length; i++) sum += LengthOf(frame, i);
        return sum;
    }

    /// <summary>∫N dx/L², in kN/m: what the axial forces add to the stiffness against a movement of one end across the bay.</summary>
    public double ChordStiffness(Frame frame, IReadOnlyList<AxialForce?> forces)
    {
        var (sum, length) = (0.0, Length(frame));
        for (var i = 0; i < Bars.Length; i++) sum += LengthOf(frame, i) * (forces[Bars[i]]?.Mean ?? 0);
        return sum / (length * length);
    }

    internal double LengthOf(Frame frame, int i) => (frame.Nodes[Nodes[i + 1]] - frame.Nodes[Nodes[i]]).Length;
}

/// <summary>The axial forces that second order is taken under.</summary>
/// <param name="Forces">By bar; null for none.</param>
/// <param name="Bays">
/// Null for the whole of second order. With bays, sway alone: no bay may buckle between its ends, and its moments are not amplified
/// between them.
/// </param>
public sealed record Prestress(IReadOnlyList<AxialForce?> Forces, IReadOnlyList<Bay>? Bays = null);
