using NtcProjects.Calculation.Analysis;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>Two nodes of a chain that a sag is measured between, or from one of which, if the other is a cantilever's tip.</summary>
internal readonly record struct ChainSpan(int From, int To, bool FromIsFree = false, bool ToIsFree = false)
{
    public bool IsCantilever => FromIsFree || ToIsFree;
}

/// <summary>
/// Finds the spans that a member deflects in, so that neither cutting a beam nor bending it hides its sag. A span goes on through a
/// node unless that node carries it: a support, a column that stands on one, or other members that push it up under gravity.
/// </summary>
internal sealed class Spans
{
    // An end that takes less than this share of what the other end takes hangs from it.
    private const double Hanging = 0.2;

    private readonly SolvedStructure solved;
    private readonly Connectivity frame;
    private readonly Role[] roles;
    private readonly bool[] grounded;
    private readonly Vec3[] bearings;
    private readonly double[] gravity;

    public Spans(SolvedStructure solved, Connectivity frame)
    {
        (this.solved, this.frame) = (solved, frame);
        roles = Array.ConvertAll(solved.Model.Members, solved.Model.Structure.RoleOf);
        gravity = [.. solved.Set.Cases.Select((_, c) => c < solved.Set.DeclaredCount
            && solved.Set.LoadCases[c].Category is <= Category.H or Category.Snow or Category.SnowHigh ? 1.0 : 0)];
        grounded = new bool[frame.Frame.Nodes.Length];
        var reached = new Stack<int>(frame.Frame.Supports.Select(support => support.Node).Where(node => Holds(node, new(0, 0, 1))));
        bearings = [.. reached.Select(node => frame.Frame.Nodes[node])];
        while (reached.TryPop(out var node))
        {
            if (grounded[node]) continue;
            grounded[node] = true;
            foreach (var column in frame.BarsAt(node).Where(IsColumn)) reached.Push(frame.FarEnd(column, node));
        }
    }

    public bool IsGrounded(int node) => grounded[node];

    public bool IsColumn(int bar) => roles[bar] == Role.Column;

    /// <summary>
    /// First the member's own span. Then, where they differ: the one between firm bearings, which is that of a whole truss or
    /// grillage, and the straight part that the member lies in.
    /// </summary>
    public ChainSpan[] Of(ChainView view)
    {
        var chain = view.Chain;
        var own = chain.Around(view.Index, node => IsFirm(chain, node) || IsCarried(chain, node));
        var whole = chain.Around(view.Index, node => IsFirm(chain, node));
        var straight = chain.Around(view.Index, node => node <= own.From || node >= own.To || !chain.IsStraight(node - 1, node + 1));
        var first = Between(chain, own.From, own.To);
        return [.. ((ChainSpan[])[first, whole == own ? first : Between(chain, whole.From, whole.To), new(straight.From, straight.To)])
            .Distinct()];
    }

    private ChainSpan Between(MemberChain chain, int from, int to) =>
        Hangs(chain, to, from) ? new(from, to, ToIsFree: true) : new(from, to, FromIsFree: Hangs(chain, from, to));

    private bool Hangs(MemberChain chain, int tip, int root)
    {
        if (IsFirm(chain, tip)) return false;
        var (atTip, atRoot) = tip > root ? (chain.Bars[tip - 1], chain.Bars[root]) : (chain.Bars[tip], chain.Bars[root - 1]);
        if (frame.HangsFrom(atTip, frame.FarEnd(atTip, chain.Nodes[tip]))) return true;
        return IsFirm(chain, root) && (Overhangs(chain.Nodes[tip], chain.Nodes[root])
            || (Lift(atRoot, chain.Nodes[root]) is > Units.RoundOff and var carried && Lift(atTip, chain.Nodes[tip]) < Hanging * carried));
    }

    // No bearing lies as far out on plan as the tip, so whatever carries it is itself a cantilever.
    private bool Overhangs(int tip, int root)
    {
        var (at, outward) = (frame.Frame.Nodes[tip], (frame.Frame.Nodes[tip] - frame.Frame.Nodes[root]) with { Z = 0 });
        return bearings.Length > 0 && bearings.All(bearing => (bearing - at).Dot(outward) < -0.5 * outward.Dot(outward));
    }

    private bool IsFirm(MemberChain chain, int node)
    {
        var (at, bar) = (chain.Nodes[node], chain.BarsAt(node)[0]);
        if (IsColumn(bar)) return IsHeldAcross(bar, at) || frame.IsOnRigidFloor(at) || Attachments.At(frame, chain, node).Any();
        return grounded[at] || (Math.Abs(frame.Axes[bar].X.Z) >= 0.5 && IsHeldAcross(bar, at));
    }

    private bool IsCarried(MemberChain chain, int node) => Attachments.At(frame, chain, node).Any()
        && Lift(chain.Bars[node - 1], chain.Nodes[node]) + Lift(chain.Bars[node], chain.Nodes[node]) > Units.RoundOff;

    // In a plane frame, across is within the plane, however the section is rolled.
    private bool IsHeldAcross(int bar, int node) => frame.Axes[bar] is var axes
        && (frame.Frame.IsPlane ? Holds(node, new(-axes.X.Z, 0, axes.X.X)) : Holds(node, axes.Z) || Holds(node, axes.Y));

    private bool Holds(int node, Vec3 direction) => frame.SupportStiffness(node, direction) > Units.RoundOff;

    // The upward force that the node applies to the bar under gravity, kN.
    private double Lift(int bar, int node) => frame.ForceOn(bar, node, solved.Solution.Bar(bar).Combine(gravity)).Z;
}
