using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Framing;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Checking;

/// <summary>All that one member's checks read of the analysis: its bar, those that continue it, and nodes. For one thread.</summary>
/// <param name="isLateral">By load case: it pushes the structure sideways.</param>
internal sealed class ChainResponses(SolvedStructure solved, Connectivity frame, BarInFrame place, bool[] isLateral)
{
    private readonly Dictionary<int, (BarResponses Responses, Cut[] Cuts)> bars = [];

    public Connectivity Frame => frame;
    public BarInFrame Place => place;

    /// <param name="index">Of a bar in the chain.</param>
    public BarResponses Responses(int index) => Bar(index).Responses;

    public Cut[] Cuts(int index) => Bar(index).Cuts;

    public double[] ZoneLimits(int index) =>
        [.. solved.Model.Members[place.View.Chain.Bars[index]].Zones.Values.SelectMany(zone => new[] { zone.From, zone.To })];

    public BarResponse Response(int index, FactoredCombination combination, LoadPart part = LoadPart.All) =>
        Responses(index).Combine(Factors(combination, part));

    /// <summary>In m, in global axes.</summary>
    public Vec3 Translation(int node, FactoredCombination combination, LoadPart part)
    {
        var (factors, sum) = (Factors(combination, part), default(Vec3));
        for (var c = 0; c < factors.Length; c++)
            if (factors[c] != 0) sum += factors[c] * Translation(node, c);
        return sum;
    }

    public Vec3 Translation(int node, int loadCase) => solved.Solution.Displacements(loadCase)[node].Translation;

    private double[] Factors(FactoredCombination combination, LoadPart part) => part switch
    {
        LoadPart.Variable => combination.VariableFactors,
        LoadPart.Lateral => [.. combination.Factors.Select((factor, c) => isLateral[c] ? factor : 0)],
        _ => combination.Factors,
    };

    private (BarResponses Responses, Cut[] Cuts) Bar(int index)
    {
        if (bars.TryGetValue(index, out var known)) return known;
        var responses = solved.Solution.Bar(place.View.Chain.Bars[index]);
        return bars[index] = (responses, Cut.Along(responses.Breaks, ZoneLimits(index)));
    }
}

/// <summary>The load cases of a combination that a displacement is taken under.</summary>
internal enum LoadPart { All, Variable, Lateral }
