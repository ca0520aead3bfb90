using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Effects;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;

namespace NtcProjects.Checks.Requirements;

/// <summary>One thing that the code demands of a kind of element, and how it ends.</summary>
/// <param name="IsDue">Whether the element must show one of <c>Checks</c>, or else have <c>Exclusion</c> named.</param>
/// <param name="Checks">Any of these ids answers it, be that check passed, failed or unchecked.</param>
/// <param name="Refinements">Further checks on the same matter, which arise only in some cases.</param>
internal sealed record Requirement(Func<CheckedElement, bool> IsDue, string[] Checks, string[] Refinements, Exclusion? Exclusion = null)
{
    public static Requirement Checked(Func<CheckedElement, bool> isDue, params string[] checks) => new(isDue, checks, []);

    public static Requirement Named(Func<CheckedElement, bool> isDue, Exclusion exclusion) => new(isDue, [], [], exclusion);

    public static bool Always(CheckedElement element) => true;

    public Requirement With(params string[] refinements) => this with { Refinements = refinements };
}

/// <summary>What decides which requirements an element is under.</summary>
internal sealed record CheckedElement(Subject Subject)
{
    /// <summary>Over the ultimate combinations.</summary>
    public ForceEnvelope Forces { get; } = ForceEnvelope.Of(Subject.Ultimate());

    public bool IsMember => Subject.Length is not null;
    public bool HasAxialForce => Forces.Least.N < 0 || Forces.Most.N > 0;
    public bool IsCompressed => Forces.Least.N < 0;
    public bool HasMy => Forces.Least.My < 0 || Forces.Most.My > 0;
    public bool HasMz => Forces.Least.Mz < 0 || Forces.Most.Mz > 0;
    public bool HasVy => Forces.Least.Vy < 0 || Forces.Most.Vy > 0;
    public bool HasVz => Forces.Least.Vz < 0 || Forces.Most.Vz > 0;
    public bool HasTorque => Forces.Torque > 0;
    public bool IsDissipative => Subject.Design.Settings.DuctilityClass != DuctilityClass.None;

    public bool Has(LimitState state) => Subject.Diagrams.Any(diagram => diagram.State == state);

    /// <summary>Whether it is a beam that loads along it bend in that limit state. Bracing has no limit on its sag.</summary>
    public bool Sags(LimitState state) => Subject is { Role: Role.Beam, Context: { } frame } && Subject.Under(state).Any(diagram =>
        frame.Spans.Any(span => !span.IsBracing && diagram.Deflection(span, variableOnly: false) is { Z.Value: > 0 }));

    /// <summary>Whether it is a column of a storey that moves by a visible amount in service.</summary>
    public bool Sways() => Subject.Context is { } frame
        && Subject.Under(LimitState.Characteristic).Any(diagram => frame.SwayHeights.Any(height => diagram.Sway(height) > 0.01));

    /// <summary>Whether some combination of a limit state gives such forces anywhere.</summary>
    public bool Has(LimitState state, Func<Forces, bool> wanted)
    {
        foreach (var diagram in Subject.Diagrams)
        {
            if (diagram.State != state) continue;
            foreach (ref readonly var station in diagram.Stations)
            {
                if (wanted(station.Forces)) return true;
            }
        }
        return false;
    }
}
