using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Requirements;

/// <summary>Something that the code demands, that no check decides, and that every verdict therefore names. Results store its id.</summary>
/// <param name="Name">In lower case, to follow "Not covered:".</param>
public sealed record Exclusion(string Id, Phrase Name, string Clause)
{
    internal static readonly Exclusion Anchorage = Of(
        "anchorage", "anchorage, laps and hooks", "ancoraggi, sovrapposizioni e ganci", "4.1.6.1.4");
    internal static readonly Exclusion Fire = Of("fire", "fire", "incendio", "3.6.1");
    internal static readonly Exclusion Corrosion = Of("corrosion", "protection from corrosion", "protezione dalla corrosione", "4.2.10");
    internal static readonly Exclusion Fatigue = Of("fatigue", "fatigue and vibration", "fatica e vibrazioni", "2.2.1-2");
    internal static readonly Exclusion Foundations = Of("foundations", "foundations", "fondazioni", "6.4");

    internal static readonly Exclusion Slabs = Of(
        "slabs", "the strength of slabs and walls, and of floors as diaphragms",
        "resistenza di solai e pareti, e degli impalcati nel loro piano",
        "7.3.6.1");

    internal static readonly Exclusion Infills = Of(
        "infills", "infills, plant and pounding under earthquake", "tamponature, impianti e martellamento sotto sisma", "7.2.3-4");

    internal static readonly Exclusion WebLoads = Of(
        "web-loads", "webs under concentrated loads", "anime sotto carichi concentrati", "4.2.4.1.3.4");

    internal static readonly Exclusion Joints = Of(
        "joints", "connections that the file does not describe", "collegamenti non descritti nel file", "4.2.8");

    internal static readonly Exclusion ConcreteJoints = Of(
        "concrete-joints", "beam-column joints under earthquake", "nodi trave-pilastro sotto sisma", "7.4.4.3");

    internal static readonly Exclusion JoinedParts = Of(
        "joined-parts", "notches, and the parts of a connection beyond its bolts or beads",
        "intagli, e parti del collegamento oltre i bulloni o i cordoni", "4.2.8");

    internal static readonly Exclusion Earthquake = Of(
        "earthquake", "earthquake (no seismic combination)", "sisma (mancano le combinazioni sismiche)", "7.1");

    internal static readonly Exclusion Stresses = Of(
        "service-stresses", "service stresses (a service combination is missing)",
        "tensioni di esercizio (manca una combinazione di esercizio)", "4.1.2.2.5");

    internal static readonly Exclusion Cracks = Of(
        "cracks", "cracks (a service combination is missing)",
        "fessurazione (manca una combinazione di esercizio)", "4.1.2.2.4");

    internal static readonly Exclusion Deflection = Of(
        "deflection", "deflection (given forces, or no service combination)",
        "deformabilità (sollecitazioni assegnate, o nessuna combinazione di esercizio)", "2.2.2");

    internal static readonly Exclusion Buckling = Of(
        "buckling", "buckling (given forces with no buckling lengths)",
        "instabilità (sollecitazioni assegnate senza lunghezze libere)", "2.2.1");

    /// <summary>In the order in which they are named: first what the file leaves out, then what no file can give.</summary>
    public static IReadOnlyList<Exclusion> All { get; } =
    [
        Earthquake, Buckling, Stresses, Cracks, Deflection, ConcreteJoints, Joints, JoinedParts, WebLoads, Slabs, Infills,
        Anchorage, Foundations,
        Corrosion, Fatigue, Fire,
    ];

    /// <summary>Those of some ids, in order. One that this engine does not know goes by its id.</summary>
    public static IEnumerable<Exclusion> Among(IEnumerable<string> ids)
    {
        var wanted = ids.ToHashSet();
        return All.Where(known => wanted.Contains(known.Id))
            .Concat(wanted.Except(All.Select(known => known.Id)).Order(StringComparer.Ordinal).Select(id => Of(id, id, id, "")));
    }

    /// <summary>The sentence that stands beside a verdict; null where nothing is left out.</summary>
    public static Phrase? Sentence(IEnumerable<string> ids) =>
        Among(ids).Select(exclusion => exclusion.Name).ToList() is { Count: > 0 } names && Phrase.Join("; ", names) is var list
            ? Phrase.Of($"Not covered: {list}.", $"Non trattati: {list}.")
            : null;

    private static Exclusion Of(string id, string en, string it, string clause) => new(id, new(en, it), clause);
}
