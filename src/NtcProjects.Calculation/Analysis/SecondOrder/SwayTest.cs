using NtcProjects.Calculation.Analysis.OneWay;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Analysis.SecondOrder;

/// <summary>Whether the code demands second order under some axial forces (§4.2.3.4, §4.1.2.3.9.2). Thread-safe.</summary>
/// <param name="deciding">The stiffness that the factor is held against ten with.</param>
/// <param name="analysed">The stiffness of the second-order analysis.</param>
internal sealed class SwayTest(
    SolvedStructure solved, IReadOnlyList<Bay> bays, ConcreteStiffness deciding, ConcreteStiffness analysed, Effort effort)
{
    public const double Negligible = 10;

    private readonly SlackBuckling onDeciding = Buckler(solved, deciding, effort), onAnalysed = Buckler(solved, analysed, effort);

    public ConcreteStiffness Stiffness => analysed;

    /// <summary>The lowest sway mode, with the stiffness of the analysis; null where sway may be ignored.</summary>
    /// <param name="slack">By one-way member.</param>
    public BucklingMode? Mode(IReadOnlyList<AxialForce?> forces, bool[] slack)
    {
        // A frame that is softer all over has the modes of the elastic one, which is factorised already.
        BucklingMode? Lowest(SlackBuckling buckler, ConcreteStiffness stiffness) => buckler.Lowest(slack, frame =>
            Buckling.LowestSway(frame, new(forces, bays), Negligible / (stiffness.Uniform ?? 1), effort.Threads, effort.Cancellation));

        if (Lowest(onDeciding, deciding) is not { } mode) return null;
        return analysed.Uniform is { } share ? mode with { Factor = share * mode.Factor } : Lowest(onAnalysed, analysed) ?? mode;
    }

    private static SlackBuckling Buckler(SolvedStructure solved, ConcreteStiffness stiffness, Effort effort) =>
        new(solved.Factorised, solved.OneWay, stiffness.Uniform is null ? stiffness.Bars : null, effort);
}
