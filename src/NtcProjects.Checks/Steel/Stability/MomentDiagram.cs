using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Workings;
using static NtcProjects.Checks.Steel.Stability.StabilityGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Stability;

/// <summary>The shape of one moment's diagram along a member, and the factors that credit it. N·mm, with signs.</summary>
/// <param name="Larger">The end moment of greater size; <paramref name="Smaller"/> is the other.</param>
/// <param name="Highest">The extremes between the ends, or the midspan moment where there is none; likewise <c>Lowest</c>.</param>
/// <param name="Bow">The greatest departure from the line between the end moments.</param>
/// <param name="Jumps">A couple acts within the member.</param>
internal readonly record struct MomentDiagram(
    double Greatest, double Larger, double Smaller, double Highest, double Lowest, double Bow, bool Jumps)
{
    private const double GreatestC1 = 2.5, Straight = 1e-6;

    // A step of less than this share of the greatest moment, as where a joist twists its beam, leaves the diagram's shape as it is.
    private const double LeastJump = 0.02;

    public bool IsLinear => Bow <= Straight * Greatest;

    public static MomentDiagram Of(Diagram diagram, Axis axis)
    {
        var stations = diagram.Stations;
        var (from, length) = (stations[0].X, stations[^1].X - stations[0].X);
        var (start, end) = (Moment(stations[0].Forces, axis), Moment(stations[^1].Forces, axis));
        double high = start, low = start, bow = 0, jump = 0;
        for (var i = 1; i < stations.Length; i++)
        {
            var moment = Moment(stations[i].Forces, axis);
            (high, low) = (Math.Max(high, moment), Math.Min(low, moment));
            bow = Math.Max(bow, Math.Abs(moment - double.Lerp(start, end, (stations[i].X - from) / length)));
            if (stations[i].X == stations[i - 1].X) jump = Math.Max(jump, Math.Abs(moment - Moment(stations[i - 1].Forces, axis)));
        }
        var greatest = Math.Max(high, -low);
        var middle = bow <= Straight * greatest ? (start + end) / 2 : Moment(diagram.At(from + length / 2), axis);
        var (larger, smaller) = Math.Abs(start) >= Math.Abs(end) ? (start, end) : (end, start);
        var tolerance = Straight * greatest;
        return new(
            greatest, larger, smaller,
            high > Math.Max(start, end) + tolerance ? high : middle, low < Math.Min(start, end) - tolerance ? low : middle, bow,
            jump > LeastJump * greatest);
    }

    /// <summary>
    /// The factor on the critical moment: eq. C4.2.31 for a straight diagram, and the quarter-point rule of Wong and Driver (2010) for any
    /// other.
    /// </summary>
    public Term Gradient(CalcSheet sheet, Diagram diagram)
    {
        if (Jumps) return 1;
        if (IsLinear)
        {
            var ratio = sheet.Number("M_B/M_A", Smaller / Larger);
            return Min(1.75 - 1.05 * ratio + 0.3 * Square(ratio), GreatestC1);
        }
        var a = sheet.Let(QuarterMoment, Near(diagram, 0.25));
        var b = sheet.Let(MidspanMoment, Near(diagram, 0.5));
        var c = sheet.Let(ThreeQuarterMoment, Near(diagram, 0.75));
        var greatest = sheet.Use("M_max", Greatest, Unit.KNm);
        return Min(4 * greatest / Sqrt(Square(greatest) + 4 * Square(a) + 7 * Square(b) + 4 * Square(c)), GreatestC1);
    }

    // The rule overrates a diagram whose peak falls between its three points, so such a peak stands in for the nearest.
    private static double Near(Diagram diagram, double share)
    {
        var stations = diagram.Stations;
        var (from, length) = (stations[0].X, stations[^1].X - stations[0].X);
        var size = Math.Abs(diagram.At(from + share * length).My);
        for (var i = 1; i + 1 < stations.Length; i++)
        {
            var isPeak = stations[i].Forces.Vz == 0 || stations[i].Forces.Vz * stations[i + 1].Forces.Vz < 0;
            if (isPeak && Math.Abs((stations[i].X - from) / length - share) <= 0.125)
                size = Math.Max(size, Math.Abs(stations[i].Forces.My));
        }
        return size;
    }

    /// <summary>
    /// L·∫|q|·sin²(πx/L) dx/π², in N·mm: the work of the span's loads as the section turns in a half sine. Over the greatest moment it is
    /// C2/C1, and C2 is then near the tabulated 0.45 for a spread load and 0.55 for a point load.
    /// </summary>
    public double LoadWork(Diagram diagram)
    {
        var stations = diagram.Stations;
        var (from, length, sum) = (stations[0].X, stations[^1].X - stations[0].X, 0.0);
        for (var i = 1; i < stations.Length; i++)
        {
            var (a, b) = (Math.PI * (stations[i - 1].X - from) / length, Math.PI * (stations[i].X - from) / length);
            var weight = b - a < 1e-6 ? Math.Pow(Math.Sin(a), 2) : 0.5 - (Math.Sin(2 * b) - Math.Sin(2 * a)) / (4 * (b - a));
            sum += Math.Abs(stations[i].Forces.Vz - stations[i - 1].Forces.Vz) * weight;
        }
        // End moments and loads off the middle skew the twist toward the load.
        return Math.Max(length * sum / (Math.PI * Math.PI), 0.43 * Bow);
    }

    /// <summary>
    /// A lower bound on Mcr·L/√(EIz·GIt) for a cantilever loaded at its shear centre: 1/√∫(M/Mmax)²·s ds, with s from the root, by
    /// Dunkerley's sum. It gives 3.46 for a tip load, where Prandtl's value is 4.01.
    /// </summary>
    public double CantileverFactor(Diagram diagram, FreeEnd free)
    {
        const int Samples = 32;
        var (from, to, sum) = (diagram.Stations[0].X, diagram.Stations[^1].X, 0.0);
        for (var s = 0.5 / Samples; s < 1; s += 1.0 / Samples)
            sum += Math.Pow(diagram.At(double.Lerp(from, to, free == FreeEnd.To ? s : 1 - s)).My / Greatest, 2) * s / Samples;
        return 1 / Math.Sqrt(Math.Max(sum, 1.0 / 40));
    }

    /// <summary>Table C4.2.VI. Its column for spread loads is never below that for a point load, so it serves for both.</summary>
    public Term Equivalent(CalcSheet sheet)
    {
        if (Jumps || Greatest == 0) return 1;
        if (IsLinear) return Max(0.6 + 0.4 * sheet.Number("ψ", Smaller / Larger), 0.4);
        return WithSpanLoad(
            sheet, WithSpanLoad(CalcSheet.Silent, Highest).Value >= WithSpanLoad(CalcSheet.Silent, Lowest).Value ? Highest : Lowest);
    }

    /// <summary>The mean size of a principal moment, by Simpson's rule between the stations.</summary>
    public static double Mean(Diagram diagram, PrincipalAxes axes, Axis axis)
    {
        double Size(in Forces forces) => Math.Abs(Moment(axes.Turn(forces), axis));

        var stations = diagram.Stations;
        var area = 0.0;
        for (var i = 1; i < stations.Length; i++)
        {
            var (from, to) = (stations[i - 1], stations[i]);
            area += (to.X - from.X) / 6 * (Size(from.Forces) + 4 * Size(diagram.At((from.X + to.X) / 2)) + Size(to.Forces));
        }
        return area / (stations[^1].X - stations[0].X);
    }

    private Term WithSpanLoad(CalcSheet sheet, double span)
    {
        if (Larger == 0) return 0.95;
        var psi = sheet.Number("ψ", Smaller / Larger);
        if (Math.Abs(span) > Math.Abs(Larger))
        {
            var ends = sheet.Number("α_h", Larger / span);
            return ends.Value < 0 && psi.Value < 0 ? 0.95 + 0.05 * ends * (1 + 2 * psi) : 0.95 + 0.05 * ends;
        }
        var share = sheet.Number("α_s", span / Larger);
        return Max(share.Value >= 0 ? 0.2 + 0.8 * share : psi.Value >= 0 ? 0.1 - 0.8 * share : 0.1 * (1 - psi) - 0.8 * share, 0.4);
    }

    private static double Moment(in Forces forces, Axis axis) => axis == Axis.Y ? forces.My : forces.Mz;
}
