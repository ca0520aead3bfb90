using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Effects;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>A bar's lateral-torsional length, with what else lowers its critical moment: bends, posts, splices, ends that twist.</summary>
internal static class LateralLengths
{
    public static UnbracedLength Of(Connectivity frame, ChainView view, FrameRestraints all, (int From, int To) ownSection)
    {
        var restraints = all.LateralTorsional(view.Chain, view.Index, frame.Axes[view.Bar].Y);
        var found = UnbracedLengths.Of(frame, view, restraints, ownSection);
        var (from, to) = view.Chain.Around(view.Index, node => restraints.IsHeld[node]);
        var ((flexibility, node), splices) = (all.Twist.Of(restraints, from, to), Splices(frame, restraints, from, to));
        return found with
        {
            Length = found.Length * splices,
            IsRegular = found.IsRegular && splices == 1,
            Origin = splices == 1 ? found.Origin : () => Phrase.Join(" ",
                [found.Origin(), new("It is lengthened for a joint that yields.", "È maggiorata per un giunto cedevole.")]),
            Rise = Units.MmPerM * (Rise(frame, restraints, from, to) + PostHeight(frame, restraints, all.Peaks, from, to)),
            PropsOthers = !restraints.LeavesPlane && Enumerable.Range(from, to - from + 1)
                .Any(inner => !restraints.IsHeld[inner] && Attachments.At(frame, view.Chain, inner).Any()),
            Twist = flexibility > 0 ? (flexibility / 1e6, frame.Model.NodeIds[node]) : null,
        };
    }

    // How far the chain leaves the line of its restraints, or of a cantilever's root, in its plane of bending.
    private static double Rise(Connectivity frame, ChainRestraints restraints, int from, int to)
    {
        if (to == from + 1) return 0;
        var (chain, points, held) = (restraints.Chain, frame.Frame.Nodes, restraints.IsHeld);
        var (origin, chord) = (points[chain.Nodes[held[from] ? from : to]], points[chain.Nodes[to]] - points[chain.Nodes[from]]);
        var line = held[from] && held[to] && chord.Length > 0 ? chord / chord.Length : chain.Axes[held[from] ? from : to - 1].X;
        var normal = line.Cross(chain.Axis(from, restraints.Axis));
        var rise = chain.Nodes[from..(to + 1)].Max(node => Math.Abs((points[node] - origin).Dot(normal)));
        return rise < 1e-4 ? 0 : rise;
    }

    // A load on a post that stands on the chain acts at the post's head. It counts by its share of the greatest moment.
    private static double PostHeight(Connectivity frame, ChainRestraints restraints, UltimatePeaks[] peaks, int from, int to)
    {
        var (chain, held) = (restraints.Chain, restraints.IsHeld);
        var work = (
            from node in Enumerable.Range(@from, to - @from + 1)
            where !held[node] && Math.Abs(chain.AxisAt(node, 0).Z) < 0.9
            from post in frame.BarsAt(chain.Nodes[node])
            where frame.HangsFrom(post, chain.Nodes[node]) && !chain.BarsAt(node).Contains(post)
            select peaks[post].Compression * UnbracedLengths.Projection(frame, chain.Nodes[node], new(0, 0, 1))).Sum();
        var arm = (chain.Positions[to] - chain.Positions[from]) / (held[from] && held[to] ? 4 : 1);
        return work == 0 ? 0 : work * arm / Math.Max(chain.Bars[from..to].Max(bar => peaks[bar].Moment), Units.RoundOff);
    }

    // A joint of stiffness k at the crest of the wave adds 2·EI/(k·L) to the flexibility; a release counts as a tenth of EI/L.
    private static double Splices(Connectivity frame, ChainRestraints restraints, int from, int to)
    {
        var (chain, sideways, twisting) = (restraints.Chain, 1.0, 1.0);
        var length = chain.Positions[to] - chain.Positions[from];
        for (var node = from + 1; node < to; node++)
        {
            foreach (var bar in chain.BarsAt(node))
            {
                var (own, yields) = (frame.Frame.Bars[bar], frame.YieldsAt(bar, chain.Nodes[node]));
                var springs = own.Start == chain.Nodes[node] ? frame.Model.Members[bar].Springs.Start
                    : frame.Model.Members[bar].Springs.End;
                if ((yields & Freedoms.Rz) != 0) sideways += 2 * Math.Min(own.EIz / (springs.Rz * length) ?? 10, 10);
                if ((yields & Freedoms.Rx) != 0) twisting += 2 * Math.Min(own.GIt / (springs.Rx * length) ?? 10, 10);
            }
        }
        return Math.Sqrt(sideways * twisting);
    }
}
