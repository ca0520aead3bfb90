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
internal readonly record struct Rates(Rate Torque, Rate Y, Rate Z, bool IsRound)
{
    public static Rates At(RcSection section, in Forces forces) => new(
        Rate.OfTorque(section),
        Rate.OfShear(ShearResistance.FaceFor(section, Way.Y, forces), forces.N),
        Rate.OfShear(ShearResistance.FaceFor(section, Way.Z, forces), forces.N),
        section.Shape is Circle);

    /// <summary>Rates that no point of the member exceeds.</summary>
    public static Rates Worst(RcMember member)
    {
        Rate torque = default, y = default, z = default;
        var (least, most) = (member.Envelope.Least.N, member.Envelope.Most.N);
        foreach (var section in member.Stretches.Select(stretch => stretch.Section).Where(section => section.Tube.Fault == TubeFault.None))
        {
            Rate Of(Way way, double sign) =>
                Rate.OfShear(section.FaceOf(way, sign), least).Max(Rate.OfShear(section.FaceOf(way, sign), most));
            (torque, y, z) = (torque.Max(Rate.OfTorque(section)), y.Max(Of(Way.Y, 1)).Max(Of(Way.Y, -1)),
                z.Max(Of(Way.Z, 1)).Max(Of(Way.Z, -1)));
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

internal readonly record struct Rate(double Struts, double Stirrups)
{
    public static Rate OfTorque(RcSection section)
    {
        var truss = new TorsionTruss(Sheet.Silent, section);
        return new(1 / truss.Struts(1).Value, 1 / truss.Stirrups(1).Value);
    }

    public static Rate OfShear(Face face, double n)
    {
        var truss = new ShearResistance(Sheet.Silent, face, n).Truss();
        return new(1 / truss.Struts(1).Value, 1 / truss.Stirrups(1).Value);
    }

    public Rate Max(Rate other) => new(Math.Max(Struts, other.Struts), Math.Max(Stirrups, other.Stirrups));
}
