using NtcProjects.Statics;
using AxialSense = NtcProjects.Model.Structures.AxialSense;

namespace NtcProjects.Calculation.Framing;

/// <summary>What is attached to a chain at a node, and the most that it could offer: its stiffness were its own far ends fixed.</summary>
internal static class Attachments
{
    /// <summary>The other bars at the node that lead to a support.</summary>
    public static IEnumerable<int> At(Connectivity frame, MemberChain chain, int node) => frame.BarsAt(chain.Nodes[node])
        .Where(bar => !chain.BarsAt(node).Contains(bar) && !frame.HangsFrom(bar, chain.Nodes[node]));

    /// <summary>In kN/m along a direction. A member that acts one way counts only for the sense in which it does.</summary>
    public static double Stiffness(Connectivity frame, MemberChain chain, int node, Vec3 direction)
    {
        var at = chain.Nodes[node];
        if (frame.IsOnRigidFloor(at) && Math.Abs(direction.Z) < 0.99) return double.PositiveInfinity;
        var (both, forward, backward) = (frame.SupportStiffness(at, direction), 0.0, 0.0);
        foreach (var bar in At(frame, chain, node))
        {
            var (last, far, length) = frame.Follow(bar, at);
            var (near, other, own) = (frame.ReleasesAt(bar, at), frame.ReleasesAt(last, far), frame.Frame.Bars[bar]);
            double Bending(Freedoms shear, Freedoms moment) => ((near | other) & shear) != 0 || (near & other & moment) != 0 ? 0
                : (((near | other) & moment) != 0 ? 3 : 12) / (length * length * length);

            var (local, stretch) = (frame.Axes[bar].ToLocal(direction), frame.Toward(bar, at).Dot(direction));
            both += Bending(Freedoms.Uy, Freedoms.Rz) * own.EIz * local.Y * local.Y
                + Bending(Freedoms.Uz, Freedoms.Ry) * own.EIy * local.Z * local.Z;
            var axial = ((near | other) & Freedoms.Ux) != 0 ? 0 : own.EA / length * stretch * stretch;
            var sense = stretch * ActsIn(frame, bar);
            (forward, backward) = (forward + (sense >= 0 ? axial : 0), backward + (sense <= 0 ? axial : 0));
        }
        return both + Math.Min(forward, backward);
    }

    /// <summary>Whether a support, or the bending of a member that crosses the chain, resists its twisting at the node.</summary>
    public static bool ResistTwist(Connectivity frame, MemberChain chain, int node)
    {
        var (at, axis) = (chain.Nodes[node], chain.AxisAt(node, 0));
        return frame.SupportRotationStiffness(at, axis) > 0 || At(frame, chain, node).Any(bar =>
            (frame.Axes[bar].ToLocal(axis), frame.ReleasesAt(bar, at)) is var (local, released)
            && ((Math.Abs(local.Y) > 0.5 && (released & Freedoms.Ry) == 0) || (Math.Abs(local.Z) > 0.5 && (released & Freedoms.Rz) == 0)));
    }

    // +1 in tension alone, −1 in compression alone, 0 both ways.
    private static int ActsIn(Connectivity frame, int bar) =>
        frame.Model.Members[bar].Only switch { AxialSense.Tension => 1, AxialSense.Compression => -1, _ => 0 };
}
