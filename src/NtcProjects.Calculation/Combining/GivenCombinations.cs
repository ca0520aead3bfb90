using NtcProjects.Checks.Editions;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;

namespace NtcProjects.Calculation.Combining;

/// <summary>
/// The combinations that a file gives. One that holds a patterned case stands for all its patterns, each named by the spans that it
/// loads: <c>ULS (1.5 Q/A..B)</c>.
/// </summary>
/// <param name="cases">The names of the load cases, in the order that factors follow.</param>
internal sealed class GivenCombinations(Map<Combination> combinations, string[] cases, PatternedCase[] patterned)
{
    private readonly Dictionary<string, int> index = cases.Index().ToDictionary(c => c.Item, c => c.Index);
    private readonly HashSet<int> varying = [.. patterned.SelectMany(one => one.Parts.Append(one.Case))];

    public IEnumerable<string> Names => combinations.Keys;

    /// <summary>A patterned case may also be absent; if it is permanent, favourable.</summary>
    public IEnumerable<CombinationFamily> Families(ActionRules rules, LoadCase[] loadCases)
    {
        Choice ChoiceOf(LimitState state, int c, double factor)
        {
            var category = loadCases[c].Category;
            var lower = !varying.Contains(c) ? factor
                : !category.IsPermanent() ? 0
                : state == LimitState.Uls ? Math.Min(factor, (category == Category.G1 ? rules.G1 : rules.G2).Favourable)
                : factor;
            return new(lower == factor ? [new(c, factor)] : [new(c, lower), new(c, factor)]);
        }

        return combinations.Select(given => new CombinationFamily(
            given.Value.Type, [.. given.Value.Factors.Select(term => ChoiceOf(given.Value.Type, index[term.Key], term.Value))], given.Key));
    }

    /// <summary>The name of one of a combination's patterns.</summary>
    public string NameOf(string name, double[] factors)
    {
        if (varying.Count == 0) return name;
        var whole = FactorsOf(combinations[name]);
        if (varying.All(c => Math.Abs(factors[c] - whole[c]) < 1e-9)) return name;
        var terms = CombinationNames.Terms(cases, [.. factors.Select((factor, c) => varying.Contains(c) ? factor : 0)]);
        return $"{name} ({(terms.Length > 0 ? terms : "0 " + cases[patterned.First(one => whole[one.Case] != 0).Case])})";
    }

    public (LimitState State, double[] Factors)? Find(string name)
    {
        if (combinations.Find(name) is { } plain) return (plain.Type, FactorsOf(plain));
        for (var open = name.IndexOf('(', StringComparison.Ordinal); open > 0 && name[^1] == ')'; open = name.IndexOf('(', open + 1))
        {
            if (combinations.Find(name[..(open - 1)]) is { } given && CombinationNames.ParseTerms(name[(open + 1)..^1], cases) is { } terms
                && terms.Index().All(term => term.Item == 0 || varying.Contains(term.Index)))
                return (given.Type, [.. FactorsOf(given).Select((factor, c) => varying.Contains(c) ? terms[c] : factor)]);
        }
        return null;
    }

    private double[] FactorsOf(Combination combination)
    {
        var factors = new double[cases.Length];
        foreach (var (loadCase, factor) in combination.Factors) factors[index[loadCase]] = factor;
        return factors;
    }
}
