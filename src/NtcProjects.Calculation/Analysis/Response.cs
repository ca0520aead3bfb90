using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Statics;
using Equilibrium = NtcProjects.Calculation.Outcomes.Equilibrium;

namespace NtcProjects.Calculation.Analysis;

/// <summary>What one load case or combination does to a structure, in the project file's units.</summary>
public sealed class Response
{
    private readonly SolvedStructure solved;
    private readonly double[] factors;

    internal Response(SolvedStructure solved, double[] factors, Combination? combination) =>
        (this.solved, this.factors, Combination) = (solved, factors, combination);

    /// <summary>Null for a load case.</summary>
    public Combination? Combination { get; }

    public Equilibrium Equilibrium =>
        new(Sum(c => solved.Solution.Equilibrium(c).Loads), Sum(c => solved.Solution.Equilibrium(c).Reactions));

    /// <summary>By supported node.</summary>
    public Map<Resultant> Reactions =>
        solved.Model.Structure.Supports.Convert((node, _) => Sum(c => solved.Solution.Reactions(c)[solved.Model.NodeIndex[node]]));

    public Displacement DisplacementOf(string node)
    {
        var (index, sum) = (solved.Model.NodeIndex[node], default(Movement));
        for (var c = 0; c < factors.Length; c++) sum += factors[c] * solved.Solution.Displacements(c)[index];
        var (u, r) = (Units.MmPerM * sum.Translation, sum.Rotation);
        return new(u.X, u.Y, u.Z, r.X, r.Y, r.Z);
    }

    public MemberResponse Of(string member) => new(solved.Solution.Bar(solved.Model.MemberIndex[member]).Combine(factors));

    private Resultant Sum(Func<int, Wrench> ofCase) =>
        Units.Resultant(factors.Select((factor, c) => factor * ofCase(c)).Aggregate(default(Wrench), (sum, term) => sum + term));
}

/// <summary>mm and rad, in global axes.</summary>
public readonly record struct Displacement(double Ux, double Uy, double Uz, double Rx, double Ry, double Rz);
