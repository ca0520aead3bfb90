using System.Collections.Immutable;

namespace NtcProjects.Statics;

/// <summary>
/// Nodes, bars and supports, in kN, m and rad. A plane frame lies in X-Z, with uy, rx and rz held at every node.
/// Frames with the same contents are equal, so a frame can be the key under which its factorisation is kept.
/// </summary>
public sealed record Frame(
    ImmutableArray<Vec3> Nodes, ImmutableArray<FrameBar> Bars, ImmutableArray<FrameSupport> Supports, bool IsPlane = false)
{
    /// <summary>The nodes of each rigid floor. They share ux, uy and rz; none lies in two floors, or on a sloping support.</summary>
    public ImmutableArray<ImmutableArray<int>> Floors { get; init; } = [];

    public bool Equals(Frame? other) =>
        other is not null
        && IsPlane == other.IsPlane
        && Nodes.AsSpan().SequenceEqual(other.Nodes.AsSpan())
        && Bars.AsSpan().SequenceEqual(other.Bars.AsSpan())
        && Floors.SequenceEqual(other.Floors, EqualityComparer<ImmutableArray<int>>.Create((a, b) => a.SequenceEqual(b)))
        && Supports.AsSpan().SequenceEqual(other.Supports.AsSpan());

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.Add(IsPlane);
        foreach (var node in Nodes) hash.Add(node);
        foreach (var bar in Bars) hash.Add(bar);
        foreach (var support in Supports) hash.Add(support);
        return hash.ToHashCode();
    }
}

/// <summary>A straight prismatic bar between two nodes. EA in kN, the other stiffnesses in kNm², all above zero; roll in rad.</summary>
/// <param name="EIyz">E·∫y·z dA, in the bar's local axes; zero for a section with an axis of symmetry along y or z.</param>
public readonly record struct FrameBar(
    int Start, int End, double EA, double EIy, double EIz, double GIt, double Roll = 0, Releases Releases = default, double EIyz = 0)
{
    /// <summary>Null for a bar that bends along all its length, is rigid in shear and has no springs.</summary>
    public BarDetails? Details { get; init; }
}

/// <summary>What holds a node, in the support's own axes. A node has at most one support.</summary>
/// <param name="Springs">kN/m along each axis.</param>
/// <param name="RotationSprings">kNm/rad about each axis.</param>
/// <param name="Slope">rad; raises the support's x from +X toward +Z.</param>
public readonly record struct FrameSupport(
    int Node, Freedoms Restrained, Vec3 Springs = default, Vec3 RotationSprings = default, double Slope = 0)
{
    /// <summary>The spring on freedom 0 to 5 (ux … rz).</summary>
    internal double Spring(int freedom) => freedom < 3 ? Springs[freedom] : RotationSprings[freedom - 3];

    /// <summary>Whether a restraint or a spring acts on freedom 0 to 5.</summary>
    internal bool Holds(int freedom) => ((int)Restrained >> freedom & 1) != 0 || Spring(freedom) > 0;
}
