using System.Collections.Immutable;
using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.OneWay;

/// <summary>
/// The members that act only in tension or only in compression. A slack one is a member of the right length to carry nothing, so each
/// has a load case of its own, a misfit, and a combination takes as much of each as its slack asks.
/// </summary>
internal sealed class OneWayMembers(FrameModel model)
{
    /// <summary>In a structure; and those times all its members.</summary>
    public const int Most = 1000, MostTimesMembers = 4_000_000;

    /// <summary>The size of a misfit, in m.</summary>
    private const double Misfit = 1e-3;

    /// <summary>What a slack member keeps of its axial stiffness in a buckling problem, so that the matrix has a factor.</summary>
    private const double Trace = 1e-7;

    public FrameModel Model => model;

    /// <summary>The sense is 1 for tension and −1 for compression.</summary>
    public (int Bar, int Sense)[] All { get; } =
    [
        .. model.Members.Index().Where(member => member.Item.Only is not null)
            .Select(member => (member.Index, member.Item.Only == AxialSense.Tension ? 1 : -1)),
    ];

    public bool IsWithinLimits => All.Length <= Most && (long)All.Length * model.Members.Length <= MostTimesMembers;

    /// <summary>One load case for each: it is made shorter if it acts in tension, and longer otherwise.</summary>
    public IReadOnlyList<FrameLoad>[] Misfits() =>
        Array.ConvertAll(All, IReadOnlyList<FrameLoad> (one) => [new BarStrain(one.Bar, -one.Sense * Misfit / Axis(one.Bar).Length)]);

    /// <summary>The force, in kN, of its misfit between fixed nodes.</summary>
    public double MisfitForce(int index) => Misfit * Stiffness(index);

    /// <summary>EA/L, in kN/m.</summary>
    public double Stiffness(int index) => model.Frame.Bars[All[index].Bar].EA / Axis(All[index].Bar).Length;

    /// <summary>How far a movement of the nodes takes it in the sense in which it acts, in m.</summary>
    public double Stretch(int index, ReadOnlySpan<Movement> nodes)
    {
        var (bar, axis) = (model.Frame.Bars[All[index].Bar], Axis(All[index].Bar));
        return All[index].Sense * (nodes[bar.End].Translation - nodes[bar.Start].Translation).Dot(axis) / axis.Length;
    }

    /// <summary>Two that act alike and cross near their middles: what slackens one stretches the other.</summary>
    public bool AreCrossed(int first, int second)
    {
        var (a, b) = (Axis(All[first].Bar), Axis(All[second].Bar));
        var apart = model.Frame.Nodes[model.Frame.Bars[All[first].Bar].Start] + 0.5 * a
            - model.Frame.Nodes[model.Frame.Bars[All[second].Bar].Start] - 0.5 * b;
        return All[first].Sense == All[second].Sense && apart.Length < 0.1 * a.Length && a.Cross(b).Length > 0.1 * a.Length * b.Length;
    }

    /// <param name="slack">By one-way member.</param>
    public ImmutableArray<FrameBar> Slackened(ImmutableArray<FrameBar> bars, bool[] slack)
    {
        var changed = bars.ToBuilder();
        foreach (var (bar, _) in All.Where((_, index) => slack[index])) changed[bar] = bars[bar] with { EA = Trace * bars[bar].EA };
        return changed.ToImmutable();
    }

    private Vec3 Axis(int bar) => model.Frame.Nodes[model.Frame.Bars[bar].End] - model.Frame.Nodes[model.Frame.Bars[bar].Start];
}
