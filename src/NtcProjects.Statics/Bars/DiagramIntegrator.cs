using System.Runtime.CompilerServices;

namespace NtcProjects.Statics;

/// <summary>Integrates a bar's loads, piece by piece, into the polynomials of its forces and displacements.</summary>
internal static class DiagramIntegrator
{
    /// <summary>Fills <paramref name="coefficients"/> as <see cref="CoefficientLayout"/> describes. Every load starts and stops at a break.</summary>
    public static void Build(
        BarStiffness bar, LocalLoads loads, in BasicForces basic, in Movement start, in Movement end, double[] breaks, Span<double> coefficients)
    {
        var pieces = breaks.Length - 1;
        var forces = bar.AtStart(basic);
        var shape = default(Shape);
        for (var piece = 0; piece < pieces; piece++)
        {
            var (from, to) = (breaks[piece], breaks[piece + 1]);
            foreach (var (at, load) in loads.Points)
                if (at == from) forces += InternalForces.JumpAt(load);

            Vec3 atFrom = default, atTo = default;
            foreach (var line in loads.Lines)
                if (line.From <= from && to <= line.To) (atFrom, atTo) = (atFrom + line.At(from), atTo + line.At(to));

            var own = coefficients.Slice(piece * CoefficientLayout.Forces, CoefficientLayout.Forces);
            forces = IntegrateLoads(forces, atFrom, atTo - atFrom, to - from, own);
            IntegrateStrains(bar, loads, own, to - from, ref shape, coefficients.Slice(CoefficientLayout.Start(Quantity.Dx, piece, pieces)));
        }

        var (u0, u1) = (bar.Axes.ToLocal(start.Translation), bar.Axes.ToLocal(end.Translation));
        var (r0, r1) = (bar.Axes.ToLocal(start.Rotation), bar.Axes.ToLocal(end.Rotation));
        AddLine(Quantity.Dx, (bar.Releases.AtStart(Freedoms.Ux) ? u1.X - shape.Dx : u0.X, 0), breaks, coefficients);
        var lineY = RigidPart(bar, Freedoms.Uy, Freedoms.Rz, (u0.Y, u1.Y - shape.Dy), (r0.Z, r1.Z - shape.SlopeY));
        AddLine(Quantity.Dy, lineY, breaks, coefficients);
        var lineZ = RigidPart(bar, Freedoms.Uz, Freedoms.Ry, (u0.Z, u1.Z - shape.Dz), (-r0.Y, -r1.Y - shape.SlopeZ));
        AddLine(Quantity.Dz, lineZ, breaks, coefficients);
    }

    /// <summary>n′ = −qx, vy′ = qy, vz′ = qz, my′ = vz, mz′ = vy. Returns the forces at the piece's end.</summary>
    private static InternalForces IntegrateLoads(in InternalForces start, Vec3 q, Vec3 rise, double length, Span<double> piece)
    {
        piece[CoefficientLayout.T] = start.T;
        return new(
            Integrate([-q.X, -rise.X], start.N, length, piece[CoefficientLayout.N..]),
            Integrate([q.Y, rise.Y], start.Vy, length, piece[CoefficientLayout.Vy..]),
            Integrate([q.Z, rise.Z], start.Vz, length, piece[CoefficientLayout.Vz..]),
            start.T,
            Integrate(piece.Slice(CoefficientLayout.Vz, 3), start.My, length, piece[CoefficientLayout.My..]),
            Integrate(piece.Slice(CoefficientLayout.Vy, 3), start.Mz, length, piece[CoefficientLayout.Mz..]));
    }

    private static void IntegrateStrains(
        BarStiffness bar, LocalLoads loads, ReadOnlySpan<double> forces, double length, ref Shape shape, Span<double> piece)
    {
        var ea = bar.Bar.EA;
        ReadOnlySpan<double> strain = [forces[CoefficientLayout.N] / ea + loads.Strain, forces[CoefficientLayout.N + 1] / ea, forces[CoefficientLayout.N + 2] / ea];
        shape.Dx = Integrate(strain, shape.Dx, length, piece[CoefficientLayout.Dx..]);

        Span<double> curvatureY = stackalloc double[4], curvatureZ = stackalloc double[4], slope = stackalloc double[5];
        for (var k = 0; k < 4; k++) (curvatureY[k], curvatureZ[k]) = bar.Curvatures(forces[CoefficientLayout.My + k], forces[CoefficientLayout.Mz + k]);
        curvatureY[0] += loads.CurvatureY;
        curvatureZ[0] += loads.CurvatureZ;
        shape.SlopeY = Integrate(curvatureZ, shape.SlopeY, length, slope);
        shape.Dy = Integrate(slope, shape.Dy, length, piece[CoefficientLayout.Dy..]);
        shape.SlopeZ = Integrate(curvatureY, shape.SlopeZ, length, slope);
        shape.Dz = Integrate(slope, shape.Dz, length, piece[CoefficientLayout.Dz..]);
    }

    /// <summary>Integrates over x a polynomial in ξ = 0…1, and returns the value at ξ = 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Integrate(ReadOnlySpan<double> rate, double start, double length, Span<double> integral)
    {
        var end = integral[0] = start;
        for (var k = 0; k < rate.Length; k++) end += integral[k + 1] = rate[k] * length / (k + 1);
        return end;
    }

    /// <summary>The straight line that joins the bent shape to its nodes, from two end conditions that are not released.</summary>
    private static (double AtStart, double Slope) RigidPart(
        BarStiffness bar, Freedoms shear, Freedoms moment, (double Start, double End) offset, (double Start, double End) turn)
    {
        if (!bar.Releases.AtEither(shear)) return (offset.Start, (offset.End - offset.Start) / bar.Length);
        var slope = bar.Releases.AtStart(moment) ? turn.End : turn.Start;
        return (bar.Releases.AtStart(shear) ? offset.End - slope * bar.Length : offset.Start, slope);
    }

    private static void AddLine(Quantity quantity, (double AtStart, double Slope) line, double[] breaks, Span<double> coefficients)
    {
        for (var piece = 0; piece < breaks.Length - 1; piece++)
        {
            var at = CoefficientLayout.Start(quantity, piece, breaks.Length - 1);
            coefficients[at] += line.AtStart + line.Slope * breaks[piece];
            coefficients[at + 1] += line.Slope * (breaks[piece + 1] - breaks[piece]);
        }
    }

    /// <summary>How far the bar has strayed from its tangent at the start.</summary>
    private struct Shape
    {
        public double Dx;
        public double Dy;
        public double Dz;
        public double SlopeY;
        public double SlopeZ;
    }
}
