using System.Collections.Immutable;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>Solves at second order, on one stiffness and for one kind of geometry.</summary>
/// <param name="Bars">Null for the frame's own stiffness.</param>
/// <param name="Bays">Null for the whole of second order; else sway alone.</param>
internal sealed record SecondOrderSolver(SolvedStructure Solved, ImmutableArray<FrameBar>? Bars, IReadOnlyList<Bay>? Bays, Effort Effort)
{
    private const int MostRounds = 60;

    /// <summary>The axial forces have settled when none changes by this share of the largest.</summary>
    private double Tolerance => Bays is null ? 1e-7 : 1e-4;

    /// <summary>Under fixed axial forces; null at or above a critical load.</summary>
    public Superposition? Under(IReadOnlyList<AxialForce?> forces, IReadOnlyList<IReadOnlyList<FrameLoad>> cases) =>
        Solved.Factorised.Changed(Bars, new(forces, Bays), Effort.Threads, Effort.Cancellation).Value is { } frame
            ? Superposition.Of(frame, cases, Solved.OneWay, Effort)
            : null;

    /// <summary>Under the axial forces of the solution itself; null where it has none.</summary>
    /// <param name="forces">To start from.</param>
    /// <param name="cases">From the axial forces, since imperfections depend on them.</param>
    /// <param name="factors">The sum of the cases whose axial forces count.</param>
    public (CaseSum Sum, AxialForce?[] Forces)? Settle(
        AxialForce?[] forces, Func<AxialForce?[], IReadOnlyList<IReadOnlyList<FrameLoad>>> cases, double[] factors)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            if (Under(forces, cases(forces))?.Balance(factors).Sum is not { } sum) return null;
            var found = sum.AxialForces();
            var change = found.Zip(forces, (a, b) => Math.Abs((a?.Mean ?? 0) - (b?.Mean ?? 0))).DefaultIfEmpty().Max();
            if (change <= Tolerance * found.Max(force => force?.Largest).GetValueOrDefault() + Units.RoundOff) return (sum, forces);
            forces = found;
        }
        return null;
    }
}
