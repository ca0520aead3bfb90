using NtcProjects.Calculation.Analysis;
using NtcProjects.Checks.Effects;
using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Checking;

/// <summary>One combination on one bar, turned from the solver's kN and m into the checks' N and mm. For one thread at a time.</summary>
/// <param name="bar">With its breaks and its zones' limits, in m and in order.</param>
internal class BarDiagram((BarResponse Response, Cut[] Cuts) bar, FrameState state) : Diagram
{
    // A loaded piece is sampled at eighths of the member, and at quarters of itself if that is closer.
    private const int StepsInMember = 8, StepsInPiece = 4;
    private const double Mm = Units.MmPerM;

    // Stations this far (m) to either side of a zone's limit lie plainly within each zone.
    private const double Hair = 1e-6;

    [ThreadStatic] private static List<Station>? scratch;

    private readonly BarResponse response = bar.Response;
    private readonly Cut[] cuts = bar.Cuts;
    private Station[]? stations;

    public override string Combination => state.Combination.Name;
    public override LimitState State { get; } = state.Combination.State;
    public override bool IncludesBowing => state.Geometry == Geometry.SwayAndBowing;
    public override double? SwayFactor => state.SwayFactor;
    public override ReadOnlySpan<Station> Stations => stations ??= FindStations();

    protected BarResponse Response => response;
    protected FrameState Equilibrium => state;

    public override Forces At(double x) => StationAt(x / Mm).Forces;

    public override bool IsCurved(double from, double to)
    {
        var found = response.Breaks.BinarySearch((from + to) / 2 / Mm);
        return IsLoaded(Math.Clamp(found < 0 ? ~found - 1 : found, 0, response.Breaks.Length - 2));
    }

    private Station[] FindStations()
    {
        var found = scratch ??= [];
        found.Clear();
        Span<double> peaks = response.MostStationaryPoints <= 64
            ? stackalloc double[5 * response.MostStationaryPoints]
            : new double[5 * response.MostStationaryPoints];
        var count = 0;
        foreach (var force in (ReadOnlySpan<Quantity>)[Quantity.N, Quantity.Vy, Quantity.Vz, Quantity.My, Quantity.Mz])
            count += response.StationaryPoints(force, peaks[count..]);
        peaks = peaks[..count];
        peaks.Sort();
        for (var i = 0; i + 1 < cuts.Length; i++)
        {
            var (from, to) = (cuts[i].X, cuts[i + 1].X);
            var first = StationAt(from);
            if (i == 0 || first != found[^1]) found.Add(first);
            if (cuts[i].IsZoneLimit) Add(found, from + Hair, to);
            var steps = IsLoaded(cuts[i].Piece)
                ? Math.Max(StepsInPiece, (int)Math.Ceiling(StepsInMember * (to - from) / response.Length))
                : 1;
            for (var step = 1; step <= steps; step++)
            {
                var x = step < steps ? double.Lerp(from, to, (double)step / steps) : to;
                for (; !peaks.IsEmpty && peaks[0] <= x; peaks = peaks[1..]) Add(found, peaks[0], to);
                Add(found, x, to);
            }
            if (cuts[i + 1].IsZoneLimit) Add(found, to - Hair, to);
            Reach(found, StationAt(to, JumpSide.Before));
        }
        return [.. found];
    }

    private void Add(List<Station> found, double x, double end)
    {
        if (x < end - Hair / 2 && x > found[^1].X / Mm + Hair / 2) Reach(found, StationAt(x));
    }

    // Adds a station, and before it the points where a moment changes sign: there the other face's bars take over.
    private void Reach(List<Station> found, in Station next)
    {
        var last = found[^1];
        var y = last.Forces.My * next.Forces.My < 0 ? Zero(Quantity.My, last.X, next.X, last.Forces.My, next.Forces.My) : double.NaN;
        var z = last.Forces.Mz * next.Forces.Mz < 0 ? Zero(Quantity.Mz, last.X, next.X, last.Forces.Mz, next.Forces.Mz) : double.NaN;
        foreach (var x in (ReadOnlySpan<double>)(z < y ? [z, y] : [y, z]))
        {
            if (x * Mm > found[^1].X && x * Mm < next.X) found.Add(StationAt(x));
        }
        found.Add(next);
    }

    // False position (Illinois) between two stations; in m.
    private double Zero(Quantity moment, double from, double to, double atFrom, double atTo)
    {
        var (a, b, fa, fb) = (from / Mm, to / Mm, atFrom / 1e6, atTo / 1e6);
        for (var step = 0; step < 30 && Math.Abs(fb) > Units.RoundOff / 2; step++)
        {
            var x = (a * fb - b * fa) / (fb - fa);
            var fx = response.At(moment, x);
            (a, fa) = fx * fb < 0 ? (b, fb) : (a, fa / 2);
            (b, fb) = (x, fx);
        }
        return b;
    }

    private bool IsLoaded(int piece) =>
        Varies(response.Piece(Quantity.Vz, piece))
        || Varies(response.Piece(Quantity.Vy, piece))
        || Varies(response.Piece(Quantity.N, piece))
        || (IncludesBowing && (Varies(response.Piece(Quantity.My, piece)[1..]) || Varies(response.Piece(Quantity.Mz, piece)[1..])));

    private static bool Varies(ReadOnlySpan<double> force) => Math.Abs(force[1]) + Math.Abs(force[2]) > Units.RoundOff;

    private Station StationAt(double x, JumpSide side = JumpSide.After)
    {
        var f = response.ForcesAt(x, side);
        static double Real(double force) => Math.Abs(force) < Units.RoundOff ? 0 : force;
        return new(x * Mm, new(Real(f.N) * 1e3, Real(f.Vy) * 1e3, Real(f.Vz) * 1e3, Real(f.T) * 1e6, Real(f.My) * 1e6, Real(f.Mz) * 1e6));
    }
}

/// <summary>A point, in m, where a member's loads or reinforcement may change, and the piece of its polynomials that follows.</summary>
internal readonly record struct Cut(double X, int Piece, bool IsZoneLimit)
{
    public static Cut[] Along(ReadOnlySpan<double> breaks, IEnumerable<double> zoneLimits)
    {
        var all = breaks.ToArray();
        var limits = zoneLimits.Where(x => x > 0 && x < all[^1]).ToList();
        return [.. all.Union(limits).Order()
            .Select(x => new Cut(x, Math.Min(Array.FindLastIndex(all, b => b <= x), all.Length - 2), limits.Contains(x)))];
    }
}
