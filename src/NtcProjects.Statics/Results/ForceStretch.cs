namespace NtcProjects.Statics;

/// <summary>Forces that come from no load, such as an envelope: straight lines over a stretch of a bar, in m from its start.</summary>
/// <param name="Case">Counted among the cases that were added together.</param>
public readonly record struct ForceStretch(int Case, double From, double To, InternalForces AtFrom, InternalForces AtTo)
{
    /// <summary>Adds it to the pieces that it covers, whose breaks include its ends.</summary>
    internal void AddTo(ReadOnlySpan<double> breaks, Span<double> coefficients)
    {
        for (var piece = 0; piece + 1 < breaks.Length; piece++)
        {
            if (breaks[piece] < From || breaks[piece + 1] > To) continue;
            var slope = 1 / (To - From) * (AtTo + -1 * AtFrom);
            var (start, rise) = (AtFrom + (breaks[piece] - From) * slope, (breaks[piece + 1] - breaks[piece]) * slope);
            var c = coefficients[(piece * CoefficientLayout.Forces)..];
            c[CoefficientLayout.T] += start.T;
            Add(c[CoefficientLayout.N..], start.N, rise.N);
            Add(c[CoefficientLayout.Vy..], start.Vy, rise.Vy);
            Add(c[CoefficientLayout.Vz..], start.Vz, rise.Vz);
            Add(c[CoefficientLayout.My..], start.My, rise.My);
            Add(c[CoefficientLayout.Mz..], start.Mz, rise.Mz);
        }

        static void Add(Span<double> polynomial, double start, double rise) =>
            (polynomial[0], polynomial[1]) = (polynomial[0] + start, polynomial[1] + rise);
    }
}
