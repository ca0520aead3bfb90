using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>Solved cases, each times its factor. In kN and m.</summary>
internal sealed record CaseSum(Superposition Cases, double[] Factors)
{
    public FrameSolution Solution => Cases.Solution;

    public Wrench Loads => Total(c => Solution.Equilibrium(c).Loads);

    public Wrench Reactions => Total(c => Solution.Equilibrium(c).Reactions);

    public Wrench Reaction(int node) => Total(c => Solution.Reactions(c)[node]);

    public Movement Displacement(int node)
    {
        var sum = default(Movement);
        for (var c = 0; c < Factors.Length; c++)
            if (Factors[c] != 0) sum += Factors[c] * Solution.Displacements(c)[node];
        return sum;
    }

    public BarResponse Response(int bar) => Solution.Bar(bar).Combine(Factors);

    public double MeanAxialForce(int bar)
    {
        var sum = 0.0;
        for (var c = 0; c < Factors.Length; c++)
            if (Factors[c] != 0) sum += Factors[c] * Solution.MeanAxialForce(c, bar);
        return sum;
    }

    public CaseSum Less(CaseSum other) => this with { Factors = [.. Factors.Zip(other.Factors, (a, b) => a - b)] };

    /// <summary>By one-way member: it carries nothing.</summary>
    public bool[] Slack() => Array.ConvertAll(Cases.OneWay.All, one => one.Sense * MeanAxialForce(one.Bar) < Units.RoundOff);

    /// <summary>By bar; null for none. A slack member has none and a tension-only one its mean, so neither buckles.</summary>
    public AxialForce?[] AxialForces()
    {
        var (forces, slack) = (LinearAxialForces(), Slack());
        foreach (var (index, (bar, sense)) in Cases.OneWay.All.Index())
            forces[bar] = slack[index] ? null : sense > 0 ? forces[bar]?.Averaged() : forces[bar];
        return forces;
    }

    /// <summary>The same with every member acting both ways.</summary>
    public AxialForce?[] LinearAxialForces() =>
    [
        .. Cases.OneWay.Model.Members.Select((_, bar) => AxialForce.Of(Response(bar)))
            .Select(force => force.Largest < Units.RoundOff ? null : force),
    ];

    private Wrench Total(Func<int, Wrench> ofCase)
    {
        var sum = default(Wrench);
        for (var c = 0; c < Factors.Length; c++)
            if (Factors[c] != 0) sum += Factors[c] * ofCase(c);
        return sum;
    }
}
