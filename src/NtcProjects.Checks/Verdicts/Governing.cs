using System.Buffers;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Verdicts;

internal delegate Outcome PointCheck(CalcSheet sheet, Diagram diagram, in Station station);

/// <summary>A cheap figure that a point's utilisation cannot exceed. It must be infinite where the point may be unchecked.</summary>
internal delegate double UpperBound(Diagram diagram, in Station station);

/// <summary>
/// Runs a check in silence wherever it may govern, then once more on a real sheet where it does. A failure anywhere fails the check;
/// short of that, a point that cannot be verified makes it unchecked. Each method gives null where the check applies nowhere.
/// </summary>
internal static class Governing
{
    // Stations are close enough for a peak between two of them to stand less than this far above its neighbours.
    private const double Near = 0.95;
    private const int PeaksRefined = 3;

    /// <summary>A rule that depends on no combination.</summary>
    public static CheckResult? Once(this Subject subject, CheckKind kind, Func<CalcSheet, Outcome> check) =>
        Report(subject, kind, null, null, check);

    /// <summary>A check of the whole member under each combination, such as buckling or deflection.</summary>
    public static CheckResult? Over(
        this Subject subject, CheckKind kind, IReadOnlyList<Diagram> diagrams, Func<CalcSheet, Diagram, Outcome> check)
    {
        var worst = new Worst();
        foreach (var diagram in diagrams) worst.Offer(check(CalcSheet.Silent, diagram), diagram, default);
        return worst.Point is var (governing, _) ? Report(subject, kind, governing, null, sheet => check(sheet, governing)) : null;
    }

    /// <summary>The same, for the worst of a few cases under each combination.</summary>
    public static CheckResult? Over<T>(
        this Subject subject, CheckKind kind, IReadOnlyList<Diagram> diagrams, IReadOnlyList<T> cases, Func<CalcSheet, Diagram, T,
            Outcome> check) =>
        subject.Over(kind, diagrams, (sheet, diagram) =>
            check(sheet, diagram, cases is [var only] ? only : cases.MaxBy(one => check(CalcSheet.Silent, diagram, one).Utilisation)!));

    /// <summary>A check of the cross-section at every station of every combination, and at any peak between stations.</summary>
    public static CheckResult? Along(
        this Subject subject, CheckKind kind, IReadOnlyList<Diagram> diagrams, PointCheck check, UpperBound? bound = null)
    {
        var count = 0;
        foreach (var diagram in diagrams) count += diagram.Stations.Length;
        var rented = ArrayPool<double>.Shared.Rent(count);
        var found = rented.AsSpan(0, count);
        var worst = new Worst();
        var floor = bound is null || subject.Exhaustive ? double.NegativeInfinity : Screen(diagrams, check, bound, found);
        var i = 0;
        foreach (var diagram in diagrams)
        {
            foreach (ref readonly var station in diagram.Stations)
            {
                var skip = floor > double.NegativeInfinity && found[i] < Margin(Math.Max(floor, worst.Utilisation));
                found[i++] = skip ? -1 : worst.Offer(check(CalcSheet.Silent, diagram, station), diagram, station);
            }
        }
        if (subject.Length is not null && worst.Utilisation is > 0 and < double.PositiveInfinity) Refine(diagrams, check, found, worst);
        ArrayPool<double>.Shared.Return(rented);
        return worst.Point is var (governing, at)
            ? Report(subject, kind, governing, subject.Length is null ? null : at.X, sheet => check(sheet, governing, at))
            : null;
    }

    /// <summary>Of checks that were made more than once, such as under two sets of rules, the worst of each.</summary>
    public static IEnumerable<CheckResult> WorstOfEachKind(this IEnumerable<CheckResult> checks) => checks.GroupBy(check => check.Id)
        .Select(kind => kind.MaxBy(check => (check.Status, check.Utilisation ?? double.PositiveInfinity))!);

    private static double Margin(double utilisation) => Near * utilisation;

    // Fills in the bounds, and returns the true utilisation where the bound is greatest.
    private static double Screen(IReadOnlyList<Diagram> diagrams, PointCheck check, UpperBound bound, Span<double> bounds)
    {
        var (i, greatest) = (0, double.NegativeInfinity);
        (Diagram Diagram, Station Station)? likeliest = null;
        foreach (var diagram in diagrams)
        {
            foreach (ref readonly var station in diagram.Stations)
            {
                bounds[i] = bound(diagram, station);
                if (bounds[i] > greatest) (greatest, likeliest) = (bounds[i], (diagram, station));
                i++;
            }
        }
        return likeliest is var (d, s) ? Math.Min(greatest, check(CalcSheet.Silent, d, s).Utilisation) : -1;
    }

    private static void Refine(IReadOnlyList<Diagram> diagrams, PointCheck check, ReadOnlySpan<double> found, Worst worst)
    {
        List<(double Utilisation, Diagram Diagram, int Index, int Side)> peaks = [];
        foreach (var diagram in diagrams)
        {
            var stations = diagram.Stations;
            for (var i = 0; i + 1 < stations.Length; i++)
            {
                var higher = Math.Max(found[i], found[i + 1]);
                if (higher >= Margin(worst.Utilisation) && stations[i + 1].X > stations[i].X
                    && diagram.IsCurved(stations[i].X, stations[i + 1].X))
                    peaks.Add(found[i] >= found[i + 1] ? (higher, diagram, i, 1) : (higher, diagram, i + 1, -1));
            }
            found = found[stations.Length..];
        }
        // Where a peak could turn the verdict, every one is followed.
        var most = worst.Utilisation is >= Near and <= 1 + 1e-9 ? peaks.Count : PeaksRefined;
        foreach (var (utilisation, diagram, index, side) in peaks.OrderByDescending(peak => peak.Utilisation).Take(most))
            Climb(diagram, diagram.Stations[index].X, diagram.Stations[index + side].X, utilisation, check, worst);
    }

    // Golden-section search, if the utilisation rises on leaving the higher of two stations.
    private static void Climb(Diagram diagram, double from, double to, double atStart, PointCheck check, Worst worst)
    {
        double Try(double t)
        {
            var x = double.Lerp(from, to, t);
            var station = new Station(x, diagram.At(x));
            return worst.Offer(check(CalcSheet.Silent, diagram, station), diagram, station);
        }

        if (Try(0.01) <= atStart * (1 + 1e-9)) return;
        const double Golden = 0.6180339887498949;
        double low = 0, high = 1, left = Try(1 - Golden), right = Try(Golden);
        for (var step = 0; step < 10; step++)
        {
            if (left >= right)
            {
                high = low + Golden * (high - low);
                (right, left) = (left, Try(high - Golden * (high - low)));
            }
            else
            {
                low = high - Golden * (high - low);
                (left, right) = (right, Try(low + Golden * (high - low)));
            }
        }
    }

    private static CheckResult? Report(Subject subject, CheckKind kind, Diagram? diagram, double? x, Func<CalcSheet, Outcome> check)
    {
        var sheet = new CalcSheet(subject.Explain);
        var outcome = check(sheet);
        if (outcome is { Unit: null, Reason: null }) return null;
        var unit = outcome.Unit;
        return new(
            kind.Id,
            outcome.IsUnchecked ? Status.Unchecked : outcome.Fails ? Status.Fail : Status.Pass,
            kind.ClauseIn(subject.Design.Code),
            unit is null || double.IsInfinity(outcome.Utilisation) ? null : Digits.Kept(outcome.Utilisation),
            unit is null ? null : Digits.Kept(unit.Show(outcome.Demand.Value)),
            unit is null ? null : Digits.Kept(unit.Show(Math.Max(outcome.Capacity.Value, 0))),
            unit?.Symbol ?? "",
            diagram?.Combination,
            (outcome.X ?? x) is { } mm && subject.Length is not null ? Digits.Kept(Unit.M.Show(mm)) : null,
            [.. sheet.Values],
            outcome.Reason,
            subject.Explain ? new([.. sheet.Steps], outcome.Demand.Formula, outcome.Capacity.Formula) : null);
    }

    private sealed class Worst
    {
        private (Diagram, Station)? highest, unverified;
        private bool fails;

        public double Utilisation { get; private set; } = -1;
        public (Diagram Diagram, Station Station)? Point => fails ? highest : unverified ?? highest;

        public double Offer(in Outcome outcome, Diagram diagram, in Station station)
        {
            var utilisation = outcome.Utilisation;
            if (outcome.IsUnchecked) unverified ??= (diagram, station);
            // Of points that differ by round-off alone, the first stands.
            else if (utilisation >= 0 && (utilisation > Utilisation * (1 + 1e-10) || (outcome.Fails && !fails)))
                (Utilisation, highest, fails) = (utilisation, (diagram, station), outcome.Fails);
            return utilisation;
        }
    }
}
