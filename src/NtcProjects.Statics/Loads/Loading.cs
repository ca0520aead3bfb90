namespace NtcProjects.Statics;

/// <summary>One load case, sorted by the node or bar that each load acts on.</summary>
internal sealed class Loading(AssembledFrame structure)
{
    /// <summary>The share of a load that may point out of a plane frame's plane through rounding.</summary>
    private const double OutOfPlaneShare = 1e-9;

    /// <summary>By node, in global axes.</summary>
    public Wrench[] OnNodes { get; } = new Wrench[structure.Joints.Length];

    /// <summary>By node, in the support's axes.</summary>
    public Dictionary<int, Movement> Settlements { get; } = [];

    /// <summary>By bar; null where there is none.</summary>
    public LocalLoads?[] OnBars { get; } = new LocalLoads?[structure.Elements.Length];

    /// <summary>The sum of the loads about the origin, from the loads as given: it shares nothing with the fixed-end forces.</summary>
    public Wrench Resultant { get; private set; }

    /// <summary>Adds a load, or says why it cannot act.</summary>
    public StaticsFailure? Add(FrameLoad load) => load switch
    {
        NodeForce force => Add(force),
        SupportMovement settlement => Add(settlement),
        _ => Add((BarLoad)load),
    };

    private StaticsFailure? Add(NodeForce load)
    {
        if (!load.Force.IsFinite || !load.Moment.IsFinite) return new(FailureKind.InvalidLoad, load.Node);
        var wrench = new Wrench(load.Force, load.Moment);
        if (OutOfPlane(wrench) is not Freedoms.None and var direction) return new(FailureKind.OutOfPlane, load.Node, direction);
        OnNodes[load.Node] += wrench;
        Resultant += wrench.AboutOrigin(structure.Frame.Nodes[load.Node]);
        return null;
    }

    private StaticsFailure? Add(SupportMovement load)
    {
        if (!load.Translation.IsFinite || !load.Rotation.IsFinite) return new(FailureKind.InvalidLoad, load.Node);
        var support = structure.Joints[load.Node].Support;
        for (var freedom = 0; freedom < 6; freedom++)
        {
            if ((freedom < 3 ? load.Translation[freedom] : load.Rotation[freedom - 3]) == 0) continue;
            var direction = (Freedoms)(1 << freedom);
            if (structure.Frame.IsPlane && Joint.OutOfPlane.HasFlag(direction)) return new(FailureKind.OutOfPlane, load.Node, direction);
            if (!support.Holds(freedom)) return new(FailureKind.UnheldSettlement, load.Node, direction);
        }

        Settlements[load.Node] = Settlements.GetValueOrDefault(load.Node) + new Movement(load.Translation, load.Rotation);
        return null;
    }

    private StaticsFailure? Add(BarLoad load)
    {
        var bar = structure.Elements[load.Bar];
        if (!(OnBars[load.Bar] ??= new()).TryAdd(load, bar)) return new(FailureKind.InvalidLoad, bar.Start, Bar: load.Bar);
        var outOfPlane = Freedoms.None;
        if (load is BarForce point)
        {
            var wrench = point.Basis == LoadBasis.Local
                ? new Wrench(bar.Axes.ToGlobal(point.Force), bar.Axes.ToGlobal(point.Moment))
                : new Wrench(point.Force, point.Moment);
            outOfPlane = AddToResultant(bar, LocalLoads.Snap(bar, point.At), wrench);
        }
        else if (load is BarLineLoad line)
        {
            // A trapezium is two triangles, each with its resultant at a third of the stretch.
            var from = LocalLoads.Snap(bar, line.From);
            var span = LocalLoads.Snap(bar, line.To ?? bar.Length) - from;
            var first = AddToResultant(bar, from + span / 3, new(span / 2 * LocalLoads.InGlobal(line.AtFrom, line.Basis, bar.Axes)));
            var second = AddToResultant(bar, from + 2 * span / 3, new(span / 2 * LocalLoads.InGlobal(line.AtTo, line.Basis, bar.Axes)));
            outOfPlane = first | second;
        }

        return outOfPlane == Freedoms.None ? null : new(FailureKind.OutOfPlane, bar.Start, outOfPlane, load.Bar);
    }

    /// <summary>Returns the direction, if any, in which the load leaves a plane frame's plane.</summary>
    private Freedoms AddToResultant(BarStiffness bar, double x, Wrench load)
    {
        Resultant += load.AboutOrigin(structure.Frame.Nodes[bar.Start] + x * bar.Axes.X);
        return OutOfPlane(load);
    }

    private Freedoms OutOfPlane(Wrench load) =>
        !structure.Frame.IsPlane ? Freedoms.None
        : Math.Abs(load.Force.Y) > OutOfPlaneShare * load.Force.Largest ? Freedoms.Uy
        : Math.Abs(load.Moment.X) > OutOfPlaneShare * load.Moment.Largest ? Freedoms.Rx
        : Math.Abs(load.Moment.Z) > OutOfPlaneShare * load.Moment.Largest ? Freedoms.Rz
        : Freedoms.None;
}
