using NtcProjects.Checks.Concrete.Detailing;
using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Concrete;

/// <summary>What a concrete section does not fail for, but its designer must know.</summary>
public static class ConcreteWarnings
{
    // §4.1: above C70/85 the concrete needs the authorisation of §11.1, case C.
    private const double HighestOrdinaryFck = 70;

    /// <summary>For each section that an element uses, once.</summary>
    public static IEnumerable<Problem> Of(Design design) => InUse(design).Distinct().SelectMany(use =>
        design.Sections[use.Id] is SolidSection { Reinforcement: not null } shape && design.MaterialOf(shape.Material) is ConcreteGrade
            ? Of(design, use.Id, RcSection.Of(design, shape with { Exposure = shape.Exposure ?? use.Inherited }))
            : []).Distinct();

    // A zone is as exposed as its member, unless its section says otherwise.
    private static IEnumerable<(string Id, Exposure? Inherited)> InUse(Design design) => design.Structures.Values
        .SelectMany(structure => structure.Members.Values)
        .SelectMany(member => member.Zones.Values.Select(zone => zone.Section).OfType<string>().Prepend(member.Section)
            .Select(id => (id, (design.Sections[member.Section] as SolidSection)?.Exposure)))
        .Concat(design.SectionChecks.Values.Select(check => (check.Section, (Exposure?)null)));

    private static IEnumerable<Problem> Of(Design design, string id, RcSection section)
    {
        var grade = section.Materials.Concrete.Name;
        if (section.Materials.Fck > HighestOrdinaryFck)
        {
            yield return new(JsonPointer.Of("sections", id, "material"), Phrase.Of(
                $"Section {id}: {grade} is above C70/85, and may be used only with the authorisation of §11.1, case C.",
                $"Sezione {id}: {grade} supera C70/85, e si può usare solo con l'autorizzazione del §11.1, caso C."));
        }
        var (cover, nominal) = (Math.Round(section.Clearances.Cover, 6), CoverAndGaps.Nominal(design, section));
        if (section.Rebars.Length == 0 || cover >= nominal || cover < CoverAndGaps.Least(section)) yield break;
        var place = CoverAndGaps.IsLongLived(design)
            ? Phrase.Of($"{grade} in {section.Exposure} over 100 years", $"{grade} in {section.Exposure} per 100 anni")
            : Phrase.Of($"{grade} in {section.Exposure}");
        var (asked, more) = (Phrase.Of(
            $"The Circolare asks {nominal} mm of {place}, with {CoverAndGaps.Tolerance} mm of tolerance (C4.1.6.1.3).",
            $"La Circolare chiede {nominal} mm per {place}, con {CoverAndGaps.Tolerance} mm di tolleranza (C4.1.6.1.3)."),
            Math.Ceiling(nominal - cover));
        yield return new(JsonPointer.Of("sections", id, "reinforcement"), Phrase.Of(
            $"Section {id} has {cover:0.#} mm of cover. {asked} Move the bars {more} mm inward, or justify a smaller tolerance.",
            $"La sezione {id} ha {cover:0.#} mm di copriferro. {asked} Arretrare le barre di {more} mm, o motivare meno tolleranza."));
    }
}
