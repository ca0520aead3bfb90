using NtcProjects.Statics.Sparse;

namespace NtcProjects.Statics;

/// <summary>The lowest critical factor on some axial forces, and the shape that the frame buckles in.</summary>
/// <param name="Shape">One case, of either sign, whose strain energy is of the order of 1 kNm.</param>
public sealed record BucklingMode(double Factor, FrameSolution Shape);

/// <summary>Elastic flexural buckling of a frame that is factorised at first order.</summary>
public static class Buckling
{
    private const int MostSteps = 60, MostRounds = 12;

    /// <summary>
    /// Of the frame or of any bar; null if there is none. A first estimate sets the segments and a shift just below it. The shifted
    /// stiffness has a Cholesky factor only if no critical factor lies below the shift, so none is missed.
    /// </summary>
    /// <param name="forces">By bar; null for none.</param>
    public static BucklingMode? Lowest(
        FactorisedFrame frame, IReadOnlyList<AxialForce?> forces, int? threads = null, CancellationToken cancellation = default)
    {
        var (structure, prestress, work) = (frame.Structure, new Prestress(forces), FactorisedFrame.Work(threads, null, cancellation));
        var clamped = structure.Elements.Select((bar, i) => forces[i] is { Least: < 0 and var least }
            ? 4 * Math.PI * Math.PI * Math.Min(bar.Bar.EIy, bar.Bar.EIz) / (-least * bar.Length * bar.Length) : double.PositiveInfinity);
        var estimate = clamped.DefaultIfEmpty(double.PositiveInfinity).Min();
        if (double.IsInfinity(estimate)) return null;

        var rough = new GeometricStiffness(structure, prestress, estimate, GeometricStiffness.Rough, work);
        var first = new BucklingProblem(structure, frame.Factor.Order, rough, work)
            .Lowest(frame.Factor, null, null, MostSteps / 2, (value, error) => error < 1e-2 * value);
        if (first.Factor < 100) estimate *= first.Factor;

        BucklingMode? mode = null;
        for (var (round, empty) = (0, 0); round < MostRounds && empty < 4; round++)
        {
            var geometry = new GeometricStiffness(structure, prestress, estimate, GeometricStiffness.Critical, work);
            var problem = new BucklingProblem(structure, frame.Factor.Order, geometry, work);
            var shifted = Shifted(frame, geometry, work);
            var (factor, vector, hasConverged) = problem.Lowest(
                shifted.Factor, shifted.Geometry, null, MostSteps, (value, error) => error < 1e-4 * value);
            if (factor > 1e3)
            {
                (estimate, empty) = (30 * estimate, empty + 1);
                continue;
            }

            mode = new(estimate * factor, problem.Shape(factor, vector));
            if (hasConverged && factor < 1.3 && shifted.Geometry?.Factor > 0.7 * factor) break;
            estimate *= factor;
        }

        return mode;
    }

    /// <summary>By sway alone, to about a thousandth; null if it is not below <paramref name="limit"/>.</summary>
    public static BucklingMode? LowestSway(
        FactorisedFrame frame, Prestress prestress, double limit, int? threads = null, CancellationToken cancellation = default)
    {
        var (estimate, near, work) = (limit, default(double[]), FactorisedFrame.Work(threads, null, cancellation));
        if (!prestress.Forces.Any(force => force?.Least < 0)) return null;

        // A bay's bowing is capped at the factor tried, so the answer is reached from above.
        for (var round = 0; ; round++)
        {
            var geometry = new GeometricStiffness(frame.Structure, prestress, estimate, GeometricStiffness.Sway, work);
            var problem = new BucklingProblem(frame.Structure, frame.Factor.Order, geometry, work);
            var (factor, vector, _) = problem.Lowest(frame.Factor, null, near, MostSteps, (value, error) =>
                error < 5e-3 * value || value + 4 * error < 1 || (geometry.IsCapped && value > 1.2 && error < 0.1 * value));
            if (round == 0 && factor >= 1) return null;
            if (!geometry.IsCapped || factor > 0.998 || round == MostRounds)
                return new(estimate * Math.Min(factor, 1), problem.Shape(factor, vector));
            (estimate, near) = (estimate * factor, vector);
        }
    }

    private static FactorisedFrame Shifted(FactorisedFrame frame, GeometricStiffness geometry, WorkOptions work)
    {
        for (var shift = 0.95; shift > 1e-12; shift *= shift > 0.5 ? 0.7 : 0.25)
            if (frame.With(frame.Structure, new(geometry, shift, work), work).Value is { } shifted) return shifted;
        return frame;
    }
}
