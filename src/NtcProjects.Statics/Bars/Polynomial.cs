using System.Runtime.CompilerServices;

namespace NtcProjects.Statics;

/// <summary>Polynomials of degree five or less on 0…1, by their coefficients in rising powers.</summary>
internal static class Polynomial
{
    public const int MostStationaryPoints = 4;

    /// <summary>A stationary point this near an end is that end: the values differ by the square of it.</summary>
    private const double Margin = 1e-9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Value(ReadOnlySpan<double> p, double x)
    {
        var value = p[^1];
        for (var k = p.Length - 2; k >= 0; k--) value = value * x + p[k];
        return value;
    }

    /// <summary>Writes, in rising order, the points strictly inside 0…1 where the slope changes sign, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int StationaryPoints(ReadOnlySpan<double> p, Span<double> points)
    {
        while (p.Length > 2 && p[^1] == 0) p = p[..^1];
        return p.Length switch
        {
            <= 2 => 0,
            3 => Keep(-p[1] / (2 * p[2]), points, 0),
            4 => QuadraticRoots(p[1], 2 * p[2], 3 * p[3], points),
            _ => BracketedStationaryPoints(p, points),
        };
    }

    /// <summary>The form that does not cancel, so that a leading coefficient left by rounding does no harm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int QuadraticRoots(double c, double b, double a, Span<double> roots)
    {
        var discriminant = b * b - 4 * a * c;
        if (discriminant <= 0) return 0;
        var q = -0.5 * (b + Math.CopySign(Math.Sqrt(discriminant), b));
        var (first, second) = (q / a, c / q);
        if (first > second) (first, second) = (second, first);
        return Keep(second, roots, Keep(first, roots, 0));
    }

    /// <summary>Between its own stationary points the slope is monotonic, so each such stretch holds at most one root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int BracketedStationaryPoints(ReadOnlySpan<double> p, Span<double> points)
    {
        Span<double> slope = [0, 0, 0, 0, 0], bounds = [0, 0, 0, 0];
        slope = slope[..(p.Length - 1)];
        for (var k = 1; k < p.Length; k++) slope[k - 1] = k * p[k];
        var turns = StationaryPoints(slope, bounds);
        bounds[turns] = 1;

        var (count, low, atLow) = (0, 0.0, slope[0]);
        foreach (var high in bounds[..(turns + 1)])
        {
            var atHigh = Value(slope, high);
            if (atLow < 0 != atHigh < 0) count = Keep(Root(slope, low, high, atLow, atHigh), points, count);
            (low, atLow) = (high, atHigh);
        }

        return count;
    }

    /// <summary>Newton's method, halving the bracket whenever a step would leave it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Root(ReadOnlySpan<double> p, double low, double high, double atLow, double atHigh)
    {
        var x = low + (high - low) * atLow / (atLow - atHigh);
        for (var step = 0; step < 80; step++)
        {
            double value = p[^1], slope = 0;
            for (var k = p.Length - 2; k >= 0; k--) (slope, value) = (slope * x + value, value * x + p[k]);
            if (value == 0) break;
            if (value < 0 == atLow < 0) low = x;
            else high = x;
            var next = x - value / slope;
            if (!(next >= low && next <= high)) next = 0.5 * (low + high);
            if (Math.Abs(next - x) < 1e-11) return next;
            x = next;
        }

        return x;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Keep(double x, Span<double> points, int count)
    {
        if (x > Margin && x < 1 - Margin) points[count++] = x;
        return count;
    }
}
