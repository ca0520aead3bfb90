using NtcProjects.Checks.Connections;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using static NtcProjects.Checks.Requirements.Requirement;

namespace NtcProjects.Checks.Requirements;

/// <summary>What §4.2 and §7.5 demand of a steel member, and of a connection.</summary>
internal static class SteelRequirements
{
    private static readonly Requirement[] OfAllSteel =
    [
        Named(e => !e.Has(LimitState.Seismic), Exclusion.Earthquake),
        Checked(e => e.IsDissipative, "steel.seismic"),
        Named(Always, Exclusion.Corrosion),
        Named(Always, Exclusion.Fatigue),
        Named(Always, Exclusion.Fire),
    ];

    public static Requirement[] Of(SteelShape shape)
    {
        var (isAngle, canTip) = (shape.Form == Form.Angle, shape.Axes.Iy > shape.Axes.Iz * (1 + 1e-9));
        return
        [
            Checked(e => e.HasAxialForce, "steel.axial"),
            Checked(e => e.HasMy, isAngle ? ["steel.bending-y", "steel.bending-z"] : ["steel.bending-y"]).With("steel.combined"),
            Checked(e => e.HasMz, isAngle ? ["steel.bending-z", "steel.bending-y"] : ["steel.bending-z"]),
            Checked(e => e.HasVz, "steel.shear-z").With("steel.shear-buckling", "steel.flange-weld"),
            Checked(e => e.HasVy, "steel.shear-y"),
            Checked(e => e.HasTorque, "steel.torsion"),
            Named(e => e.HasVz && !isAngle, Exclusion.WebLoads),

            Checked(e => e.IsCompressed && IsFree(e, e.Subject.Buckling?.Ly), "steel.buckling-y").With("steel.beam-column"),
            Checked(e => e.IsCompressed && IsFree(e, e.Subject.Buckling?.Lz), "steel.buckling-z").With("steel.buckling-torsional"),
            Checked(e => e.HasMy && canTip && !isAngle && IsFree(e, e.Subject.Buckling?.Lt), "steel.lateral-torsional"),
            Named(e => !e.IsMember && LacksLengths(e, canTip), Exclusion.Buckling),

            Checked(e => e.Sags(LimitState.Characteristic), "steel.deflection").With("steel.deflection-variable"),
            Checked(e => e.Sways(), "steel.sway"),
            Named(e => !(e.IsMember && e.Has(LimitState.Characteristic)), Exclusion.Deflection),

            Named(Always, Exclusion.Joints),
            Named(e => e.IsMember, Exclusion.Foundations),
            .. OfAllSteel,
        ];
    }

    public static Requirement[] Of(Connection connection) =>
    [
        .. connection is Bolted bolted ? Of(bolted) : OfWeld,
        Checked(e => connection.At is not null && IsOnMember(e, connection), "connection.fit", "web.section")
            .With("connection.out-of-plane"),
        Named(Always, Exclusion.JoinedParts),
        .. OfAllSteel,
    ];

    private static Requirement[] OfWeld =>
    [
        Checked(IsLoaded, "weld.resultant").With("weld.normal"),
        Checked(Always, "weld.throat"),
        Checked(Always, "weld.length"),
    ];

    private static Requirement[] Of(Bolted joint) =>
    [
        Checked(IsSheared, "bolt.shear"),
        Checked(IsSheared, "bolt.bearing"),
        Checked(e => joint.Slip?.Under == LimitState.Uls && IsSheared(e), "bolt.slip"),
        Checked(Always, "bolt.edge").With("bolt.max-edge"),
        Checked(_ => joint.Positions.Count > 1, "bolt.spacing").With("bolt.max-spacing"),
        Checked(e => IsLoaded(e) && joint.Plate.T <= 80, "plate.gross-section").With("plate.net-section", "plate.block-tearing"),
        Checked(e => IsSheared(e) && JoinedMember.ShapeAt(e.Subject, joint) is { Plates.IsHollow: false }, "web.bearing")
            .With("web.block-tearing", "bolt.net-section"),
    ];

    private static bool IsSheared(CheckedElement e) => e.HasAxialForce || e.HasVz;

    private static bool IsLoaded(CheckedElement e) => IsSheared(e) || e.HasMy;

    // Bolts at a hollow member pass through a plate of its own, which is among the parts that are named.
    private static bool IsOnMember(CheckedElement e, Connection connection) =>
        connection is not Bolted || JoinedMember.ShapeAt(e.Subject, connection) is not { Plates.IsHollow: true };

    private static bool IsFree(CheckedElement e, double? length) => length > 0 || (length is null && e.IsMember);

    private static bool LacksLengths(CheckedElement e, bool canTip) =>
        (e.IsCompressed && e.Subject.Buckling is not { Ly: not null, Lz: not null })
            || (e.HasMy && canTip && e.Subject.Buckling?.Lt is null);
}
