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

    public CombinationSet(Code code, Structure structure)
    {
        var cases = structure.LoadCases.OrderBy(c => c.Value.Category).ToList();
        Cases = [.. cases.Select(c => c.Key)];
        LoadCases = [.. cases.Select(c => c.Value)];
        DeclaredCount = cases.Count;
        IsPermanent = [.. cases.Select(c => c.Value.Category.IsPermanent())];
        Generated = structure.Combinations.Count == 0;
        var families = Generated
            ? new CodeCombinations(ActionRules.Of(code), [.. cases.Select(c => c.Value)]).Families()
            : structure.Combinations.Select(given => new CombinationFamily(
                given.Value.Type,
                [.. given.Value.Factors.Select(f => new Choice([new(Array.IndexOf(Cases, f.Key), f.Value)]))],
                given.Key));
        // A combination of no load verifies nothing, so it does not count as covering its limit state.
        bool Loads(Option option) => option.Factor != 0 && cases[option.Case].Value is { SelfWeight: true } or { Loads.Count: > 0 };
        Given = Generated ? [] : [.. families];
        Families = [.. families.Where(family => family.Choices.Any(choice => choice.Options.Any(Loads)))];
        ByState = [.. Families.GroupBy(family => family.State).Select(state => (state.Key, state.ToArray()))];
        all = new(() => [.. Expand(Families)]);
    }

    /// <summary>The load cases in the order that factors follow: by category, then by name.</summary>
    public string[] Cases { get; }

    /// <summary>The loads of each of <see cref="Cases"/>.</summary>
    public LoadCase[] LoadCases { get; }

    /// <summary>So many of the first cases are the structure's own; the rest are parts of those that are patterned.</summary>
    public int DeclaredCount { get; }

    public bool[] IsPermanent { get; }
    public bool Generated { get; }
    public CombinationFamily[] Families { get; }
    public (LimitState State, CombinationFamily[] Families)[] ByState { get; }
    public bool IsListed => !Generated || Families.Sum(family => family.Count) <= MostListed;

    /// <summary>Only for a set that is listed, or in tests.</summary>
    public IReadOnlyList<FactoredCombination> All => all.Value;

    /// <summary>Every combination that the file gives, even of no load; or the generated ones, if they are few enough.</summary>
    public IEnumerable<FactoredCombination> Listed => !Generated ? Expand(Given) : IsListed ? All : [];

    public Seq<Coverage> Coverage => [.. Families.GroupBy(family => family.State).OrderBy(state => state.Key)
        .Select(state => new Coverage(
            state.Key, IsListed ? All.Count(c => c.State == state.Key) : (long)Math.Min(1e15, state.Sum(f => f.Count))))];

    private CombinationFamily[] Given { get; }

    public IEnumerable<FactoredCombination> Expand(IEnumerable<CombinationFamily> families) => families
        .SelectMany(family => family.Factors(Cases.Length).Select(factors => Combine(family, factors)))
        .OfType<FactoredCombination>()
        .Distinct();

    /// <summary>Null for a generated combination of nothing.</summary>
    public FactoredCombination? Combine(CombinationFamily family, double[] factors) =>
        !Generated || factors.ContainsAnyExcept(0.0) ? new(this, family.State, factors, family.Name) : null;

    /// <summary>The factor on each case, had one of them grown.</summary>
    public double[] Scale(Growth? growth) => [.. Cases.Select(id => id == growth?.LoadCase ? growth.Value.Factor : 1)];

    /// <summary>Why a structure of so many members is not checked under the combinations that it gives, if it is not.</summary>
    public Problem? LimitPassed(string structure, int members) => Generated || (long)Families.Length * members <= MostGiven
        ? null
        : new(JsonPointer.Of("structures", structure, "combinations"), Phrase.Of(
            $"Too many combinations: members × given combinations may be {MostGiven:N0}. Give fewer, or none to have the code's generated.",
            $"Troppe combinazioni: aste × combinazioni assegnate può valere {MostGiven:N0}. Darne meno, o nessuna per generare quelle di norma."));

    public FactoredCombination? Find(string name) => Generated
        ? CombinationNames.Parse(name, Cases) is var (state, factors) ? new(this, state, factors) : null
        : Expand(Given.Where(family => family.Name == name)).FirstOrDefault();
}

/// <summary>One combination, with a factor for each of its set's load cases.</summary>
internal sealed class FactoredCombination(CombinationSet set, LimitState state, double[] factors, string? given = null) : IEquatable<FactoredCombination>
{
    public LimitState State => state;
    public double[] Factors => factors;
    public string Name => KnownName ??= Given ?? CombinationNames.Of(state, set.Cases, factors);

    /// <summary>Null until the name is asked for, which only those that govern are.</summary>
    public string? KnownName { get; private set; }

    public double[] VariableFactors => field ??= [.. factors.Select((factor, c) => set.IsPermanent[c] ? 0 : factor)];

    private string? Given => given;

    /// <summary>The same combination, under the same name, had one load case been so many times as large.</summary>
    public FactoredCombination With(Growth growth) =>
        new(set, state, [.. factors.Select((f, c) => set.Cases[c] == growth.LoadCase ? growth.Factor * f : f)], Name);

    public Combination ToModel() =>
        new(state, factors.Index().Where(term => term.Item != 0).ToMap(term => set.Cases[term.Index], term => term.Item));

    public bool Equals(FactoredCombination? other) =>
        other is not null && (state, Given) == (other.State, other.Given) && factors.SequenceEqual(other.Factors);
    public override bool Equals(object? obj) => Equals(obj as FactoredCombination);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.Add(state);
        foreach (var factor in factors) hash.Add(factor);
        return hash.ToHashCode();
    }
}

internal readonly record struct Growth(string LoadCase, double Factor);
