using NtcProjects.Exchange.Importing;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;

namespace NtcProjects.Exchange.Saf;

/// <summary>Combinations with factors of their own. Those that only name a national standard are left to our code's rules.</summary>
internal sealed class SafCombinations(SafCases cases, ImportLog log)
{
    private const int MostInEnvelope = 1024;
    private readonly IdAllocator naming = new(cases.All.All.Select(loadCase => loadCase.Id));
    private readonly List<KeyValuePair<string, Combination>> given = [];

    /// <summary>Whether some combination is left to the national standard.</summary>
    public bool WantsCode { get; private set; }

    /// <summary>The limit state that a row states; null for "Not defined".</summary>
    public static LimitState? StateOf(SafRow row)
    {
        var standard = row.Word("National standard");
        var service = LimitStateNames.ServiceIn($"{row.Text("National standard")} {row.Name} {row.Text("Description")}")
            ?? LimitState.Characteristic;
        return row.Word("Category") switch
        {
            ['u', 'l', 's', ..] => LimitState.Uls,
            ['s', 'l', 's', ..] => service,
            ['a', 'l', 's', ..] => LimitState.Accidental,
            _ when !IsNational(row) => null,
            _ => Says("seismic") ? LimitState.Seismic : Says("accidental") ? LimitState.Accidental : Says("sls")
                || Says("serviceability") ? service : LimitState.Uls,
        };

        bool Says(string word) => standard.Contains(word, StringComparison.Ordinal);
    }

    public Map<Combination> Read(SafBook book)
    {
        foreach (var row in book.Index(SafSheet.Combinations).All)
        {
            var terms = Terms(row);
            if (IsNational(row)) LeaveToCode(row, terms);
            else if (terms.Count == 0)
                log.Count(NoteKind.Skipped, new("Combinations of no load case", "Combinazioni senza casi di carico"), row.Name);
            else Add(row, terms);
        }
        if (given.Count == 0 || WantsCode)
        {
            var together = cases.All.All.Where(c => c.Relation == Relation.Together && !c.Category.IsPermanent()).GroupBy(c => c.Group);
            foreach (var group in together.Where(group => group.Count() > 1))
            {
                log.Count(NoteKind.Assumed, new(
                    "Groups of cases that act together, combined also one without the other",
                    "Gruppi di casi che agiscono insieme, combinati anche separatamente"), group.Key);
            }
            foreach (var group in together.Where(group => group.DistinctBy(c => c.Category).Count() > 1))
            {
                log.Omit("saf-together", new(
                    "Groups of unlike actions that act together, of which only one leads at a time",
                    "Gruppi di azioni diverse che agiscono insieme, di cui una sola alla volta è dominante"), group.Key);
            }
        }
        return new(given);
    }

    private static bool IsNational(SafRow row) => row.Word("Category").StartsWith("according", StringComparison.Ordinal);

    private List<(SafCase Case, double Factor)> Terms(SafRow row)
    {
        List<(SafCase Case, double Factor)> terms = [];
        for (var n = 1; n <= row.Columns.Count; n++)
        {
            var (name, factor) = ($"Load case name {n}", $"Load factor {n}");
            if ((!row.Has(name) && (row.Optional(factor) ?? 0) == 0) || cases.All.At(row, name) is not { } loadCase) continue;
            var multiplier = row.Optional($"Multiplier {n}") ?? row.Optional($"Load multiplier {n}") ?? 1;
            terms.Add((loadCase, IsNational(row) ? multiplier : multiplier * row.Number(factor)));
        }
        return terms;
    }

    private void LeaveToCode(SafRow row, List<(SafCase Case, double Factor)> terms)
    {
        WantsCode = true;
        log.Count(NoteKind.Assumed, new(
            "Combinations according to a national standard, replaced by those of the NTC",
            "Combinazioni secondo una norma nazionale, sostituite da quelle delle NTC"), row.Name);
        if (terms.Exists(term => term.Factor != 1))
        {
            log.Omit("saf-multipliers", new(
                "Combinations by a standard whose multipliers are not applied",
                "Combinazioni secondo una norma i cui moltiplicatori non sono applicati"), row.Name);
        }
    }

    private void Add(SafRow row, List<(SafCase Case, double Factor)> terms)
    {
        var state = StateOf(row);
        if (state is null)
        {
            log.Count(NoteKind.Assumed, new(
                "Combinations of no stated limit state, taken as uls", "Combinazioni senza stato limite, prese come uls"), row.Name);
        }
        if (state == LimitState.Characteristic && LimitStateNames.ServiceIn($"{row.Name} {row.Text("Description")}") is null)
        {
            log.Count(NoteKind.Assumed, new(
                "Service combinations, taken as characteristic", "Combinazioni di esercizio, prese come caratteristiche"), row.Name);
        }
        var isSeismic = (state ?? LimitState.Uls).IsUltimate()
            && terms.Exists(term => term.Case.Category == Category.Seismic && term.Factor != 0);
        var type = isSeismic ? LimitState.Seismic : state ?? LimitState.Uls;

        var kind = row.Choice("Type", "Linear", "Envelope", "Nonlinear");
        if (kind == 2)
        {
            log.Omit("saf-nonlinear", new(
                "Nonlinear combinations, analysed as linear", "Combinazioni non lineari, analizzate come lineari"), row.Name);
        }
        var picks = kind == 1 ? Envelope(row, terms) : [terms];
        foreach (var (i, pick) in picks.Index())
        {
            var factors = pick.GroupBy(term => term.Case)
                .ToMap(same => same.Key.Id, same => NoiseRounding.Figure(same.Sum(term => term.Factor)));
            given.Add(new(naming.Take(picks.Count == 1 ? row.Name : $"{row.Name}.{i + 1}"), new(type, factors)));
        }
    }

    /// <summary>Every linear combination in an envelope: permanent cases always, and the others as their groups allow.</summary>
    private List<List<(SafCase Case, double Factor)>> Envelope(SafRow row, List<(SafCase Case, double Factor)> terms)
    {
        List<List<(SafCase, double)>> picks = [[]];
        foreach (var group in terms.GroupBy(term => term.Case.Relation == Relation.Standard ? term.Case : (object)term.Case.Group))
        {
            var first = group.First().Case;
            List<List<(SafCase, double)>> options = first.Relation == Relation.Exclusive
                ? [.. group.Select(term => new List<(SafCase, double)> { term })]
                : [[.. group]];
            if (!first.Category.IsPermanent()) options.Insert(0, []);
            if (picks.Count * options.Count > MostInEnvelope)
            {
                log.Omit("saf-large-envelopes", new(
                    "Envelopes of too many combinations, taken with all their cases at once",
                    "Inviluppi di troppe combinazioni, presi con tutti i casi insieme"), row.Name);
                return [terms];
            }
            picks = [.. picks.SelectMany(pick => options.Select(option => pick.Concat(option).ToList()))];
        }
        log.Count(NoteKind.Read, new(
            "Envelopes, written out as their linear combinations", "Inviluppi, sviluppati nelle loro combinazioni lineari"), row.Name);
        return picks.FindAll(pick => pick.Count > 0);
    }
}
