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

    /// <summary>Null if there is no load case or combination of that name, or it has no results.</summary>
    public static Effects? Under(SolvedStructure solved, string name) => solved.Under(name) is { } response
        ? new(Qualified(new(name, response.Combination is null ? name : CombinationNames.In(name, Language.It)), response), response, null)
        : null;

    /// <summary>The buckled shape; null where there is none.</summary>
    public static Effects? Of(CriticalLoad load) =>
        load.Shape is { } shape ? new(new(load.Name, CombinationNames.In(load.Name, Language.It)), shape, null) : null;

    /// <summary>Null if no combination is of this kind.</summary>
    public static Effects? EnvelopeOf(SolvedStructure solved, LimitState state) =>
        solved.EnvelopeOf(state) is not { } found ? null : new(
            !found.IsLinearised ? NameOfEnvelope(state) : Phrase.Of(
                $"{NameOfEnvelope(state)}, at first order with no member slack",
                $"{NameOfEnvelope(state)}, al primo ordine con tutte le aste reagenti"),
            null, found);

    public static Phrase NameOfEnvelope(LimitState state) => Phrase.Of($"{state.Label()} envelope", $"Inviluppo {state.Label()}");

    internal IReadOnlyList<Band> Diagram(string member, Quantity quantity, int steps) => envelope?.Diagram(member, quantity, steps)
        ?? [.. Response!.Of(member).Diagram(quantity, steps).Select(point => new Band(point.X, point.Value, point.Value))];

    private static Phrase Qualified(Phrase name, Response response) =>
        response.IsSecondOrder ? Phrase.Of($"{name}, at second order", $"{name}, al secondo ordine") : name;
}

/// <summary>A structure's members with what acts in them.</summary>
internal sealed record Loaded(VisibleFrame Frame, Effects Effects)
{
    /// <summary>Straight pieces in the curve along one member.</summary>
    public int Steps => Frame.Bars.Count > 1000 ? 6 : Frame.IsCrowded ? 10 : 32;
}
