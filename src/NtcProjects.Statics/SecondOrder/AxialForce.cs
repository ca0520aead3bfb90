namespace NtcProjects.Statics;

/// <summary>The axial force along one bar, in kN and positive in tension: a parabola between each two breaks.</summary>
public sealed class AxialForce
{
    private readonly double[] breaks;

    /// <summary>At the start, the middle and the end of each piece.</summary>
    private readonly double[] values;

    private AxialForce(double[] breaks, double[] values)
    {
        (this.breaks, this.values) = (breaks, values);
        (Least, Greatest) = (values.Min(), values.Max());
        for (var piece = 0; piece + 1 < breaks.Length; piece++)
        {
            var share = (breaks[piece + 1] - breaks[piece]) / breaks[^1];
            Mean += share * (values[3 * piece] + 4 * values[3 * piece + 1] + values[3 * piece + 2]) / 6;
        }
    }

    public double Mean { get; }

    /// <summary>Among the ends and middles of the pieces, like <see cref="Greatest"/>.</summary>
    public double Least { get; }

    public double Greatest { get; }

    public double Largest => Math.Max(-Least, Greatest);

    internal ReadOnlySpan<double> Breaks => breaks;

    public static AxialForce Of(BarResponse response) => Along(response.Breaks, (x, side) => response.At(Quantity.N, x, side));

    /// <param name="breaks">From 0 to the bar's length, rising.</param>
    public static AxialForce Along(ReadOnlySpan<double> breaks, Func<double, JumpSide, double> force)
    {
        var values = new double[3 * (breaks.Length - 1)];
        for (var piece = 0; piece + 1 < breaks.Length; piece++)
        {
            values[3 * piece] = force(breaks[piece], JumpSide.After);
            values[3 * piece + 1] = force((breaks[piece] + breaks[piece + 1]) / 2, JumpSide.After);
            values[3 * piece + 2] = force(breaks[piece + 1], JumpSide.Before);
        }

        return new(breaks.ToArray(), values);
    }

    /// <summary>The mean, all along the bar.</summary>
    public AxialForce Averaged() => Along(breaks, (_, _) => Mean);

    public AxialForce Times(double factor) => new(breaks, Array.ConvertAll(values, value => factor * value));

    internal double At(double x)
    {
        var piece = 0;
        while (piece + 2 < breaks.Length && x > breaks[piece + 1]) piece++;
        var r = (x - breaks[piece]) / (breaks[piece + 1] - breaks[piece]);
        var own = values.AsSpan(3 * piece, 3);
        return own[0] * (1 - r) * (1 - 2 * r) + own[1] * 4 * r * (1 - r) + own[2] * r * (2 * r - 1);
    }
}
