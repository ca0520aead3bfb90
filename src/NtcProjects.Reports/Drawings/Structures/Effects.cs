using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Combining;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>What there is to draw of one load case, combination or envelope. For the first two, least and greatest are the same.</summary>
public sealed class Effects
{
    private readonly Envelope? envelope;

    private Effects(Phrase name, Response? response, Envelope? envelope) => (Name, Response, this.envelope) = (name, response, envelope);

    public Phrase Name { get; }

    /// <summary>Null for an envelope.</summary>
    internal Response? Response { get; }

    internal Map<(Resultant Min, Resultant Max)> Reactions =>
        envelope?.Reactions ?? Response!.Reactions.Convert((_, reaction) => (reaction, reaction));

    /// <summary>Null if there is no load case or combination of that name.</summary>
    public static Effects? Under(SolvedStructure solved, string name) => solved.Under(name) is { } response
        ? new(new(name, response.Combination is null ? name : CombinationNames.In(name, Language.It)), response, null)
        : null;

    /// <summary>Null if no combination is of this kind.</summary>
    public static Effects? EnvelopeOf(SolvedStructure solved, LimitState state) =>
        solved.EnvelopeOf(state) is { } found ? new(NameOfEnvelope(state), null, found) : null;

    public static Phrase NameOfEnvelope(LimitState state) => Phrase.Of($"{state.Label()} envelope", $"Inviluppo {state.Label()}");

    internal IReadOnlyList<Band> Diagram(string member, Quantity quantity, int steps) => envelope?.Diagram(member, quantity, steps)
        ?? [.. Response!.Of(member).Diagram(quantity, steps).Select(point => new Band(point.X, point.Value, point.Value))];
}

/// <summary>A structure's members with what acts in them.</summary>
internal sealed record Loaded(VisibleFrame Frame, Effects Effects)
{
    /// <summary>Straight pieces in the curve along one member.</summary>
    public int Steps => Frame.Bars.Count > 1000 ? 6 : Frame.IsCrowded ? 10 : 32;
}
