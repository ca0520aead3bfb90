using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Effects;

namespace NtcProjects.Calculation.Framing;

/// <summary>A chain as one of its bars sees it: in mm from that bar's start, and in that bar's sense.</summary>
/// <param name="Index">Of the bar in the chain.</param>
internal readonly record struct ChainView(MemberChain Chain, int Index)
{
    // mm. Positions are sums of lengths, and carry their rounding.
    private const double Hair = 1e-6;

    public int Bar => Chain.Bars[Index];

    public bool IsReversed => Chain.IsReversed[Index];

    public double PositionOf(int node) =>
        Units.MmPerM * (IsReversed ? Chain.Positions[Index + 1] - Chain.Positions[node] : Chain.Positions[node] - Chain.Positions[Index]);

    public Extent Between(int from, int to) => IsReversed ? new(PositionOf(to), PositionOf(from)) : new(PositionOf(from), PositionOf(to));

    public Extent Between((int From, int To) nodes) => Between(nodes.From, nodes.To);

    /// <summary>From the chain's first and last node to this bar's sense.</summary>
    public FreeEnd Free(bool first, bool last) => !first && !last ? FreeEnd.None : first != IsReversed ? FreeEnd.From : FreeEnd.To;

    /// <summary>The chain's bars that an extent covers, by index, in this bar's sense.</summary>
    public List<int> BarsIn(Extent extent)
    {
        var (step, first) = (IsReversed ? -1 : 1, Index);
        while (Has(first - step) && Between(first, first + 1).From > extent.From + Hair) first -= step;
        List<int> bars = [];
        for (var i = first; Has(i) && Between(i, i + 1) is var piece && piece.From < extent.To - Hair; i += step)
            if (piece.To > extent.From + Hair) bars.Add(i);
        return bars;
    }

    private bool Has(int bar) => bar >= 0 && bar < Chain.Bars.Length;
}
