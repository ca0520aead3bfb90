using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>Loads solved at second order, followed by a case for each imperfection.</summary>
/// <param name="Tilts">The directions of the first imperfections.</param>
/// <param name="Modes">So many more follow them, in the shapes of modes.</param>
internal sealed record SwayCases(Superposition Cases, Geometry Geometry, Vec3[] Tilts, int Modes)
{
    /// <summary>Each imperfection in each sense, one at a time; an entry is null where slack members leave the frame unstable.</summary>
    /// <param name="factors">On the loads.</param>
    public IEnumerable<CaseSum?> Sums(double[] factors)
    {
        // No direction is skipped for its horizontal loads: they may all act below the storey that sways.
        if (Tilts.Length + Modes == 0) yield return Cases.Balance(factors).Sum;
        for (var i = 0; i < Tilts.Length + Modes; i++)
        {
            yield return Cases.Balance([.. factors, .. new double[i], 1]).Sum;
            yield return Cases.Balance([.. factors, .. new double[i], -1]).Sum;
        }
    }
}
