using System.Collections.Concurrent;
using System.Collections.Immutable;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.OneWay;

/// <summary>
/// Buckling of a frame with slack members. They start with no axial stiffness. If the mode stretches some of them whichever way it
/// goes, those of its weaker sense come back, and the search is repeated. Thread-safe.
/// </summary>
/// <param name="bars">Null for the frame's own stiffness.</param>
internal sealed class SlackBuckling(FactorisedFrame frame, OneWayMembers oneWay, ImmutableArray<FrameBar>? bars, Effort effort)
{
    /// <summary>Twice the energy, in kNm, that members must take from a mode of about 1 kNm for it to matter.</summary>
    private const double Material = 1e-3;

    private const int MostRounds = 40;
    private const long MostBytes = 100 << 20;

    private readonly ConcurrentDictionary<string, FactorisedFrame> known = [];

    /// <param name="slack">By one-way member: it carries nothing.</param>
    /// <param name="lowest">The mode of a frame whose members all act both ways.</param>
    public BucklingMode? Lowest(bool[] slack, Func<FactorisedFrame, BucklingMode?> lowest)
    {
        slack = [.. slack];
        BringBackOneOfEachCross(slack);
        for (var round = 0; ; round++)
        {
            if (lowest(Factorised(slack)) is not { } mode) return null;
            var stretches = slack.Select((isSlack, i) => isSlack ? oneWay.Stretch(i, mode.Shape.Displacements(0)) : 0).ToList();
            double Energy(int i, int sense) => sense * stretches[i] > 0 ? oneWay.Stiffness(i) * stretches[i] * stretches[i] : 0;
            var (weaker, energy) = ((int[])[1, -1])
                .Select(sense => (Sense: sense, Energy: Enumerable.Range(0, slack.Length).Sum(i => Energy(i, sense))))
                .MinBy(one => one.Energy);
            if (energy < Material || round == MostRounds) return mode;
            for (var i = 0; i < slack.Length; i++) slack[i] &= Energy(i, weaker) < energy / Math.Max(100, 2 * slack.Length);
        }
    }

    // It spares a round for each braced bay.
    private void BringBackOneOfEachCross(bool[] slack)
    {
        var open = Enumerable.Range(0, slack.Length).Where(i => slack[i]).OrderBy(oneWay.Stiffness).ToList();
        for (var i = 0; i < open.Count; i++)
        {
            var softer = open[i];
            if (open.FindIndex(i + 1, other => oneWay.AreCrossed(softer, other)) is not (>= 0 and var stiffer)) continue;
            slack[softer] = false;
            open.RemoveAt(stiffer);
        }
    }

    private FactorisedFrame Factorised(bool[] slack)
    {
        if (bars is null && !slack.Contains(true)) return frame;
        var key = string.Concat(slack.Select(isSlack => isSlack ? '1' : '0'));
        if (known.TryGetValue(key, out var found)) return found;
        found = frame.Changed(oneWay.Slackened(bars ?? frame.Frame.Bars, slack), null, effort.Threads, effort.Cancellation).Value!;
        if (known.Count * found.Bytes < MostBytes) known[key] = found;
        return found;
    }
}
