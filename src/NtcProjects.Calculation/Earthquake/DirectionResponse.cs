using NtcProjects.Statics;

namespace NtcProjects.Calculation.Earthquake;

/// <summary>A frame's response to one spectrum along one axis: its modes, or the static method's forces as a single one.</summary>
/// <param name="Factors">On each case of the solution.</param>
/// <param name="ForceOn">The load of a case on a node.</param>
internal sealed record DirectionResponse(FrameSolution Solution, double[] Factors, double[][] Correlations, Func<int, int, Vec3> ForceOn)
{
    /// <summary>The CQC of an effect, given by case.</summary>
    public double Magnitude(Func<int, double> effect)
    {
        var values = Values(effect);
        return Math.Sqrt(Math.Max(0, Covariance(values, values)));
    }

    /// <summary>The effect with every case in phase. It is a state of equilibrium, and so lends the magnitudes signs that agree.</summary>
    public double InPhase(Func<int, double> effect) => Values(effect).Sum();

    public double BaseShear(int axis) => Magnitude(c => Solution.Equilibrium(c).Reactions.Force[axis]);

    public double[] Values(Func<int, double> effect)
    {
        var values = new double[Factors.Length];
        for (var c = 0; c < values.Length; c++) values[c] = Factors[c] * effect(c);
        return values;
    }

    public double Covariance(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            var (row, inner) = (Correlations[i], 0.0);
            for (var j = 0; j < b.Length; j++) inner += row[j] * b[j];
            sum += a[i] * inner;
        }
        return sum;
    }
}

/// <summary>One horizontal component of the earthquake at one limit state.</summary>
/// <param name="Torque">The accidental eccentricity, which acts in either sense; null where there is none.</param>
/// <param name="Period">T1, in s.</param>
internal sealed record Component(int Axis, DirectionResponse DirectionResponse, DirectionResponse? Torque, double Period)
{
    /// <summary>7.3.5: the share of each component that goes with another.</summary>
    public const double Accompanying = 0.3;

    public double Magnitude(Func<FrameSolution, int, double> effect) =>
        DirectionResponse.Magnitude(c => effect(DirectionResponse.Solution, c)) + (Torque?.Magnitude(c => effect(Torque.Solution, c)) ?? 0);

    /// <summary>Each component leading in turn, the worst.</summary>
    public static double Worst(IReadOnlyList<Component> components, Func<FrameSolution, int, double> effect)
    {
        var magnitudes = components.Select(component => component.Magnitude(effect)).DefaultIfEmpty().ToList();
        return Accompanying * magnitudes.Sum() + (1 - Accompanying) * magnitudes.Max();
    }
}
