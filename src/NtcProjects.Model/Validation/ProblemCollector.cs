using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Validation;

/// <summary>The problems found so far in a design, and the checks that its parts share.</summary>
/// <param name="damaged">Paths of the things and maps that a reader could not read in full.</param>
internal sealed class ProblemCollector(Design design, IReadOnlySet<string> damaged)
{
    /// <summary>Ids that the search for near names may compare in all, so that a large broken model is still refused quickly.</summary>
    private int comparisonsLeft = 1_000_000;

    public Design Design => design;

    public List<Problem> Problems { get; } = [];

    public bool IsFull => Problems.Count > Validator.MostProblems;

    /// <summary>Whether the thing was read in full. Of any other, only the references are checked: the rest would be echoes.</summary>
    public bool IsIntact(LazyPath thing) => damaged.Count == 0 || !damaged.Contains(thing.ToString());

    /// <summary>Whether nothing was lost from a map, so that its being empty is the file's own doing.</summary>
    public bool IsWhole(LazyPath map) =>
        damaged.Count == 0 || (map.ToString() is var path && !damaged.Any(d => JsonPointer.IsWithin(d, path)));

    public void Add(LazyPath at, FormattableString en, FormattableString it) => Add(at, Phrase.Of(en, it));

    public void Add(LazyPath at, Phrase message)
    {
        if (!IsFull) Problems.Add(new(at.ToString(), message));
    }

    /// <summary>Takes in the problems of a validator that quotes ids as they come.</summary>
    public void Add(IEnumerable<Problem> problems) => Problems.AddRange(problems.Select(problem => new Problem(
        Quoting.Printable(problem.Path, 600),
            new(Quoting.Printable(problem.Message.En, 600), Quoting.Printable(problem.Message.It, 600)))));

    /// <summary>Checks a map's ids and size, and each thing in it.</summary>
    public void Each<T>(LazyPath at, Map<T> things, Action<LazyPath, T> check, int most = Validator.MostThings) where T : notnull
    {
        if (things.Count == 0) return;
        if (things.Count > most)
        {
            Add(at, $"There are {things.Count:N0} {at.Key}; the limit is {most:N0}. Split them among several structures or projects.",
                $"Ci sono {things.Count:N0} voci in {at.Key}; il limite è {most:N0}. Dividerle in più strutture o progetti.");
            return;
        }
        var seen = new HashSet<string>(things.Count, StringComparer.OrdinalIgnoreCase);
        foreach (var (id, thing) in things)
        {
            if (IsFull) return;
            var place = at / id;
            if (Identifier.Fault(id) is { } fault) Add(place, fault);
            else if (!seen.Add(id) && seen.TryGetValue(id, out var other)) Add(place, Identifier.DifferOnlyInCase(other, id));
            check(place, thing);
        }
    }

    /// <summary>Whether the id names an intact thing of the map; a dangling one is reported.</summary>
    /// <param name="owner">The thing that makes the reference, at <paramref name="key"/>.</param>
    public bool Refers<T>(LazyPath owner, string key, string id, LazyPath home, Map<T> things) where T : notnull
    {
        if (things.Has(id)) return IsIntact(home / id);
        Dangling(owner, key, id, home, things.Keys, things.Count);
        return false;
    }

    /// <summary>Null if it cannot be used; a name that is neither a grade nor one of the design's materials is reported.</summary>
    public MaterialProperties? Material(LazyPath owner, string key, string id)
    {
        if (!design.Materials.Has(id) && Grades.Find(id) is null)
            Dangling(owner, key, id, LazyPath.Root / "materials", design.Materials.Keys.Concat(Grades.Names), design.Materials.Count);
        return SoundMaterial(id);
    }

    public bool HasIntactMaterial(string id) =>
        IsIntact(LazyPath.Root / "materials" / id) && (design.FindMaterial(id) is not null || IsIntact(LazyPath.Root / "materials"));

    public MaterialProperties? SoundMaterial(string id) => HasIntactMaterial(id) ? design.FindMaterial(id) : null;

    /// <summary>Whether the value is absent or lies within the bounds, which no non-finite number does.</summary>
    public bool Within(LazyPath owner, string key, double? value, double least, double most, string unit = "", Phrase? hint = null)
    {
        if (value is null || (value >= least && value <= most)) return true;
        var range = Phrase.Of($"{Figure(least)} and {Figure(most)} {unit}", $"{Figure(least)} e {Figure(most)} {unit}");
        var (en, it) = ($"{range.En.TrimEnd()}. {hint?.En}".TrimEnd(), $"{range.It.TrimEnd()}. {hint?.It}".TrimEnd());
        Add(owner / key, $"{key} of {owner.Name} is {value:G6}; it must lie between {en}",
            $"{key} di {owner.Name} vale {value:G6}; deve stare tra {it}");
        return false;
    }

    /// <summary>Forces, moments and line loads, in kN and m.</summary>
    public bool AreForces(LazyPath owner, params ReadOnlySpan<(string Key, double Value)> forces)
    {
        var all = true;
        foreach (var (key, value) in forces) all &= Within(owner, key, value, -1e9, 1e9, "", ForceUnits);
        return all;
    }

    /// <summary>A name or a description.</summary>
    public void Text(LazyPath at, string text, int longest)
    {
        if (text.Length > longest)
            Add(at, $"The text is longer than {longest} characters. Shorten it.", $"Il testo supera i {longest} caratteri. Accorciarlo.");
        else if (!Quoting.IsPrintable(text))
        {
            Add(at, $"{Quoting.Of(text)} holds a control or invisible character. Type it again, on one line.",
                $"{Quoting.Of(text)} contiene un carattere di controllo o invisibile. Riscriverlo, su una sola riga.");
        }
    }

    private static Phrase ForceUnits { get; } = new("Forces are in kN, kNm and kN/m.", "Le forze sono in kN, kNm e kN/m.");

    private static Phrase Figure(double value) => Math.Abs(value) is 0 or (>= 1e-3 and < 1e8) ? Phrase.Of($"{value:#,0.###}") : Phrase.Of(
        $"{value:0.##e0}");

    private void Dangling(LazyPath owner, string key, string id, LazyPath home, IEnumerable<string> known, int count)
    {
        if (IsFull || !IsIntact(home) || !IsIntact(home / id) || (id == "" && !IsIntact(owner))) return;
        var hint = (comparisonsLeft -= count) >= 0 ? Spelling.Hint(id, known) : new(
            "Correct it, or define it.", "Correggerlo o definirlo.");
        hint = new(Quoting.Printable(hint.En, 400), Quoting.Printable(hint.It, 400));
        var thing = home.Key switch
        {
            "nodes" => new("node", "al nodo"),
            "members" => new("member", "all'asta"),
            "supports" => new("support", "al vincolo"),
            "panels" => new("panel", "al pannello"),
            "buildUps" => new("build-up", "alla stratigrafia"),
            "sections" => new("section", "alla sezione"),
            "loadCases" => new("load case", "al caso di carico"),
            "structures" => new("structure", "alla struttura"),
            _ => new Phrase("material", "al materiale"),
        };
        Add(key == "" ? owner : owner / key,
            $"{owner.Name} refers to the {thing} {Quoting.Of(id)}, which does not exist. {hint}",
            $"{owner.Name} fa riferimento {thing} {Quoting.Of(id)}, che non esiste. {hint}");
    }
}
