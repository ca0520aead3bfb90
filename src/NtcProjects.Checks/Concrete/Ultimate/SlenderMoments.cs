using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>
/// What a slender member's deflection adds to its moment in one plane, along its length. The first-order diagram is taken apart into the
/// buckling modes, and the part in a mode of critical load Ni grows by N/(Ni − N): that is the exact solution of the beam-column.
/// Where no mode is known, the growth of the greatest moment is added at every section. N and mm.
/// </summary>
internal sealed class SlenderMoments
{
    private const int Modes = 12, Samples = 48;

    // Each mode at each sample: between two pins, and from a cantilever's root.
    private static readonly double[][] BetweenPins = Sampled(1), FromRoot = Sampled(2);

    private readonly double[] growths = [];
    private readonly double origin, wave, load;
    private readonly int step;

    /// <param name="load">N/Ncr, below 1.</param>
    public SlenderMoments(Diagram diagram, BendingPlane plane, BucklingLength length, double load)
    {
        (this.load, Greatest) = (load, ForceEnvelope.Of([length.Between(diagram)]).Moment(plane));
        if (length.Unbraced is not { Extent: var extent, Free: var free }) return;
        var whole = length.Between(diagram);
        var moments = new double[Samples];
        for (var i = 0; i < Samples; i++) moments[i] = whole.At(Place(i)).Moment(plane);
        // A length above half the extent comes from end restraints, and one below it from restraints along the way.
        if (free == FreeEnd.None ? length.Shape == BucklingShape.Sway || length.Value <= 0.5 * extent.Length
            : length.Value < 1.9 * extent.Length)
        {
            if (Greatest > 0) Fullness = Math.Max(1, 4 / Math.PI * moments.Average(Math.Abs) / Greatest);
            return;
        }
        (origin, wave, step) =
            (free == FreeEnd.To ? extent.To : extent.From, (free == FreeEnd.None ? 1 : 2) * extent.Length, free == FreeEnd.None ? 1 : 2);
        growths = new double[Modes];
        for (var mode = 0; mode < growths.Length; mode++)
        {
            var (order, part) = (1 + step * mode, 0.0);
            var shape = (free == FreeEnd.None ? BetweenPins : FromRoot)[mode];
            for (var i = 0; i < Samples; i++) part += 2.0 / Samples * moments[i] * shape[free == FreeEnd.To ? Samples - 1 - i : i];
            // The more a cantilever's root turns, the more it tips as a rigid bar, whose root moment grows in full.
            if (mode == 0 && free != FreeEnd.None)
                part = double.Lerp(moments[free == FreeEnd.To ? 0 : ^1], part, Math.Min(Math.Pow(wave / length.Value, 2), 1));
            growths[mode] = part * load / (order * order - load);
        }

        double Place(int sample) => double.Lerp(extent.From, extent.To, (sample + 0.5) / Samples);
    }

    public bool HasShape => wave > 0;

    /// <summary>The size of the greatest first-order moment.</summary>
    public double Greatest { get; }

    /// <summary>With no shape: the first mode's part of the diagram over its greatest moment, from 1 to 4/π.</summary>
    public double Fullness { get; } = 1;

    /// <summary>With its sign.</summary>
    public double Signed(double x)
    {
        if (!HasShape) return 0;
        // sin((k + s)·θ) = 2·cos(s·θ)·sin(k·θ) − sin((k − s)·θ)
        var (sin, cos) = Math.SinCos(Angle(x));
        var (sum, now, before, twice) = step == 1 ? (0.0, sin, 0.0, 2 * cos) : (0.0, sin, -sin, 2 - 4 * sin * sin);
        foreach (var growth in growths) (sum, now, before) = (sum + growth * now, twice * now - before, now);
        return sum;
    }

    /// <summary>What may act either way: the bow's moment, and all the growth where there is no shape.</summary>
    /// <param name="bow">N·e0.</param>
    public double Unsigned(double x, double bow) =>
        ((bow == 0 ? 0 : BowShape(x) * bow) + (HasShape ? 0 : Fullness * Greatest * load)) / (1 - load);

    public double BowShape(double x) => HasShape ? Math.Sin(Angle(x)) : 1;

    private static double[][] Sampled(int step) => [.. Enumerable.Range(0, Modes).Select(mode =>
        Enumerable.Range(0, Samples).Select(i => Math.Sin((1 + step * mode) * Math.PI * (i + 0.5) / (Samples * step))).ToArray())];

    private double Angle(double x) => Math.PI * Math.Abs(x - origin) / wave;
}
