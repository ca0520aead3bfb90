using System.Collections.Immutable;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>Solves at second order, on one stiffness and for one kind of geometry.</summary>
/// <param name="Bars">Null for the frame's own stiffness.</param>
/// <param name="Bays">Null for the whole of second order; else sway alone.</param>
internal sealed record SecondOrderSolver(SolvedStructure Solved, ImmutableArray<FrameBar>? Bars, IReadOnlyList<Bay>? Bays, Effort Effort)
{
    private const int MostRounds = 60;

    /// <summary>The share by which second order must raise a large compression for that to count.</summary>
    private const double Growing = 0.05;

    /// <summary>The axial forces have settled when none changes by this share of the largest.</summary>
    private double Tolerance => Bays is null ? 1e-7 : 1e-4;

    /// <summary>Under fixed axial forces; null at or above a critical load.</summary>
    public Superposition? Under(IReadOnlyList<AxialForce?> forces, IReadOnlyList<IReadOnlyList<FrameLoad>> cases) =>
        Solved.Factorised.Changed(Bars, new(forces, Bays), Effort.Threads, Effort.Cancellation).Value is { } frame
            ? Superposition.Of(frame, cases, Solved.OneWay, Effort)
            : null;

    /// <summary>Under the axial forces of the solution itself; null where it has none.</summary>
    /// <param name="start">The solution at first order.</param>
    /// <param name="cases">From the axial forces: the loads, and then any imperfections that are to be solved beside them.</param>
    public (CaseSum Sum, AxialForce?[] Forces)? Settle(CaseSum start, Func<AxialForce?[], IReadOnlyList<FrameLoad>[]> cases)
    {
        var (sum, forces) = (start, start.AxialForces());
        for (var round = 0; round < MostRounds; round++)
        {
            var loads = cases(forces);
            if (Under(forces, [[.. loads[0], .. Foreshortening(sum)], .. loads[1..]])?.Balance([1]).Sum is not { } next) return null;
            var found = (sum = next).AxialForces();
            var change = found.Zip(forces, (a, b) => Math.Abs((a?.Mean ?? 0) - (b?.Mean ?? 0))).DefaultIfEmpty().Max();
            if (change <= Tolerance * found.Max(force => force?.Largest).GetValueOrDefault() + Units.RoundOff) return (sum, forces);
            forces = found;
        }
        return null;
    }

    /// <summary>
    /// Load cases under fixed axial forces. In a flat arch or truss the deflection itself raises those, so where it does, they are
    /// raised to those of the heaviest combination's own solution. Null where that has none.
    /// </summary>
    public Superposition? Superpose(AxialForce?[] forces, double[] heaviest, Func<AxialForce?[], IReadOnlyList<FrameLoad>[]> cases)
    {
        if (Under(forces, cases(forces)) is not { } solution) return null;
        var (first, second) = (Solved.FirstOrder.Linear(heaviest), solution.Linear(heaviest));
        var large = 0.3 * forces.Min(force => force?.Mean ?? 0);
        var grows = Enumerable.Range(0, forces.Length).Any(bar =>
            first.MeanAxialForce(bar) is var force && force < large && second.MeanAxialForce(bar) < (1 + Growing) * force);
        if (!grows) return solution;
        if (Settle(first, _ => [Solved.LoadsOf(heaviest)]) is not var (_, settled)) return null;
        AxialForce?[] raised = [.. forces.Zip(settled, (known, own) => (own?.Mean ?? 0) < Math.Min(known?.Mean ?? 0, 0) ? own : known)];
        return Under(raised, cases(raised));
    }

    // A bay that turns by ψ reaches ψ²/2 less far. Small displacements leave that out, and so overrate snap-through by 30 %.
    private IEnumerable<FrameLoad> Foreshortening(CaseSum sum)
    {
        var frame = Solved.Model.Frame;
        foreach (var bay in Bays ?? [])
        {
            var isStraight = bay.IsStraight;
            for (var i = 0; i < bay.Bars.Length; i++)
            {
                var (from, to) = isStraight ? (bay.Nodes[0], bay.Nodes[^1]) : (bay.Nodes[i], bay.Nodes[i + 1]);
                var turn = (sum.Displacement(to).Translation - sum.Displacement(from).Translation).Dot(bay.Directions[i])
                    / (frame.Nodes[to] - frame.Nodes[from]).Length;
                if (Math.Abs(turn) > 1e-5) yield return new BarStrain(bay.Bars[i], -turn * turn / 2);
            }
        }
    }
}
