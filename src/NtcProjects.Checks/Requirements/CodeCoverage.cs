using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Requirements;

/// <summary>An element's checks held against the list of what the code demands of it.</summary>
/// <param name="Unanswered">An unchecked result for each requirement that no check answered. Any such result is a fault of the
/// engine.</param>
/// <param name="NotCovered">The ids of the exclusions that its verdict names.</param>
public sealed record CodeCoverage(Seq<CheckResult> Unanswered, Seq<string> NotCovered)
{
    internal static readonly Phrase NoAnswer = new(
        "The code demands this check of the element, and the calculation gave none. Check it by other means.",
        "La norma richiede questa verifica per l'elemento, e il calcolo non l'ha prodotta. Eseguirla a parte.");

    /// <summary>Nothing is listed for a section that no rule covers: it is unchecked as a whole.</summary>
    public static CodeCoverage Of(Subject subject, Section section, IReadOnlyList<CheckResult> checks) => Of(subject, checks, section switch
    {
        SolidSection solid when subject.Design.MaterialOf(solid.Material) is ConcreteGrade => ConcreteRequirements.Of(solid),
        SteelSection steel when SteelShape.Of(subject.Design, steel) is { } shape => SteelRequirements.Of(shape),
        _ => [],
    });

    public static CodeCoverage Of(Subject subject, Connection connection, IReadOnlyList<CheckResult> checks) =>
        Of(subject, checks, SteelRequirements.Of(connection));

    private static CodeCoverage Of(Subject subject, IReadOnlyList<CheckResult> checks, Requirement[] requirements)
    {
        var element = new CheckedElement(subject);
        var open = Array.FindAll(requirements, one => !checks.Any(check => one.Checks.Contains(check.Id)) && one.IsDue(element));
        return new(
            [.. open.Where(one => one.Exclusion is null).Select(one => one.Checks[0]).Distinct()
                .Select(id => CheckKind.All.First(kind => kind.Id == id).Unchecked(subject.Design.Code, NoAnswer))],
            [.. Exclusion.All.Where(exclusion => Array.Exists(open, one => one.Exclusion == exclusion)).Select(exclusion => exclusion.Id)]);
    }
}
