using NtcProjects.Statics;
using static NtcProjects.Statics.Quantity;

namespace NtcProjects.Calculation.Combining;

/// <summary>Directions in the space of a section's forces, as weights on each force. A direction stands for its opposite too.</summary>
internal static class Directions
{
    /// <summary>Each force alone; also the two sags.</summary>
    public static double[][] Axes { get; } = [.. Among(1, [N], [Vy], [Vz], [T], [My], [Mz])];

    /// <summary>At a member's end, also the forces that load a connection or the tie at a support.</summary>
    public static double[][] Ends { get; } = [.. Among(1, [N, Vz, My], [Vy], [T], [N, Mz])];

    /// <summary>Service checks read normal stresses alone.</summary>
    public static double[][] Service { get; } = [.. Among(1, [N, My, Mz])];

    public static double[][] Ultimate { get; } = [.. Among(1, Interacting)];

    /// <summary>At half the angle.</summary>
    public static double[][] FineService => field ??= [.. Among(2, [N, My, Mz])];

    public static double[][] FineUltimate => field ??= [.. Among(2, Interacting).Union(Among(1, [N, Vy, Vz, T, My, Mz]), Alike.Instance)];

    // The forces that some rule takes together.
    private static Quantity[][] Interacting => [[N, My, Mz], [Vy, Vz, T], [T, My, Mz], [N, Vz, My], [N, Vy, Mz]];

    // Whole weights up to a size, on the forces of each group.
    private static IEnumerable<double[]> Among(int most, params Quantity[][] groups) => groups
        .SelectMany(group => group.Aggregate((IEnumerable<double[]>)[new double[CaseEffects.Forces]], (found, force) =>
            from weights in found
            from weight in Enumerable.Range(-most, 2 * most + 1)
            select weights.Select((other, k) => k == (int)force ? weight : other).ToArray()))
        .Where(weights => weights.FirstOrDefault(weight => weight != 0) > 0 && weights.Any(weight => weight % 2 != 0))
        .Distinct(Alike.Instance)
        .OrderBy(weights => weights.Count(weight => weight != 0));

    private sealed class Alike : IEqualityComparer<double[]>
    {
        public static Alike Instance { get; } = new();

        public bool Equals(double[]? x, double[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(double[] obj) => obj.Aggregate(0, (hash, weight) => 7 * hash + (int)weight);
    }
}
