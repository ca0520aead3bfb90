using NtcProjects.Checks.Editions;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Combining;

/// <summary>
/// Load cases that no given ultimate combination includes. One that was forgotten could hide a failure, so it is tried on top of those
/// combinations. A factor of 0 says that it is left out on purpose.
/// </summary>
internal static class LeftOutCases
{
    public static IEnumerable<Problem> Warnings(string id, Structure structure) => structure.LoadCases.Keys
        .Where(name => structure.Combinations.Count > 0 && !Ultimate(structure).Any(given => given.Factors.Find(name) != 0))
        .Select(name => new Problem(JsonPointer.Of("structures", id, "loadCases", name), Phrase.Of(
            $"Load case {name} of {id} is in no ultimate combination, so no resistance check includes it. Give it a factor in one.",
            $"Il caso {name} di {id} non è in alcuna combinazione ultima e le verifiche di resistenza lo escludono. Dargli un coefficiente.")));

    /// <summary>The combinations to try; none if no case is forgotten.</summary>
    /// <param name="structure">With the load cases that its site generates.</param>
    public static Map<Combination> Trials(Code code, Structure structure)
    {
        if (Forgotten(structure) is not [_, ..] forgotten || !Ultimate(structure).Any()) return [];
        var (rules, cases) = (ActionRules.Of(code), structure.LoadCases);
        Combination Adding(Combination given, string name) => given with
        {
            Factors = given.Factors.Only((other, _) => cases[name].Group is null || cases[other].Group != cases[name].Group).With(
                name,
                given.Type != LimitState.Uls ? ActionRules.PsiOf(cases[name].Category)?.QuasiPermanent ?? 1
                : cases[name].Category switch { Category.G1 => rules.G1.Unfavourable, Category.G2 => rules.G2.Unfavourable, _ => rules.Q }),
        };
        var kinds = forgotten.ToLookup(name => cases[name].Category switch
        {
            Category.Seismic => LimitState.Seismic,
            Category.Accidental => LimitState.Accidental,
            _ => LimitState.Uls,
        });
        // Each alone, since one may relieve another; and all together.
        var onTop = Ultimate(structure).SelectMany(given =>
            kinds[LimitState.Uls].Select(name => Adding(given, name)).Append(kinds[LimitState.Uls].Aggregate(given, Adding)));
        var lasting = cases.Keys.Where(name => cases[name].Category is not (Category.Seismic or Category.Accidental))
            .Aggregate(new Combination(LimitState.Seismic, []), Adding).Factors;
        var exceptional =
            from state in (LimitState[])[LimitState.Seismic, LimitState.Accidental]
            from name in kinds[state]
            from sign in state == LimitState.Seismic ? [1.0, -1] : (double[])[1]
            select new Combination(state, lasting.With(name, sign));
        // A factor of 0 on each, so that the trial forgets nothing itself.
        var complete = onTop.Concat(exceptional).Distinct().Select(tried =>
            tried with { Factors = forgotten.Aggregate(tried.Factors, (factors, name) => factors.With(name, factors.Find(name))) });
        return complete.Index().ToMap(tried => $"trial {tried.Index}", tried => tried.Item);
    }

    /// <summary>For an element that passes as given, and not in the trial.</summary>
    public static Phrase Doubt(Structure structure)
    {
        var list = string.Join(", ", Forgotten(structure));
        return Phrase.Join(" ",
        [
            Phrase.Of(
                $"It passes only without load cases that are in no ultimate combination ({list}).",
                $"Verifica solo senza i casi di carico che non sono in alcuna combinazione ultima ({list})."),
            new("Give each a factor in one: 0 if it must not act.", "Dare a ciascuno un coefficiente: 0 se non deve agire."),
        ]);
    }

    private static IEnumerable<Combination> Ultimate(Structure structure) =>
        structure.Combinations.Values.Where(given => given.Type.IsUltimate());

    private static List<string> Forgotten(Structure structure) =>
    [
        .. structure.LoadCases.Where(c => structure.Combinations.Count > 0 && c.Value is { SelfWeight: true } or { Loads.Count: > 0 })
            .Select(c => c.Key).Where(name => !Ultimate(structure).Any(given => given.Factors.Has(name))),
    ];
}
