namespace NtcProjects.Statics;

/// <summary>The answer to every load case, by the indices of the frame and of the list of cases. Immutable and thread-safe.</summary>
public sealed class FrameSolution
{
    private readonly BarStiffness[] elements;
    private readonly SolvedCase[] cases;

    internal FrameSolution(BarStiffness[] elements, SolvedCase[] cases) => (this.elements, this.cases) = (elements, cases);

    public int CaseCount => cases.Length;

    private (int First, Func<int, IReadOnlyList<ForceStretch>> Along)? Stretches { get; init; }

    /// <summary>These cases, and then those of the same frame with other stiffnesses.</summary>
    /// <param name="axial">By bar, a factor on its axial force in the other cases.</param>
    public FrameSolution Append(FrameSolution other, Func<int, double> axial) => new(elements,
        [.. cases, .. other.cases.Select(c => c with { Forces = [.. c.Forces.Select((f, bar) => f with { N = axial(bar) * f.N })] })])
    { Stretches = Stretches };

    /// <summary>These cases, and then some that have forces and reactions but no loads and no displacements. Only once.</summary>
    /// <param name="reactions">By added case, then by node.</param>
    /// <param name="along">By bar.</param>
    public FrameSolution Append(IReadOnlyList<Wrench[]> reactions, Func<int, IReadOnlyList<ForceStretch>> along)
    {
        var rest = new SolvedCase(
            new LocalLoads?[elements.Length], new BasicForces[elements.Length], new Movement[reactions[0].Length], [], default);
        return new(elements, [.. cases, .. reactions.Select(own => rest with { Reactions = own })]) { Stretches = (cases.Length, along) };
    }

    /// <summary>By node, in global axes. A rotation that nothing holds is given as zero.</summary>
    public ReadOnlySpan<Movement> Displacements(int loadCase) => cases[loadCase].Displacements;

    /// <summary>
    /// By node, in global axes: what its restraints and springs apply to the structure. In a plane frame this includes what holds a node
    /// in the plane, which only a section that bends askew calls on.
    /// </summary>
    public ReadOnlySpan<Wrench> Reactions(int loadCase) => cases[loadCase].Reactions;

    public Equilibrium Equilibrium(int loadCase) => cases[loadCase].Equilibrium;

    /// <summary>Builds a bar's diagrams for all load cases. They are not kept: hold on to them while working on the bar.</summary>
    public BarResponses Bar(int bar)
    {
        var element = elements[bar];
        var stretches = Stretches?.Along(bar) ?? [];
        var breaks = Breaks(bar, stretches);
        var size = (breaks.Length - 1) * CoefficientLayout.PerPiece;
        var coefficients = new double[size * cases.Length];
        for (var i = 0; i < cases.Length; i++)
        {
            var solved = cases[i];
            DiagramIntegrator.Build(
                element, solved.Loads[bar] ?? LocalLoads.None, solved.Couples?[bar], solved.Forces[bar],
                solved.Displacements[element.Start], solved.Displacements[element.End], breaks, coefficients.AsSpan(i * size, size));
        }

        foreach (var stretch in stretches) stretch.AddTo(breaks, coefficients.AsSpan((Stretches!.Value.First + stretch.Case) * size, size));
        return new(breaks, coefficients);
    }

    /// <summary>The mean of a bar's axial force along its length, in kN.</summary>
    public double MeanAxialForce(int loadCase, int bar) =>
        cases[loadCase].Forces[bar].N + (cases[loadCase].Loads[bar]?.MeanAxialForce(elements[bar].Length) ?? 0);

    private double[] Breaks(int bar, IReadOnlyList<ForceStretch> stretches)
    {
        var breaks = new BarBreaks(elements[bar]);
        foreach (var solved in cases)
        {
            breaks.Add(solved.Loads[bar]);
            breaks.Add(solved.Couples?[bar]?.Limits);
        }

        breaks.Add([.. stretches.Select(stretch => stretch.From)]);
        return breaks.ToArray();
    }
}

/// <summary>The sum of a case's loads and the sum of its reactions, in global axes, with moments about the origin.</summary>
public readonly record struct Equilibrium(Wrench Loads, Wrench Reactions)
{
    /// <summary>At first order, zero but for rounding.</summary>
    public Wrench Residual => Loads + Reactions;
}

internal sealed record SolvedCase(
    LocalLoads?[] Loads, BasicForces[] Forces, Movement[] Displacements, Wrench[] Reactions, Equilibrium Equilibrium)
{
    /// <summary>By bar, where bars bow at second order.</summary>
    public BowingCouples?[]? Couples { get; init; }
}
