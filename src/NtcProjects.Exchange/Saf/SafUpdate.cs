using NtcProjects.Calculation.Combining;
using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Validation;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Saf;

/// <summary>
/// Brings a SAF model into a design by a three-way merge. The structure is first sent through SAF and back, which gives what SAF
/// sees of it. Where the file agrees with that, the design keeps its own, with all that SAF cannot hold; elsewhere the file wins.
/// </summary>
internal sealed class SafUpdate
{
    private readonly Design design;
    private readonly string id;
    private readonly Structure mine;
    private readonly SafModel theirs, seen = SafModel.Empty;
    private readonly IReadOnlyDictionary<string, (string Case, string Load)> origins = new Dictionary<string, (string, string)>();
    private readonly Func<string, bool> ignores;
    private readonly bool isOurExport;
    private readonly Language language;
    private readonly ImportLog log;

    public SafUpdate(Design design, string id, SafModel theirs, SafConventions conventions, bool isOurExport, Language language,
        ImportLog log)
    {
        (this.design, this.id, this.theirs, this.isOurExport, this.language, this.log) = (design, id, theirs, isOurExport, language, log);
        mine = design.Structures.Find(id) ?? new();
        ignores = sheet => design.Structures.Has(id) && conventions.Ignores(sheet) && Kept(sheet);
        if (mine.Members.Count == 0) return;
        var quiet = new ImportLog();
        var export = new SafExport(design, id, quiet);
        var book = new SafBook(export.Sheets, quiet);
        (seen, origins) = (SafModel.Read(book, new(book, quiet), language, quiet), export.LoadOrigins);
    }

    public Design Result()
    {
        var given = ignores(SafSheet.Sections) || ignores(SafSheet.Materials) ? WithIgnored(theirs.Parts) : theirs.Parts;
        var library = new SectionLibrary(design, given, seen.Parts, element => element == id + "/", id, log);
        var frame = mine with
        {
            Nodes = Merge(SafSheet.Nodes, s => s.Nodes, node => node),
            Supports = ignores(SafSheet.Supports) ? mine.Supports : Merge(SafSheet.Supports, s => s.Supports, InPlane),
            LoadCases = new LoadCaseUpdate(mine, theirs, seen, origins, ignores, log).Result(),
            Omissions = Omissions(),
        };
        frame = new MemberUpdate(mine, theirs.Frame, seen.Frame, library, ignores, language, log).Apply(frame);
        frame = WithCombinations(frame);
        var result = library.Pruned(library.Merged with { Structures = design.Structures.With(id, frame) });
        if (frame.Plane is null || Validator.Problems(result).Count == 0) return result;

        log.Say(NoteKind.Changed, $"The model no longer lies in the X-Z plane, and is now a space frame.",
            $"Il modello non giace più nel piano X-Z ed è ora spaziale.");
        return result with { Structures = design.Structures.With(id, frame with { Plane = null, Supports = theirs.Frame.Supports }) };
    }

    /// <summary>In a plane frame, restraints out of the plane make no difference.</summary>
    private Support InPlane(Support support) =>
        mine.Plane is null ? support : support with { Restrain = support.Restrain | SafAxes.OutOfPlane };

    private bool Kept(string sheet)
    {
        log.Say(NoteKind.Skipped, $"{sheet}: the file tells an update to leave these as they are.",
            $"{sheet}: il file chiede all'aggiornamento di lasciarli invariati.");
        return true;
    }

    /// <summary>The file's parts, with the design's own in place of those that it tells an update to leave.</summary>
    private Design WithIgnored(Design parts) => parts with
    {
        Materials = new(parts.Materials.UnionBy(seen.Parts.Materials, material => material.Key)
            .Select(m => ignores(SafSheet.Materials) ? new(m.Key, seen.Parts.Materials.Find(m.Key) ?? m.Value) : m)),
        Sections = parts.Sections.Convert((name, section) => ignores(SafSheet.Sections) ? seen.Parts.Sections.Find(name)
            ?? section : section),
    };

    /// <summary>
    /// The file's things, as the design has them where SAF sees no difference, and the design's things that SAF does not see.
    /// </summary>
    private Map<T> Merge<T>(string sheet, Func<Structure, Map<T>> of, Func<T, T> essence) where T : notnull
    {
        var (own, given, image, isIgnored) = (of(mine), of(theirs.Frame), of(seen.Frame), ignores(sheet));
        var merged = new List<KeyValuePair<string,
            T>>(own.Where(thing => !given.Has(thing.Key) && (isIgnored || (isOurExport && !image.Has(thing.Key)))));
        foreach (var (key, thing) in given)
        {
            var isUnchanged = image.TryGet(key, out var before) && essence(before).Equals(essence(thing));
            if (own.TryGet(key, out var kept) && (isUnchanged || isIgnored)) merged.Add(new(key, kept));
            else if (!isUnchanged) merged.Add(new(key, thing));
        }
        return new(merged);
    }

    /// <summary>An acceptance holds while the count stays. What a model lacked when we exported it, it still lacks.</summary>
    private Map<Omission> Omissions()
    {
        var kept = mine.Omissions.Only((key, _) => isOurExport || !key.StartsWith(SafModel.OmissionPrefix, StringComparison.Ordinal));
        foreach (var (key, found) in theirs.Frame.Omissions)
        {
            var own = mine.Omissions.Find(key);
            if (isOurExport && seen.Frame.Omissions.Find(key) == found) continue;
            kept = kept.With(key, own?.Count == found.Count ? own : found);
        }
        return kept;
    }

    private Structure WithCombinations(Structure frame)
    {
        var given = theirs.Frame.Combinations;
        if (ignores(SafSheet.Combinations)) return frame;
        if (given.Count == 0)
        {
            var fits = mine.Combinations.Count > 0 && mine.LoadCases.Keys.SequenceEqual(frame.LoadCases.Keys);
            log.Say(NoteKind.Assumed, fits
                ? new("The file gives no factors, so the project's own combinations stay.",
                "Il file non dà coefficienti: restano le combinazioni del progetto.")
                : new Phrase(
                    "The file gives no factors, so the code's combinations are generated.",
                    "Il file non dà coefficienti: si generano le combinazioni di norma."));
            return fits ? frame : frame with { Combinations = [] };
        }

        // SAF has one kind of service combination, and none that is seismic: the designer's word on those stands.
        var merged = given.Convert((key, combination) => mine.Combinations.Find(key) is not { } own ? combination
            : seen.Frame.Combinations.Find(key) == combination ? own
            : own.Type.IsUltimate() == combination.Type.IsUltimate() && combination.Type is LimitState.Characteristic or LimitState.Uls
                && own.Type != LimitState.Accidental ? combination with { Type = own.Type } : combination);
        frame = frame with { Combinations = merged };
        return theirs.WantsCode ? WithCodeCombinations(frame) : frame;
    }

    /// <summary>A structure with combinations of its own gets none generated, so the code's are written out beside them.</summary>
    private Structure WithCodeCombinations(Structure frame)
    {
        if (GeneratedCombinations.Of(design.Code, frame) is not { } generated)
        {
            const string Key = SafModel.OmissionPrefix + "code-combinations";
            var what = new Phrase(
                "Combinations by a standard, too many to write out beside those with factors",
                "Combinazioni secondo una norma, troppe per scriverle accanto a quelle con coefficienti");
            log.Say(NoteKind.Omitted, what);
            return frame with { Omissions = frame.Omissions.With(Key, mine.Omissions.Find(Key) ?? new Omission(what.In(language))) };
        }
        var naming = new IdAllocator(frame.Combinations.Keys.Concat(frame.LoadCases.Keys));
        var named = generated.Select(combination => KeyValuePair.Create(naming.Take($"NTC {combination.Type.Keyword()}"), combination));
        return frame with { Combinations = new(frame.Combinations.Concat(named)) };
    }
}
