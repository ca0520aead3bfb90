using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.ConcreteGlossary;
using static NtcProjects.Checks.Concrete.Ultimate.ShearGlossary;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>Shear along each axis, and along both at once.</summary>
internal static class ShearChecks
{
    public static readonly CheckKind AlongZ = new("rc.shear-z", new("shear along z", "taglio lungo z"), "4.1.2.3.5", "4.1.2.1.3");
    public static readonly CheckKind AlongY = new("rc.shear-y", new("shear along y", "taglio lungo y"), "4.1.2.3.5", "4.1.2.1.3");
    public static readonly CheckKind Both = new("rc.shear-biaxial", new("biaxial shear", "taglio deviato"), "4.1.2.3.5", "4.1.2.1.3");

    private static readonly Phrase NoChord = new(
        "The section has no bars, so no effective depth to carry shear.",
        "La sezione non ha barre, quindi nessuna altezza utile per il taglio.");

    private static readonly Phrase NeedsStirrups = new(
        "Under significant tension the concrete carries no shear, and the section has no stirrups.",
        "Con trazione significativa il calcestruzzo non porta taglio, e la sezione non ha staffe.");

    private static readonly Phrase NoWeb = new(
        "The section has no shear resistance along one of its axes.", "La sezione non ha resistenza a taglio lungo uno dei suoi assi.");

    public static CheckResult? Along(RcMember member, BendingPlane plane)
    {
        if (member.Envelope.Shear(plane) == 0) return null;
        var least = Least(member, plane);
        return member.Subject.Along(
            plane == BendingPlane.Z ? AlongZ : AlongY, member.Ultimate,
            (sheet, diagram, in station) => Check(sheet, member.SectionOf(diagram), plane, station.Forces),
            (_, in station) => Share(station.Forces.Shear(plane), least));
    }

    /// <summary>The code is silent on this; the two utilisations are combined on an ellipse.</summary>
    public static CheckResult? Biaxial(RcMember member)
    {
        if (member.Envelope.Shear(BendingPlane.Y) == 0 || member.Envelope.Shear(BendingPlane.Z) == 0) return null;
        var (leastY, leastZ) = (Least(member, BendingPlane.Y), Least(member, BendingPlane.Z));
        return member.Subject.Along(
            Both, member.Ultimate,
            (sheet, diagram, in station) => Biaxial(sheet, member.SectionOf(diagram), station.Forces),
            (_, in station) => new Vec(Share(station.Forces.Vy, leastY), Share(station.Forces.Vz, leastZ)).Length);
    }

    /// <summary>Infinite for a force with no resistance, and zero for no force.</summary>
    public static double Share(double force, double resistance) => force == 0 ? 0 : Math.Abs(force) / resistance;

    private static double Least(RcMember member, BendingPlane plane) =>
        member.Segments.Min(segment => ShearResistance.Least(segment.Section, plane, segment.Envelope.Least.N, segment.Envelope.Most.N));

    private static Outcome Check(CalcSheet sheet, RcSection section, BendingPlane plane, in Forces forces)
    {
        if (forces.Shear(plane) == 0) return Outcome.NotApplicable;
        var demand = sheet.Let(DesignShear, Math.Abs(forces.Shear(plane)));
        var face = ShearResistance.FaceFor(section, plane, forces);
        if (face.D == 0) return Outcome.NoResistance(demand, Unit.KN, NoChord);
        if (sheet.IsWritten && forces.Moment(plane) != 0) sheet.Remark(face.Remark);
        var web = new ShearResistance(sheet, face, forces.N);
        var plain = web.WithoutStirrups();
        if (section.Stirrups is null)
            return plain.Value > 0 ? Outcome.Compare(demand, plain, Unit.KN) : Outcome.NoResistance(demand, Unit.KN, NeedsStirrups);
        var truss = web.WithStirrups();
        var capacity = truss.Value >= plain.Value ? truss : Term.Max(plain, truss);
        return Outcome.Compare(demand, sheet.Let(ResistingShear, capacity), Unit.KN);
    }

    private static Outcome Biaxial(CalcSheet sheet, RcSection section, in Forces forces)
    {
        if (forces.Vy == 0 || forces.Vz == 0) return Outcome.NotApplicable;
        var y = sheet.Let(ResistingShearY, ShearResistance.Of(ShearResistance.FaceFor(section, BendingPlane.Y, forces), forces.N));
        var z = sheet.Let(ResistingShearZ, ShearResistance.Of(ShearResistance.FaceFor(section, BendingPlane.Z, forces), forces.N));
        if (y.Value <= 0 || z.Value <= 0) return Outcome.NoResistance(new Vec(forces.Vy, forces.Vz).Length, Unit.KN, NoWeb);
        var (vy, vz) = (sheet.Use("V_y,Ed", Math.Abs(forces.Vy), Unit.KN), sheet.Use("V_z,Ed", Math.Abs(forces.Vz), Unit.KN));
        var both = sheet.Let(BiaxialShearUse, Term.Sqrt(Term.Square(vy / y) + Term.Square(vz / z)));
        return Outcome.Compare(both, 1, Unit.None);
    }
}
