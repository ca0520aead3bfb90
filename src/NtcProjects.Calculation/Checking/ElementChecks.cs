using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Connections;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Requirements;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Checking;

/// <summary>Sends an element to the checks that cover it, and says so where none does.</summary>
internal static class ElementChecks
{
    private static readonly Phrase NoUltimate = new(
        "No ultimate combination with any load reaches this element. Give it loads or forces of type uls, seismic or accidental.",
        "Nessuna combinazione ultima con carichi raggiunge questo elemento. "
        + "Assegnare carichi o sollecitazioni di tipo uls, seismic o accidental.");

    private static readonly Phrase NoRule = new("No check covers these forces.", "Nessuna verifica copre queste sollecitazioni.");

    public static ElementResult Run(string element, Subject subject, Map<Omission> omissions)
    {
        var (design, forces) = (subject.Design, RangeOf(subject));
        var section = design.SectionOf(element) is { } id ? design.Sections[id] : null;
        List<CheckResult> checks =
            [.. section is null ? ConnectionChecks.Run(subject, design.Connections[element]) : OfSection(subject, section)];
        var coverage = section is null
            ? CodeCoverage.Of(subject, design.Connections[element], checks)
            : CodeCoverage.Of(subject, section, checks);
        checks.AddRange(coverage.Unanswered);
        if ((forces is null ? NoUltimate : Unaccepted(omissions)) is { } doubt)
            checks.Add(CheckKind.Analysis.Unchecked(design.Code, doubt));
        if (checks.Count == 0)
        {
            checks.Add(forces == new ForceRange(default, default)
                ? new(CheckKind.Section.Id, Status.Pass, CheckKind.Section.ClauseIn(design.Code), 0, 0)
                : CheckKind.Section.Unchecked(design.Code, NoRule));
        }
        return new([.. checks], forces, [.. subject.Diagrams.Select(diagram => diagram.State).Distinct().Order()])
        {
            NotCovered = coverage.NotCovered,
        };
    }

    public static ElementResult NotAnalysed(Code code, Problem why) => new([CheckKind.Analysis.Unchecked(code, why.Message)]);

    private static IEnumerable<CheckResult> OfSection(Subject subject, Section section) =>
        (section, subject.Design.MaterialOf(section.Material)) switch
        {
            (SolidSection solid, ConcreteGrade) => ConcreteChecks.Run(subject, solid),
            (SteelSection steel, SteelGrade) => SteelChecks.Run(subject, steel),
            (_, var material) => [CheckKind.Section.Unchecked(subject.Design.Code, NotCovered(section, material))],
        };

    private static Phrase NotCovered(Section section, MaterialProperties material) => (section, material) switch
    {
        (_, Ungraded) => Phrase.Of(
            $"Material {material.Name} has no grade, so its strength is not known: the element is analysed, not checked.",
            $"Il materiale {material.Name} non ha una classe e la sua resistenza non è nota: l'elemento è analizzato, non verificato."),
        (Generic, _) => new(
            "A generic section has no shape to check: the element is analysed, not checked.",
            "Una sezione generica non ha una forma da verificare: l'elemento è analizzato, non verificato."),
        _ => Phrase.Of(
            $"No check covers this shape in {material.Name}: the element is analysed, not checked.",
            $"Nessuna verifica copre questa forma in {material.Name}: l'elemento è analizzato, non verificato."),
    };

    public static Phrase? Unaccepted(Map<Omission> omissions)
    {
        if (omissions.Values.All(omission => omission.Accepted)) return null;
        var list = string.Join(", ", omissions.Where(omission => !omission.Value.Accepted).Select(omission => omission.Key));
        return Phrase.Of(
            $"The import left out things that bear on the forces ({list}). Model them, or mark each omission as accepted.",
            $"L'importazione ha tralasciato parti che influiscono sulle sollecitazioni ({list}). Modellarle, o accettare ogni omissione.");
    }

    private static ForceRange? RangeOf(Subject subject)
    {
        Span<double> min = stackalloc double[6], max = stackalloc double[6];
        min.Fill(double.PositiveInfinity);
        max.Fill(double.NegativeInfinity);
        foreach (var diagram in subject.Diagrams)
        {
            if (!diagram.State.IsUltimate()) continue;
            foreach (var (_, f) in diagram.Stations)
            {
                ReadOnlySpan<double> forces = [f.N, f.Vy, f.Vz, f.T, f.My, f.Mz];
                for (var i = 0; i < 6; i++) (min[i], max[i]) = (double.MinNative(min[i], forces[i]), double.MaxNative(max[i], forces[i]));
            }
        }
        return min[0] > max[0] ? null : new(Shown(min), Shown(max));
    }

    private static InternalForces Shown(Span<double> f)
    {
        static double Force(double n) => Digits.Kept(Unit.KN.Show(n));
        static double Moment(double nmm) => Digits.Kept(Unit.KNm.Show(nmm));
        return new(Force(f[0]), Force(f[1]), Force(f[2]), Moment(f[3]), Moment(f[4]), Moment(f[5]));
    }
}
