using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Model;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Statics;
using AxialSense = NtcProjects.Model.Structures.AxialSense;

namespace NtcProjects.Calculation.Framing;

/// <summary>
/// What holds every chain of a frame under its ultimate loads: along each cross axis, and against lateral-torsional buckling.
/// </summary>
internal sealed class FrameRestraints
{
    // Cracked, concrete has a third of the stiffness of the analysis: 0.4·Ecm/1.2, as in EN 1992-1-1, 5.8.3.3.
    private const double Cracking = 3;

    private readonly Dictionary<(MemberChain, int Axis), ChainRestraints> flexural, lateral;

    public FrameRestraints(
        Design design, SolvedStructure solved, Connectivity frame, IReadOnlyList<MemberChain> chains, Growth? growth, Effort effort)
    {
        var members = frame.Model.Members;
        var scale = solved.Set.Scale(growth);
        var peaks = Peaks = effort.Select([.. Enumerable.Range(0, members.Length)], bar => UltimatePeaks.Of(solved, bar, scale));
        var depths = members.Select(member => member.Section).Distinct()
            .ToDictionary(id => id, id => design.Sections[id] is SteelSection steel
                ? SteelGeometry.Gross(steel).Depth / Units.MmPerM : null);

        double Thrust(MemberChain chain, int i, int axis)
        {
            var (bar, sideways) = (chain.Bars[i], frame.Axes[chain.Bars[i]].Y);
            var (y, z) = (members[bar].Buckling?.Ly == 0, members[bar].Buckling?.Lz == 0);
            return (IsAskew(chain, i, sideways) ? y && z : NearestAxis(chain, i, sideways) == axis ? z : y) ? double.NaN
                : peaks[bar].Compression * (design.Sections[members[bar].Section] is SolidSection ? Cracking : 1);
        }

        // The force in the compressed flange.
        double FlangeThrust(int bar) => members[bar].Buckling?.Lt == 0 ? double.NaN
            : peaks[bar].Compression + (depths[members[bar].Section] is { } depth ? peaks[bar].Moment / depth : 0);

        flexural = chains.SelectMany(chain => (int[])[1, 2], (chain, axis) => (chain, axis)).ToDictionary(key => key, key =>
            new ChainRestraints(frame, key.chain, key.axis, [.. key.chain.Bars.Select((_, i) => Thrust(key.chain, i, key.axis))], true));
        lateral = chains
            .SelectMany(chain => chain.Bars.Index().Where(bar => depths[members[bar.Item].Section] is not null)
                .Select(bar => (chain, Axis: NearestAxis(chain, bar.Index, frame.Axes[bar.Item].Y))).Distinct())
            .ToDictionary(
                key => key, key => new ChainRestraints(frame, key.chain, key.Axis, Array.ConvertAll(key.chain.Bars, FlangeThrust), false));

        FrameSolution? Solve(IReadOnlyList<IReadOnlyList<FrameLoad>> loads) =>
            solved.Factorised.Solve(loads, null, effort.Threads, effort.Cancellation).Value;
        var trials = new Restraints(frame, Solve);
        trials.TryCantilevers([.. flexural.Values, .. lateral.Values]);
        trials.TryTwisting(lateral.Values, bar => peaks[bar].Moment);
        trials.TryInnerNodes(flexural.Values);
        // The analysis finds a column's one-way brace going slack, but sees nothing of a compressed flange.
        new Restraints(frame, loads => WithoutLoneOneWayBars(solved, loads, effort)).TryInnerNodes(lateral.Values);
        Twist = new(frame, lateral.Values, Solve);
    }

    public TwistRestraints Twist { get; }

    /// <summary>By bar.</summary>
    public UltimatePeaks[] Peaks { get; }

    /// <summary>Those along a direction across one of the chain's bars: one, or both if the bar is rolled askew.</summary>
    public ChainRestraints[] Flexural(MemberChain chain, int bar, Vec3 direction) => IsAskew(chain, bar, direction)
        ? [flexural[(chain, 1)], flexural[(chain, 2)]]
        : [flexural[(chain, NearestAxis(chain, bar, direction))]];

    /// <summary>A member that is not of steel has its flexural restraints.</summary>
    public ChainRestraints LateralTorsional(MemberChain chain, int bar, Vec3 sideways) =>
        lateral.GetValueOrDefault((chain, NearestAxis(chain, bar, sideways))) ?? flexural[(chain, NearestAxis(chain, bar, sideways))];

    // A trial stands for both senses, so one-way bars that would all go slack together count for nothing.
    private static FrameSolution? WithoutLoneOneWayBars(
        SolvedStructure solved, IReadOnlyList<IReadOnlyList<FrameLoad>> loads, Effort effort)
    {
        var (members, solution) = (solved.Model.Members, solved.Factorised.Solve(loads, null, effort.Threads, effort.Cancellation).Value);
        if (solution is null) return null;
        var oneWay = members.Index().Where(member => member.Item.Only is not null)
            .Select(member =>
                (Bar: member.Index, Sense: member.Item.Only == AxialSense.Tension ? 1 : -1, Forces: solution.Bar(member.Index)))
            .ToList();
        HashSet<int> lone = [];
        for (var c = 0; c < loads.Count && oneWay.Count > 0; c++)
        {
            var least = 0.1 * loads[c].OfType<NodeForce>().Max(load => load.Force.Length);
            var working = oneWay.Select(one => (one.Bar, Force: one.Sense * one.Forces.Case(c).Start.N))
                .Where(one => Math.Abs(one.Force) > least).ToList();
            if (working.All(one => one.Force > 0) || working.All(one => one.Force < 0)) lone.UnionWith(working.Select(one => one.Bar));
        }
        if (lone.Count == 0) return solution;
        var slack = solved.Model.Frame.Bars.Select((bar, i) => lone.Contains(i) ? bar with { EA = 1e-5 * bar.EA } : bar);
        return solved.Factorised.Changed([.. slack], null, effort.Threads, effort.Cancellation).Value
            ?.Solve(loads, null, effort.Threads, effort.Cancellation).Value;
    }

    private static int NearestAxis(MemberChain chain, int bar, Vec3 direction) =>
        Math.Abs(direction.Dot(chain.Axes[bar].Y)) >= Math.Abs(direction.Dot(chain.Axes[bar].Z)) ? 1 : 2;

    private static bool IsAskew(MemberChain chain, int bar, Vec3 direction) =>
        Math.Abs(direction.Dot(chain.Axis(bar, NearestAxis(chain, bar, direction)))) < 0.99;
}
