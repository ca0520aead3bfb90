using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.ConcreteGlossary;
using static NtcProjects.Checks.Concrete.Ultimate.BendingGlossary;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>Holds a moment against the resistance in its own direction, at constant axial force (§4.1.2.3.4).</summary>
internal static class BendingResistance
{
    public static readonly Phrase NoConvergence = new(
        "The search for the section's strains did not converge.",
        "La ricerca delle deformazioni della sezione non è giunta a convergenza.");

    private static readonly Phrase PastAxial = new(
        "The axial force alone exhausts the section.", "Lo sforzo normale da solo esaurisce la sezione.");

    private static readonly Phrase NoBars = new(
        "The section has no bars, and no compression to carry a moment.",
        "La sezione non ha barre, né compressione con cui portare un momento.");

    private static readonly Phrase Outside = new(
        "At this axial force the unsymmetrical section resists only moments of another direction: the point lies outside its domain.",
        "Con questo sforzo normale la sezione non simmetrica resiste solo a momenti di altra direzione: il punto è fuori dal dominio.");

    private static readonly Phrase FirstYield = new(
        "With no ductility class, the resistance to a seismic combination is the moment at first yield (§7.4.1).",
        "Senza classe di duttilità, la resistenza in combinazione sismica è il momento di prima plasticizzazione (§7.4.1).");

    /// <param name="keyed">Whether the neutral axis and the strains belong among the check's values.</param>
    public static Outcome Check(CalcSheet sheet, RcSection section, InteractionDomain domain, in Forces forces, bool keyed = false)
    {
        var (compression, moment) = (-forces.N, forces.Moments());
        // With no moment, a force past the ends of the whole section's domain is left to the check of axial force.
        if (moment == default && (domain.IsCentred(compression) || compression < -domain.Pull || compression > section.Domain.Squash))
            return Outcome.NotApplicable;
        var demand = WriteDemand(sheet, forces);
        if (compression <= -domain.Pull || compression >= domain.Squash)
            return Outcome.NoResistance(demand, Unit.KNm, section.Rebars.Length == 0 && compression <= 0 ? NoBars : PastAxial);
        var along = moment == default ? new Vec(0, 1) : moment.Unit;
        var far = domain.Reach(compression, along);
        var near = far.Found != Found.Yes || domain.IsCentred(compression) ? far with { Moment = 0 } : domain.Reach(compression, -along);
        if (far.Found == Found.NoConvergence || near.Found == Found.NoConvergence) return Outcome.Unchecked(NoConvergence);
        if (far.Found == Found.Nothing || near.Found == Found.Nothing || far.Moment <= 0)
            return Outcome.NoResistance(demand, Unit.KNm, Outside);
        if (demand.Value < -near.Moment)
            return Outcome.NoResistance(demand, Unit.KNm, sheet.IsSilent ? Outside : TooSmall(-near.Moment, far.Moment));
        if (sheet.IsSilent) return Outcome.Compare(demand, far.Moment, Unit.KNm);
        if (sheet.IsWritten || keyed) WriteStrains(sheet, section, far.Strains, along, keyed);
        // The verdict rests on the search's own figure, so that it is the same with and without the working.
        var outcome = Outcome.Compare(demand,
            new(far.Moment, sheet.IsWritten ? WriteCouple(sheet, section, domain, far.Strains, along).Formula : null), Unit.KNm);
        return outcome.Fails && domain.StopsAtFirstYield ? outcome with { Reason = FirstYield } : outcome;
    }

    public static double Utilisation(RcSection section, in Forces forces) =>
        Check(CalcSheet.Silent, section, section.Domain, forces) is var outcome && outcome.IsUnchecked ? 1 + 1e-9 : outcome.Utilisation;

    public static double Bound(RcSection section, in Forces forces) => section.BendingScreen.Bound(-forces.N, forces.Moments());

    public static Term WriteAxial(CalcSheet sheet, double n) => sheet.Let(DesignAxialForce, n);

    private static Phrase TooSmall(double least, double most) => Phrase.Of(
        $"At this axial force the unsymmetrical section needs a moment of {least / 1e6:0.#} to {most / 1e6:0.#} kNm.",
        $"Con questo sforzo normale la sezione non simmetrica richiede un momento tra {least / 1e6:0.#} e {most / 1e6:0.#} kNm.");

    private static Term WriteDemand(CalcSheet sheet, in Forces forces)
    {
        WriteAxial(sheet, forces.N);
        var (my, mz) = (sheet.Use("M_y", forces.My, Unit.KNm), sheet.Use("M_z", forces.Mz, Unit.KNm));
        var size = forces.Mz == 0 ? Term.Abs(my) : forces.My == 0 ? Term.Abs(mz) : Term.Sqrt(Term.Square(my) + Term.Square(mz));
        return sheet.Let(DesignMoment, size);
    }

    private static void WriteStrains(CalcSheet sheet, RcSection section, in Strains strains, Vec along, bool keyed)
    {
        var materials = section.Materials;
        materials.WriteFcd(sheet);
        var yield = materials.WriteEpsYd(sheet, materials.WriteFyd(sheet));
        if (sheet.IsWritten) materials.WriteLaw(sheet);
        if (materials.StopsAtFirstYield) sheet.Remark(FirstYield);
        var skew = double.RadiansToDegrees(Math.Atan2(Math.Abs(along.Cross(strains.Toward)), along.Dot(strains.Toward)));
        if (skew > 0.005)
            sheet.Let(NeutralAxisSkew, skew);
        var x = sheet.Let(NeutralAxisDepth, strains.X, keyed);
        var top = sheet.Let(ExtremeFibreStrain, strains.AtTop);
        if (section.Rebars.Length == 0) return;
        var (deepest, highest) = (0.0, double.PositiveInfinity);
        foreach (var rebar in section.Rebars)
        {
            var depth = strains.Top - strains.Toward.Dot(rebar.At);
            (deepest, highest) = (Math.Max(deepest, depth), Math.Min(highest, depth));
        }
        var elongation = sheet.Let(TensionBarStrain, top * (sheet.Use("d", deepest, Unit.Mm) - x) / x, keyed);
        sheet.Let(TensionBarStress, materials.SteelStress(elongation.Value));
        if (deepest - highest > 1)
        {
            var shortening = sheet.Let(CompressionBarStrain, top * (x - sheet.Use("d′", highest, Unit.Mm)) / x, keyed);
            sheet.Let(CompressionBarStress, materials.SteelStress(shortening.Value));
        }
        if (elongation.Value > 0)
            sheet.Let(SectionDuctility, elongation / yield, keyed);
    }

    private static Term WriteCouple(CalcSheet sheet, RcSection section, InteractionDomain domain, Strains strains, Vec along)
    {
        var concrete = StressIntegral.Concrete(section.Region, section.Materials, strains);
        Term force = concrete.Compression;
        if (section.Shape is Rectangle && strains.Toward.Y * strains.Toward.Z == 0 && strains.X > 0 && strains.X <= 2 * strains.Top)
        {
            var (b, fcd) = (strains.Toward.Y == 0 ? section.Width : section.Depth, section.Materials.WriteFcd(sheet));
            var filling = sheet.Use("β_1", force.Value / (b * strains.X * fcd.Value), Unit.None);
            force = filling * sheet.Use("b", b, Unit.Mm) * sheet.Use("x", strains.X, Unit.Mm) * fcd;
        }
        force = sheet.Let(ConcreteCompression, force);
        // At first yield a section in tension may have no compressed concrete.
        var moment = force.Value > 0 ? force * Arm("z_c", concrete.Moment * (1 / force.Value)) : force;
        foreach (var sign in (int[])[1, -1])
        {
            var bars = section.Rebars.Select(rebar => (rebar.At, rebar.Area, Stress: sign * domain.StressIn(rebar, strains)))
                .Where(bar => bar.Stress > 0).ToList();
            if (bars.Count == 0) continue;
            var (area, carried) = (bars.Sum(bar => bar.Area), bars.Sum(bar => bar.Area * bar.Stress));
            var (prime, mean) = (sign > 0 ? "′" : "", bars.TrueForAll(bar => bar.Stress == bars[0].Stress) ? "" : ",m");
            force = sheet.Use($"A{prime}_s", area, Unit.Mm2) * sheet.Use($"σ{prime}_s{mean}", carried / area, Unit.MPa);
            force = sheet.Let(sign > 0 ? BarCompression : BarTension, force);
            var place = bars.Aggregate(default(Vec), (sum, bar) => sum + bar.At * (sign * bar.Area * bar.Stress / carried));
            moment += force * Arm($"z{prime}_s", place);
        }
        return sheet.Let(MomentResistance, moment);

        Term Arm(string symbol, Vec place) => sheet.Let(LeverArm.As(sheet, symbol), along.Dot(place));
    }
}
