namespace NtcProjects.Checks.Concrete.Mechanics;

/// <summary>
/// Seeks where a rising function crosses zero between two limits, which are never tried themselves: by secants, and by halving
/// whenever those stray or stall. The caller evaluates at <see cref="X"/> and reports, so that nothing is allocated.
/// </summary>
/// <param name="slope">An estimate, for the first step.</param>
internal struct RootSearch(double low, double high, double guess, double slope)
{
    private const int MostSteps = 200;

    private double lastX, lastValue, lastStep = double.PositiveInfinity, stepBefore = double.PositiveInfinity;
    private int steps;

    public double X { get; private set; } = guess > low && guess < high ? guess : (low + high) / 2;
    public double Slope { get; private set; } = slope;
    public bool SawNegative { get; private set; }
    public bool SawPositive { get; private set; }

    /// <summary>Whether the limits have met, so that <see cref="X"/> is as near to a root, a jump or a limit as numbers allow.</summary>
    public readonly bool IsClosed => high - low <= 1e-14 * Math.Max(Math.Abs(low), Math.Abs(high)) + 1e-18;

    /// <summary>Takes the value at <see cref="X"/> and moves on; false when there is nowhere left to go.</summary>
    public bool Next(double value)
    {
        if (value < 0) (low, SawNegative) = (X, true);
        else (high, SawPositive) = (X, true);
        if (double.IsNaN(value) || IsClosed || ++steps > MostSteps) return false;
        if (steps > 1 && (value - lastValue) / (X - lastX) is > 0 and var secant) Slope = secant;
        var next = X - value / Slope;
        if (!(next > low && next < high && Math.Abs(next - X) < stepBefore / 2)) next = (low + high) / 2;
        (stepBefore, lastStep) = (lastStep, Math.Abs(next - X));
        (lastX, lastValue, X) = (X, value, next);
        return true;
    }
}
