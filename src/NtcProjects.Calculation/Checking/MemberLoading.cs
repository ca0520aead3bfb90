using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Checks.Effects;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Statics;

namespace NtcProjects.Calculation.Checking;

/// <summary>Gives each member of a solved structure the combinations that can govern it, as a subject for the checks.</summary>
internal sealed class MemberLoading(Design design, SolvedStructure solved, bool exhaustive)
{
    /// <summary>
    /// Combinations left on one member, and on all the members of a structure together, after those that cannot govern are dropped.
    /// </summary>
    public const int MostForMember = 100_000, MostForStructure = 10_000_000;

    private const int FewEnough = 2_000;

    private readonly Spans spans = new(solved);
    private readonly int[] switches =
        [.. solved.Set.Families.SelectMany(f => f.Choices).Select(choice => choice.Switch).OfType<int>().Distinct()];

    public bool TakesAll => exhaustive || solved.Set.IsListed;

    /// <summary>Stops at the first sign that the structure is past the limits.</summary>
    public bool IsWithinLimits(CancellationToken cancellation)
    {
        var members = solved.Model.Members.Length;
        if (TakesAll) return (long)solved.Set.All.Count * members <= MostForStructure;
        if (switches.Length > Patterns.MostSwitches) return false;
        var all = solved.Set.Families.Sum(family => family.Count);
        if (all <= MostForMember && all * members <= MostForStructure) return true;
        var total = 0.0;
        for (var bar = 0; bar < members; bar++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Corners(bar, solved.Solution.Bar(bar), Chords(bar)) is not { } patterns) return false;
            var count = solved.Set.Families.Sum(family => family.CountUnder(patterns, switches));
            if (count > MostForMember || (total += count) > MostForStructure) return false;
        }
        return true;
    }

    /// <summary>For a structure that is within the limits.</summary>
    /// <param name="around">Combinations whose neighbouring patterns are wanted besides the corners.</param>
    public Subject SubjectOf(int bar, Growth? growth, IReadOnlyList<string>? around = null)
    {
        var (member, responses, chords) = (solved.Model.Members[bar], solved.Solution.Bar(bar), Chords(bar));
        var combinations = TakesAll ? solved.Set.All : Governing(Corners(bar, responses, chords)!);
        if (around is not null) combinations = [.. combinations.Union(around.SelectMany(Neighbours))];
        if (growth is { } grown) combinations = [.. combinations.Select(combination => combination.With(grown))];
        var chord = chords is [var only] ? only : chords.MaxBy(candidate => Slope(candidate, responses, combinations))!;
        var cuts = Cut.Along(responses.Breaks, member.Zones.Values.SelectMany(zone => new[] { zone.From, zone.To }));
        return new(design, [.. combinations.Select(combination => new MemberDiagram(responses, combination, cuts, chord))])
        {
            Member = member,
            Role = solved.Model.Structure.RoleOf(member),
            Length = Units.MmPerM * responses.Length,
            Span = chord.Span,
            Unbraced = spans.Unbraced(bar),
            Buckling = member.Buckling,
            InPlaneFrame = solved.Model.Frame.IsPlane,
            Exhaustive = exhaustive,
        };
    }

    private Chord[] Chords(int bar) => Array.ConvertAll(spans.Of(bar), run => new Chord(solved, bar, run));

    private IReadOnlyList<FactoredCombination> Governing(ulong[] patterns) =>
        [.. solved.Set.Expand(solved.Set.Families.SelectMany(family => family.Under(patterns, switches)))];

    // Of the same limit state: all if they are few, else those with one or two cases switched, as many as a member may take.
    private IEnumerable<FactoredCombination> Neighbours(string name)
    {
        if (solved.Set.Find(name) is not { } centre) return [];
        CombinationFamily[] families = [.. solved.Set.Families.Where(family => family.State == centre.State)];
        if (families.Sum(family => family.Count) <= FewEnough) return solved.Set.Expand(families);
        var patterns = Patterns.Around(centre.Factors, families, switches);
        return solved.Set.Expand(families.SelectMany(family => family.Under(patterns, switches))).Take(MostForMember);
    }

    // The greatest sag in service over the length that its limit refers to.
    private static double Slope(Chord chord, BarResponses responses, IReadOnlyList<FactoredCombination> combinations) => combinations
        .Where(combination => !combination.State.IsUltimate())
        .Select(combination => chord.Sag(responses.Combine(combination.Factors), combination.Factors))
        .Select(sag => Math.Max(sag.Y.Value, sag.Z.Value))
        .DefaultIfEmpty().Max() / (chord.Span.Length * (chord.Span.IsCantilever ? 2 : 1));

    private ulong[]? Corners(int bar, BarResponses responses, Chord[] chords)
    {
        var effects = Array.ConvertAll(switches, c => Effect(bar, responses.Case(c), Array.ConvertAll(chords, chord => chord.Under(c))));
        return Patterns.Corners(effects, i => IsUnloaded(responses.Case(switches[i])), MostForMember);
    }

    // All that the checks read of one case: its forces, and its sag, weighted to be of the size of the moments that cause it.
    private double[] Effect(int bar, BarResponse response, (Vec3 Start, Vec3 End)[] chords)
    {
        var weight = solved.Model.Frame.Bars[bar].EIy / (response.Length * response.Length);
        var sags = from chord in chords
                   from share in (double[])[0, 0.25, 0.5, 0.75, 1]
                   let line = chord.Start + share * (chord.End - chord.Start)
                   from sag in (double[])
                   [
                       response.At(Quantity.Dy, share * response.Length) - line.Y,
                       response.At(Quantity.Dz, share * response.Length) - line.Z,
                   ]
                   select weight * sag;
        return [.. response.ForceCoefficients, .. sags];
    }

    // Only a hint: a loaded member taken for unloaded has more dimensions of effect, and those are counted.
    private static bool IsUnloaded(BarResponse response)
    {
        var (start, end) = (response.Start, response.End);
        return Math.Abs(start.N - end.N) + Math.Abs(start.Vy - end.Vy) + Math.Abs(start.Vz - end.Vz) < Units.RoundOff;
    }
}
