using NtcProjects.Statics;

namespace NtcProjects.Calculation.Framing;

/// <summary>
/// Asks the frame's stiffness which nodes hold its chains. All parallel chains are pushed at once, each by its own thrust, so two
/// beams that only lean on each other hold nothing, and a bracing that serves many columns must be stiff enough for all.
/// </summary>
internal sealed class Restraints(Connectivity frame, Func<IReadOnlyList<IReadOnlyList<FrameLoad>>, FrameSolution?> solve)
{
    // §4.2.3.4: buckling under ten times the loads or more may be neglected.
    private const double Negligible = 0.1;

    // A brace needs twice the ideal stiffness, over 0.75 (Winter; AISC 360, appendix 6).
    private const double BraceMargin = 2 / 0.75;

    // A floor's movement is the frame's sway, which the analysis covers, unless it comes this much sooner than the leaning of the column.
    private const double SwayMargin = 1.25;

    private const int MostRounds = 4;

    /// <summary>Finds how each free end's root turns. An end that the rest of the frame carries after all is held.</summary>
    public void TryCantilevers(IEnumerable<ChainRestraints> all)
    {
        var trials =
            from restraints in all
            where !restraints.LeavesPlane && !(restraints.IsHeld[0] && restraints.IsHeld[^1])
            let held = restraints.HeldNodes()
            from ends in (int[][])[[0, held[0]], [held[^1], restraints.Chain.Bars.Length]]
            where ends[0] < ends[1]
            let length = restraints.Chain.Positions[ends[1]] - restraints.Chain.Positions[ends[0]]
            // Each tip is pushed forward, and one with no thrust by a trifle.
            let shape = (double[])(restraints.IsHeld[ends[0]] ? [0, length] : [length, 0])
            select (Wave: 0, new TrialShape(restraints, ends, shape, 1e-3 * restraints.Rigidity(ends[0]) / (length * length)));
        foreach (var (trial, solution, loadCase) in Solve([.. trials]))
        {
            var (restraints, tip) = (trial.Restraints, trial.Shape[0] == 0 ? 1 : 0);
            if (solution is null) continue;
            var share = trial.OwnShare(tip, frame, solution, loadCase);
            if (share < 0.5) restraints.IsHeld[trial.Nodes[tip]] = true;
            else
            {
                // The tip's movement tells of the root even if the tip is hinged; its rotation also weighs a splice in full.
                var (length, force) = (trial.Shape[tip], share * trial.Forces[tip]);
                var moved = solution.Displacements(loadCase);
                var leaning = trial.RatioOfBay(0, moved) / force - OwnFlexibility(restraints, trial.Nodes, tip, 3) / length;
                var turning = trial.Rotation(tip, moved) / force - OwnFlexibility(restraints, trial.Nodes, tip, 2);
                restraints.RootFlexibilities[tip] = Math.Max(Math.Max(leaning, turning), 0);
            }
        }
    }

    /// <summary>
    /// Makes firm the nodes that are held against twisting: 2.4·a·M²/(0.75·EIz) is needed (AISC 360, A-6-11), and twice that.
    /// </summary>
    /// <param name="moments">By bar of the frame, kNm.</param>
    public void TryTwisting(IEnumerable<ChainRestraints> all, Func<int, double> moments)
    {
        List<(ChainRestraints Restraints, int Node, double Needed, double Own)> trials = [];
        foreach (var restraints in all.Where(restraints => !restraints.LeavesPlane))
        {
            var chain = restraints.Chain;
            bool Resists(int node) => Attachments.ResistTwist(frame, chain, node)
                && ((frame.YieldsAt(chain.Bars[node - 1], chain.Nodes[node]) | frame.YieldsAt(
                    chain.Bars[node], chain.Nodes[node])) & Freedoms.Rx) == 0;
            bool MayHold(int node) => restraints.IsHeld[node] || Resists(node);
            foreach (var node in Enumerable.Range(1, chain.Bars.Length - 1).Where(Resists))
            {
                var (from, to) = (chain.Around(node - 1, MayHold).From, chain.Around(node, MayHold).To);
                var (a, b) = (chain.Positions[node] - chain.Positions[from], chain.Positions[to] - chain.Positions[node]);
                var needed = 1.6 * (a + b) * Math.Pow(chain.Bars[from..to].Max(moments), 2) / restraints.Rigidity(node);
                trials.Add((restraints, node, needed, frame.Frame.Bars[chain.Bars[node]].GIt * (1 / a + 1 / b)));
            }
        }
        var families = trials.GroupBy(trial => trial.Restraints.Family()).ToList();
        if (families.Count == 0 || solve([.. families.Select(family => family.Select(Torque).ToList())]) is not { } solution) return;
        foreach (var (loadCase, family) in families.Index())
        {
            foreach (var (restraints, node, needed, own) in family)
            {
                var turn = solution.Displacements(loadCase)[restraints.Chain.Nodes[node]].Rotation.Dot(restraints.Chain.AxisAt(node, 0));
                if (needed == 0 || Math.Abs(turn) * (2 + own / needed) <= 1) restraints.IsHeld[node] = restraints.IsFirm[node] = true;
            }
        }

        static FrameLoad Torque((ChainRestraints Restraints, int Node, double Needed, double) trial) =>
            new NodeForce(trial.Restraints.Chain.Nodes[trial.Node], default, trial.Needed * trial.Restraints.Chain.AxisAt(trial.Node, 0));
    }

    /// <summary>Strikes out the inner nodes that move too much: the softest first, since they drag their neighbours.</summary>
    public void TryInnerNodes(IEnumerable<ChainRestraints> all)
    {
        var open = all.Where(restraints => !restraints.LeavesPlane && restraints.Thrusts.Any(thrust => thrust > 0)).ToList();
        for (var round = 1; round <= MostRounds && open.Count > 0; round++)
        {
            HashSet<int> changed = [];
            foreach (var (restraints, ratios) in TooSoft(open))
            {
                var worst = round == MostRounds ? 0 : 0.7 * ratios.Values.Max();
                foreach (var (node, ratio) in ratios.Where(node => node.Value >= worst))
                    (restraints.IsHeld[node], restraints.HingeRatios[node]) = (false, restraints.IsHinge(node) ? ratio : 0);
                changed.Add(restraints.Family());
            }
            open.RemoveAll(restraints => !changed.Contains(restraints.Family()));
        }
    }

    private Dictionary<ChainRestraints, Dictionary<int, double>> TooSoft(List<ChainRestraints> open)
    {
        var held = open.Select(restraints => (Restraints: restraints, Nodes: restraints.HeldNodes())).ToList();
        var doubted = held.Where(one => one.Nodes.Length > 2 && one.Nodes[1..^1].Any(node => !one.Restraints.IsFirm[node])).ToList();
        var waves = doubted.SelectMany(one => TrialShape.Waves(one.Restraints, one.Nodes).Index());
        var suspects = Solve([.. waves]).SelectMany(Suspects).ToList();

        // Columns of one storey, too, lean on the frame.
        var families = suspects.Select(suspect => suspect.Restraints.Family()).ToHashSet();
        var leaning = held.Where(one => one.Nodes.Length > 1 && IsColumn(one.Restraints) && families.Contains(one.Restraints.Family()));
        var sway = Solve([.. leaning.Select(one => (0, TrialShape.Leaning(one.Restraints, one.Nodes)))])
            .ToDictionary(tried => tried.Trial.Restraints, tried => tried.Solution is not { } solution ? 0 : Enumerable
                .Range(0, tried.Trial.Nodes.Length - 1).Max(bay => tried.Trial.RatioOfBay(bay, solution.Displacements(tried.LoadCase))));

        return suspects.Where(suspect => suspect.Ratio > SwayMargin * sway.GetValueOrDefault(suspect.Restraints))
            .GroupBy(suspect => suspect.Restraints)
            .ToDictionary(chain => chain.Key, chain => chain.GroupBy(suspect => suspect.Node)
                .ToDictionary(node => node.Key, node => node.Max(suspect => suspect.Ratio)));
    }

    private IEnumerable<(ChainRestraints Restraints, int Node, double Ratio)> Suspects(Tried tried)
    {
        var (trial, solution, loadCase) = tried;
        for (var i = 1; i + 1 < trial.Nodes.Length; i++)
        {
            if (trial.Restraints.IsFirm[trial.Nodes[i]]) continue;
            var ratio = solution is null ? 1 : trial.RatioAt(i, solution.Displacements(loadCase));
            if (ratio > Negligible && (ratio * BraceMargin > 1 || ratio * BraceMargin > 1 - trial.OwnShare(i, frame, solution!, loadCase)))
                yield return (trial.Restraints, trial.Nodes[i], ratio);
        }
    }

    private static bool IsColumn(ChainRestraints restraints) =>
        restraints.IsFlexural && restraints.Chain.Axes.All(axes => Math.Abs(axes.X.Z) > 0.9);

    // ∫ x²/EI from the tip for its movement (power 3), and ∫ x/EI for its rotation (power 2).
    private static double OwnFlexibility(ChainRestraints restraints, int[] ends, int tip, int power)
    {
        double Raised(int node) => Math.Pow(Math.Abs(restraints.Chain.Positions[node] - restraints.Chain.Positions[ends[tip]]), power);
        return Enumerable.Range(ends[0], ends[1] - ends[0])
            .Sum(bar => Math.Abs(Raised(bar + 1) - Raised(bar)) / power / restraints.Rigidity(bar));
    }

    // One load case for each wave of each family.
    private IEnumerable<Tried> Solve(List<(int Wave, TrialShape Trial)> trials)
    {
        var cases = trials.GroupBy(one => (one.Wave, one.Trial.Restraints.Family()), one => one.Trial).ToList();
        var solution = cases.Count == 0 ? null : solve([.. cases.Select(shapes => shapes.SelectMany(shape => shape.Loads).ToList())]);
        return cases.SelectMany((shapes, loadCase) => shapes.Select(shape => new Tried(shape, solution, loadCase)));
    }

    /// <param name="Solution">Null if the frame could not carry the trial.</param>
    private readonly record struct Tried(TrialShape Trial, FrameSolution? Solution, int LoadCase);
}
