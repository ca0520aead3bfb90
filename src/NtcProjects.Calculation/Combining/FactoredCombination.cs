using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;

namespace NtcProjects.Calculation.Combining;

/// <summary>One combination, with a factor for each of its set's load cases.</summary>
internal sealed class FactoredCombination(CombinationSet set, LimitState state, double[] factors, string? given = null)
    : IEquatable<FactoredCombination>
{
    public LimitState State => state;
    public double[] Factors => factors;
    public string Name => KnownName ??= Given ?? CombinationNames.Of(state, set.Cases, factors);

    /// <summary>Null until the name is asked for, which only those that govern are.</summary>
    public string? KnownName { get; private set; }

    public double[] VariableFactors => field ??= [.. factors.Select((factor, c) => set.IsPermanent[c] ? 0 : factor)];

    private string? Given => given;

    /// <summary>The same combination, under the same name, had one load case been so many times as large.</summary>
    public FactoredCombination With(Growth growth) => new(set, state, [.. factors.Zip(set.Scale(growth), (f, scale) => f * scale)], Name);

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
