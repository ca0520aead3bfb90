using System.Collections.Concurrent;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Checks.Effects;
using NtcProjects.Model;
using NtcProjects.Model.Sections;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>One bar's place in its frame: what the checks are told, and what measures it.</summary>
/// <param name="Reach">All that the checks may read of the bars that continue it.</param>
internal sealed record BarInFrame(ChainView View, FrameContext Context, Chord[] Chords, SwayGauge[] Gauges, Extent Reach);

/// <summary>What a solved frame knows of each of its members: chains, restraints, spans and storeys. Thread-safe.</summary>
internal sealed class FrameKnowledge
{
    // A load case that grows is taken in steps of this ratio, rounded up, so that few trials of the restraints serve a whole search.
    private const double GrowthStep = 1.1;

    private readonly Design design;
    private readonly ChainView[] views;
    private readonly Spans spans;
    private readonly Bracing bracing;
    private readonly Func<Growth?, FrameRestraints> find;
    private readonly FrameRestraints restraints;
    private readonly ConcurrentDictionary<Growth, Lazy<FrameRestraints>> grown = [];

    public FrameKnowledge(Design design, SolvedStructure solved, Effort effort)
    {
        (this.design, Frame) = (design, new(solved.Model));
        var chains = Chains = MemberChain.All(Frame);
        views = new ChainView[Frame.Frame.Bars.Length];
        foreach (var chain in chains)
            foreach (var (index, bar) in chain.Bars.Index()) views[bar] = new(chain, index);
        (spans, bracing) = (new(solved, Frame), new(solved, Frame, bar => views[bar]));
        find = growth => new(design, solved, Frame, chains, growth, effort with { Progress = null });
        restraints = find(null);
    }

    public Connectivity Frame { get; }

    public IReadOnlyList<MemberChain> Chains { get; }

    public FrameRestraints RestraintsUnder(Growth? growth)
    {
        if (growth is not { Factor: not 1 } one) return restraints;
        var step = one with { Factor = Math.Pow(GrowthStep, Math.Ceiling(Math.Log(one.Factor, GrowthStep))) };
        return grown.GetOrAdd(step, key => new(() => find(key))).Value;
    }

    public BarInFrame Of(int bar, Growth? growth)
    {
        var (view, axes) = (views[bar], Frame.Axes[bar]);
        var (chain, index) = view;
        var held = RestraintsUnder(growth);
        var section = chain.Around(index, node => !IsAlike(view, node - 1) || !IsAlike(view, node));
        var joints = chain.Around(index, node => !Frame.IsBare(chain.Nodes[node]));
        UnbracedLength Longest(params ChainRestraints[] each) =>
            each.Select(along => UnbracedLengths.Of(Frame, view, along, section)).MaxBy(length => length.Length)!;

        var (found, gauges) = (spans.Of(view), SwayHeights.Of(Frame, spans, view).ToArray());
        var bay = chain.Around(index, node => node <= found[0].From || node >= found[0].To || IsReleased(chain, node));
        var context = new FrameContext(
            view.Between(Math.Max(section.From, joints.From), Math.Min(section.To, joints.To)),
            Longest(held.Flexural(chain, index, axes.Z)),
            Longest(held.Flexural(chain, index, axes.Y)),
            LateralLengths.Of(Frame, view, held, section))
        {
            SwayHeights = Array.ConvertAll(gauges, gauge => gauge.Height),
            Bay = view.Between(bay),
            BetweenJoints = view.Between(joints),
            PieceAt = x => PieceAt(view, x),
        };
        var chords = Array.ConvertAll(found, span => new Chord(Frame, view, span, Describe(view, span)));
        Extent[] read = [context.AboutY.Extent, context.AboutZ.Extent, context.LateralTorsional.Extent, context.Bay];
        return new(
            view, context with { Spans = Array.ConvertAll(chords, chord => chord.Span) }, chords, gauges,
            new(read.Min(extent => extent.From), read.Max(extent => extent.To)));
    }

    private Func<SagSpan, SagSpan> Describe(ChainView view, ChainSpan span) => plain =>
    {
        var chain = view.Chain;
        // A level cantilever carries what stands on its tip.
        var carriesTip = span.IsCantilever && Math.Abs(chain.Axes[view.Index].X.Z) < 0.5;
        plain = plain with { IsBracing = !carriesTip && bracing.Is(chain, span.From, span.To) };
        if (!span.IsCantilever) return plain;
        var (root, behind) = span.ToIsFree ? (span.From, span.From - 1) : (span.To, span.To);
        var across = chain.AxisAt(root, 0).Cross(new(0, 0, 1));
        if (double.IsInfinity(Frame.SupportRotationStiffness(chain.Nodes[root], across))) return plain;
        var back = behind >= 0 && behind < chain.Bars.Length && !IsReleased(chain, root)
            ? spans.Of(new(chain, behind))[0] : (ChainSpan?)null;
        return plain with
        {
            BackSpan = back is { IsCantilever: false } other ? view.Between(other.From, other.To) : null,
            RootIsJoint = Attachments.At(Frame, chain, root).Any(),
        };
    };

    private bool IsReleased(MemberChain chain, int node) =>
        (Frame.ReleasesAt(chain.Bars[node - 1], chain.Nodes[node]) | Frame.ReleasesAt(
            chain.Bars[node], chain.Nodes[node])) != Freedoms.None;

    // Concrete sections of one outline are alike, whatever their bars.
    private bool IsAlike(ChainView view, int other)
    {
        var (one, two) = (Frame.Model.Members[view.Bar], Frame.Model.Members[view.Chain.Bars[other]]);
        if (other == view.Index) return true;
        return Math.Abs(Turn(view, other)) > Connectivity.InLine
            && (one.Section == two.Section || (design.Sections[one.Section], design.Sections[two.Section]) switch
            {
                (SolidSection a, SolidSection b) =>
                    a with { Reinforcement = null, Exposure = null } == b with { Reinforcement = null, Exposure = null },
                var (a, b) => a == b,
            });
    }

    // The cosine between this bar's z and another's, once that is carried round the chain's bends.
    private double Turn(ChainView view, int other) => view.Chain.Axes[view.Index].ToLocal(Frame.Axes[view.Bar].Z)
        .Dot(view.Chain.Axes[other].ToLocal(Frame.Axes[view.Chain.Bars[other]].Z));

    private MemberPiece? PieceAt(ChainView view, double x) =>
        view.BarsIn(new(x - 1e-3, x + 1e-3)) is [var i, ..] && Turn(view, i) is var turn && Math.Abs(turn) > Connectivity.InLine
            ? new(view.Between(i, i + 1), Frame.Model.Members[view.Chain.Bars[i]], view.Chain.IsReversed[i] != view.IsReversed, turn < 0)
            : null;
}
