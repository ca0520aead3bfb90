using NtcProjects.Calculation.Analysis.OneWay;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>
/// Load cases solved on one stiffness, at first order or under fixed axial forces. The misfits of the one-way members follow them, so
/// that a combination with slack members is still a sum of cases. Immutable.
/// </summary>
internal sealed class Superposition
{
    private readonly double[] influence;
    private readonly double[] ownStiffness;

    private Superposition(FrameSolution solution, int loadCount, OneWayMembers oneWay)
    {
        (Solution, LoadCount, OneWay) = (solution, loadCount, oneWay);
        var count = solution.CaseCount - loadCount;
        (influence, ownStiffness) = (new double[count * count], [.. Enumerable.Range(0, count).Select(oneWay.MisfitForce)]);
        for (var i = 0; i < count; i++)
            for (var j = 0; j < count; j++) influence[i * count + j] = (Force(loadCount + i, j) + Force(loadCount + j, i)) / 2;
    }

    public FrameSolution Solution { get; }

    /// <summary>The cases before the misfits.</summary>
    public int LoadCount { get; }

    public OneWayMembers OneWay { get; }

    /// <summary>Null if the equations cannot be balanced, which happens only next to a critical load.</summary>
    public static Superposition? Of(
        FactorisedFrame frame, IReadOnlyList<IReadOnlyList<FrameLoad>> loads, OneWayMembers oneWay, Effort effort) =>
        frame.Solve([.. loads, .. oneWay.Misfits()], null, effort.Threads, effort.Cancellation).Value is { } solution
            ? new(solution, loads.Count, oneWay)
            : null;

    /// <param name="misfits">Of the one-way members, on the same stiffness.</param>
    public static Superposition Of(FrameSolution loads, FrameSolution misfits, OneWayMembers oneWay) =>
        new(misfits.CaseCount == 0 ? loads : loads.Append(misfits, _ => 1), loads.CaseCount, oneWay);

    /// <summary>Some cases on the same stiffness, followed by those of another superposition.</summary>
    public static Superposition After(FrameSolution loads, Superposition others) =>
        new(loads.Append(others.Solution, _ => 1), loads.CaseCount + others.LoadCount, others.OneWay);

    public static Superposition OfShape(FrameSolution shape, OneWayMembers oneWay) => new(shape, shape.CaseCount, oneWay);

    /// <summary>The sum of the cases with the slack that it causes; or null, and the bar whose going slack leaves a mechanism.</summary>
    /// <param name="factors">For the first so many cases.</param>
    public (CaseSum? Sum, int Loose) Balance(double[] factors)
    {
        if (OneWay.All.Length == 0) return (Linear(factors), 0);
        var forces = new double[OneWay.All.Length];
        for (var c = 0; c < factors.Length; c++)
            for (var i = 0; i < forces.Length && factors[c] != 0; i++) forces[i] += factors[c] * Force(c, i);
        var (slacks, loose) = Slackening.Solve(influence, forces, ownStiffness);
        if (slacks is null) return (null, OneWay.All[loose].Bar);
        var sum = Linear(factors);
        slacks.CopyTo(sum.Factors, LoadCount);
        return (sum, 0);
    }

    /// <summary>With every member acting both ways.</summary>
    public CaseSum Linear(double[] factors) =>
        new(this, factors.Length == Solution.CaseCount ? factors : [.. factors, .. new double[Solution.CaseCount - factors.Length]]);

    /// <summary>The mean axial force of a one-way member, positive in the sense in which it acts.</summary>
    public double Force(int loadCase, int index) => OneWay.All[index].Sense * Solution.MeanAxialForce(loadCase, OneWay.All[index].Bar);
}
