using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Tables;

/// <summary>Tables of forces as section checks. A check that the design has already gets the new forces and keeps the rest.</summary>
internal sealed class TableImport
{
    private readonly TableSource source;
    private readonly ImportOptions options;
    private readonly ImportLog log;
    private readonly Dictionary<string, LimitState> types = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, LimitState?> earlierTypes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> sectionIds;
    private readonly string? onlySection;
    private Design design;

    private TableImport(TableSource source, ImportOptions options, ImportLog log)
    {
        (this.source, this.options, this.log) = (source, options, log);
        design = options.Into ?? new(IdAllocator.OneLine(options.Name ?? ""));
        sectionIds = design.Sections.Keys.ToDictionary(id => id, StringComparer.OrdinalIgnoreCase);
        onlySection = design.Sections.Count == 1 ? design.Sections.Keys.Single() : null;
        foreach (var (id, forces) in design.SectionChecks.Values.SelectMany(check => check.Forces))
        {
            var combination = ForceSets.CombinationOf(id);
            earlierTypes[combination] = earlierTypes.GetValueOrDefault(combination, forces.Type) == forces.Type ? forces.Type : null;
        }
    }

    public static Design Read(TableSource source, ImportOptions options, ImportLog log) => new TableImport(source, options, log).Read();

    private Design Read()
    {
        CheckOptions();
        var table = new TableRows(source, options, TypeOf, log);
        table.Read();
        if (table.Count == 0)
        {
            throw new RefusalException(new Phrase(
                "No SAF model and no table of forces was found. A table has rows under headings such as: element, combination, N, Vz, My.",
                "Non si trova né un modello SAF né una tabella di sollecitazioni, che ha righe sotto titoli come: elemento, "
                    + "combinazione, N, Vz, My."));
        }
        if (log.Problems.Count > 0) return design;

        var (checks, naming, sets) = (design.SectionChecks.ToDictionary(StringComparer.OrdinalIgnoreCase), new IdAllocator(), 0);
        var untouched = design.SectionChecks.Keys.ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, element) in table.Elements)
        {
            var id = naming.Take(name);
            var check = checks[id] = Check(id, element, checks.GetValueOrDefault(id));
            untouched.Remove(id);
            if ((sets += check.Forces.Count) > Limits.ForceSets) throw ForceSets.TooMany();
        }
        log.Say(NoteKind.Read, $"Rows: {table.Count:N0}. Section checks: {table.Elements.Count:N0}. Sets of forces: {sets:N0}.",
            $"Righe: {table.Count:N0}. Verifiche di sezione: {table.Elements.Count:N0}. Gruppi di sollecitazioni: {sets:N0}.");
        foreach (var id in untouched)
        {
            log.Count(NoteKind.Assumed, new(
                "Section checks that are not in the table and keep their forces",
                "Verifiche assenti dalla tabella, che conservano le loro sollecitazioni"), id);
        }
        return design with { SectionChecks = new(checks) };
    }

    private void CheckOptions()
    {
        if (options.Units is { } units && ForceUnits.Moment(units) is null)
        {
            throw new RefusalException(Phrase.Of(
                $"{Quoting.Of(units)} is no unit of moment. Give a force and a length, such as kNm, daN-cm or kip-ft.",
                $"{Quoting.Of(units)} non è un'unità di momento. Indicare una forza e una lunghezza, come kNm, daN-cm o kip-ft."));
        }
        if (options is { Section: { } section, Into: not null } && !sectionIds.ContainsKey(section.Trim()))
        {
            var hint = Spelling.Hint(section, design.Sections.Keys);
            throw new RefusalException(Phrase.Of(
                $"The project has no section {Quoting.Of(section)}. {hint}",
                $"Il progetto non ha la sezione {Quoting.Of(section)}. {hint}"));
        }
    }

    private LimitState TypeOf(string combination)
    {
        if (types.TryGetValue(combination, out var known)) return known;
        var (kept, named) = (earlierTypes.GetValueOrDefault(IdAllocator.Fit(combination)), source.TypeOf(combination)
            ?? LimitStateNames.InName(combination));
        var type = types[combination] = kept ?? named ?? LimitState.Uls;
        log.Count(NoteKind.Assumed, (kept, named) switch
        {
            (not null, _) => Phrase.Of(
                $"Combinations that stay {type.Keyword()}, as in the project",
                $"Combinazioni che restano {type.Keyword()}, come nel progetto"),
            (_, not null) => Phrase.Of(
                $"Combinations taken as {type.Keyword()}, from what the file calls them",
                $"Combinazioni prese come {type.Keyword()}, da come le chiama il file"),
            _ => new("Combinations of no stated limit state, taken as uls", "Combinazioni senza stato limite, prese come uls"),
        }, combination);
        return type;
    }

    private SectionCheck Check(string id, TableElement element, SectionCheck? earlier)
    {
        var (forces, found) = ForceSets.Of(element, options.Language, log);
        var before = earlier?.Omissions ?? [];
        var omissions =
            new Map<Omission>(before.Where(omission => !omission.Key.StartsWith(ForceSets.OmissionPrefix, StringComparison.Ordinal))
            .Concat(found.Convert((key, omission) => before.Find(key) ?? omission)));
        foreach (var gone in earlier?.Forces.Keys.Where(key => !forces.Has(key)) ?? [])
        {
            log.Count(NoteKind.Changed, new(
                "Sets of forces that the table no longer has", "Gruppi di sollecitazioni che la tabella non ha più"), gone);
        }
        if (earlier?.Buckling is null)
        {
            log.Count(NoteKind.Assumed, new(
                "Section checks with no buckling lengths, whose stability is not checked",
                "Verifiche senza lunghezze di libera inflessione, di cui non si verifica la stabilità"), id);
        }

        var section = SectionOf(id, element, earlier?.Section);
        if (design.Sections.Find(section) is Generic { Material: PlaceholderSections.Id })
        {
            log.Count(NoteKind.Assumed, new(
                "Section checks that stay unchecked until their section is defined",
                "Verifiche non eseguite finché non se ne definisce la sezione"), id);
        }
        return (earlier ?? new(section, element.Role ?? Role.Beam)) with
        {
            Section = section,
            Role = element.Role ?? earlier?.Role ?? Role.Beam,
            Forces = forces,
            Omissions = omissions,
        };
    }

    private string SectionOf(string id, TableElement element, string? earlier)
    {
        if (element.Section is { } named) return Named(named, element.Material);
        if (source.SectionOf(element.Name) is { } own)
            return earlier is not null && SectionEquivalence.AreAlike(design, earlier, design, own) ? earlier : Named(own, null);
        if (earlier is not null
            && (options.Section is null || design.Sections[earlier] is not Generic { Material: PlaceholderSections.Id }))
            return earlier;
        if (options.Section is { } chosen) return Named(chosen.Trim(), element.Material);
        if (onlySection is null) return Named(PlaceholderSections.Id, null);
        log.Count(NoteKind.Assumed, Phrase.Of(
            $"New section checks given the project's only section, {onlySection}",
            $"Nuove verifiche con l'unica sezione del progetto, {onlySection}"), id);
        return onlySection;
    }

    /// <summary>
    /// The design's section of this name; else a profile of the given grade; else a stand-in for the designer to replace.
    /// </summary>
    private string Named(string name, string? material)
    {
        var grade = material is null ? null : design.Materials.Has(material) ? material : Grades.Find(material)?.Name;
        var isProfile = grade is not null && Profiles.IsKnown(name);
        if (sectionIds.TryGetValue(IdAllocator.Fit(name), out var known) && (material is null || IsOf(known))) return known;
        // The same name in another material is another section.
        var id = IdAllocator.Fit(known is null ? name : $"{name} {material}");
        if (sectionIds.TryGetValue(id, out known)) return known;
        design = design with
        {
            Sections =
                design.Sections.With(id, isProfile ? new Profile(name, grade!) : PlaceholderSections.Section(PlaceholderSections.Id)),
            Materials = isProfile
                || design.Materials.Has(PlaceholderSections.Id)
                    ? design.Materials : design.Materials.With(PlaceholderSections.Id, PlaceholderSections.Material),
        };
        if (!isProfile) log.Count(NoteKind.Assumed, new("Sections to be defined in the project", "Sezioni da definire nel progetto"), id);
        return sectionIds[id] = id;

        bool IsOf(string section) => design.Sections[section].Material is var own
            && (own == PlaceholderSections.Id || own == material || design.FindMaterial(own)?.Name == design.FindMaterial(material!)?.Name);
    }
}
