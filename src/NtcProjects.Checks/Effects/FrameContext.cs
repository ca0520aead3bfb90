using NtcProjects.Model.Structures;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Effects;

/// <summary>
/// What the frame knows of one member. Positions are in mm from the member's start, and go on past its ends along the members that
/// continue it.
/// </summary>
/// <param name="Whole">The member, with those that only a bare node parts from it and that have its section.</param>
/// <param name="AboutY">For buckling about local y; likewise <paramref name="AboutZ"/>.</param>
public sealed record FrameContext(Extent Whole, UnbracedLength AboutY, UnbracedLength AboutZ, UnbracedLength LateralTorsional)
{
    /// <summary>The spans that its sag is measured in: its own first.</summary>
    public IReadOnlyList<SagSpan> Spans { get; init; } = [];

    /// <summary>For a column, the heights that its sway is measured over.</summary>
    public IReadOnlyList<SwayHeight> SwayHeights { get; init; } = [];

    /// <summary>Between the nearest nodes that carry it, or between joints for a column. Its bars work together over this.</summary>
    public Extent Bay { get; init; } = Whole;

    /// <summary>Between the nearest nodes that are not bare, whatever the sections: what a drawing shows as one beam or column.</summary>
    public Extent BetweenJoints { get; init; } = Whole;

    /// <summary>The member that lies at a position; null past the last one, or where one is rolled another way.</summary>
    public Func<double, MemberPiece?> PieceAt { get; init; } = _ => null;

    /// <summary>For a member that comes with no frame: what its own lengths say.</summary>
    internal static FrameContext Alone(double length, BeamSpan? span, BeamSpan? unbraced)
    {
        var (own, isFree, run) = (new Extent(0, length), unbraced?.IsCantilever ?? false, unbraced?.Length ?? length);
        UnbracedLength Over(double buckling) => new(own, isFree ? FreeEnd.To : FreeEnd.None, buckling, () => isFree
            ? new("A cantilever.", "Mensola.") : new("Both ends are taken as held.", "Entrambi gli estremi sono assunti vincolati."))
        {
            IsRegular = !isFree && run <= 1.001 * length,
        };

        return new(own, Over(isFree ? 2 * run : run), Over(isFree ? 2 * run : run), Over(run))
        {
            Spans = [new(own, span?.IsCantilever ?? false ? FreeEnd.To : FreeEnd.None, span?.Length ?? length)],
        };
    }
}

/// <summary>A length along a member and those that continue it, in mm from that member's start.</summary>
public readonly record struct Extent(double From, double To)
{
    public double Length => To - From;
}

/// <param name="IsReversed">It runs the other way.</param>
/// <param name="IsInverted">Its top lies on the other side.</param>
public readonly record struct MemberPiece(Extent Extent, Member Member, bool IsReversed, bool IsInverted);

/// <summary>The end of an extent that nothing holds, if any.</summary>
public enum FreeEnd { None, From, To }

/// <summary>What buckles as one in some mode.</summary>
/// <param name="Length">The buckling length, in mm. It passes the extent's for a cantilever, or where the section varies.</param>
/// <param name="Origin">Says what holds its ends and what does not. It is asked for only when a working is written.</param>
public sealed record UnbracedLength(Extent Extent, FreeEnd Free, double Length, Func<Phrase> Origin)
{
    /// <summary>The part of the extent around the member that has its section.</summary>
    public Extent OwnSection { get; init; } = Extent;

    /// <summary>It is straight and of one section, and held at both ends: the shape of its moment diagram can be credited.</summary>
    public bool IsRegular { get; init; } = Free == FreeEnd.None;

    /// <summary>How far, in mm, it is bent away from the line of its restraints, in its plane of bending.</summary>
    public double Rise { get; init; }

    /// <summary>Other members lean on it sideways, at nodes that do not hold it.</summary>
    public bool PropsOthers { get; init; }

    /// <summary>How much its holding ends twist in the model, together, in rad/(N·mm), and the softer one. Null for forks.</summary>
    public (double Flexibility, string Node)? Twist { get; init; }
}

/// <param name="Length">In mm; on plan, if the span is not straight.</param>
public sealed record SagSpan(Extent Extent, FreeEnd Free, double Length)
{
    /// <summary>It is a tie or a strut that carries nothing across but its own weight.</summary>
    public bool IsBracing { get; init; }

    /// <summary>The span on the other side of a cantilever's root.</summary>
    public Extent? BackSpan { get; init; }

    /// <summary>Members other than the back span resist the turning of a cantilever's root.</summary>
    public bool RootIsJoint { get; init; }
}

/// <summary>The rows of table 4.2.XIII.</summary>
public enum SwayKind { SingleStorey, Storey, WholeBuilding }

/// <param name="Height">In mm.</param>
/// <param name="Direction">The global axis, X or Y.</param>
public sealed record SwayHeight(SwayKind Kind, double Height, string Direction, string LowerNode, string UpperNode);
