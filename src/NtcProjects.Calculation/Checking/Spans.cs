using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Effects;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Checking;

/// <summary>A straight run of members between two nodes. A cantilever's root is <c>From</c>.</summary>
internal readonly record struct Run(int From, int To, bool IsCantilever);

/// <summary>
/// Finds the span that a member deflects in, so that cutting a beam into pieces does not hide its sag. A run goes on through a node
/// unless that node carries it: a support, a column that stands on one, or other members that push it up under gravity.
/// </summary>
internal sealed class Spans
{
    // Members within about 3° of each other are in line, which takes in a precamber.
    private const double InLine = 0.9986;

    // An end that takes less than this share of what the other end takes hangs from it.
    private const double Hanging = 0.2;

    private readonly SolvedStructure solved;
    private readonly Frame frame;
    private readonly ILookup<int, int> barsAt;
    private readonly Dictionary<int, FrameSupport> supports;
    private readonly Role[] roles;
    private readonly HashSet<int> grounded;
    private readonly double[] gravity;

    // The far node of each bar that leads to no support, such as a bracket or a hanger; -1 for the other bars.
    private readonly int[] tips;

    public Spans(SolvedStructure solved)
    {
        (this.solved, frame) = (solved, solved.Model.Frame);
        var structure = solved.Model.Structure;
        barsAt = frame.Bars.Index()
            .SelectMany(bar => new[] { (bar.Item.Start, bar.Index), (bar.Item.End, bar.Index) })
            .ToLookup(e => e.Item1, e => e.Item2);
        supports = frame.Supports.ToDictionary(support => support.Node);
        roles = Array.ConvertAll(solved.Model.Members, structure.RoleOf);
        gravity =
        [
            .. solved.Set.Cases.Select(
                id => structure.LoadCases[id].Category is <= Category.H or Category.Snow or Category.SnowHigh ? 1.0 : 0),
        ];
        tips = FindTips();
        grounded = [];
        var reached = new Stack<int>(supports.Keys.Where(node => Holds(node, new(0, 0, 1))));
        while (reached.TryPop(out var node))
        {
            if (!grounded.Add(node)) continue;
            foreach (var column in barsAt[node].Where(bar => roles[bar] == Role.Column)) reached.Push(FarEnd(column, node));
        }
    }

    /// <summary>The member's own span and, if it is longer, the one between firm bearings: that of a whole truss or grillage.</summary>
    public Run[] Of(int bar)
    {
        var (own, whole) = (Walk(bar, firmOnly: false), Walk(bar, firmOnly: true));
        return own == whole ? [own] : [own, whole];
    }

    /// <summary>
    /// The run that buckles as one, since nothing holds the nodes within it: no support, and no member that leads to one.
    /// </summary>
    public BeamSpan Unbraced(int bar)
    {
        (Vec3 At, bool IsFree) End(int along, int node)
        {
            var direction = Toward(along, node);
            while (!IsHeldAcross(along, node))
            {
                var next = NextInLine(node, direction);
                if (barsAt[node].Any(other => other != along && other != next && tips[other] != FarEnd(other, node))) break;
                if (next < 0) return (frame.Nodes[node], true);
                (along, node) = (next, FarEnd(next, node));
            }
            return (frame.Nodes[node], false);
        }

        var (a, b) = (End(bar, frame.Bars[bar].Start), End(bar, frame.Bars[bar].End));
        return new(Units.MmPerM * (b.At - a.At).Length, a.IsFree || b.IsFree);
    }

    // Prunes the frame from its free ends inward.
    private int[] FindTips()
    {
        var found = new int[frame.Bars.Length];
        Array.Fill(found, -1);
        var left = barsAt.ToDictionary(bars => bars.Key, bars => bars.Count());
        var free = new Stack<int>(left.Keys.Where(node => left[node] == 1));
        while (free.TryPop(out var node))
        {
            if (left[node] != 1 || supports.ContainsKey(node)) continue;
            var bar = barsAt[node].First(other => found[other] < 0);
            var root = FarEnd(bar, node);
            (found[bar], left[node]) = (node, 0);
            if (--left[root] == 1) free.Push(root);
        }
        return found;
    }

    private int NextInLine(int node, Vec3 direction) =>
        barsAt[node].FirstOrDefault(other => Toward(other, FarEnd(other, node)).Dot(direction) > InLine, -1);

    private Run Walk(int bar, bool firmOnly)
    {
        var (a, b) = (EndOfRun(bar, frame.Bars[bar].Start, firmOnly), EndOfRun(bar, frame.Bars[bar].End, firmOnly));
        return Hangs(b, a) ? new(a.Node, b.Node, true) : Hangs(a, b) ? new(b.Node, a.Node, true) : new(a.Node, b.Node, false);
    }

    private (int Bar, int Node) EndOfRun(int bar, int node, bool firmOnly)
    {
        var direction = Toward(bar, node);
        while (!IsFirm(bar, node))
        {
            var next = NextInLine(node, direction);
            if (next < 0 || (!firmOnly && barsAt[node].Count() > 2 && Lift(bar, node) + Lift(next, node) > Units.RoundOff)) break;
            (bar, node) = (next, FarEnd(next, node));
        }
        return (bar, node);
    }

    private bool Hangs((int Bar, int Node) tip, (int Bar, int Node) root) => !IsFirm(tip.Bar, tip.Node) && (barsAt[tip.Node].Count() == 1
        || (Lift(root.Bar, root.Node) is > Units.RoundOff and var atRoot && IsFirm(root.Bar, root.Node)
            && Lift(tip.Bar, tip.Node) < Hanging * atRoot));

    private bool IsFirm(int bar, int node)
    {
        if (roles[bar] == Role.Beam) return grounded.Contains(node) || (!IsLevelled(bar) && IsHeldAcross(bar, node));
        return IsHeldAcross(bar, node) || barsAt[node].Any(other => Math.Abs(Toward(other, node).Dot(Toward(bar, node))) < InLine);
    }

    private bool IsLevelled(int bar) => Math.Abs(Toward(bar, frame.Bars[bar].End).Z) < 0.5;

    // In a plane frame, across is within the plane, however the section is rolled.
    private bool IsHeldAcross(int bar, int node) => supports.ContainsKey(node) && solved.Model.AxesOf(bar) is var axes
        && (frame.IsPlane ? Holds(node, new(-axes.X.Z, 0, axes.X.X)) : Holds(node, axes.Z) || Holds(node, axes.Y));

    private bool Holds(int node, Vec3 direction)
    {
        var support = supports[node];
        var (sin, cos) = Math.SinCos(support.Slope);
        Vec3[] axes = [new(cos, 0, sin), new(0, 1, 0), new(-sin, 0, cos)];
        return axes.Index().Any(axis =>
            (((int)support.Restrained >> axis.Index & 1) != 0 || support.Springs[axis.Index] > 0)
                && Math.Abs(axis.Item.Dot(direction)) > 0.1);
    }

    // The upward part of the shear that the node applies to the bar under gravity, kN.
    private double Lift(int bar, int node)
    {
        var (response, axes) = (solved.Solution.Bar(bar).Combine(gravity), solved.Model.AxesOf(bar));
        var shear = node == frame.Bars[bar].Start ? response.Start : -1 * response.End;
        return shear.Vz * axes.Z.Z + shear.Vy * axes.Y.Z;
    }

    private int FarEnd(int bar, int node) => frame.Bars[bar].Start == node ? frame.Bars[bar].End : frame.Bars[bar].Start;

    private Vec3 Toward(int bar, int node)
    {
        var along = frame.Nodes[node] - frame.Nodes[FarEnd(bar, node)];
        return along / along.Length;
    }
}
