using System.Runtime.CompilerServices;
using static NtcProjects.Statics.CoefficientLayout;

namespace NtcProjects.Statics;

/// <summary>Integrates a bar's loads, piece by piece, into the polynomials of its forces and displacements.</summary>
internal static class DiagramIntegrator
{
    /// <summary>Fills <paramref name="coefficients"/> as <see cref="CoefficientLayout"/> describes.</summary>
    /// <param name="breaks">Wherever a load, a rigid end or a segment of the couples starts or stops.</param>
    public static void Build(
        BarStiffness bar, LocalLoads loads, BowingCouples? couples, in BasicForces basic, in Movement start, in Movement end,
        double[] breaks, Span<double> coefficients)
    {
        var (pieces, forces, details) = (breaks.Length - 1, bar.AtStart(basic), bar.Bar.Details);
        var shape = default(Shape);
        if (details is not null) shape.Pass(details.Start, forces);
        Span<double> rateY = stackalloc double[3], rateZ = stackalloc double[3];
        for (var piece = 0; piece < pieces; piece++)
        {
            var (from, to) = (breaks[piece], breaks[piece + 1]);
            foreach (var (at, load) in loads.Points)
                if (at == from) forces += InternalForces.JumpAt(load);

            Vec3 atFrom = default, atTo = default;
            foreach (var line in loads.Lines)
                if (line.From <= from && to <= line.To) (atFrom, atTo) = (atFrom + line.At(from), atTo + line.At(to));

            // n′ = −qx, vy′ = qy, vz′ = qz; my′ = vz and mz′ = vy, and at second order n times the slope besides.
            var own = coefficients.Slice(piece * Forces, Forces);
            var (length, rise) = (to - from, atTo - atFrom);
            var n = Integrate([-atFrom.X, -rise.X], forces.N, length, own[N..]);
            var vy = Integrate([atFrom.Y, rise.Y], forces.Vy, length, own[Vy..]);
            var vz = Integrate([atFrom.Z, rise.Z], forces.Vz, length, own[Vz..]);
            own.Slice(Vy, 3).CopyTo(rateY);
            own.Slice(Vz, 3).CopyTo(rateZ);
            couples?.AddTo(from, to, rateY, rateZ);
            forces = new(
                n, vy, vz, own[T] = forces.T,
                Integrate(rateZ, forces.My, length, own[My..]), Integrate(rateY, forces.Mz, length, own[Mz..]));

            var bends = from >= bar.FlexibleFrom && to <= bar.FlexibleTo;
            IntegrateStrains(bar, loads, own, rateY, rateZ, length, bends, ref shape, coefficients[Start(Quantity.Dx, piece, pieces)..]);
        }

        if (details is not null)
        {
            foreach (var (at, load) in loads.Points)
                if (at == bar.Length) forces += InternalForces.JumpAt(load);
            shape.Pass(details.End, forces);
        }

        var (u0, u1) = (bar.Axes.ToLocal(start.Translation), bar.Axes.ToLocal(end.Translation));
        var (r0, r1) = (bar.Axes.ToLocal(start.Rotation), bar.Axes.ToLocal(end.Rotation));
        AddLine(Quantity.Dx, (bar.Releases.AtStart(Freedoms.Ux) ? u1.X - shape.Dx : u0.X, 0), breaks, coefficients);
        var lineY = RigidPart(bar, Freedoms.Uy, Freedoms.Rz, (u0.Y, u1.Y - shape.Dy), (r0.Z, r1.Z - shape.SlopeY));
        AddLine(Quantity.Dy, lineY, breaks, coefficients);
        var lineZ = RigidPart(bar, Freedoms.Uz, Freedoms.Ry, (u0.Z, u1.Z - shape.Dz), (-r0.Y, -r1.Y - shape.SlopeZ));
        AddLine(Quantity.Dz, lineZ, breaks, coefficients);
    }

    /// <summary>The axis slopes by the turn of its sections, less the shear strain of the moments' rates of change.</summary>
    private static void IntegrateStrains(
        BarStiffness bar, LocalLoads loads, ReadOnlySpan<double> forces, ReadOnlySpan<double> rateY, ReadOnlySpan<double> rateZ,
        double length, bool bends, ref Shape shape, Span<double> piece)
    {
        var ea = bar.Bar.EA;
        shape.Dx = Integrate([forces[N] / ea + loads.Strain, forces[N + 1] / ea, forces[N + 2] / ea], shape.Dx, length, piece[Dx..]);

        Span<double> curvatureY = stackalloc double[4], curvatureZ = stackalloc double[4], slope = stackalloc double[5];
        if (bends)
        {
            for (var k = 0; k < 4; k++) (curvatureY[k], curvatureZ[k]) = bar.Curvatures(forces[My + k], forces[Mz + k]);
            curvatureY[0] += loads.CurvatureY;
            curvatureZ[0] += loads.CurvatureZ;
        }

        var (shearY, shearZ) = bends ? (bar.Details.ShearY, bar.Details.ShearZ) : (0, 0);
        shape.SlopeY = Integrate(curvatureZ, shape.SlopeY, length, slope);
        for (var k = 0; k < 3; k++) slope[k] -= shearY * rateY[k];
        shape.Dy = Integrate(slope, shape.Dy, length, piece[Dy..]);
        shape.SlopeZ = Integrate(curvatureY, shape.SlopeZ, length, slope);
        for (var k = 0; k < 3; k++) slope[k] -= shearZ * rateZ[k];
        shape.Dz = Integrate(slope, shape.Dz, length, piece[Dz..]);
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
            var at = Start(quantity, piece, breaks.Length - 1);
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

        public void Pass(in EndCompliance springs, in InternalForces forces)
        {
            var slip = springs.Slip(forces);
            (Dx, Dy, Dz) = (Dx + slip.X, Dy + slip.Y, Dz + slip.Z);
            (SlopeY, SlopeZ) = (SlopeY + springs.About.Z * forces.Mz, SlopeZ + springs.About.Y * forces.My);
        }
    }
}
