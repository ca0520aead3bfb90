using NtcProjects.Calculation.Checking;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks;
using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Connections;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Buildings;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Sizing;

/// <summary>What an element needs, and either a proposal or the reason why there is none.</summary>
public sealed record Sized(string Element, Seq<NamedValue> Required, Working Working, Proposal? Proposal, Phrase? Reason);

/// <param name="Design">The whole design with the proposal made. Other elements keep their sections, but their forces may change.</param>
/// <param name="Result">The element's checks in that design.</param>
public sealed record Proposal(Design Design, ElementResult Result);

/// <summary>Tries the candidates that the checks' own sizing offers, solving again for each, and proposes the first that passes.</summary>
public static class Sizer
{
    private const int LongestId = 64;

    // No section can cure these: capacity design is not covered, and an import's omissions are the designer's to accept.
    private static readonly string[] BeyondSizing = ["rc.seismic.capacity-design", "steel.seismic", CheckKind.Analysis.Id];

    private static readonly Phrase NotCovered = new(
        "Only concrete sections, steel shapes and connections of a known grade can be sized.",
        "Si possono dimensionare solo sezioni in calcestruzzo, profili in acciaio e collegamenti di classe nota.");

    /// <param name="ductility">The wanted εs/εyd of a concrete section's tension steel.</param>
    public static Sized Size(Design design, string element, double? ductility = null, Effort effort = default)
    {
        var checker = new DesignChecker(design, effort);
        Sized None(Phrase? why) => new(element, [], new([]), null, why);
        Sized First<T>(Needs<T> needs, Func<T, Design> propose)
        {
            var proposal = needs.Candidates.Select(propose)
                .Select(changed => new Proposal(changed, new DesignChecker(changed, effort with { Progress = null }).Check(element)))
                .FirstOrDefault(tried => tried.Result.Forces is not null
                    && tried.Result.Checks.All(c => c.Status == Status.Pass || BeyondSizing.Contains(c.Id)));
            return new(element, needs.Required, needs.Working, proposal, proposal is null ? needs.Otherwise : null);
        }

        if (StoreyId.Parse(element) is not null)
            return None(new("A storey has no section. Size its columns or its braces.",
                "Un piano non ha una sezione. Dimensionarne i pilastri o i controventi."));
        if (checker.SubjectOf(element) is not { } subject || subject.Ultimate().Count == 0)
            return None(checker.Check(element).Find(CheckKind.Analysis.Id)?.Reason);
        var section = design.SectionOf(element) is { } id ? design.Sections[id] : null;
        return (section, section is null ? null : design.MaterialOf(section.Material)) switch
        {
            (SolidSection solid, ConcreteGrade) =>
                First(ConcreteSizing.Needs(subject, solid, ductility), s => WithSection(design, element, s)),
            _ when ductility is not null => None(new(
                "A ductility can be asked only of a concrete section.",
                "La duttilità si può chiedere solo per una sezione in calcestruzzo.")),
            (SteelSection steel, SteelGrade) => First(SteelSizing.Needs(subject, steel), s => WithSection(design, element, s)),
            (null, _) => First(
                ConnectionSizing.Needs(subject, design.Connections[element]),
                c => design with { Connections = design.Connections.With(element, c) }),
            _ => None(NotCovered),
        };
    }

    // The section is changed in place if nothing else uses it. It serves the whole member, so zones lose their own sections.
    private static Design WithSection(Design design, string element, Section section)
    {
        var id = design.SectionOf(element)!;
        if (design.Sections[id] != section && IsShared(design, id, element)) id = FreeId(design, element);
        design = design with { Sections = design.Sections.With(id, section) };
        if (MemberId.Parse(element) is not var (structure, member))
            return design with { SectionChecks = design.SectionChecks.With(element, check => check with { Section = id }) };
        Member Sized(Member m) => m with
        {
            Section = id,
            Zones = m.Zones.Only((_, zone) => zone.Critical is not null).Convert((_, zone) => zone with { Section = null }),
        };
        return design with { Structures = design.Structures.With(structure, s => s with { Members = s.Members.With(member, Sized) }) };
    }

    private static bool IsShared(Design design, string section, string element) => design.Elements().Any(other => other != element
        && (design.SectionOf(other) == section
            || (MemberId.Parse(other) is { } id && design.FindMember(id)!.Zones.Values.Any(zone => zone.Section == section))));

    private static string FreeId(Design design, string element)
    {
        var stem = string.Concat(element.Replace('/', '-').EnumerateRunes().Take(LongestId / 2 - 4));
        return Enumerable.Range(1, design.Sections.Count + 1)
            .Select(n => n == 1 ? stem : $"{stem}-{n}")
            .First(id => !design.Sections.Has(id));
    }
}
