using NtcProjects.Calculation.Actions;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Editions;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Combining;

/// <summary>A structure's combinations, given or generated. They may be far too many to list, so they are held as families.</summary>
internal sealed class CombinationSet
{
    /// <summary>Up to this many generated combinations are listed, and each is checked on every member.</summary>
    public const int MostListed = 500;

    /// <summary>Members × combinations that the file gives, since each of those is checked on every member.</summary>
    public const int MostGiven = 10_000_000;

    private readonly Lazy<IReadOnlyList<FactoredCombination>> all;
    private readonly PatternedCase[] patterned;
    private readonly GivenCombinations given;

    public CombinationSet(Code code, Structure structure, ReversibleActions? reversible = null)
    {
        List<(string Name, LoadCase Case)> cases = [.. structure.LoadCases.OrderBy(c => c.Value.Category).Select(c => (c.Key, c.Value))];
        DeclaredCount = cases.Count;
        patterned = AddParts(cases, structure);
        Reversible = reversible ?? ReversibleActions.None;
        cases.AddRange(Reversible.Cases.Select(name => (name, new LoadCase(Category.Seismic))));
        Cases = [.. cases.Select(c => c.Name)];
        LoadCases = [.. cases.Select(c => c.Case)];
        IsPermanent = [.. LoadCases.Select(loadCase => loadCase.Category.IsPermanent())];
        Generated = structure.Combinations.Count == 0;
        given = new(structure.Combinations, Cases, patterned);
        var rules = ActionRules.Of(code);
        var byCode = new CodeCombinations(rules, LoadCases[..DeclaredCount]);
        var families = Generated ? byCode.Families() : given.Families(rules, LoadCases);
        // An earthquake's loads are those of its masses, so they are not patterned.
        var shaken = Reversible.Families
            .Select(terms => byCode.Earthquake(terms.Select(term => new Option(Array.IndexOf(Cases, term.Case), term.Factor))));
        // A combination of no load verifies nothing, so it does not count as covering its limit state.
        bool Loads(Option option) => option.Factor != 0 && LoadCases[option.Case] is { SelfWeight: true } or { Loads.Count: > 0 };
        Families = [.. families.Where(family => family.Choices.Any(choice => choice.Options.Any(Loads))).Select(WithPatterns), .. shaken];
        ByState = [.. Families.GroupBy(family => family.State).Select(state => (state.Key, state.ToArray()))];
        IsListed = Families.Sum(family => family.Count) <= Math.Max(MostListed, Generated ? 0 : Families.Length);
        all = new(() => [.. Expand(Families)]);
    }

    /// <summary>The load cases in the order that factors follow: by category, then by name; then the parts of the patterned ones.</summary>
    public string[] Cases { get; }

    /// <summary>The loads of each of <see cref="Cases"/>.</summary>
    public LoadCase[] LoadCases { get; }

    /// <summary>So many of the first cases are the structure's own; the rest are parts of those that are patterned.</summary>
    public int DeclaredCount { get; }

    /// <summary>Their cases come last, and have no loads.</summary>
    public ReversibleActions Reversible { get; }

    public bool[] IsPermanent { get; }
    public bool Generated { get; }
    public CombinationFamily[] Families { get; }
    public (LimitState State, CombinationFamily[] Families)[] ByState { get; }

    /// <summary>Few enough to check each on every member; or given, with no patterns.</summary>
    public bool IsListed { get; }

    /// <summary>Only for a set that is listed, or in tests.</summary>
    public IReadOnlyList<FactoredCombination> All => all.Value;

    /// <summary>
    /// Those that the file gives, even of no load, with every span loaded; or the generated ones, if they are few enough.
    /// </summary>
    public IEnumerable<FactoredCombination> Listed => !Generated ? given.Names.Select(name => Find(name)!) : IsListed ? All : [];

    /// <summary>The listed ones, and of the rest those that govern a check.</summary>
    public IEnumerable<FactoredCombination> Reported(IEnumerable<string> governing) => Generated && IsListed
        ? All
        : Listed.Concat(governing.Distinct().Select(Find).OfType<FactoredCombination>()).DistinctBy(combination => combination.Name);

    public Seq<Coverage> Coverage => [.. Families.GroupBy(family => family.State).OrderBy(state => state.Key)
        .Select(state => new Coverage(
            state.Key, IsListed ? All.Count(c => c.State == state.Key) : (long)Math.Min(1e15, state.Sum(f => f.Count))))];

    public IEnumerable<FactoredCombination> Expand(IEnumerable<CombinationFamily> families) => families
        .SelectMany(family => family.Factors(Cases.Length).Select(factors => Combine(family, factors)))
        .OfType<FactoredCombination>()
        .Distinct();

    /// <summary>Null for a combination of nothing.</summary>
    /// <param name="factors">Which it keeps, and may change.</param>
    public FactoredCombination? Combine(CombinationFamily family, double[] factors)
    {
        if (!factors.ContainsAnyExcept(0.0)) return null;
        foreach (var one in patterned) one.Fold(factors);
        return new(this, family.State, factors, family.Name is { } name ? given.NameOf(name, factors) : null);
    }

    /// <summary>The factor on each case, had one of them grown.</summary>
    public double[] Scale(Growth? growth) =>
        [.. Cases.Select(id => growth is var (grown, factor) && id.Split('/')[0] == grown ? factor : 1)];

    /// <summary>Why a structure of so many members is not checked under the combinations that it gives, if it is not.</summary>
    public Problem? LimitPassed(string structure, int members) => Generated || (long)Families.Length * members <= MostGiven
        ? null
        : new(JsonPointer.Of("structures", structure, "combinations"), Phrase.Of(
            $"Too many combinations: members × given combinations may be {MostGiven:N0}. Give fewer, or none to have the code's generated.",
            $"Troppe combinazioni: aste × combinazioni assegnate può valere {MostGiven:N0}. Darne meno, o nessuna per generare quelle di norma."));

    public FactoredCombination? Find(string name) =>
        !Generated && given.Find(name) is var (type, own) ? new(this, type, own, name)
        : (Generated || Reversible.Cases.Length > 0) && CombinationNames.Parse(name, Cases) is var (state, factors)
            ? new(this, state, factors)
        : null;

    private static PatternedCase[] AddParts(List<(string Name, LoadCase Case)> cases, Structure structure)
    {
        List<PatternedCase> found = [];
        PatternSpans? spans = null;
        foreach (var (c, (name, loadCase)) in cases.Index().Where(c => c.Item.Case.Patterned).ToList())
        {
            var (parts, areSpans) = Arrangements.Of(name, loadCase, spans ??= new(structure));
            if (parts.Count > 0) found.Add(new(c, [.. Enumerable.Range(cases.Count, parts.Count)], areSpans));
            cases.AddRange(parts);
        }
        return [.. found];
    }

    private CombinationFamily WithPatterns(CombinationFamily family) => new(
        family.State, [.. patterned.Aggregate(family.Choices.AsEnumerable(), (choices, one) => choices.SelectMany(one.Spread))],
        family.Name);
}
