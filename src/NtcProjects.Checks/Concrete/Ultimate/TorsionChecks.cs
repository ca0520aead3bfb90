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

    public static CheckResult? Torsion(RcMember member)
    {
        if (member.Envelope.Torque == 0) return null;
        // The resistance depends on the section alone, so any torque shows it; where it is not that of a truss, nothing is screened.
        var least = member.Stretches.Min(stretch => stretch.Section.Tube.Fault == TubeFault.None
            ? Torsion(Sheet.Silent, member, stretch.Section, 1).Capacity.Value : 0);
        return member.Subject.Along(
            Alone, member.Ultimate,
            (sheet, diagram, in station) => Torsion(sheet, member, member.SectionOf(diagram), Math.Abs(station.Forces.T)),
            (_, in station) => ShearChecks.Share(station.Forces.T, least));
    }

    public static CheckResult? WithShear(RcMember member)
    {
        if (member.Envelope.Torque == 0 || member.Envelope.Shear(Way.Y) + member.Envelope.Shear(Way.Z) == 0) return null;
        var rates = Rates.Worst(member);
        return member.Subject.Along(
            Sheared, member.Ultimate,
            (sheet, diagram, in station) => WithShear(sheet, member.SectionOf(diagram), station.Forces),
            (_, in station) => rates.Utilisation(station.Forces));
    }

    /// <summary>
    /// The truss's longitudinal force is added to N: the bars of the stretched side carry it, and compression relieves it.
    /// </summary>
    public static CheckResult? WithBending(RcMember member)
    {
        if (member.Envelope.Torque == 0) return null;
        var rates = Rates.Worst(member);
        return member.Subject.Along(
            Bent, member.Shifted,
            (sheet, diagram, in station) =>
            {
                var section = member.SectionOf(diagram);
                if (!Twists(section, station.Forces) || station.Forces is { N: 0, Vy: 0, Vz: 0, My: 0, Mz: 0 })
                    return Outcome.NotApplicable;
                var x = BendingChecks.WriteShift(sheet, diagram, station.X);
                var forces = Stretched(sheet, section, station.Forces, Rates.At(section, station.Forces).Stirrups(station.Forces));
                if (IsUnbent(station.Forces)) return BarsAlone(sheet, section, forces.N).At(x);
                return (forces.N > section.Domain.Pull && forces.Moments() == default
                    ? Outcome.Compare(BendingResistance.WriteAxial(sheet, forces.N), sheet.Use("N_Rd", section.Domain.Pull, Unit.KN),
                        Unit.KN)
                    : BendingResistance.Check(sheet, section, section.Domain, forces)).At(x);
            },
            member.Screen((diagram, in station) =>
            {
                var section = member.SectionOf(diagram);
                if (!Twists(section, station.Forces)) return 0;
                // The domain is convex, so the worst is at one end of the range of strut angles.
                var (steepest, flattest) = (Stretched(Sheet.Silent, section, station.Forces, 1), rates.Stirrups(station.Forces));
                if (IsUnbent(station.Forces))
                    return BarsAlone(Sheet.Silent, section, Stretched(Sheet.Silent, section, station.Forces, flattest).N).Utilisation;
                return flattest <= 1 ? BendingResistance.Bound(section, steepest) : Math.Max(
                    BendingResistance.Bound(section, steepest),
                    BendingResistance.Bound(section, Stretched(Sheet.Silent, section, station.Forces, flattest)));
            }));
    }

    private static bool Twists(RcSection section, in Forces forces) => forces.T != 0 && section.Tube.Fault == TubeFault.None;

    private static bool IsUnbent(in Forces forces) => forces is { N: 0, My: 0, Mz: 0 };

    // Shear takes stirrups from the torque, so the struts flatten and pull on the bars more than in torsion alone.
    private static Outcome BarsAlone(Sheet sheet, RcSection section, double tension) => Outcome.Compare(
        sheet.Use("N_T", tension, Unit.KN),
        sheet.Let(BarTensionResistance, sheet.Use("ΣA_l", section.Tube.SteelArea, Unit.Mm2) * section.Materials.WriteFyd(sheet)),
        Unit.KN);

    // A quarter of the cracking torque: below it torsion leaves the other resistances as they are (ACI 318's threshold).
    private static Term Negligible(Sheet sheet, RcSection section) =>
        0.25 * sheet.Use("W_t", section.Tube.Modulus, Unit.Mm3) * sheet.Use("f_ctd", section.Materials.Fctd, Unit.MPa);

    private static Outcome Torsion(Sheet sheet, RcMember member, RcSection section, double torque)
    {
        if (torque == 0) return Outcome.NotApplicable;
        var demand = sheet.Let(DesignTorque, torque);
        if (section.Stirrups is null) return Outcome.NoResistance(demand, Unit.KNm, Open);
        if (section.Tube.Fault is not TubeFault.None and var fault)
        {
            var limit = sheet.Let(NegligibleTorque, Negligible(sheet, section));
            return torque <= limit.Value ? Outcome.Compare(demand, limit, Unit.KNm)
                : fault == TubeFault.Shape ? Outcome.Unchecked(NoTube)
                : Outcome.NoResistance(demand, Unit.KNm, fault == TubeFault.OpenStirrups ? Open : BareCorner);
        }
        var truss = new TorsionTruss(sheet, section);
        var bars = sheet.Let(BarsAlongMidLine, sheet.Use("ΣA_l", section.Tube.SteelArea, Unit.Mm2) / truss.Perimeter);
        var cot = sheet.Let(
            TorsionStrutCot, Term.Min(Term.Max(Term.Sqrt(bars / truss.Leg), member.Rules.LeastTorsionCot), ShearResistance.FlattestCot));
        var capacity = Term.Min(
            Term.Min(
                sheet.Let(StrutTorqueResistance, truss.Struts(cot)),
                sheet.Let(StirrupTorqueResistance, truss.Stirrups(cot))),
            sheet.Let(BarTorqueResistance, truss.Bars(bars, cot)));
        return Outcome.Compare(demand, sheet.Let(TorqueResistance, capacity), Unit.KNm);
    }

    private static Outcome WithShear(Sheet sheet, RcSection section, in Forces forces)
    {
        if (!Twists(section, forces) || forces is { Vy: 0, Vz: 0 }) return Outcome.NotApplicable;
        var rates = Rates.At(section, forces);
        var torque = sheet.Let(DesignTorque, Math.Abs(forces.T));
        if (torque.Value <= Negligible(Sheet.Silent, section).Value
            && Uncracked(Sheet.Silent, section, forces).Value < rates.Utilisation(forces))
            return Outcome.Compare(Uncracked(sheet, section, forces), 1, Unit.None);
        if (!double.IsFinite(rates.Struts(forces))) return Outcome.NoResistance(torque, Unit.KNm, Crushed);
        var truss = new TorsionTruss(sheet, section);
        var cot = sheet.Let(CommonStrutCot, rates.BestCot(forces));
        var struts = torque / sheet.Let(StrutsInTorsion, truss.Struts(cot));
        var twisted = torque / sheet.Let(StirrupsInTorsion, truss.Stirrups(cot));
        Term? sheared = null;
        foreach (var way in Ways.Both)
        {
            if (forces.Shear(way) == 0) continue;
            var web = new ShearResistance(Sheet.Silent, ShearResistance.FaceFor(section, way, forces), forces.N).Truss();
            var shear = sheet.Let(way == Way.Z ? DesignShearZ : DesignShearY, Math.Abs(forces.Shear(way)));
            struts += shear / sheet.Let(way == Way.Z ? StrutsInShearZ : StrutsInShearY, web.Struts(cot.Value));
            var share = shear / sheet.Let(way == Way.Z ? StirrupsInShearZ : StirrupsInShearY, web.Stirrups(cot.Value));
            sheared = sheared is not { } other ? share
                : rates.IsRound ? Term.Sqrt(Term.Square(other) + Term.Square(share))
                : Term.Max(other, share);
        }
        return Outcome.Compare(
            Term.Max(
                sheet.Let(StrutUse, struts),
                sheet.Let(StirrupUse, twisted + sheared!.Value)),
            1, Unit.None);
    }

    // EN 1992-1-1, (6.31): so little torsion and shear need no truss, which matters where compression leaves the struts little.
    private static Term Uncracked(Sheet sheet, RcSection section, in Forces forces)
    {
        var sum = sheet.Use("T_Ed", Math.Abs(forces.T), Unit.KNm)
            / sheet.Let(CrackingTorque, 4 * Negligible(Sheet.Silent, section).Value);
        foreach (var way in Ways.Both)
        {
            if (forces.Shear(way) == 0) continue;
            var plain = new ShearResistance(Sheet.Silent, ShearResistance.FaceFor(section, way, forces), forces.N).WithoutStirrups();
            sum += sheet.Use(way.ShearSymbol(), Math.Abs(forces.Shear(way)), Unit.KN)
                / sheet.Let(way == Way.Z ? ConcreteShearZ : ConcreteShearY, plain);
        }
        return sheet.Let(UncrackedUse, sum);
    }

    private static Forces Stretched(Sheet sheet, RcSection section, in Forces forces, double leastCot)
    {
        var truss = new TorsionTruss(sheet, section);
        var cot = sheet.Let(SteepestStrutCot, Math.Clamp(leastCot, ShearResistance.SteepestCot, ShearResistance.FlattestCot));
        var tension = sheet.Let(TorsionTension, truss.Tension(sheet.Use("T_Ed", Math.Abs(forces.T), Unit.KNm), cot)).Value;
        var centre = section.Tube.Centre.Length < 1e-6 ? default : section.Tube.Centre;
        return forces with { N = forces.N + tension, My = forces.My - tension * centre.Z, Mz = forces.Mz - tension * centre.Y };
    }
}
