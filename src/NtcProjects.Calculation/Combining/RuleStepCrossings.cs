using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Effects;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Combining;

/// <summary>Two combinations that differ in one choice, and lie on either side of a step in a rule.</summary>
/// <param name="Thousandths">The share of the way from the first to the second that is still on the first one's side.</param>
internal sealed record Crossing(Pick Before, Pick After, int Choice, int Thousandths)
{
    /// <summary>The factors just short of the step, or just past it.</summary>
    public double[] Factors(int cases, bool isPast) =>
    [
        .. Before.Factors(cases).Zip(
            After.Factors(cases), (from, to) => Math.Round(double.Lerp(from, to, (Thousandths + (isPast ? 1 : 0)) / 1e3), 6)),
    ];
}

/// <summary>
/// In the plane of a rule's demand and of what drives its step, all combinations lie within a convex polygon, whose sides each change
/// one choice. On either side of the step the rule is convex, so nothing is worse than the polygon's corners and the points where its
/// sides cross the step.
/// </summary>
internal sealed class RuleStepCrossings(RuleChange change)
{
    // Leans the driver toward the demand, so that no side of the polygon is upright.
    private const double Lean = 1e-6;
    private const double Hair = 1e-3;

    // The one with the greatest demand for each place, sign of the demand, and pair of branches.
    private readonly Dictionary<(int Place, int Sign, int Low, int High), (double Demand, Crossing Crossing)> best = [];
    private readonly List<(double Slope, int Order, int Choice, int Option)> sides = [];

    public IEnumerable<Crossing> In(IReadOnlyList<CombinationFamily> families, CaseEffects effects)
    {
        var cases = effects.Start.Rows[0].Length;
        var (demand, driver) = (new double[cases], new double[cases]);
        foreach (var (s, segment) in effects.Segments.Index())
        {
            foreach (var (i, point) in segment.Index())
            {
                if (Units.MmPerM * point.X < change.From - Hair || Units.MmPerM * point.X > change.To + Hair) continue;
                point.Sum(Weights(change.Demand), demand);
                point.Sum(Weights(change.Driver), driver);
                var (size, reach) = (demand.Sum(Math.Abs), driver.Sum(Math.Abs));
                if (size == 0 || IsRepeated(point)) continue;
                for (var c = 0; c < cases; c++) driver[c] += Lean * (reach > 0 ? reach / size : 1) * demand[c];
                var place = 3 * s + (i == 0 ? 0 : i < segment.Length - 1 ? 1 : 2);
                foreach (var family in families)
                {
                    Walk(family, point, demand, driver, place, 1);
                    Walk(family, point, demand, driver, place, -1);
                }
            }
        }
        return best.Values.Select(found => found.Crossing);
    }

    private static double[] Weights(in Forces f) => [f.N, f.Vy, f.Vz, f.T, f.My, f.Mz];

    // A demand of two forces, one of which is absent, is that of the other alone.
    private bool IsRepeated(EffectPoint point) =>
        Weights(change.Demand).Index().Any(weight => weight.Item != 0 && !point.Rows[weight.Index].ContainsAnyExcept(0.0));

    // Along the polygon's upper or lower boundary, from the least of the driver to the most.
    private void Walk(CombinationFamily family, EffectPoint point, double[] demand, double[] driver, int place, int sign)
    {
        var pick = Pick.Unled(family, Array.ConvertAll(driver, effect => -effect));
        FindSides(pick, demand, driver, sign);
        var (forces, height) = (default(InternalForces), 0.0);
        for (var choice = 0; choice < pick.Options.Length; choice++)
            (forces, height) = (forces + Under(point, pick[choice]), height + sign * pick[choice].Effect(demand));
        var branch = Branch(forces);
        foreach (var (_, _, choice, option) in sides)
        {
            var (from, to) = (pick[choice], family.Choices[choice].Options[option]);
            var (step, rise) = (Under(point, to) + -1 * Under(point, from), sign * (to.Effect(demand) - from.Effect(demand)));
            if (Branch(forces + step) is var next && next != branch)
            {
                var share = LastOnSide(forces, step, branch);
                var (key, reached) = ((place, sign, Math.Min(branch, next), Math.Max(branch, next)), height + share / 1e3 * rise);
                if (reached > 0 && (!best.TryGetValue(key, out var other) || reached > other.Demand * (1 + 1e-9)))
                    best[key] = (reached, new(pick.With(choice, pick.Options[choice]), pick.With(choice, option), choice, share));
                branch = next;
            }
            (forces, height, pick.Options[choice]) = (forces + step, height + rise, option);
        }
    }

    // Each choice gives the sides of its own polygon; the whole polygon has them all, in order of slope.
    private void FindSides(Pick start, double[] demand, double[] driver, int sign)
    {
        sides.Clear();
        for (var choice = 0; choice < start.Options.Length; choice++)
        {
            var (options, at, last) = (start.Family.Choices[choice].Options, start.Options[choice], double.PositiveInfinity);
            while (true)
            {
                var (steepest, next) = (double.NegativeInfinity, -1);
                for (var i = 0; i < options.Length; i++)
                {
                    var run = options[i].Effect(driver) - options[at].Effect(driver);
                    if (run > 0 && sign * (options[i].Effect(demand) - options[at].Effect(demand)) / run is var slope && slope > steepest)
                        (steepest, next) = (slope, i);
                }
                if (next < 0) break;
                (at, last) = (next, Math.Min(last, steepest));
                sides.Add((-last, sides.Count, choice, next));
            }
        }
        sides.Sort();
    }

    private int LastOnSide(in InternalForces from, in InternalForces step, int branch)
    {
        var (low, high) = (0, 1000);
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = Branch(from + middle / 1e3 * step) == branch ? (middle, high) : (low, middle);
        }
        return low;
    }

    private static InternalForces Under(EffectPoint point, Option option)
    {
        var (rows, c) = (point.Rows, option.Case);
        return option.Factor * new InternalForces(rows[0][c], rows[1][c], rows[2][c], rows[3][c], rows[4][c], rows[5][c]);
    }

    private int Branch(in InternalForces f)
    {
        static double Real(double force) => Math.Abs(force) < Units.RoundOff ? 0 : force;
        return change.Branch(new(Real(f.N) * 1e3, Real(f.Vy) * 1e3, Real(f.Vz) * 1e3, Real(f.T) * 1e6, Real(f.My) * 1e6, Real(f.Mz) * 1e6));
    }
}
