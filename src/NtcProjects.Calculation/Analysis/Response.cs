using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using Equilibrium = NtcProjects.Calculation.Outcomes.Equilibrium;

namespace NtcProjects.Calculation.Analysis;

/// <summary>What one load case or combination does to a structure, in the project file's units.</summary>
public sealed class Response
{
    private readonly FrameModel model;
    private readonly CaseSum sum;

    internal Response(FrameModel model, CaseSum sum, Combination? combination) =>
        (this.model, this.sum, Combination) = (model, sum, combination);

    /// <summary>Null for a load case.</summary>
    public Combination? Combination { get; }

    /// <summary>If so, the loads and the reactions differ in their moments by the loads times their displacements.</summary>
    public bool IsSecondOrder { get; internal init; }

    public Equilibrium Equilibrium => new(Units.Resultant(sum.Loads), Units.Resultant(sum.Reactions));

    /// <summary>By supported node.</summary>
    public Map<Resultant> Reactions => model.Structure.Supports.Convert((node, _) => Units.Resultant(sum.Reaction(model.NodeIndex[node])));

    /// <summary>The one-way members that carry no axial force in a combination.</summary>
    public IReadOnlyList<string> Slack => Combination is null
        ? []
        : [.. sum.Cases.OneWay.All.Zip(sum.Slack()).Where(one => one.Second).Select(one => model.MemberIds[one.First.Bar])];

    public Displacement DisplacementOf(string node)
    {
        var movement = sum.Displacement(model.NodeIndex[node]);
        var (u, r) = (Units.MmPerM * movement.Translation, movement.Rotation);
        return new(u.X, u.Y, u.Z, r.X, r.Y, r.Z);
    }

    public MemberResponse Of(string member) => new(sum.Response(model.MemberIndex[member]));
}

/// <summary>mm and rad, in global axes.</summary>
public readonly record struct Displacement(double Ux, double Uy, double Uz, double Rx, double Ry, double Rz);
