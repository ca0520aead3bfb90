using NtcProjects.Model.Structures;
using NtcProjects.Statics;

namespace NtcProjects.Reports.Drawings.Structures;

/// <summary>A member in its place.</summary>
internal sealed record DrawnMember(string Id, Member Member, Vec3 Start, Vec3 End)
{
    public Triad Axes { get; } = Triad.OfBar(Start, End, double.DegreesToRadians(Member.Roll));

    public double Length => (End - Start).Length;

    public Vec3 Middle => 0.5 * (Start + End);

    /// <summary>A draft may hold members with no nodes or no length; they cannot be drawn.</summary>
    public static IReadOnlyList<DrawnMember> All(Structure structure) =>
    [
        .. structure.Members
            .Where(member => structure.Nodes.Has(member.Value.From) && structure.Nodes.Has(member.Value.To))
            .Select(member =>
                new DrawnMember(
                    member.Key, member.Value, Place(structure.Nodes[member.Value.From]), Place(structure.Nodes[member.Value.To])))
            .Where(bar => bar.Length > 0),
    ];

    public static Vec3 Place(Node node) => new(node.X, node.Y, node.Z);

    /// <param name="x">In m from the start.</param>
    public Vec3 At(double x) => Start + x * Axes.X;
}
