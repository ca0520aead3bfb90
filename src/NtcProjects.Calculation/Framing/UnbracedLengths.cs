using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Effects;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>A bar's buckling length between the nodes that hold its chain, and the words for where it came from. Worked in m.</summary>
internal static class UnbracedLengths
{
    private const int MostNamed = 6;

    /// <param name="ownSection">The nodes between which the chain has this bar's section.</param>
    public static UnbracedLength Of(Connectivity frame, ChainView view, ChainRestraints restraints, (int From, int To) ownSection)
    {
        var (chain, held) = (view.Chain, restraints.IsHeld);
        var (from, to) = chain.Around(view.Index, node => held[node]);
        var (length, isFree) = (chain.Positions[to] - chain.Positions[from], !held[from] || !held[to]);
        var weakening = Weakening(frame, restraints, view.Index, from, to);
        var buckling = !restraints.IsFlexural ? length * weakening
            : isFree ? Cantilever(frame, restraints, view.Index, from, to, weakening)
            : Math.Max(
                Math.Sqrt(length * length * weakening + Overhangs(restraints, view.Index, from, to)),
                Folding(restraints, view.Index, from, to));
        var isUniform = ownSection.From <= from && ownSection.To >= to;
        return new(view.Between(from, to), view.Free(!held[from], !held[to]), Units.MmPerM * buckling, Origin)
        {
            OwnSection = view.Between(Math.Max(from, ownSection.From), Math.Min(to, ownSection.To)),
            IsRegular = !isFree && isUniform && chain.IsStraight(from, to),
        };

        Phrase Origin() =>
            Describe(frame, restraints, from, to, weakening > 1.001, buckling / (isFree ? 2 : 1) / length / weakening > 1.01);
    }

    // How much stiffer the bar is than a uniform member that buckles as its extent does. At least 1.
    private static double Weakening(Connectivity frame, ChainRestraints restraints, int bar, int from, int to)
    {
        double Stiffness(int i) => restraints.IsFlexural
            ? restraints.Rigidity(i) : Math.Sqrt(restraints.Rigidity(i) * frame.Frame.Bars[restraints.Chain.Bars[i]].GIt);
        var bars = Enumerable.Range(from, to - from);
        if (bars.All(i => Stiffness(i) >= (1 - 1e-9) * Stiffness(bar))) return 1;
        var (positions, held) = (restraints.Chain.Positions, restraints.IsHeld);
        double Share(int node) => Math.Abs(positions[node] - positions[held[to] ? from : to]) / (positions[to] - positions[from]);
        double Overlap(int i, double start, double end) =>
            Math.Max(Math.Min(end, Math.Max(Share(i), Share(i + 1))) - Math.Max(start, Math.Min(Share(i), Share(i + 1))), 0);

        var flexibility = SteppedColumn.Flexibility(
            (start, end) => bars.Sum(i => Overlap(i, start, end) / Stiffness(i)) / (end - start), !held[from] || !held[to]);
        return Math.Max(Stiffness(bar) * flexibility, 1);
    }

    // By Dunkerley's sum, which errs on the safe side: the cantilever on a fixed root, the turning of its root, and the bay behind it.
    private static double Cantilever(Connectivity frame, ChainRestraints restraints, int bar, int from, int to, double weakening)
    {
        var (chain, tip) = (restraints.Chain, restraints.IsHeld[from] ? 1 : 0);
        var (own, end) = (chain.Positions[to] - chain.Positions[from], tip == 1 ? to : from);
        var length = own + Projection(frame, chain.Nodes[end], (2 * tip - 1) * chain.AxisAt(end, 0));
        var turning = Math.PI * Math.PI * restraints.Rigidity(bar) * restraints.RootFlexibilities[tip] * length / own;
        var (behind, square) = (tip == 1 ? from - 1 : to, 4 * length * length * weakening);
        if (behind < 0 || behind == chain.Bars.Length) return Math.Sqrt(square + turning);
        var (first, last) = chain.Around(behind, node => restraints.IsHeld[node]);
        if (!restraints.IsHeld[first] || !restraints.IsHeld[last]) return Math.Sqrt(square + turning);
        var (back, stiffer) = (chain.Positions[last] - chain.Positions[first], restraints.Rigidity(bar) / restraints.Rigidity(behind));
        if (restraints.LeavesPlane) turning = Math.PI * Math.PI / 3 * length * back * stiffer;
        return Math.Sqrt(square + turning + back * back * stiffer * Share(restraints.Thrust(first, last), restraints.Thrust(from, to)));
    }

    // The same sum, seen from the bay behind a compressed overhang.
    private static double Overhangs(ChainRestraints restraints, int bar, int from, int to)
    {
        var (positions, held, last) = (restraints.Chain.Positions, restraints.IsHeld, restraints.Chain.Bars.Length);
        double Of(int start, int end, int first)
        {
            var (length, stiffer) = (positions[end] - positions[start], restraints.Rigidity(bar) / restraints.Rigidity(first));
            return (4 * length * length * stiffer + Math.PI * Math.PI / 3 * length * (positions[to] - positions[from]))
                * Share(restraints.Thrust(start, end), restraints.Thrust(from, to));
        }

        return (from > 0 && Array.IndexOf(held, true) == from ? Of(0, from, from - 1) : 0)
            + (to < last && Array.LastIndexOf(held, true) == to ? Of(to, last, to) : 0);
    }

    // Past 1 the other part's own check governs.
    private static double Share(double other, double own) => own == 0 ? 0 : Math.Min(other / own, 1);

    // A chain folds at a hinge sooner than it would bow. A trial shape overrates the thrust by up to 12/π².
    private static double Folding(ChainRestraints restraints, int bar, int from, int to) =>
        new ArraySegment<double>(restraints.HingeRatios, from, to - from).Max() is > 0 and var ratio
            ? Math.Sqrt(12 * restraints.Rigidity(bar) * ratio / restraints.Thrust(from, to)) : 0;

    /// <summary>How far the brackets and posts on a node reach along a direction: their loads act that much higher.</summary>
    public static double Projection(Connectivity frame, int tip, Vec3 outward)
    {
        var most = 0.0;
        var open = new Stack<int>([tip]);
        while (open.TryPop(out var node))
        {
            most = Math.Max(most, (frame.Frame.Nodes[node] - frame.Frame.Nodes[tip]).Dot(outward));
            foreach (var bar in frame.BarsAt(node).Where(bar => frame.HangsFrom(bar, node))) open.Push(frame.FarEnd(bar, node));
        }
        return most;
    }

    private static Phrase Describe(Connectivity frame, ChainRestraints restraints, int from, int to, bool isWeakened, bool isLonger)
    {
        string Name(int node) => frame.Model.NodeIds[restraints.Chain.Nodes[node]];
        var (a, b, held) = (Name(from), Name(to), restraints.IsHeld);
        var (root, tip) = held[from] ? (a, b) : (b, a);
        var between = string.Join(", ", Enumerable.Range(from + 1, to - from - 1).Take(MostNamed).Select(Name))
            + (to - from - 1 > MostNamed ? ", …" : "");
        List<Phrase> parts =
        [
            !held[from] || !held[to]
                ? Phrase.Of(
                    $"A cantilever from node {root}: nothing holds node {tip} in this direction.",
                    $"Mensola dal nodo {root}: nulla vincola il nodo {tip} in questa direzione.")
                : restraints.IsFlexural
                    ? Phrase.Of($"Between nodes {a} and {b}, which hold it in this direction.",
                        $"Tra i nodi {a} e {b}, che la vincolano in questa direzione.")
                    : Phrase.Of($"Between nodes {a} and {b}, whose joints must keep it from twisting.",
                        $"Tra i nodi {a} e {b}, i cui collegamenti devono impedirne la torsione."),
        ];
        if (between.Length > 0)
            parts.Add(Phrase.Of($"Nothing stiff enough holds it at {between}.", $"Nulla di abbastanza rigido la vincola in {between}."));
        if (restraints.LeavesPlane)
        {
            parts.Add(new(
                "Out of the frame's plane, supports and joints between members that are not in line are assumed to hold.",
                "Fuori dal piano del telaio si assumono vincolati gli appoggi e i nodi tra aste non allineate."));
        }
        if (isWeakened) parts.Add(new("It is lengthened for the weaker parts.", "È maggiorata per i tratti meno rigidi."));
        if (isLonger && restraints.IsFlexural)
        {
            parts.Add(new(
                "It is lengthened for a root that turns, a compressed overhang or a hinge.",
                "È maggiorata per un incastro cedevole, uno sbalzo compresso o una cerniera."));
        }
        return Phrase.Join(" ", parts);
    }
}
