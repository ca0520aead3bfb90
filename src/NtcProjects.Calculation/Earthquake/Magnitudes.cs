using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>
/// The CQC magnitudes of a bar's forces as cases that combinations can take with either sign. The forces fall in four groups, each a
/// case of its own: N, My with Vz, Mz with Vy, and T. A moment's magnitude is convex along a bar, so straight lines through some of its
/// points lie on the safe side. It changes sign where the modes in phase do, which keeps a diagram's double curvature.
/// </summary>
/// <param name="mixtures">Each is the components of one limit state, with their factors.</param>
/// <param name="groups">How many of the groups can have a force.</param>
internal sealed class Magnitudes(SeismicModel model, IReadOnlyList<(Component Component, double Factor)[]> mixtures, int groups)
{
    /// <summary>Shares of a bar's length: bends in its diagram lie on a grid, and no closer together than this.</summary>
    private const double Grid = 0.01, Apart = 0.06;

    private readonly IReadOnlyList<ForceStretch>?[] known = new IReadOnlyList<ForceStretch>?[model.Model.Members.Length];

    public static IReadOnlyList<string> Groups { get; } = ["N", "My", "Mz", "T"];

    /// <summary>By case and node. The groups hold fz; fx and my; fy and mx; and mz.</summary>
    public IReadOnlyList<Wrench[]> Reactions() => [.. mixtures.SelectMany(mixture =>
    {
        var cases = Enumerable.Range(0, 4).Select(_ => new Wrench[model.Model.NodeIds.Length]).ToArray();
        foreach (var node in model.Model.Frame.Supports.Select(support => support.Node))
        {
            double Signed(Func<Wrench, double> part)
            {
                var inPhase =
                    mixture.Sum(m => m.Factor * m.Component.DirectionResponse.InPhase(
                        c => part(m.Component.DirectionResponse.Solution.Reactions(c)[node])));
                return Math.CopySign(
                    mixture.Sum(m => m.Factor * m.Component.Magnitude((solution, c) => part(solution.Reactions(c)[node]))), inPhase);
            }

            cases[0][node] = new(new(0, 0, Signed(r => r.Force.Z)));
            cases[1][node] = new(new(Signed(r => r.Force.X), 0, 0), new(0, Signed(r => r.Moment.Y), 0));
            cases[2][node] = new(new(0, Signed(r => r.Force.Y), 0), new(Signed(r => r.Moment.X), 0, 0));
            cases[3][node] = new(default, new(0, 0, Signed(r => r.Moment.Z)));
        }
        return cases.Take(groups);
    })];

    public IReadOnlyList<ForceStretch> Along(int bar) => known[bar] ??= Find(bar);

    private List<ForceStretch> Find(int bar)
    {
        Dictionary<FrameSolution, BarResponses> responses = [];
        Dictionary<DirectionResponse, Line[]> lines = new(ReferenceEqualityComparer.Instance);
        Line[] LinesOf(DirectionResponse shaking)
        {
            if (lines.TryGetValue(shaking, out var found)) return found;
            if (!responses.TryGetValue(shaking.Solution, out var own)) own = responses[shaking.Solution] = shaking.Solution.Bar(bar);
            return lines[shaking] = [.. Enumerable.Range(0, 6).Select(force => Line.Of(shaking, own, (Quantity)force))];
        }

        // By mixture and force.
        var sums = mixtures.Select(mixture => Enumerable.Range(0, 6).Select(force => new Sum(
        [
            .. from part in mixture
               from shaking in new[] { part.Component.DirectionResponse, part.Component.Torque }.OfType<DirectionResponse>()
               select (LinesOf(shaking)[force], part.Factor),
        ])).ToArray()).ToList();
        var (length, cuts) = (responses.Values.First().Length, Cuts([.. sums.SelectMany(forces => forces[(int)Quantity.My..])]));
        List<ForceStretch> stretches = [];
        foreach (var (index, forces) in sums.Index())
        {
            foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
            {
                InternalForces At(int group, double share)
                {
                    double Of(Quantity force) => forces[(int)force].Signed(share, force >= Quantity.My ? (from + to) / 2 : 0);
                    return group switch
                    {
                        0 => new(model.ForceFactor(bar) * Of(Quantity.N), 0, 0, 0, 0, 0),
                        1 => new(0, 0, Of(Quantity.Vz), 0, Of(Quantity.My), 0),
                        2 => new(0, Of(Quantity.Vy), 0, 0, 0, Of(Quantity.Mz)),
                        _ => new(0, 0, 0, Of(Quantity.T), 0, 0),
                    };
                }

                for (var g = 0; g < groups; g++) stretches.Add(new(groups * index + g, from * length, to * length, At(g, from), At(g, to)));
            }
        }
        return stretches;
    }

    // Where each moment is least, and where its sign changes; the greatest moments choose first.
    private static List<double> Cuts(Sum[] moments)
    {
        List<double> cuts = [0, 1];
        foreach (var moment in moments.Where(moment => moment.Size > 1e-6).OrderByDescending(moment => moment.Size))
        {
            var least = Enumerable.Range(0, (int)Math.Round(1 / Grid) + 1).Select(i => i * Grid).MinBy(moment.Magnitude);
            var isBent = double.Lerp(moment.Magnitude(0), moment.Magnitude(1), least) - moment.Magnitude(least) > 0.01 * moment.Size;
            var (start, end) = (moment.InPhase(0), moment.InPhase(1));
            if (isBent) Add(least);
            if (isBent && start * end < 0) Add(Grid * Math.Round(start / (start - end) / Grid));
        }
        cuts.Sort();
        return cuts;

        void Add(double share)
        {
            if (cuts.TrueForAll(cut => Math.Abs(cut - share) > Apart - Grid / 2)) cuts.Add(share);
        }
    }

    /// <summary>
    /// A force that is straight along the bar in every mode: the covariances of its values at the two ends, and those in phase.
    /// </summary>
    private readonly record struct Line(double AtStart, double Between, double AtEnd, double Start, double End)
    {
        public static Line Of(DirectionResponse shaking, BarResponses bar, Quantity force)
        {
            var start = shaking.Values(c => bar.Case(c).At(force, 0));
            var (own, first) = (shaking.Covariance(start, start), start.Sum());
            if (force < Quantity.My) return new(own, own, own, first, first);
            var end = shaking.Values(c => bar.Case(c).At(force, bar.Length, JumpSide.Before));
            return new(own, shaking.Covariance(start, end), shaking.Covariance(end, end), first, end.Sum());
        }

        public double Magnitude(double s) =>
            Math.Sqrt(Math.Max(0, (1 - s) * (1 - s) * AtStart + 2 * s * (1 - s) * Between + s * s * AtEnd));
    }

    private sealed record Sum((Line Line, double Factor)[] Terms)
    {
        public double Size => Math.Max(Magnitude(0), Magnitude(1));

        public double Magnitude(double share)
        {
            var sum = 0.0;
            foreach (var (line, factor) in Terms) sum += factor * line.Magnitude(share);
            return sum;
        }

        public double InPhase(double share) => Terms.Sum(term => term.Factor * double.Lerp(term.Line.Start, term.Line.End, share));

        public double Signed(double share, double signAt) => Math.CopySign(Magnitude(share), InPhase(signAt));
    }
}
