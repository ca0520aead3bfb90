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
    private readonly Spans spans = new(solved);

    public LoadedMember Load(int bar, Growth? growth)
    {
        var (member, responses, chords) = (solved.Model.Members[bar], solved.Solution.Bar(bar), Chords(bar));
        var loaded = new LoadedBar(_ => responses)
        {
            ZoneLimits = [.. member.Zones.Values.SelectMany(zone => new[] { zone.From, zone.To })],
            Chords = [.. chords.Select(chord => (ChordLine)chord.Under)],
        };
        var cuts = Cut.Along(responses.Breaks, loaded.ZoneLimits);
        return new(new(solved.Set, [loaded], 0, growth, exhaustive), combinations => SubjectOf(bar, responses, cuts, chords, combinations));
    }

    private Subject SubjectOf(int bar, BarResponses responses, Cut[] cuts, Chord[] chords, IReadOnlyList<FactoredCombination> combinations)
    {
        var member = solved.Model.Members[bar];
        var chord = chords is [var only] ? only : chords.MaxBy(candidate => Slope(candidate, responses, combinations))!;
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

    // The greatest sag in service over the length that its limit refers to.
    private static double Slope(Chord chord, BarResponses responses, IReadOnlyList<FactoredCombination> combinations) => combinations
        .Where(combination => !combination.State.IsUltimate())
        .Select(combination => chord.Sag(responses.Combine(combination.Factors), combination.Factors))
        .Select(sag => Math.Max(sag.Y.Value, sag.Z.Value))
        .DefaultIfEmpty().Max() / (chord.Span.Length * (chord.Span.IsCantilever ? 2 : 1));
}
