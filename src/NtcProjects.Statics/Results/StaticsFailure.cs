using System.Diagnostics.CodeAnalysis;

namespace NtcProjects.Statics;

/// <summary>Why there are no numbers, and where.</summary>
/// <param name="Node">The node at fault; for a fault of a bar, its start.</param>
/// <param name="Direction">One freedom or none: the nearest global one, unless the kind says otherwise.</param>
/// <param name="Bar">Set when the fault is a bar's.</param>
/// <param name="LoadCase">Set when the frame stands, and one load case cannot be carried.</param>
public sealed record StaticsFailure(FailureKind Kind, int Node, Freedoms Direction = Freedoms.None, int? Bar = null, int? LoadCase = null);

public enum FailureKind
{
    /// <summary>The node can move without straining any bar or spring.</summary>
    Mechanism,

    /// <summary>No chain of bars joins the node to a support.</summary>
    Unconnected,

    /// <summary>All but a mechanism, or stiffnesses so far apart that the equations cannot be solved accurately.</summary>
    NearSingular,

    /// <summary>A moment acts on a rotation that nothing holds: of a node, or of a bar about its own axis (local rx).</summary>
    UnheldRotation,

    /// <summary>The bar's releases let it move between its nodes, in the local direction given.</summary>
    UnstableReleases,

    /// <summary>A bar, a load or a settlement of a plane frame leaves the X-Z plane.</summary>
    OutOfPlane,

    /// <summary>A settlement in a direction, in the support's axes, that has neither restraint nor spring.</summary>
    UnheldSettlement,

    /// <summary>A bar with no length, or with a stiffness that is not a positive number.</summary>
    InvalidBar,

    /// <summary>A node whose position is not a number, or whose support is repeated or has a negative spring.</summary>
    InvalidNode,

    /// <summary>A load that is off its bar, has no extent, or is not a number.</summary>
    InvalidLoad,

    /// <summary>The axial forces are at or above a critical load: of the bar, if one is named, or of the frame.</summary>
    Buckled,

    /// <summary>A settlement would move the supports of one rigid floor apart.</summary>
    TornFloor,
}

/// <summary>A value, or the failure that stands in its place.</summary>
public sealed class StaticsOutcome<T>
    where T : class
{
    internal StaticsOutcome(T value) => Value = value;

    internal StaticsOutcome(StaticsFailure failure) => Failure = failure;

    public T? Value { get; }

    public StaticsFailure? Failure { get; }

    [MemberNotNullWhen(true, nameof(Value))]
    [MemberNotNullWhen(false, nameof(Failure))]
    public bool Succeeded => Value is not null;
}
