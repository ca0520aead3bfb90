using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Drawings.Elements;

/// <summary>The drawings of one element, for pages and reports. Each scene's title is its caption.</summary>
public static class ElementDrawings
{
    // A moment this small beside the other is not worth a drawing of its own.
    private const double Slight = 0.02;

    // The check whose point a steel section's stresses are drawn at, in order of preference.
    private static readonly string[] Stressed = ["steel.combined", "steel.bending-y", "steel.bending-z", "steel.axial", "steel.shear-z"];

    /// <summary>To scale. Null for a section that is known only by its properties.</summary>
    public static Scene? Of(Section section, Language language) => SectionDrawing.Of(section, language);

    /// <summary>To scale, with no forces.</summary>
    public static Scene Of(Connection connection, Language language) => JointDrawing.Of(connection, null, language);

    /// <summary>The element's section or joint alone.</summary>
    public static Scene? Layout(Design design, string element, Language language) =>
        design.SectionOf(element) is { } section ? Of(design.Sections[section], language) : Of(design.Connections[element], language);

    /// <summary>The section or joint; then, where they apply, its strains and stresses and its N-M domain with the load points.</summary>
    /// <param name="subject">The element's forces; null if it has none.</param>
    public static IReadOnlyList<Scene> Of(Design design, string element, ElementResult result, Subject? subject, Language language)
    {
        if (design.Connections.Find(element) is { } connection)
            return [JointDrawing.Of(connection, ForcesAt(subject, result.Find("bolt.shear") ?? result.Find("weld.resultant")), language)];
        if (design.SectionOf(element) is not { } id) return [];
        var section = design.Sections[id];
        var scenes = (section, design.MaterialOf(section.Material), subject) switch
        {
            (SolidSection solid, ConcreteGrade, not null) => Concrete(subject, solid, result.Find("rc.bending"), language),
            (SteelSection steel, SteelGrade, not null) =>
                Steel(subject, steel, Stressed.Select(result.Find).FirstOrDefault(check => check is not null), language),
            _ => [Of(section, language)],
        };
        return [.. scenes.OfType<Scene>()];
    }

    private static IEnumerable<Scene?> Concrete(Subject subject, SolidSection section, CheckResult? bending, Language language)
    {
        if (bending is null || SectionResistance.GoverningPoint(subject, section) is not var (governing, forces))
        {
            yield return Of(section, language);
            yield break;
        }
        var design = subject.Design;
        yield return governing == section ? Of(section, language) : Of(governing, language)! with
        {
            Title = new Phrase(
                "Section of the zone where bending governs, in mm.",
                "Sezione della zona in cui governa la flessione, in mm.").In(language),
        };
        var state = StateOf(subject, bending);
        if (SectionResistance.AtFailure(design, governing, forces, state) is { } failure)
            yield return StrainDrawing.Of(governing, failure, language);
        var loads = Stations(subject, other => SectionResistance.IsSameUnder(design, governing, state, other))
            .Where(station => (SectionAt(subject, station.X) ?? section) == governing).Select(station => station.Forces).ToList();
        yield return DomainDrawing.InPlane(
            SectionResistance.Domain(design, governing, forces, state), loads, forces, bending.Status, language);
        if (Math.Min(Math.Abs(forces.My), Math.Abs(forces.Mz)) > Slight * double.Hypot(forces.My, forces.Mz))
            yield return DomainDrawing.Contour(
                SectionResistance.Contour(design, governing, forces.N, state), forces, bending.Status, language);
    }

    private static IEnumerable<Scene?> Steel(Subject subject, SteelSection section, CheckResult? check, Language language)
    {
        yield return Of(section, language);
        if (ForcesAt(subject, check) is not { } forces) yield break;
        yield return StressDrawing.Of(section, forces, language);
        var state = StateOf(subject, check!);
        var loads = Stations(subject, other => other == LimitState.Accidental == (state == LimitState.Accidental))
            .Select(station => station.Forces).ToList();
        // The domain knows N and My alone, so it would flatter a section that also bends the other way.
        if (loads.Exists(load => load.N != 0) && loads.Exists(load => load.My != 0) && loads.TrueForAll(load => load.Mz == 0))
            yield return DomainDrawing.InPlane(
                SteelDiagrams.Domain(subject.Design, section, state), loads, forces, check!.Status, language, signed: true);
    }

    private static LimitState StateOf(Subject subject, CheckResult check) =>
        subject.Diagrams.FirstOrDefault(diagram => diagram.Combination == check.Combination)?.State ?? LimitState.Uls;

    // A domain is drawn with the combinations that are held against it, and no others.
    private static IEnumerable<Station> Stations(Subject subject, Func<LimitState, bool> isDrawn) =>
        subject.Ultimate().Where(diagram => isDrawn(diagram.State)).SelectMany(diagram => diagram.Stations.ToArray());

    private static Section? SectionAt(Subject subject, double x) => subject.Member?.Zones.Values
        .FirstOrDefault(zone => zone.Section is not null && x >= 1e3 * zone.From && x <= 1e3 * zone.To)?.Section is { } id
            ? subject.Design.Sections[id]
            : null;

    // At a jump, the side with the greater shear and moment.
    private static Forces? ForcesAt(Subject? subject, CheckResult? check)
    {
        const double Near = 0.05; // mm
        if (subject?.Diagrams.FirstOrDefault(diagram => diagram.Combination == check?.Combination) is not { } governing) return null;
        var x = 1e3 * (check!.X ?? 0);
        return governing.Stations.ToArray().Where(station => Math.Abs(station.X - x) <= Near)
            .Select(station => station.Forces).DefaultIfEmpty(governing.At(x))
            .MaxBy(forces => Math.Abs(forces.My) + Math.Abs(forces.Mz) + 100 * (Math.Abs(forces.Vz) + Math.Abs(forces.N)));
    }
}
