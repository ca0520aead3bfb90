using NtcProjects.Calculation.Analysis;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>Which bars and supports meet at each node. In kN and m.</summary>
internal sealed class Connectivity
{
    /// <summary>The cosine within which two bars are in line: about 3°, which takes in a precamber.</summary>
    public const double InLine = 0.9986;

    private readonly int[][] barsAt;
    private readonly FrameSupport?[] supports;
    private readonly HashSet<int> onlySupports;
    private readonly HashSet<int> onRigidFloors;

    // The far node of each bar that leads to no support, such as a bracket or a hanger; -1 for the other bars.
    private readonly int[] tips;

    public Connectivity(FrameModel model)
    {
        (Model, Frame) = (model, model.Frame);
        var ends = Frame.Bars.Index().SelectMany(bar => new[] { (bar.Item.Start, bar.Index), (bar.Item.End, bar.Index) })
            .ToLookup(end => end.Item1, end => end.Index);
        barsAt = [.. Enumerable.Range(0, Frame.Nodes.Length).Select(node => ends[node].ToArray())];
        supports = new FrameSupport?[Frame.Nodes.Length];
        foreach (var support in Frame.Supports) supports[support.Node] = support;
        Axes = [.. Enumerable.Range(0, Frame.Bars.Length).Select(model.AxesOf)];
        onRigidFloors = [.. Frame.Floors.Where(nodes => nodes.Length > 1).SelectMany(nodes => nodes)
            .Where(node => barsAt[node].Any(bar => Math.Abs(Axes[bar].X.Z) > 0.01))];
        (tips, onlySupports) = (FindTips(), FindOnlySupports());
    }

    public FrameModel Model { get; }
    public Frame Frame { get; }

    /// <summary>By bar.</summary>
    public Triad[] Axes { get; }

    public int[] BarsAt(int node) => barsAt[node];

    public FrameSupport? SupportAt(int node) => supports[node];

    /// <summary>A part of the frame stands on this node and on no other.</summary>
    public bool IsOnlySupport(int node) => onlySupports.Contains(node);

    public int FarEnd(int bar, int node) => Frame.Bars[bar].Start == node ? Frame.Bars[bar].End : Frame.Bars[bar].Start;

    public double LengthOf(int bar) => (Frame.Nodes[Frame.Bars[bar].End] - Frame.Nodes[Frame.Bars[bar].Start]).Length;

    /// <summary>The unit vector along the bar, pointing at one of its nodes.</summary>
    public Vec3 Toward(int bar, int node) => Frame.Bars[bar].End == node ? Axes[bar].X : -Axes[bar].X;

    /// <summary>Seen from this node, the bar leads to no support.</summary>
    public bool HangsFrom(int bar, int node) => tips[bar] == FarEnd(bar, node);

    public Freedoms ReleasesAt(int bar, int node) =>
        Frame.Bars[bar].Start == node ? Frame.Bars[bar].Releases.Start : Frame.Bars[bar].Releases.End;

    /// <summary>What is released there, or joined by a spring.</summary>
    public Freedoms YieldsAt(int bar, int node) => Model.Members[bar].Springs is var springs && springs == default ? ReleasesAt(bar, node)
        : (Frame.Bars[bar].Start == node ? springs.Start : springs.End).Given()
            .Aggregate(ReleasesAt(bar, node), (all, spring) => all | (Freedoms)spring.Freedom);

    /// <summary>The force that one of its nodes applies to a bar, in global axes.</summary>
    public Vec3 ForceOn(int bar, int node, in BarResponse response)
    {
        var (forces, sign) = Frame.Bars[bar].Start == node ? (response.Start, 1) : (response.End, -1);
        return sign * Axes[bar].ToGlobal(new(-forces.N, forces.Vy, forces.Vz));
    }

    /// <summary>EI, in kNm², for bending that moves a bar along a direction.</summary>
    public double Rigidity(int bar, Vec3 direction)
    {
        var (local, own) = (Axes[bar].ToLocal(direction), Frame.Bars[bar]);
        return own.EIz * local.Y * local.Y + own.EIy * local.Z * local.Z;
    }

    /// <summary>Two bars in line meet there, rigidly, and nothing else does: the node only cuts a member in two.</summary>
    public bool IsBare(int node) => supports[node] is null && !IsOnRigidFloor(node) && barsAt[node] is [var one, var other]
        && Toward(one, node).Dot(Toward(other, node)) < -InLine
        && (YieldsAt(one, node) | YieldsAt(other, node)) == Freedoms.None;

    /// <summary>
    /// A rigid floor holds a column or a brace there. It is not taken to hold its own beams, whether or not they are cut.
    /// </summary>
    public bool IsOnRigidFloor(int node) => onRigidFloors.Contains(node);

    /// <summary>Follows a bar through bare nodes to the other end of the member that it is a piece of.</summary>
    public (int Bar, int Node, double Length) Follow(int bar, int node)
    {
        var (start, length) = (node, LengthOf(bar));
        for (node = FarEnd(bar, node); IsBare(node) && node != start; node = FarEnd(bar, node))
        {
            bar = barsAt[node][0] == bar ? barsAt[node][1] : barsAt[node][0];
            length += LengthOf(bar);
        }
        return (bar, node, length);
    }

    /// <summary>The support's stiffness along a direction, in kN/m, were the node held the other ways. Infinite for a restraint.</summary>
    public double SupportStiffness(int node, Vec3 direction) => Stiffness(node, direction, rotation: false);

    /// <summary>The same about an axis, in kNm/rad.</summary>
    public double SupportRotationStiffness(int node, Vec3 axis) => Stiffness(node, axis, rotation: true);

    private double Stiffness(int node, Vec3 direction, bool rotation)
    {
        if (supports[node] is not { } support) return 0;
        var (sin, cos) = Math.SinCos(support.Slope);
        var local = new Triad(new(cos, 0, sin), new(0, 1, 0), new(-sin, 0, cos)).ToLocal(direction);
        var sum = 0.0;
        for (var axis = 0; axis < 3; axis++)
        {
            if (((int)support.Restrained >> (rotation ? axis + 3 : axis) & 1) != 0 && Math.Abs(local[axis]) > 0.1)
                return double.PositiveInfinity;
            sum += (rotation ? support.RotationSprings : support.Springs)[axis] * local[axis] * local[axis];
        }
        return sum;
    }

    private HashSet<int> FindOnlySupports()
    {
        var (found, seen) = (new HashSet<int>(), new bool[barsAt.Length]);
        foreach (var first in Frame.Supports.Select(support => support.Node).Where(node => !seen[node]))
        {
            var (open, count) = (new Stack<int>([first]), 0);
            while (open.TryPop(out var node))
            {
                if (seen[node]) continue;
                (seen[node], count) = (true, count + (supports[node] is null ? 0 : 1));
                foreach (var bar in barsAt[node]) open.Push(FarEnd(bar, node));
            }
            if (count == 1) found.Add(first);
        }
        return found;
    }

    // Prunes the frame from its free ends inward.
    private int[] FindTips()
    {
        var found = new int[Frame.Bars.Length];
        Array.Fill(found, -1);
        var left = Array.ConvertAll(barsAt, bars => bars.Length);
        var free = new Stack<int>(Enumerable.Range(0, left.Length).Where(node => left[node] == 1));
        while (free.TryPop(out var node))
        {
            if (left[node] != 1 || supports[node] is not null || IsOnRigidFloor(node)) continue;
            var bar = barsAt[node].First(other => found[other] < 0);
            var root = FarEnd(bar, node);
            (found[bar], left[node]) = (node, 0);
            if (--left[root] == 1) free.Push(root);
        }
        return found;
    }
}
