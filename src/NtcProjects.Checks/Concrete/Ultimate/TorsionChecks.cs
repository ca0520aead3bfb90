using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.Ultimate.TorsionGlossary;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>Torsion alone, with shear, and with bending. Every torque is taken as needed for equilibrium.</summary>
internal static class TorsionChecks
{
    public static readonly CheckKind Alone = new("rc.torsion", new("torsion", "torsione"), "4.1.2.3.6", "4.1.2.1.4");
    public static readonly CheckKind Sheared =
        new("rc.shear-torsion", new("shear with torsion", "taglio e torsione"), "4.1.2.3.6", "4.1.2.1.4");
    public static readonly CheckKind Bent =
        new("rc.bending-torsion", new("bending with torsion", "flessione e torsione"), "4.1.2.3.6", "4.1.2.1.4");

    private static readonly Phrase NoTube = new(
        "The code's model of torsion does not cover an outline that is not convex, and the torque is too large to neglect.",
        "Il modello di norma per la torsione richiede un contorno convesso, e il momento torcente non è trascurabile.");

    private static readonly Phrase Open = new(
        "Torsion needs closed stirrups, with at least two legs each way.",
        "La torsione richiede staffe chiuse, con almeno due bracci per direzione.");

    private static readonly Phrase BareCorner = new(
        "Torsion needs a longitudinal bar in every corner.", "La torsione richiede una barra longitudinale in ogni spigolo.");

    private static readonly Phrase Crushed = new(
        "The axial force leaves the struts no strength.", "Lo sforzo normale non lascia resistenza ai puntoni.");

    private static readonly Phrase WeakFace = new(
        "Torsion pulls on every face, and the moment does not relieve the one with the lighter bars enough. Add bars there.",
        "La torsione tende tutti i lembi, e il momento non scarica abbastanza quello meno armato. Aggiungervi barre.");

    public static CheckResult? Torsion(RcMember member)
    {
        if (member.Envelope.Torque == 0) return null;
        // The resistance depends on the section alone, so any torque shows it; where it is not that of a truss, nothing is screened.
        var least = member.Segments.Min(segment => segment.Section.TorsionTube.Fault == TorsionTubeFault.None
            ? Torsion(CalcSheet.Silent, member, segment.Section, 1).Capacity.Value : 0);
        return member.Subject.Along(
            Alone, member.Ultimate,
            (sheet, diagram, in station) => Torsion(sheet, member, member.SectionOf(diagram), Math.Abs(station.Forces.T)),
            (_, in station) => ShearChecks.Share(station.Forces.T, least));
    }

    public static CheckResult? WithShear(RcMember member)
    {
        if (member.Envelope.Torque == 0 || member.Envelope.Shear(BendingPlane.Y) + member.Envelope.Shear(BendingPlane.Z) == 0) return null;
        var interaction = ShearTorsionInteraction.Worst(member);
        return member.Subject.Along(
            Sheared, member.Ultimate,
            (sheet, diagram, in station) => WithShear(sheet, member.SectionOf(diagram), station.Forces),
            (_, in station) => interaction.Utilisation(station.Forces));
    }

    /// <summary>
    /// The truss's longitudinal force is added to N: the bars of the stretched side carry it, and compression relieves it.
    /// </summary>
    public static CheckResult? WithBending(RcMember member)
    {
        if (member.Envelope.Torque == 0) return null;
        var interaction = ShearTorsionInteraction.Worst(member);
        return member.Subject.Along(
            Bent, member.Shifted,
            (sheet, diagram, in station) =>
            {
                var section = member.SectionOf(diagram);
                if (!Twists(section, station.Forces)) return Outcome.NotApplicable;
                var isAlone = station.Forces is { N: 0, Vy: 0, Vz: 0, My: 0, Mz: 0 };
                // Alone, on bars that are spread evenly, it is the plain check of torsion.
                if (isAlone && !HasWeakFace(section)) return Outcome.NotApplicable;
                var x = BendingChecks.WriteShift(sheet, diagram, station.X);
                var cot = Math.Max(
                    ShearTorsionInteraction.At(section, station.Forces).Stirrups(station.Forces),
                    isAlone ? member.Rules.LeastTorsionCot : ShearResistance.SteepestCot);
                var forces = Stretched(sheet, section, station.Forces, cot);
                return (IsUnbent(station.Forces) ? BarsAlone(sheet, section, forces.N) : WithMoment(sheet, section, forces)).At(x);
            },
            member.Screen((diagram, in station) =>
            {
                var section = member.SectionOf(diagram);
                if (!Twists(section, station.Forces)) return 0;
                var flattest = Stretched(CalcSheet.Silent, section, station.Forces, Math.Max(interaction.Stirrups(station.Forces), 1));
                if (IsUnbent(station.Forces)) return BarsAlone(CalcSheet.Silent, section, flattest.N).Utilisation;
                // The domain is convex, so the worst is at one end of the range of strut angles.
                var steepest = Stretched(CalcSheet.Silent, section, station.Forces, 1);
                var bound = Math.Max(BendingResistance.Bound(section, steepest), flattest.N / section.Domain.Pull);
                return flattest == steepest ? bound : Math.Max(bound, BendingResistance.Bound(section, flattest));
            }));
    }

    private static bool Twists(RcSection section, in Forces forces) => forces.T != 0 && section.TorsionTube.Fault == TorsionTubeFault.None;

    private static bool IsUnbent(in Forces forces) => forces is { N: 0, My: 0, Mz: 0 };

    private static bool HasWeakFace(RcSection section) =>
        section.TorsionPull < section.TorsionTube.SteelArea * section.Materials.Fyd * (1 - 1e-5);

    // Shear takes stirrups from the torque, so the struts flatten and pull on the bars more than in torsion alone.
    private static Outcome BarsAlone(CalcSheet sheet, RcSection section, double tension) => Outcome.Compare(
        sheet.Use("N_T", tension, Unit.KN),
        HasWeakFace(section)
            ? sheet.Let(WeakFaceResistance, section.TorsionPull)
            : sheet.Let(BarTensionResistance,
                sheet.Use("ΣA_l", section.TorsionTube.SteelArea, Unit.Mm2) * section.Materials.WriteFyd(sheet)),
        Unit.KN);

    // A small moment says nothing of how hard the tension works the bars, so the greater of the two uses stands.
    private static Outcome WithMoment(CalcSheet sheet, RcSection section, in Forces forces)
    {
        var pulled = forces.N / section.Domain.Pull;
        var bent = pulled >= 1 ? Outcome.NotApplicable : BendingResistance.Check(CalcSheet.Silent, section, section.Domain, forces);
        if (pulled > 0 && !bent.IsUnchecked && pulled > bent.Utilisation)
            return Outcome.Compare(BendingResistance.WriteAxial(sheet, forces.N), sheet.Use("N_Rd", section.Domain.Pull, Unit.KN), Unit.KN);
        if (!sheet.IsSilent) bent = BendingResistance.Check(sheet, section, section.Domain, forces);
        return pulled > 0 && double.IsPositiveInfinity(bent.Utilisation) ? bent with { Reason = WeakFace } : bent;
    }

    // A quarter of the cracking torque: below it torsion leaves the other resistances as they are (ACI 318's threshold).
    private static Term Negligible(CalcSheet sheet, RcSection section) =>
        0.25 * sheet.Use("W_t", section.TorsionTube.Modulus, Unit.Mm3) * sheet.Use("f_ctd", section.Materials.Fctd, Unit.MPa);

    private static Outcome Torsion(CalcSheet sheet, RcMember member, RcSection section, double torque)
    {
        if (torque == 0) return Outcome.NotApplicable;
        var demand = sheet.Let(DesignTorque, torque);
        if (section.Stirrups is null) return Outcome.NoResistance(demand, Unit.KNm, Open);
        if (section.TorsionTube.Fault is not TorsionTubeFault.None and var fault)
        {
            var limit = sheet.Let(NegligibleTorque, Negligible(sheet, section));
            return torque <= limit.Value ? Outcome.Compare(demand, limit, Unit.KNm)
                : fault == TorsionTubeFault.Shape ? Outcome.Unchecked(NoTube)
                : Outcome.NoResistance(demand, Unit.KNm, fault == TorsionTubeFault.OpenStirrups ? Open : BareCorner);
        }
        var truss = new TorsionTruss(sheet, section);
        var bars = sheet.Let(BarsAlongMidLine, sheet.Use("ΣA_l", section.TorsionTube.SteelArea, Unit.Mm2) / truss.Perimeter);
        var cot = sheet.Let(
            TorsionStrutCot, Term.Min(Term.Max(Term.Sqrt(bars / truss.Leg), member.Rules.LeastTorsionCot), ShearResistance.FlattestCot));
        var capacity = Term.Min(
            Term.Min(
                sheet.Let(StrutTorqueResistance, truss.Struts(cot)),
                sheet.Let(StirrupTorqueResistance, truss.Stirrups(cot))),
            sheet.Let(BarTorqueResistance, truss.Bars(bars, cot)));
        return Outcome.Compare(demand, sheet.Let(TorqueResistance, capacity), Unit.KNm);
    }

    private static Outcome WithShear(CalcSheet sheet, RcSection section, in Forces forces)
    {
        if (!Twists(section, forces) || forces is { Vy: 0, Vz: 0 }) return Outcome.NotApplicable;
        var interaction = ShearTorsionInteraction.At(section, forces);
        var torque = sheet.Let(DesignTorque, Math.Abs(forces.T));
        if (torque.Value <= Negligible(CalcSheet.Silent, section).Value
            && Uncracked(CalcSheet.Silent, section, forces).Value < interaction.Utilisation(forces))
            return Outcome.Compare(Uncracked(sheet, section, forces), 1, Unit.None);
        if (!double.IsFinite(interaction.Struts(forces))) return Outcome.NoResistance(torque, Unit.KNm, Crushed);
        var truss = new TorsionTruss(sheet, section);
        var cot = sheet.Let(CommonStrutCot, interaction.BestCot(forces));
        var struts = torque / sheet.Let(StrutsInTorsion, truss.Struts(cot));
        var twisted = torque / sheet.Let(StirrupsInTorsion, truss.Stirrups(cot));
        Term? sheared = null;
        foreach (var plane in BendingPlanes.Both)
        {
            if (forces.Shear(plane) == 0) continue;
            var web = new ShearResistance(CalcSheet.Silent, ShearResistance.FaceFor(section, plane, forces), forces.N).Truss();
            var shear = sheet.Let(plane == BendingPlane.Z ? DesignShearZ : DesignShearY, Math.Abs(forces.Shear(plane)));
            struts += shear / sheet.Let(plane == BendingPlane.Z ? StrutsInShearZ : StrutsInShearY, web.Struts(cot.Value));
            var share = shear / sheet.Let(plane == BendingPlane.Z ? StirrupsInShearZ : StirrupsInShearY, web.Stirrups(cot.Value));
            sheared = sheared is not { } other ? share
                : interaction.IsRound ? Term.Sqrt(Term.Square(other) + Term.Square(share))
                : Term.Max(other, share);
        }
        return Outcome.Compare(
            Term.Max(
                sheet.Let(StrutUse, struts),
                sheet.Let(StirrupUse, twisted + sheared!.Value)),
            1, Unit.None);
    }

    // EN 1992-1-1, (6.31): so little torsion and shear need no truss, which matters where compression leaves the struts little.
    private static Term Uncracked(CalcSheet sheet, RcSection section, in Forces forces)
    {
        var sum = sheet.Use("T_Ed", Math.Abs(forces.T), Unit.KNm)
            / sheet.Let(CrackingTorque, 4 * Negligible(CalcSheet.Silent, section).Value);
        foreach (var plane in BendingPlanes.Both)
        {
            if (forces.Shear(plane) == 0) continue;
            var plain = new ShearResistance(CalcSheet.Silent, ShearResistance.FaceFor(section, plane, forces), forces.N).WithoutStirrups();
            sum += sheet.Use(plane.ShearSymbol(), Math.Abs(forces.Shear(plane)), Unit.KN)
                / sheet.Let(plane == BendingPlane.Z ? ConcreteShearZ : ConcreteShearY, plain);
        }
        return sheet.Let(UncrackedUse, sum);
    }

    private static Forces Stretched(CalcSheet sheet, RcSection section, in Forces forces, double leastCot)
    {
        var truss = new TorsionTruss(sheet, section);
        var cot = sheet.Let(SteepestStrutCot, Math.Min(leastCot, ShearResistance.FlattestCot));
        var tension = sheet.Let(TorsionTension, truss.Tension(sheet.Use("T_Ed", Math.Abs(forces.T), Unit.KNm), cot)).Value;
        var centre = section.TorsionTube.Centre.Length < 1e-6 ? default : section.TorsionTube.Centre;
        return forces with { N = forces.N + tension, My = forces.My - tension * centre.Z, Mz = forces.Mz - tension * centre.Y };
    }
}
