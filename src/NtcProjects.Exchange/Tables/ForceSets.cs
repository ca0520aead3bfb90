using NtcProjects.Exchange.Importing;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;

namespace NtcProjects.Exchange.Tables;

/// <summary>From an element's rows to sets of forces that act together.</summary>
internal static class ForceSets
{
    public const string OmissionPrefix = "table-";

    private static readonly Phrase Unfactored = new(
        "Forces of single load cases, with no partial factors, checked as if they were combinations",
        "Sollecitazioni di singoli casi di carico, senza coefficienti parziali, verificate come combinazioni");

    private static readonly Phrase OneSided = new(
        "Envelope rows without both Max and Min, whose forces do not act together",
        "Righe di inviluppo prive della coppia Max e Min, con sollecitazioni non concomitanti");

    private static readonly Phrase Cornered = new(
        "Pairs of Max and Min rows, whose forces do not act together: every pairing of the extremes of n, my and mz is checked, with the "
            + "largest shears and torque",
        "Coppie di righe Max e Min, non concomitanti: si verifica ogni abbinamento degli estremi di n, my e mz, con i tagli e la "
            + "torsione maggiori");

    private static readonly Phrase Cases = new(
        "Rows of single load cases, where the element has combinations",
        "Righe di singoli casi di carico, dove l'elemento ha combinazioni");

    public static RefusalException TooMany() => new(Phrase.Of(
        $"The table passes the limit of {Limits.ForceSets:N0} sets of forces (up to eight for each Max and Min). Split it.",
        $"La tabella supera il limite di {Limits.ForceSets:N0} gruppi di sollecitazioni (fino a otto per Max e Min). Dividerla."));

    /// <summary>The combination that a set's id starts with.</summary>
    public static string CombinationOf(string id) =>
        id.Split([" @ ", " #", " n+", " n-", " my+", " my-", " mz+", " mz-"], 2, StringSplitOptions.None)[0];

    public static (Map<GivenForces> Forces, Map<Omission> Omissions) Of(TableElement element, Language language, ImportLog log)
    {
        var (naming, sets, omissions) =
            (new IdAllocator(), new List<KeyValuePair<string, GivenForces>>(element.Rows.Count), default(Map<Omission>));
        var hasCombinations = element.Rows.Exists(row => !row.IsLoadCase);
        var envelopes = new OrderedDictionary<(string, string, LimitState), List<ForceRow>>();
        foreach (var row in element.Rows)
        {
            if (row.IsLoadCase && hasCombinations) log.Count(NoteKind.Skipped, Cases, row.Combination);
            else if (row.Bound == Bound.None) Add(row, "", row.Forces);
            else if (envelopes.TryGetValue((row.Combination, row.Station, row.Forces.Type), out var rows)) rows.Add(row);
            else envelopes[(row.Combination, row.Station, row.Forces.Type)] = [row];
        }
        if (!hasCombinations) Omit("load-cases", Unfactored);

        foreach (var rows in envelopes.Values)
        {
            if (rows.Exists(row => row.Bound == Bound.Max) && rows.Exists(row => row.Bound == Bound.Min))
                log.Count(NoteKind.Assumed, Cornered, rows[0].Combination);
            else Omit("envelope", OneSided);
            foreach (var (corner, forces) in Corners(rows.ConvertAll(row => row.Forces))) Add(rows[0], corner, forces);
        }
        return (new(sets), omissions);

        void Add(ForceRow row, string corner, GivenForces forces) =>
            sets.Add(new(naming.Take(row.Station == "" ? row.Combination + corner : $"{row.Combination} @ {row.Station}{corner}"), forces));

        void Omit(string id, Phrase what)
        {
            if (!omissions.Has(OmissionPrefix + id))
                log.Count(NoteKind.Omitted, Phrase.Of($"{what}, in elements", $"{what}, negli elementi"), element.Name);
            omissions = omissions.With(OmissionPrefix + id, new Omission(what.In(language)));
        }
    }

    /// <summary>Every state within the envelope lies in the box of these corners, so a convex domain that holds them holds it.</summary>
    private static IEnumerable<(string Name, GivenForces Forces)> Corners(List<GivenForces> rows)
    {
        var largest = new GivenForces(rows[0].Type, Vy: Largest(f => f.Vy), Vz: Largest(f => f.Vz), T: Largest(f => f.T));
        return from n in Extremes("n", f => f.N)
               from my in Extremes("my", f => f.My)
               from mz in Extremes("mz", f => f.Mz)
               select (n.Name + my.Name + mz.Name, largest with { N = n.Value, My = my.Value, Mz = mz.Value });

        double Largest(Func<GivenForces, double> force) => rows.Select(force).MaxBy(Math.Abs);

        (string Name, double Value)[] Extremes(string symbol, Func<GivenForces, double> force) =>
            (rows.Max(force), rows.Min(force)) is var (max, min) && max == min ? [("", max)] : [($" {symbol}+", max), ($" {symbol}-", min)];
    }
}
