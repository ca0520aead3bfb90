using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis;

/// <summary>A value along a member: kN, kNm or mm, at X m from its start.</summary>
public readonly record struct Ordinate(double X, double Value);

/// <summary>The exact forces and local displacements along one member, in the project file's units.</summary>
public readonly struct MemberResponse
{
    private readonly BarResponse response;

    internal MemberResponse(BarResponse response) => this.response = response;

    /// <summary>Just inside the member, like <see cref="End"/>.</summary>
    public double Start(Quantity quantity) => Units.Shown(quantity, response.At(quantity, 0));

    public double End(Quantity quantity) => Units.Shown(quantity, response.At(quantity, response.Length, JumpSide.Before));

    public (Ordinate Min, Ordinate Max) Extremes(Quantity quantity)
    {
        var (min, max) = response.Extremes(quantity);
        return (new(min.X, Units.Shown(quantity, min.Value)), new(max.X, Units.Shown(quantity, max.Value)));
    }

    /// <summary>Points to draw a diagram through: both sides of each jump, the peaks, and equal steps where it is curved.</summary>
    public IReadOnlyList<Ordinate> Diagram(Quantity quantity, int steps = 12)
    {
        var (own, peaks) = (response, new double[response.MostStationaryPoints]);
        peaks = peaks[..response.StationaryPoints(quantity, peaks)];
        bool IsCurved(int piece) => own.Piece(quantity, piece).Length > 2 && own.Piece(quantity, piece)[2..].ContainsAnyExcept(0.0);
        return [.. Places(response.Breaks.ToArray(), steps, IsCurved, peaks)
            .Select(p => new Ordinate(p.X, Units.Shown(quantity, own.At(quantity, p.X, p.Side))))];
    }

    /// <summary>The displacement along the local axes, in mm, at a share of the length.</summary>
    public Vec3 DisplacementAt(double share)
    {
        var x = share * response.Length;
        return Units.MmPerM * new Vec3(response.At(Quantity.Dx, x), response.At(Quantity.Dy, x), response.At(Quantity.Dz, x));
    }

    internal static IEnumerable<(double X, JumpSide Side)> Places(double[] breaks, int steps, Func<int, bool> isCurved, double[] peaks)
    {
        for (var piece = 0; piece + 1 < breaks.Length; piece++)
        {
            var (from, to) = (breaks[piece], breaks[piece + 1]);
            var count = isCurved(piece) ? Math.Max(2, (int)Math.Ceiling(steps * (to - from) / breaks[^1])) : 1;
            var inner = Enumerable.Range(0, count).Select(i => double.Lerp(from, to, (double)i / count));
            foreach (var x in inner.Concat(peaks.Where(x => x > from && x < to)).Order()) yield return (x, JumpSide.After);
            yield return (to, JumpSide.Before);
        }
    }
}
