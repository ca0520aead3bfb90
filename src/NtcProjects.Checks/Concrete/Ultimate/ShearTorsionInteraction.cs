using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>
/// How much of the struts and of the stirrups a unit of torque and of each shear uses, with the struts at 45°. At another angle the
/// struts' use grows by (1 + cot²θ)/(2·cot θ) and the stirrups' falls by cot θ, so the best common angle has a closed form.
/// </summary>
/// <param name="IsRound">One hoop carries both shears, which add as vectors; else each has its own legs.</param>
internal readonly record struct ShearTorsionInteraction(TrussUse Torque, TrussUse Y, TrussUse Z, bool IsRound)
{
    public static ShearTorsionInteraction At(RcSection section, in Forces forces) => new(
        TrussUse.OfTorque(section),
        TrussUse.OfShear(ShearResistance.FaceFor(section, BendingPlane.Y, forces), forces.N),
        TrussUse.OfShear(ShearResistance.FaceFor(section, BendingPlane.Z, forces), forces.N),
        section.Shape is Circle);

    /// <summary>Shares that no point of the member exceeds.</summary>
    public static ShearTorsionInteraction Worst(RcMember member)
    {
        TrussUse torque = default, y = default, z = default;
        var (least, most) = (member.Envelope.Least.N, member.Envelope.Most.N);
        foreach (var section in member.Segments.Select(segment => segment.Section)
            .Where(section => section.TorsionTube.Fault == TorsionTubeFault.None))
        {
            TrussUse Of(BendingPlane plane, double sign) =>
                TrussUse.OfShear(section.FaceOf(plane, sign), least).Max(TrussUse.OfShear(section.FaceOf(plane, sign), most));
            (torque, y, z) = (torque.Max(TrussUse.OfTorque(section)), y.Max(Of(BendingPlane.Y, 1)).Max(Of(BendingPlane.Y, -1)),
                z.Max(Of(BendingPlane.Z, 1)).Max(Of(BendingPlane.Z, -1)));
        }
        return new(torque, y, z, member.Section.Shape is Circle);
    }

    public double Struts(in Forces forces) => Use(forces.T, Torque.Struts) + Use(forces.Vy, Y.Struts) + Use(forces.Vz, Z.Struts);

    /// <summary>This is also the least cot θ at which the stirrups suffice.</summary>
    public double Stirrups(in Forces forces)
    {
        var (y, z) = (Use(forces.Vy, Y.Stirrups), Use(forces.Vz, Z.Stirrups));
        return Use(forces.T, Torque.Stirrups) + (IsRound ? Math.Sqrt(y * y + z * z) : double.MaxNative(y, z));
    }

    public double BestCot(in Forces forces) => BestCot(Struts(forces), Stirrups(forces));

    public double Utilisation(in Forces forces)
    {
        var (struts, stirrups) = (Struts(forces), Stirrups(forces));
        if (struts == 0 || double.IsInfinity(struts)) return struts;
        var cot = BestCot(struts, stirrups);
        return double.MaxNative(struts * (1 + cot * cot) / 2, stirrups) / cot;
    }

    private static double BestCot(double struts, double stirrups) =>
        double.MinNative(Math.Sqrt(double.MaxNative(2 * stirrups / struts - 1, 1)), ShearResistance.FlattestCot);

    private static double Use(double force, double rate) => force == 0 ? 0 : Math.Abs(force) * rate;
}

internal readonly record struct TrussUse(double Struts, double Stirrups)
{
    public static TrussUse OfTorque(RcSection section)
    {
        var truss = new TorsionTruss(CalcSheet.Silent, section);
        return new(1 / truss.Struts(1).Value, 1 / truss.Stirrups(1).Value);
    }

    public static TrussUse OfShear(Face face, double n)
    {
        var truss = new ShearResistance(CalcSheet.Silent, face, n).Truss();
        return new(1 / truss.Struts(1).Value, 1 / truss.Stirrups(1).Value);
    }

    public TrussUse Max(TrussUse other) => new(Math.Max(Struts, other.Struts), Math.Max(Stirrups, other.Stirrups));
}
