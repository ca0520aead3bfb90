using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Checking;

/// <summary>
/// A perfect frame under gravity alone has no second-order moments, however near it is to buckling. So where the file leaves the
/// imperfections out and no load stands in for them, this takes the pass from an element that owes it to that.
/// </summary>
internal sealed class ImperfectionTrial(Design design, string structure, Effort effort)
{
    // Horizontal loads of this share of the vertical ones may be the designer's own imperfection: the code's is never less.
    private const double StandIn = 1.0 / 425;

    private static readonly Phrase Doubt = new(
        "It passes only because the sway imperfections are left out, and the frame needs second order. Remove \"imperfections: false\", "
        + "or put your own imperfection loads in every ultimate combination.",
        "È verificato solo perché i difetti di verticalità sono esclusi, e il telaio richiede il secondo ordine. Togliere "
        + "\"imperfections: false\", o inserire forze di imperfezione in ogni combinazione ultima.");

    private readonly Lazy<DesignChecker> trial = new(() => new(
        design with
        {
            Structures = design.Structures.With(structure, given => given with { Analysis = given.Analysis with { Imperfections = null } }),
        },
        effort with { Progress = null }));

    public static IEnumerable<Problem> Warnings(Design design) =>
        from structure in design.Structures
        where structure.Value.Analysis.Imperfections == false
        select new Problem(JsonPointer.Of("structures", structure.Key, "analysis", "imperfections"), Phrase.Of(
            $"The imperfections of §4.2.3.5 are left out of {structure.Key}: no lean at second order, and no force on bracing.",
            $"Le imperfezioni del §4.2.3.5 sono escluse in {structure.Key}: nessun difetto di verticalità né forza sui controventi."));

    public ElementResult Judge(string element, ElementResult result, DesignChecker.Analysed analysed, Growth? growth)
    {
        if (result.Status != Status.Pass || design.Structures[structure].Analysis.Imperfections != false) return result;
        var findings = analysed.Loading!.Analyses.Under(growth, withCantilevers: false).Findings;
        return findings.Any(IsUndisturbed) && trial.Value.Check(element, growth: growth).Status != Status.Pass
            ? result with { Checks = [.. result.Checks, CheckKind.FrameStability.Unchecked(design.Code, Doubt)] }
            : result;

        bool IsUndisturbed(SwayFinding finding) => finding.CriticalFactor is not null
            && (finding.Combination is not { } name || analysed.Solved!.Set.Find(name) is not { } combination
                || (analysed.Solved.FirstOrder.Linear(combination.Factors).Loads.Force is var load
                    && double.Hypot(load.X, load.Y) < StandIn * Math.Abs(load.Z)));
    }
}
