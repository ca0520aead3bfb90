using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Loads;

namespace NtcProjects.Checks.Effects;

/// <summary>Steel and its connections take unit partial factors in accidental combinations (§4.2.6).</summary>
internal static class AccidentalSituation
{
    /// <summary>Runs some checks once for the accidental combinations and once for the others, and keeps the worse of each.</summary>
    public static IEnumerable<CheckResult> Apart(Subject subject, Func<Subject, IEnumerable<CheckResult?>> checks)
    {
        if (!subject.Diagrams.Any(diagram => diagram.State == LimitState.Accidental)) return checks(subject).OfType<CheckResult>();
        Subject Only(bool accidental) => subject with
        {
            Diagrams = [.. subject.Diagrams.Where(d => !d.State.IsUltimate() || d.State == LimitState.Accidental == accidental)],
            IsAccidental = accidental,
        };
        return checks(Only(accidental: false)).Concat(checks(Only(accidental: true))).OfType<CheckResult>().WorstOfEachKind();
    }
}
