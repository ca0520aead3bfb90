using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Steel;
using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Connections.BoltGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Connections;

/// <summary>Shear, bearing and slip of a group of bolts, §4.2.8.1.1.</summary>
internal sealed class BoltChecks
{
    public static readonly CheckKind Shear = new("bolt.shear", new("bolt shear", "taglio dei bulloni"), "4.2.8.1.1", "4.2.8.1.1");
    public static readonly CheckKind Bearing = new("bolt.bearing", new("bearing", "rifollamento"), "4.2.8.1.1", "4.2.8.1.1");
    public static readonly CheckKind Slipping = new("bolt.slip", new("slip", "scorrimento"), "4.2.8.1.1", "4.2.8.1.1");

    private static readonly Phrase SingleBolt = new(
        "A single bolt cannot carry a moment. Add bolts, or release the member's end and remove the eccentricity.",
        "Un solo bullone non trasmette momento. Aggiungere bulloni, oppure svincolare l'estremo dell'asta e togliere l'eccentricità.");

    private static readonly Phrase NoService = new(
        "Slip is to be checked in service, but no combination is characteristic. Add one.",
        "Lo scorrimento va verificato in esercizio, ma nessuna combinazione è caratteristica. Aggiungerne una.");

    private static readonly Phrase TooClose = new(
        "The hole is too close to an edge or to another hole to bear at all.",
        "Il foro è troppo vicino a un bordo o a un altro foro per resistere.");

    private readonly Subject subject;
    private readonly Bolted joint;
    private readonly ConnectionRules rules;
    private readonly BoltSize size;
    private readonly BoltClass grade;
    private readonly BoltGroup group;
    private readonly BoltLayout layout;
    private readonly InPlaneForces plane;

    public BoltChecks(Subject subject, Bolted joint)
    {
        (this.subject, this.joint, rules) = (subject, joint, ConnectionRules.Of(subject));
        (size, grade) = (Bolts.FindSize(joint.Bolt)!, Bolts.FindClass(joint.Class)!);
        (group, layout) = (new(joint), new(joint, size.Hole));
        plane = new(subject, joint, lever: Math.Max(Math.Sqrt(group.Polar / group.Count), size.Diameter));
    }

    public IEnumerable<CheckResult?> All()
    {
        var (code, ultimate) = (subject.Design.Code, subject.Ultimate());
        yield return subject.Over(Shear, ultimate, (sheet, diagram) => OfShank(sheet, diagram.Stations[0].Forces));
        var plate = Ply.Of(subject, joint.Plate.Material, joint.Plate.T);
        yield return plate is null ? Bearing.Unchecked(code, SteelChecks.TooThick) : OfPly(Bearing, plate, layout);
        if (joint.Slip is { } slip)
        {
            var diagrams = slip.Under == LimitState.Uls ? ultimate : subject.Under(slip.Under);
            yield return diagrams.Count == 0 && slip.Under != LimitState.Uls
                ? Slipping.Unchecked(code, NoService)
                : subject.Over(Slipping, diagrams, (sheet, diagram) => OfFriction(sheet, diagram.Stations[0].Forces, slip));
        }
        foreach (var result in new BoltDistances(subject, joint, size, group, layout).All()) yield return result;
        var parts = JoinedMember.Check(
            subject, joint, plane, member => member.Of(joint, size, (web, holes) => OfPly(JoinedMember.Bearing, web, holes)));
        foreach (var result in plate is null ? parts : new PlateChecks(joint, size, plane, plate).All().Concat(parts)) yield return result;
        yield return plane.Check();
    }

    /// <summary>The force on each shear plane of the most loaded bolt.</summary>
    public Term OnEachPlane(CalcSheet sheet, in Forces forces) => sheet.Let(
        ForcePerPlane, Resultant(sheet, Components(sheet, forces, group.MostLoaded(forces))) / sheet.Number("n_s", joint.Planes));

    /// <summary>The shear stress that the thread can carry.</summary>
    public Term Strength(CalcSheet sheet) => grade.ThreadShear * LetFtb(sheet) / sheet.Number("γ_M2", rules.GammaM2);

    private Outcome OfShank(CalcSheet sheet, in Forces forces)
    {
        var demand = OnEachPlane(sheet, forces);
        var strength = Strength(sheet);
        var capacity = sheet.Let(PlaneShearResistance, LetArea(sheet) * strength);
        var length = LengthAlong(forces);
        if (length > 15 * size.Diameter)
        {
            var d = sheet.Mm("d", size.Diameter);
            var beta = sheet.Let(LongJointFactor, Max(1 - (sheet.Mm("L_j", length) - 15 * d) / (200 * d), 0.75));
            capacity = sheet.Let(LongJointResistance, beta * capacity);
        }
        plane.Remark(sheet);
        var outcome = demand.Value == 0 ? Outcome.NotApplicable : Outcome.Compare(demand, capacity, Unit.KN);
        return group.Count == 1 && !outcome.Fails && !plane.IsNegligible(forces.My + forces.Vz * joint.Eccentricity)
            ? Outcome.Unchecked(SingleBolt)
            : outcome;
    }

    private CheckResult? OfPly(CheckKind kind, Ply ply, BoltLayout holes) =>
        subject.Over(kind, subject.Ultimate(), (sheet, diagram) => OfPly(sheet, diagram.Stations[0].Forces, ply, holes));

    private Outcome OfPly(CalcSheet sheet, in Forces forces, Ply ply, BoltLayout holes)
    {
        var (worst, greatest) = (0, -1.0);
        for (var bolt = 0; bolt < group.Count; bolt++)
        {
            var utilisation = OfHole(CalcSheet.Silent, forces, bolt, ply, holes).Utilisation;
            if (utilisation > greatest * (1 + 1e-12)) (worst, greatest) = (bolt, utilisation);
        }
        return OfHole(sheet, forces, worst, ply, holes);
    }

    // The resistance to an inclined force lies on the ellipse through those along x and along z.
    private Outcome OfHole(CalcSheet sheet, in Forces forces, int bolt, Ply ply, BoltLayout holes)
    {
        var (x, z) = Components(sheet, forces, bolt);
        var demand = Resultant(sheet, (x, z));
        if (demand.Value == 0) return Outcome.NotApplicable;
        var strength = sheet.Let(PlateTensileStrength, ply.Strength.Ftk);
        var hole = sheet.Let(HoleDiameter, size.Hole);
        var (hasX, hasZ) = (Math.Abs(x.Value) > 1e-9 * demand.Value, Math.Abs(z.Value) > 1e-9 * demand.Value);
        var isMostlyX = Math.Abs(x.Value) >= Math.Abs(z.Value);
        var alongX = hasX ? OfHole(sheet, holes.AlongX[bolt], ply, strength, hole, isX: true, keyed: isMostlyX) : 1;
        var alongZ = hasZ ? OfHole(sheet, holes.AlongZ[bolt], ply, strength, hole, isX: false, keyed: !isMostlyX) : 1;
        if (alongX.Value == 0 || alongZ.Value == 0) return Outcome.NoResistance(demand, Unit.KN, TooClose);
        var capacity = !hasZ ? alongX : !hasX ? alongZ : sheet.Let(
            BearingResistance, demand / Sqrt(Square(x / alongX) + Square(z / alongZ)));
        return Outcome.Compare(demand, capacity, Unit.KN);
    }

    private Term OfHole(CalcSheet sheet, Surroundings around, Ply ply, Term ftk, Term hole, bool isX, bool keyed)
    {
        // A web between flanges has no edge along z, and a lone bolt no neighbour: those distances are infinite.
        Term Within(Term limit, string symbol, double distance, Func<Term, Term> rule) =>
            double.IsFinite(distance) ? Min(limit, rule(sheet.Mm(symbol, distance))) : limit;
        var ahead = Within(Min(1, sheet.Use("f_tb", grade.Ftb, Unit.MPa) / ftk), isX ? "e_x" : "e_z", around.End, e => e / (3 * hole));
        ahead = Within(ahead, isX ? "p_x" : "p_z", around.Pitch, p => p / (3 * hole) - 0.25);
        var beside = Within(2.5, isX ? "e_z" : "e_x", around.Edge, e => 2.8 * e / hole - 1.7);
        beside = Within(beside, isX ? "p_z" : "p_x", around.Gauge, p => 1.4 * p / hole - 1.7);
        var (alpha, k) = (sheet.Let(isX ? BearingAlphaX : BearingAlphaZ, ahead, keyed),
            sheet.Let(isX ? BearingKX : BearingKZ, beside, keyed));
        if (alpha.Value <= 0 || k.Value <= 0) return 0;
        return sheet.Let(
            isX ? BearingResistanceX : BearingResistanceZ,
            k * alpha * ftk * sheet.Mm("d", size.Diameter) * ply.UseT(sheet) / sheet.Number("γ_M2", rules.GammaM2));
    }

    private Outcome OfFriction(CalcSheet sheet, in Forces forces, Slip slip)
    {
        var demand = Resultant(sheet, Components(sheet, forces, group.MostLoaded(forces)));
        if (demand.Value == 0) return Outcome.NotApplicable;
        var gammaM7 = sheet.Number("γ_M7", slip.Controlled ? rules.GammaM7Controlled : rules.GammaM7);
        var preload = sheet.Let(Preload, 0.7 * LetFtb(sheet) * LetArea(sheet) / gammaM7);
        var mu = sheet.Let(SlipFactor, rules.Friction.Of(slip.Surface));
        var gammaM3 = sheet.Number("γ_M3", slip.Under == LimitState.Uls ? rules.GammaM3 : rules.GammaM3Service);
        var capacity = sheet.Let(SlipResistance, sheet.Number("n_s", joint.Planes) * mu * preload / gammaM3);
        return Outcome.Compare(demand, capacity, Unit.KN);
    }

    private (Term X, Term Z) Components(CalcSheet sheet, in Forces forces, int bolt)
    {
        var (n, v, m) = plane.Let(sheet, forces);
        var count = sheet.Number("n_b", group.Count);
        var (x, z) = (n / count, -v / count);
        var polar = m.Value == 0 || group.Count == 1 ? 0
            : sheet.Let(PolarMoment, group.Polar);
        var (arm, at) = (group.Arm(bolt), joint.Positions[bolt]);
        if (sheet.IsWritten)
        {
            sheet.Remark(Phrase.Of(
                $"Bolt {bolt + 1} governs, at x = {at.X}, z = {at.Z} mm.",
                $"Il bullone più sollecitato è il {bolt + 1}, in x = {at.X}; z = {at.Z} mm."));
        }
        if (polar.Value > 0) (x, z) = (x - m * sheet.Mm("z_i", arm.Z) / polar, z + m * sheet.Mm("x_i", arm.X) / polar);
        return (
            sheet.Let(BoltForceX, x),
            sheet.Let(BoltForceZ, z));
    }

    private static Term Resultant(CalcSheet sheet, (Term X, Term Z) force) =>
        sheet.Let(BoltResultant, Sqrt(Square(force.X) + Square(force.Z)));

    private Term LetFtb(CalcSheet sheet) => sheet.IsWritten
        ? sheet.Let(BoltTensileStrength.Of(grade.Name), grade.Ftb)
        : grade.Ftb;

    private Term LetArea(CalcSheet sheet) => sheet.IsSilent ? size.Area
        : sheet.Let(StressArea.Of(size.Name), size.Area);

    // From the first bolt to the last, along the force that the joint transfers.
    private double LengthAlong(in Forces forces)
    {
        var force = double.Hypot(forces.N, forces.Vz);
        double least = 0, greatest = 0;
        for (var bolt = 0; bolt < group.Count && force > 0; bolt++)
        {
            var along = (group.Arm(bolt).X * forces.N - group.Arm(bolt).Z * forces.Vz) / force;
            (least, greatest) = (Math.Min(least, along), Math.Max(greatest, along));
        }
        return greatest - least;
    }
}
