using System.Runtime.CompilerServices;

namespace NtcProjects.Statics;

/// <summary>
/// The exact forces and displacements along one bar, under one load case or combination: a polynomial between each two breaks.
/// </summary>
public readonly struct BarResponse
{
    private readonly double[] breaks;
    private readonly double[] coefficients;
    private readonly int offset;

    internal BarResponse(double[] breaks, double[] coefficients, int offset) =>
        (this.breaks, this.coefficients, this.offset) = (breaks, coefficients, offset);

    public double Length => breaks[^1];

    /// <summary>From 0 to the length, rising: the points where a load of any load case stands, starts or stops.</summary>
    public ReadOnlySpan<double> Breaks => breaks;

    /// <summary>Every coefficient, the forces first. They are linear in the loads, and laid out alike for all cases of one bar.</summary>
    public ReadOnlySpan<double> Coefficients => coefficients.AsSpan(offset, Pieces * CoefficientLayout.PerPiece);

    /// <summary>The leading part of <see cref="Coefficients"/> that holds the internal forces, all in kN or kNm.</summary>
    public ReadOnlySpan<double> ForceCoefficients => coefficients.AsSpan(offset, Pieces * CoefficientLayout.Forces);

    /// <summary>The forces just inside the bar's start.</summary>
    public InternalForces Start => Forces(0, 0);

    /// <summary>The forces just inside the bar's end.</summary>
    public InternalForces End => Forces(Pieces - 1, 1);

    /// <summary>Room enough for <see cref="StationaryPoints"/> of any quantity.</summary>
    public int MostStationaryPoints => Pieces * Polynomial.MostStationaryPoints;

    private int Pieces => breaks.Length - 1;

    /// <summary>The six forces that act together at x.</summary>
    public InternalForces ForcesAt(double x, JumpSide side = JumpSide.After)
    {
        var (piece, ratio) = Locate(x, side);
        return Forces(piece, ratio);
    }

    public double At(Quantity quantity, double x, JumpSide side = JumpSide.After)
    {
        var (piece, ratio) = Locate(x, side);
        return Polynomial.Value(Piece(quantity, piece), ratio);
    }

    /// <summary>
    /// The polynomial after break <paramref name="piece"/>, in rising powers of a variable that runs from 0 to 1 over the piece.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Piece(Quantity quantity, int piece) =>
        coefficients.AsSpan(offset + CoefficientLayout.Start(quantity, piece, Pieces), CoefficientLayout.Count(quantity));

    /// <summary>
    /// Writes, in rising order, each x between the breaks where the quantity has a peak or a trough; returns their number.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int StationaryPoints(Quantity quantity, Span<double> positions)
    {
        var count = 0;
        for (var piece = 0; piece < Pieces; piece++)
        {
            var last = count + Polynomial.StationaryPoints(Piece(quantity, piece), positions[count..]);
            for (; count < last; count++) positions[count] = Position(piece, positions[count]);
        }

        return count;
    }

    /// <summary>The same, with a constant added to the axial force.</summary>
    public BarResponse WithMoreTension(double n)
    {
        var own = Coefficients.ToArray();
        for (var piece = 0; piece < Pieces; piece++) own[CoefficientLayout.Start(Quantity.N, piece, Pieces)] += n;
        return new(breaks, own, 0);
    }

    /// <summary>The true extremes, counting both sides of every jump. Of equal values, the first along the bar.</summary>
    public Extremes Extremes(Quantity quantity) => ExtremesFromLine(quantity, 0, 0);

    /// <summary>
    /// The extremes of a quantity less the straight line with the given values at the bar's ends: a deflection from a chord.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Extremes ExtremesFromLine(Quantity quantity, double lineAtStart, double lineAtEnd)
    {
        Span<double> p = [0, 0, 0, 0, 0, 0], points = [0, 0, 0, 0];
        p = p[..Math.Max(2, CoefficientLayout.Count(quantity))];
        var slope = (lineAtEnd - lineAtStart) / Length;
        Extreme min = new(double.PositiveInfinity, 0, JumpSide.After), max = new(double.NegativeInfinity, 0, JumpSide.After);
        for (var piece = 0; piece < Pieces; piece++)
        {
            var own = Piece(quantity, piece);
            p[1] = 0;
            for (var k = 0; k < own.Length; k++) p[k] = own[k];
            p[0] -= lineAtStart + slope * breaks[piece];
            p[1] -= slope * (breaks[piece + 1] - breaks[piece]);

            Widen(ref min, ref max, p[0], breaks[piece], JumpSide.After);
            foreach (var ratio in points[..Polynomial.StationaryPoints(p, points)])
                Widen(ref min, ref max, Polynomial.Value(p, ratio), Position(piece, ratio), JumpSide.After);
            Widen(ref min, ref max, Polynomial.Value(p, 1), breaks[piece + 1], JumpSide.Before);
        }

        return new(min, max);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Widen(ref Extreme min, ref Extreme max, double value, double x, JumpSide side)
    {
        if (value < min.Value) min = new(value, x, side);
        if (value > max.Value) max = new(value, x, side);
    }

    private double Position(int piece, double ratio) => breaks[piece] + ratio * (breaks[piece + 1] - breaks[piece]);

    /// <summary>A position beyond an end is taken at that end.</summary>
    private (int Piece, double Ratio) Locate(double x, JumpSide side)
    {
        var (piece, last) = (0, Pieces - 1);
        while (piece < last)
        {
            var middle = (piece + last + 1) / 2;
            if (x > breaks[middle] || (x == breaks[middle] && side == JumpSide.After)) piece = middle;
            else last = middle - 1;
        }

        return (piece, Math.Clamp((x - breaks[piece]) / (breaks[piece + 1] - breaks[piece]), 0, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private InternalForces Forces(int piece, double r)
    {
        var c = coefficients.AsSpan(offset + piece * CoefficientLayout.Forces, CoefficientLayout.Forces);
        return new(
            c[CoefficientLayout.N] + r * (c[CoefficientLayout.N + 1] + r * c[CoefficientLayout.N + 2]),
            c[CoefficientLayout.Vy] + r * (c[CoefficientLayout.Vy + 1] + r * c[CoefficientLayout.Vy + 2]),
            c[CoefficientLayout.Vz] + r * (c[CoefficientLayout.Vz + 1] + r * c[CoefficientLayout.Vz + 2]),
            c[CoefficientLayout.T],
            c[CoefficientLayout.My]
                + r * (c[CoefficientLayout.My + 1] + r * (c[CoefficientLayout.My + 2] + r * c[CoefficientLayout.My + 3])),
            c[CoefficientLayout.Mz]
                + r * (c[CoefficientLayout.Mz + 1] + r * (c[CoefficientLayout.Mz + 2] + r * c[CoefficientLayout.Mz + 3])));
    }
}
