using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Framing;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Checking;

/// <summary>
/// The bars that one member's checks read: its own and those that continue it, by their index in the chain. For one thread.
/// </summary>
internal sealed class ChainResponses(Connectivity frame, BarInFrame place, CaseKinds kinds)
{
    private readonly Dictionary<int, (BarForces Forces, double[] ZoneLimits)> bars = [];
    private readonly Dictionary<int, (double[] Breaks, Cut[] Cuts)> cuts = [];

    public Connectivity Frame => frame;
    public BarInFrame Place => place;
    public CaseKinds Kinds => kinds;

    public BarForces Forces(int index) => Bar(index).Forces;

    /// <summary>In m from the bar's start.</summary>
    public double[] ZoneLimits(int index) => Bar(index).ZoneLimits;

    public (BarResponse Response, Cut[] Cuts) In(int index, FrameState state)
    {
        var response = state.Response(Forces(index));
        if (!cuts.TryGetValue(index, out var known) || !response.Breaks.SequenceEqual(known.Breaks))
            cuts[index] = known = (response.Breaks.ToArray(), Cut.Along(response.Breaks, ZoneLimits(index)));
        return (response, known.Cuts);
    }

    private (BarForces Forces, double[] ZoneLimits) Bar(int index)
    {
        if (bars.TryGetValue(index, out var known)) return known;
        var bar = place.View.Chain.Bars[index];
        return bars[index] = (new(bar), [.. frame.Model.Members[bar].Zones.Values.SelectMany(zone => new[] { zone.From, zone.To })]);
    }
}

/// <summary>By load case: it is not permanent; it pushes the structure sideways.</summary>
internal sealed record CaseKinds(bool[] Variable, bool[] Lateral)
{
    // A tenth of the vertical resultant takes in the wind on any wall, and leaves out that on a roof alone.
    public static CaseKinds Of(SolvedStructure solved) => new(
        Array.ConvertAll(solved.Set.IsPermanent, isPermanent => !isPermanent),
        [
            .. Enumerable.Range(0, solved.Solution.CaseCount).Select(c => solved.Solution.Equilibrium(c).Loads.Force)
                .Select(force => double.Hypot(force.X, force.Y) > 0.1 * Math.Abs(force.Z) + Units.RoundOff),
        ]);
}
