using System.Runtime.CompilerServices;
using NtcProjects.Calculation.Sites;
using NtcProjects.Model.Buildings;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>The modes that 7.3.3.1 asks for, each with the frame's response to its inertia forces.</summary>
internal sealed class ModalAnalysis
{
    /// <summary>Shares of the free mass: what the modes must hold together, and what makes one mode matter.</summary>
    public const double Enough = 0.85, Significant = 0.05;

    private const double Damping = 0.05;

    // The last analysis of each frame: a change of soil or of hazard costs no new one.
    private static readonly ConditionalWeakTable<FactorisedFrame, Tuple<double[], int?, int, ModalAnalysis>> Latest = [];

    private readonly Lazy<FrameSolution?> solution;

    private ModalAnalysis(FactorisedFrame frame, IReadOnlyList<Mode> modes, Vec3 freeMass)
    {
        (Modes, FreeMass) = (modes, freeMass);
        solution = new(() => frame.Solve([.. modes.Select(mode => mode.Loads)]).Value);
        Correlations = [.. modes.Select(a => modes.Select(b => Correlation(a.Period / b.Period)).ToArray())];
    }

    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>t.</summary>
    public Vec3 FreeMass { get; }

    /// <summary>ρ of the CQC.</summary>
    public double[][] Correlations { get; }

    /// <summary>A case for each mode. Null if the frame is too near to a mechanism to balance them.</summary>
    public FrameSolution? Solution => solution.Value;

    /// <summary>Null if the modes cannot be found for certain.</summary>
    /// <param name="count">Null for the fewest that hold enough of the mass.</param>
    /// <param name="axes">How many of X, Y and Z that mass is counted along.</param>
    public static ModalAnalysis? Of(FactorisedFrame frame, double[] masses, int? count, int axes, Effort effort)
    {
        if (Latest.TryGetValue(frame, out var last) && (last.Item2, last.Item3) == (count, axes) && last.Item1.SequenceEqual(masses))
            return last.Item4;
        var vibration = new Vibration(frame, masses, effort.Threads, effort.Cancellation);
        if ((count is { } given ? vibration.Lowest(given)?.Take(given) : Fewest(vibration, axes)) is not { } modes) return null;
        var found = new ModalAnalysis(frame, [.. modes], vibration.FreeMass);
        Latest.AddOrUpdate(frame, new(masses, count, axes, found));
        return found;
    }

    /// <summary>Of the free mass along an axis; 1 where there is none.</summary>
    public double Share(int axis) => Moves(axis) ? Modes.Sum(mode => mode.EffectiveMass(axis)) / FreeMass[axis] : 1;

    public bool Moves(int axis) => FreeMass[axis] > 1e-9 * FreeMass.Length;

    /// <summary>That of the mode with the most mass along an axis.</summary>
    public double MainPeriod(int axis) => Modes.MaxBy(mode => Math.Round(mode.EffectiveMass(axis) / FreeMass.Length, 9))!.Period;

    public DirectionResponse Under(Spectrum spectrum, int axis) => new(
        Solution!, [.. Modes.Select(mode => mode.Participation[axis] * spectrum.At(mode.Period) * Spectrum.Gravity)], Correlations,
        (mode, node) => Modes[mode].Inertia[node]);

    private static IEnumerable<Mode>? Fewest(Vibration vibration, int axes)
    {
        var free = vibration.FreeMass;
        int[] moving = [.. Enumerable.Range(0, axes).Where(axis => free[axis] > 1e-9 * free.Length)];
        bool Hold(IEnumerable<Mode> modes, double share) => moving.All(axis => modes.Sum(m => m.EffectiveMass(axis)) > share * free[axis]);
        for (var count = 12; ; count = Math.Min(2 * count, Seismic.MostModes))
        {
            if (vibration.Lowest(count) is not { } modes) return null;
            var areAll = Hold(modes, 1 - Significant)
                || (Hold(modes, Enough) && moving.All(axis => vibration.MostMassAfter(modes.Count, axis) <= Significant * free[axis]));
            if (!areAll && modes.Count >= count && count < Seismic.MostModes) continue;
            var taken = modes.Index().Where(mode => moving.Any(axis => mode.Item.EffectiveMass(axis) > Significant * free[axis]))
                .Select(mode => mode.Index + 1).DefaultIfEmpty(1).Max();
            while (taken < modes.Count && (!Hold(modes.Take(taken), Enough) || modes[taken].SharesPeriodWith(modes[taken - 1]))) taken++;
            return modes.Take(taken);
        }
    }

    private static double Correlation(double ratio) =>
        8 * Damping * Damping * Math.Pow(ratio, 1.5) / ((1 + ratio) * (Math.Pow(1 - ratio, 2) + 4 * Damping * Damping * ratio));
}
