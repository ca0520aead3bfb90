using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Saf;

internal enum Relation { Standard, Exclusive, Together }

/// <summary>A load case, while its loads are gathered.</summary>
internal sealed class SafCase(string id, LoadCase header, string group, Relation relation)
{
    private readonly List<KeyValuePair<string, Load>> loads = [];
    private readonly IdAllocator naming = new();

    public string Id => id;
    public Category Category => header.Category;
    public string Group => group;
    public Relation Relation => relation;
    public bool IsEmpty => loads.Count == 0 && !header.SelfWeight;

    /// <returns>The load's id.</returns>
    public string Add(string name, Load load)
    {
        loads.Add(new(naming.Take(name), load));
        return loads[^1].Key;
    }

    public LoadCase Finished() => header with { Loads = new(loads) };
}

/// <summary>Load cases and their categories. Where SAF does not tell, the category with the larger factors is taken.</summary>
internal sealed class SafCases
{
    /// <summary>Starts the description of a case that we exported, before its category.</summary>
    public const string CategoryMark = "NTC category ";

    private readonly ImportLog log;

    public SafCases(SafBook book, ImportLog log)
    {
        this.log = log;
        var (groups, naming, groupIds) = (book.Index(SafSheet.Groups), new IdAllocator(), new IdAllocator());
        var exclusive = groups.All.ToDictionary(group => group, group => groupIds.Take(group.Name));
        foreach (var row in book.Index(SafSheet.Cases).All)
        {
            var group = row.Has("Load group") && book.Has(SafSheet.Groups) ? groups.At(row, "Load group") : null;
            var relation = (Relation)(group?.Choice("Relation", "Standard", "Exclusive", "Together") ?? 0);
            var marked = row.Text("Description") is var text && text.StartsWith(CategoryMark, StringComparison.Ordinal)
                ? Keywords.Parse<Category>(text[CategoryMark.Length..]) : null;
            var (category, doubt) = CategoryOf(row, group);
            if (marked is { } own && Agree(own, category)) (category, doubt) = (own, null);
            if (doubt is not null) log.Count(NoteKind.Assumed, doubt, row.Name);
            var header =
                new LoadCase(category, row.Word("Load type") == "selfweight", relation == Relation.Exclusive ? exclusive[group!] : null);
            All.TryAdd(row.Name, new(naming.Take(row.Name), header, group?.Name ?? "", relation));
        }
    }

    public SafIndex<SafCase> All { get; } = new(SafSheet.Cases);

    /// <summary>Whether two categories are of one kind of action: permanent, variable, seismic or accidental.</summary>
    public static bool Agree(Category a, Category b) => a.IsPermanent() == b.IsPermanent()
        && (a == b || (a is not (Category.Seismic or Category.Accidental) && b is not (Category.Seismic or Category.Accidental)));

    public Map<LoadCase> Finished()
    {
        foreach (var empty in All.All.Where(loadCase => loadCase.IsEmpty))
            log.Omit("saf-empty-load-cases", new("Load cases that came with no loads", "Casi di carico arrivati senza carichi"), empty.Id);
        return All.All.ToMap(loadCase => loadCase.Id, loadCase => loadCase.Finished());
    }

    private (Category Category, Phrase? Doubt) CategoryOf(SafRow row, SafRow? group)
    {
        var (kind, groupKind) = (row.Word("Load type"), group?.Word("Load group type"));
        if (kind is "dynamic" or "moving" or "prestress" || groupKind is "moving" or "tensioning")
        {
            log.Omit("saf-special-load-cases", new(
                "Dynamic, moving or prestress cases, taken as their static loads alone",
                "Casi dinamici, mobili o di precompressione, ridotti ai loro carichi statici"), row.Name);
        }
        row.Required("Action type");
        var action = row.Choice("Action type", "Permanent", "Variable", "Accidental");
        if (kind == "seismic" || groupKind == "seismic") return (Category.Seismic, null);
        if (action == 2 || kind == "fire" || groupKind is "accidental" or "fire") return (Category.Accidental, null);
        if (action == 0)
        {
            return kind == "selfweight"
                || row.Word("Name") == "g1" ? (Category.G1, null) : row.Word("Name") == "g2" ? (Category.G2, null) : (Category.G2, new(
                "Permanent cases, taken as G2, the safe side, since SAF does not tell G1 from G2",
                "Casi permanenti, presi come G2 a favore di sicurezza perché SAF non distingue G1 da G2"));
        }
        // A case's own type is more particular than its group's.
        return (kind is "wind" or "snow" or "temperature" ? kind : group?.Word("Load type")) switch
        {
            "domestic" => (Category.A, null),
            "offices" => (Category.B, null),
            "congregation" => (Category.C, null),
            "shopping" => (Category.D, null),
            "storage" => (Category.E, null),
            "roofs" => (Category.H, null),
            "wind" => (Category.Wind, null),
            "temperature" => (Category.Thermal, null),
            "vehicle" => (Category.F, new(
                "Vehicle cases, taken as F, the safe side against G", "Casi di veicoli, presi come F, a favore di sicurezza rispetto a G")),
            "snow" => (Category.SnowHigh, new(
                "Snow cases, taken as above 1000 m, the safe side, since SAF gives no altitude",
                "Casi di neve, presi come oltre i 1000 m a favore di sicurezza perché SAF non dà la quota")),
            _ => (Category.E, new(
                "Variable cases of no known use, taken as E, which has the largest ψ",
                "Casi variabili di uso ignoto, presi come E, che ha i ψ maggiori")),
        };
    }
}
