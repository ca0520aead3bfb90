namespace NtcProjects.Statics;

/// <summary>The axial force times the slope, along a bar: what second order adds to the rate of change of its moments, in kN.</summary>
/// <param name="Directions">In the bar's axes.</param>
/// <param name="Coefficients">Of <see cref="SlopeSegments.Shape"/>: by direction, then segment, then term.</param>
internal sealed record BowingCouples(double[] Limits, Vec3[] Directions, double[] Coefficients)
{
    /// <summary>Adds their polynomials, on a piece within one segment, to those of mz′ and my′.</summary>
    public void AddTo(double from, double to, Span<double> rateY, Span<double> rateZ)
    {
        var segment = 0;
        while (Limits[segment + 1] <= from) segment++;
        for (var d = 0; d < Directions.Length; d++)
        {
            var (first, middle, last) = (At(d, segment, from), At(d, segment, (from + to) / 2), At(d, segment, to));
            ReadOnlySpan<double> powers = [first, 4 * middle - 3 * first - last, 2 * (first + last) - 4 * middle];
            for (var k = 0; k < powers.Length; k++)
                (rateY[k], rateZ[k]) = (rateY[k] + Directions[d].Y * powers[k], rateZ[k] + Directions[d].Z * powers[k]);
        }
    }

    private double At(int direction, int segment, double x)
    {
        var (length, first) = (Limits[segment + 1] - Limits[segment], (direction * (Limits.Length - 1) + segment) * SlopeSegments.Terms);
        var sum = 0.0;
        for (var term = 0; term < SlopeSegments.Terms; term++)
            sum += Coefficients[first + term] * SlopeSegments.Shape(term, (x - Limits[segment]) / length, length);
        return sum;
    }
}
