using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Framing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>
/// What it takes to hold the compressed members in line. A brace that is stiff enough gets no force from a perfect frame, and the frame
/// needs no second order; it must still be strong enough. Each imperfection is tried alone, in each sense, at first order and under the
/// heaviest compressions.
/// </summary>
internal sealed class BracingForces(SolvedStructure solved, SwayBays bays, Superposition cases)
{
    // The force counts from this share of the member's own greatest one, and of its Euler load or its force at a strain of 1 ‰.
    private const double OfOwnForce = 0.1, OfStrength = 0.01, Strain = 1e-3;

    // The sum is null where the imperfection slackens a member that nothing replaces.
    private readonly (double[] Factors, CaseSum? Sum)[] tried =
    [
        .. from index in Enumerable.Range(0, cases.LoadCount)
           from sense in (double[])[1, -1]
           let factors = (double[])[.. new double[index], sense]
           select (factors, cases.Balance(factors).Sum),
    ];

    public static BracingForces? Of(SolvedStructure solved, SwayBays bays, ChainRestraints[] flanges, AxialForce?[] forces, Effort effort)
    {
        var loads = BracingLoads.Of(solved.Model.Frame, bays, flanges, forces);
        return Superposition.Of(solved.Factorised, loads, solved.OneWay, effort) is { } cases ? new(solved, bays, cases) : null;
    }

    /// <summary>By bar, the least axial forces to add and then the greatest; zero where they do not count. In kN.</summary>
    /// <param name="scale">A factor on each load case.</param>
    public double[][] Ranges(CombinationFamily[] families, double[] scale)
    {
        var (sums, strengths) = (Array.ConvertAll(tried, one => one.Sum ?? cases.Linear(one.Factors)), Strengths());
        var (least, greatest) = (new double[strengths.Length], new double[strengths.Length]);
        for (var bar = 0; bar < strengths.Length; bar++)
        {
            double min = 0, max = 0;
            foreach (var force in sums.Select(sum => sum.MeanAxialForce(bar))) (min, max) = (Math.Min(min, force), Math.Max(max, force));
            var size = Math.Max(-min, max);
            if (size >= OfStrength * strengths[bar] && size >= OfOwnForce * OwnForce(bar)) (least[bar], greatest[bar]) = (min, max);
        }
        return [least, greatest];

        // Of two crossed rods, one takes what both share in the load cases.
        double OwnForce(int bar)
        {
            var (min, max) = CombinationFamily.Range(families, [.. scale.Select((k, c) => k * solved.Solution.MeanAxialForce(c, bar))]);
            return (solved.Model.Members[bar].Only is null ? 1 : 2) * Math.Max(-min, max);
        }
    }

    /// <summary>The first combination, if any, that keeps a lone one-way member too lightly loaded to stand an imperfection.</summary>
    public IEnumerable<SwayFinding> Mechanisms(IEnumerable<FactoredCombination> combinations)
    {
        if (Array.TrueForAll(tried, one => one.Sum is not null)) return [];
        var joined = Superposition.After(solved.Solution, cases);
        return (
            from combination in combinations
            from one in tried
            where one.Sum is null
            let outcome = joined.Balance([.. combination.Factors, .. one.Factors])
            where outcome.Sum is null
            select new SwayFinding(
                combination.State, SwayOutcome.Mechanism, combination.Name, Imperfection: 1.0 / 200,
                Member: solved.Model.MemberIds[outcome.Loose])).Take(1);
    }

    private double[] Strengths()
    {
        var frame = solved.Model.Frame;
        var strengths = frame.Bars.Select(bar => Strain * bar.EA).ToArray();
        foreach (var bay in bays.Bays)
        {
            var perRigidity = Math.Pow(Math.PI / bay.Length(frame), 2);
            foreach (var bar in bay.Bars)
                strengths[bar] = Math.Min(strengths[bar], perRigidity * Math.Min(frame.Bars[bar].EIy, frame.Bars[bar].EIz));
        }
        return strengths;
    }
}
