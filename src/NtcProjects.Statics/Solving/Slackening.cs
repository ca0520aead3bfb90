using System.Runtime.CompilerServices;
using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>
/// Finds slacks s ≥ 0 and forces f = f₀ + A·s ≥ 0 with one of the two zero for each member: the least energy, by principal pivoting.
/// The most overloaded member is let out until it carries nothing; a slack one whose slack runs out on the way comes back. So the frame
/// stands at every step, and crossed rods never both leave a bay that needs one.
/// </summary>
public static class Slackening
{
    /// <summary>Of a force: the share of the largest that is rounding. Of a stiffness: the share of the member's own.</summary>
    private const double Rounding = 1e-10, NoStiffness = 1e-9;

    /// <param name="influence">A, by rows; symmetric.</param>
    /// <param name="forces">f₀, positive in the sense in which each member acts. They are used up.</param>
    /// <param name="ownStiffness">By member: its entry of A if its nodes were fixed.</param>
    /// <returns>The slacks; or null, and the member that could be let out without end.</returns>
    public static (double[]? Slacks, int Loose) Solve(double[] influence, double[] forces, double[] ownStiffness)
    {
        // For a slack member the tableau's row gives its slack, with the opposite sign, in place of its force.
        var (count, values, isSlack) = (forces.Length, forces, new bool[forces.Length]);
        var (tableau, least) = (default(double[]), -Math.Max(Rounding * forces.Max(Math.Abs), 1e-9));
        for (var pivots = 0; ;)
        {
            var next = -1;
            for (var i = 0; i < count; i++)
                if (!isSlack[i] && values[i] < least && (next < 0 || values[i] < values[next] * (1 + 1e-9))) next = i;
            if (next < 0) return ([.. values.Select((value, i) => isSlack[i] ? Math.Max(-value, 0) : 0)], 0);

            tableau ??= [.. influence];
            for (var slack = 0.0; !isSlack[next];)
            {
                var rates = tableau.AsSpan(next * count, count);
                var isResisted = rates[next] > NoStiffness * ownStiffness[next];
                var (step, blocking) = (isResisted ? -values[next] / rates[next] : double.PositiveInfinity, next);
                for (var i = 0; i < count; i++)
                {
                    if (isSlack[i] && rates[i] > 1e-7 && -values[i] / rates[i] < step) (step, blocking) = (-values[i] / rates[i], i);
                }
                if (double.IsInfinity(step) || ++pivots > 20 * count + 100) return (null, next);

                Dense.Add(step, rates, values);
                slack += step;
                values[blocking] = blocking == next ? -slack : 0;
                Sweep(tableau, count, blocking, isSlack[blocking] = !isSlack[blocking]);
            }
        }
    }

    /// <summary>The symmetric sweep operator, which exchanges a member's force and its slack; or its inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sweep(double[] tableau, int count, int pivot, bool forward)
    {
        var row = tableau.AsSpan(pivot * count, count).ToArray();
        for (var i = 0; i < count; i++)
            if (i != pivot && row[i] != 0) Dense.Add(-row[i] / row[pivot], row, tableau.AsSpan(i * count, count));
        for (var i = 0; i < count; i++) tableau[i * count + pivot] = tableau[pivot * count + i] = (forward ? 1 : -1) * row[i] / row[pivot];
        tableau[pivot * count + pivot] = -1 / row[pivot];
    }
}
