using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Validation;

namespace NtcProjects.Exchange.Saf;

/// <summary>A file's sections and materials merged into a design's, which keep what the designer added to them.</summary>
internal sealed class SectionLibrary
{
    private readonly Design mine, theirs, seen;
    private readonly ImportLog log;
    private readonly Dictionary<string, string> ids = [];
    private readonly HashSet<string> ownSections = [], otherSections = [];
    private readonly string suffix;

    /// <param name="seen">The design's sections as they come back from SAF unchanged.</param>
    /// <param name="isUpdated">Whether an element is one of those that the file describes.</param>
    /// <param name="suffix">For an id that other elements of the design use for something else.</param>
    public SectionLibrary(Design mine, Design theirs, Design seen, Func<string, bool> isUpdated, string suffix, ImportLog log)
    {
        (this.mine, this.theirs, this.seen, this.suffix, this.log, Merged) = (mine, theirs, seen, suffix, log, mine);
        foreach (var (element, section) in Uses(mine)) (isUpdated(element) ? ownSections : otherSections).Add(section);
        var known = mine.Sections.Keys.ToDictionary(id => id, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, section) in theirs.Sections)
        {
            var id = known.GetValueOrDefault(name, name);
            ids[name] = id = otherSections.Contains(id) && !ownSections.Contains(id) ? IdAllocator.Fit($"{name}-{suffix}") : id;
            if (mine.Sections.Has(id) && SectionEquivalence.AreAlike(theirs, name, seen, id)) continue;
            var merged = Merge(id, mine.Sections.Find(id), section);
            Merged = Merged with { Sections = Merged.Sections.With(id, merged) };
        }
    }

    public Design Merged { get; private set; }

    /// <summary>The design's id for one of the file's sections.</summary>
    public string IdOf(string section) => ids[section];

    public bool IsFromFile(string id) => ids.ContainsValue(id);

    /// <summary>Without the sections and materials that the import has put out of use, or brought in for nothing.</summary>
    public Design Pruned(Design design)
    {
        var used = Uses(design).Select(use => use.Section).ToHashSet();
        design = design with
        {
            Sections = design.Sections.Only((id, _) => used.Contains(id)
            || (mine.Sections.Has(id) && !ownSections.Contains(id)))
        };
        var (before, after) = (MaterialsUsed(mine), MaterialsUsed(design));
        return design with
        {
            Materials = design.Materials.Only((id, _) => after.Contains(id)
            || (mine.Materials.Has(id) && !before.Contains(id)))
        };
    }

    private static IEnumerable<(string Element, string Section)> Uses(Design design) => design.Structures
        .SelectMany(structure => structure.Value.Members.Values
            .SelectMany(member => member.Zones.Values.Select(zone => zone.Section).OfType<string>().Append(member.Section)).Distinct()
            .Select(section => (structure.Key + "/", section)))
        .Concat(design.SectionChecks.Select(check => (check.Key, check.Value.Section)));

    private static HashSet<string> MaterialsUsed(Design design) =>
    [
        .. design.Sections.Values.Select(section => section.Material),
        .. design.Sections.Values.Select(section => (section as SolidSection)?.Reinforcement?.Material).OfType<string>(),
        .. design.Connections.Values.Select(joint => (joint as Bolted)?.Plate.Material ?? (joint as FilletWeld)?.Material).OfType<string>(),
    ];

    private Section Merge(string id, Section? own, Section given)
    {
        given = given with { Material = MaterialFor(given.Material, own?.Material) };
        if (own is null) return given;
        // The designer has drawn a section that the file knows only by its properties.
        if (given is Generic stated && own is not Generic && HasProperties(own, stated)) given = own with { Material = given.Material };
        var detailed = SectionEquivalence.WithDetailsOf(given, own);
        var fits = !Validator.Problems(new Design(Materials: Merged.Materials, Sections: Map.Of((id, detailed)))).Any();
        if (own is SolidSection { Reinforcement: not null } && detailed != own)
        {
            log.Count(NoteKind.Assumed, fits && detailed is SolidSection
                ? new("Sections that changed and keep their reinforcement", "Sezioni modificate che conservano la loro armatura")
                : new("Sections that changed and lose their reinforcement, which no longer fits",
                "Sezioni modificate che perdono l'armatura, non più compatibile"), id);
        }
        return fits ? detailed : given;
    }

    private static bool HasProperties(Section own, Generic stated) =>
        (own is SolidSection solid ? solid.Gross() : SteelGeometry.Gross((SteelSection)own)) is var gross
        && (stated == PlaceholderSections.Section(stated.Material) || (IsNear(gross.A, stated.A) && IsNear(gross.Iy, stated.Iy)));

    private static bool IsNear(double a, double b) => Math.Abs(a - b) <= 0.05 * b;

    /// <summary>The design's material for one of the file's, which is defined if need be.</summary>
    /// <param name="own">The material that the section has so far.</param>
    private string MaterialFor(string name, string? own)
    {
        var given = theirs.MaterialOf(name);
        var kept = own is null ? null : mine.FindMaterial(own);
        if (kept is not null
            && (seen.Sections.Any(s => mine.Sections.Find(s.Key)?.Material == own && seen.FindMaterial(s.Value.Material) == given)
            || (own != name && given is Ungraded && kept is not Ungraded && IsNear(kept.E, given.E))))
        {
            return own!;
        }
        if (theirs.Materials.Find(name) is not { } entry) return name;

        var id = mine.Materials.Keys.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? name;
        if (mine.Materials.Find(id) is { } old && old != entry && IsUsed(otherSections) && !IsUsed(ownSections))
            id = IdAllocator.Fit($"{name}-{suffix}");
        Merged = Merged with
        {
            Materials = Merged.Materials.With(id,
            mine.Materials.Find(id) is { } earlier ? Merge(earlier, mine.MaterialOf(id), entry) : entry)
        };
        return id;

        bool IsUsed(HashSet<string> sections) => sections.Any(section => mine.Sections[section].Material == id);
    }

    /// <summary>A grade and strengths that the designer gave stay, unless the file names another grade.</summary>
    private static Material Merge(Material own, MaterialProperties resolved, Material given)
    {
        if (own.Grade is null || (given.Grade is not null && given.Grade != resolved.Name))
            return given with { Alpha = given.Alpha ?? own.Alpha };
        if (given.Grade is not null)
            return given with { Grade = own.Grade, Fck = given.Fck ?? own.Fck, Fyk = given.Fyk ?? own.Fyk, Ftk = given.Ftk ?? own.Ftk };
        return own with
        {
            E = SafMaterials.Unlike(given.E, resolved.E) ?? own.E,
            G = SafMaterials.Unlike(given.G, resolved.G) ?? own.G,
            Weight = SafMaterials.Unlike(given.Weight, resolved.Weight) ?? own.Weight,
            Alpha = SafMaterials.Unlike(given.Alpha, resolved.Alpha) ?? own.Alpha,
        };
    }
}
