using NtcProjects.Calculation.Analysis.OneWay;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <param name="Factor">The lowest critical one, with the stiffness of the second-order analysis.</param>
/// <param name="Shapes">Finds all the modes that the code does not let be ignored.</param>
internal sealed record Sway(double Factor, Func<IReadOnlyList<SwayShape>> Shapes);

/// <summary>Whether the code demands second order under some axial forces (§4.2.3.4, §4.1.2.3.9.2). Thread-safe.</summary>
/// <param name="deciding">The stiffness that the factor is held against ten with.</param>
/// <param name="analysed">The stiffness of the second-order analysis.</param>
internal sealed class SwayTest(
    SolvedStructure solved, IReadOnlyList<Bay> bays, ConcreteStiffness deciding, ConcreteStiffness analysed, Effort effort)
{
    public const double Negligible = 10;

    private readonly SlackBuckling onDeciding = Buckler(solved, deciding, effort), onAnalysed = Buckler(solved, analysed, effort);

    public ConcreteStiffness Stiffness => analysed;

    /// <summary>Null where sway may be ignored.</summary>
    /// <param name="slack">By one-way member.</param>
    public Sway? Of(IReadOnlyList<AxialForce?> forces, bool[] slack)
    {
        var (last, limit) = (solved.Factorised, Negligible);

        // A frame that is softer all over has the modes of the elastic one, which is factorised already.
        double? Lowest(SlackBuckling buckler, ConcreteStiffness stiffness) => buckler.Lowest(slack, frame =>
        {
            (last, limit) = (frame, Negligible / (stiffness.Uniform ?? 1));
            return Buckling.LowestSway(frame, new(forces, bays), limit, effort.Threads, effort.Cancellation);
        })?.Factor;

        if (Lowest(onDeciding, deciding) is not { } factor) return null;
        factor = analysed.Uniform * factor ?? Lowest(onAnalysed, analysed) ?? factor;
        return new(factor, () => SwayShapes.Below(last, forces, bays, 1.25 * limit, effort.Cancellation));
    }

    private static SlackBuckling Buckler(SolvedStructure solved, ConcreteStiffness stiffness, Effort effort) =>
        new(solved.Factorised, solved.OneWay, stiffness.Uniform is null ? stiffness.Bars : null, effort);
}
