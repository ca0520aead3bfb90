using NtcProjects.Model;
using NtcProjects.Model.Loads;

namespace NtcProjects.Checks.Effects;

/// <summary>What one combination does to one element, in N and mm.</summary>
public abstract class Diagram
{
    public abstract string Combination { get; }
    public abstract LimitState State { get; }

    /// <summary>
    /// In order along the member: its ends, both sides of every jump and of every zone's limits, the extremes of each force, the zeros
    /// of the moments, and enough points between. Given forces have one station.
    /// </summary>
    public abstract ReadOnlySpan<Station> Stations { get; }

    /// <summary>Exact, anywhere along the member.</summary>
    public abstract Forces At(double x);

    /// <summary>Whether a line load acts between two neighbouring stations; if not, every force is linear there.</summary>
    public virtual bool IsCurved(double from, double to) => false;

    /// <summary>
    /// The elastic deflection along local y and along z, from the chord of the span or from a cantilever's root; null for given forces.
    /// </summary>
    /// <param name="variableOnly">Leaves out the permanent actions.</param>
    public virtual (Sag Y, Sag Z)? Deflection(bool variableOnly) => null;

    /// <summary>The same in one of the spans of the member's <see cref="FrameContext"/>.</summary>
    public virtual (Sag Y, Sag Z)? Deflection(SagSpan span, bool variableOnly) => Deflection(variableOnly);

    /// <summary>The same at one point of the member, with its signs, in mm.</summary>
    public virtual (double Y, double Z)? DeflectionAt(SagSpan span, double x, bool variableOnly) => null;

    /// <summary>The size of the sway over one of the heights of the member's <see cref="FrameContext"/>, in mm.</summary>
    public virtual double? Sway(SwayHeight height) => null;

    /// <summary>The forces over an extent of the member's <see cref="FrameContext"/>, in the member's own axes and positions.</summary>
    public virtual Diagram Between(Extent extent) => this;

    /// <summary>The moments already hold what the member's own bowing adds, so the checks of its stability take another diagram.</summary>
    public virtual bool IncludesBowing => false;

    /// <summary>The factor on these forces at which the frame buckles by sway; null where it is 10 or more.</summary>
    public virtual double? SwayFactor => null;
}

/// <summary>One set of forces, the same at any point.</summary>
public sealed class GivenDiagram(string combination, LimitState state, Forces forces) : Diagram
{
    private readonly Station[] stations = [new(0, forces)];
    private readonly Diagram? source;

    public GivenDiagram(string combination, GivenForces given) : this(combination, given.Type, Forces.From(given)) { }

    /// <summary>A member's forces at one point. The combination's name is costly to build, so it is asked for only if it governs.</summary>
    public GivenDiagram(Diagram member, double x) : this("", member.State, member.At(x)) => source = member;

    public override string Combination => source?.Combination ?? combination;
    public override LimitState State => state;
    public override ReadOnlySpan<Station> Stations => stations;

    public override Forces At(double x) => stations[0].Forces;
}
