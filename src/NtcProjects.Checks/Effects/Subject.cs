using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Structures;

namespace NtcProjects.Checks.Effects;

/// <summary>
/// An element to be checked, with what each combination does to it. Its own lengths are in mm; the model's records keep their m.
/// </summary>
/// <param name="Design">For the edition, the settings, the materials and the sections that zones name.</param>
public sealed record Subject(Design Design, IReadOnlyList<Diagram> Diagrams)
{
    public Role Role { get; init; }

    /// <summary>Null, like <see cref="Length"/> and <see cref="Span"/>, for given forces.</summary>
    public Member? Member { get; init; }

    public double? Length { get; init; }
    public BeamSpan? Span { get; init; }

    /// <summary>The member and those in line with it beyond nodes that nothing holds; a cantilever here has a wholly free end.</summary>
    public BeamSpan? Unbraced { get; init; }

    /// <summary>What holds the member, and what it spans. Without it, <see cref="Span"/> and <see cref="Unbraced"/> say so.</summary>
    public FrameContext? Frame { get; init; }

    /// <summary>Null for given forces.</summary>
    internal FrameContext? Context => Frame ?? (Length is { } length ? FrameContext.Alone(length, Span, Unbraced) : null);

    /// <summary>
    /// As the file gives them. A member's missing lengths come from its frame; given forces have no stability checks without them.
    /// </summary>
    public Buckling? Buckling { get; init; }

    /// <summary>Given forces that lie in a seismic critical zone.</summary>
    public bool Critical { get; init; }

    /// <summary>A member of a plane frame, whose forces out of that plane are not analysed.</summary>
    public bool InPlaneFrame { get; init; }

    /// <summary>All its ultimate combinations are accidental: see <see cref="AccidentalSituation"/>.</summary>
    internal bool IsAccidental { get; init; }

    /// <summary>Keep each check's working.</summary>
    public bool Explain { get; init; }

    /// <summary>Screen nothing out: the plain path that the fast one is held against.</summary>
    public bool Exhaustive { get; init; }

    /// <summary>The combinations under which resistance is checked.</summary>
    public IReadOnlyList<Diagram> Ultimate() => [.. Diagrams.Where(diagram => diagram.State.IsUltimate())];

    /// <summary>Those of them that a check which adds the member's own bowing starts from.</summary>
    internal IReadOnlyList<Diagram> ForStability() => [.. Diagrams.Where(diagram => diagram.State.IsUltimate() && !diagram.IncludesBowing)];

    public IReadOnlyList<Diagram> Under(LimitState state) => [.. Diagrams.Where(diagram => diagram.State == state)];
}
