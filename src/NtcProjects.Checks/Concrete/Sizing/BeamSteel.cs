using NtcProjects.Checks.Concrete.Detailing;
using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Concrete.Ultimate;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Concrete.ConcreteGlossary;
using static NtcProjects.Checks.Concrete.Sizing.ConcreteSizingGlossary;

namespace NtcProjects.Checks.Concrete.Sizing;

/// <summary>The longitudinal steel that each face needs, in mm². Symmetrical steel has half its total on each.</summary>
internal readonly record struct SteelNeeded(double Top, double Bottom);

/// <summary>
/// Tension steel, and compression steel where the neutral axis would pass its limit, by the steps of a hand calculation.
/// </summary>
internal static class BeamSteel
{
    public static SteelNeeded Needed(CalcSheet sheet, RcMember member, double ductility)
    {
        var points = member.Points().Where(point => point.Forces.My != 0 || point.Forces.N != 0)
            .Select(point => (
                point.Diagram, point.Forces, Steel: At(CalcSheet.Silent, member.SectionOf(point.Diagram), point.Forces, ductility)))
            .ToList();
        // The worst point of each sign; the worse of the two comes last, and its figures are the keyed ones.
        var worst = points.GroupBy(point => point.Forces.My >= 0)
            .Select(sign => sign.MaxBy(point => point.Steel.Tension + point.Steel.Other))
            .OrderBy(point => point.Steel.Tension + point.Steel.Other);
        foreach (var (diagram, forces, _) in worst)
        {
            var (section, combination) = (member.SectionOf(diagram), diagram.Combination);
            var face = section.FaceOf(BendingPlane.Z, forces.My);
            sheet.Remark($"Bending, in combination {combination}. {face.Remark.En}",
                $"Flessione, nella combinazione {combination}. {face.Remark.It}");
            At(sheet, section, forces, ductility);
            sheet.Key("asMin", BeamDetailing.LeastSteel(sheet, face, face.D), Unit.Mm2);
        }
        double Most(bool bottom) =>
            points.Select(p => p.Forces.My >= 0 == bottom ? p.Steel.Tension : p.Steel.Other).DefaultIfEmpty().Max();
        return new(
            sheet.Let(TopSteelNeeded, Most(bottom: false)).Value,
            sheet.Let(BottomSteelNeeded, Most(bottom: true)).Value);
    }

    private static (double Tension, double Other) At(CalcSheet sheet, RcSection section, in Forces forces, double ductility)
    {
        var (face, materials) = (section.FaceOf(BendingPlane.Z, forces.My), section.Materials);
        var (fcd, fyd) = (materials.WriteFcd(sheet), materials.WriteFyd(sheet));
        var (d, cover) = (sheet.Let(EffectiveDepthOfFace, face.D),
            sheet.Use("d′", face.H - face.Opposite.D, Unit.Mm));
        var moment = sheet.Let(DesignMoment, Math.Abs(forces.My));
        var n = forces.N == 0 ? 0 : BendingResistance.WriteAxial(sheet, forces.N);
        var top = section.Region.Extent(face.Toward).Most;
        if (forces.N != 0)
        {
            moment = sheet.Let(MomentAboutTensionSteel, moment - n * sheet.Use("z_s", face.D - top, Unit.Mm));
        }
        if (moment.Value <= 0)
        {
            var other = sheet.Let(OtherFaceTensionSteel, -moment / ((d - cover) * fyd));
            return (Tension(sheet, n / fyd - other), other.Value);
        }
        var ultimate = sheet.Use(materials.StopsAtFirstYield ? "ε_c2" : "ε_cu", materials.EpsLimit, Unit.PerMille);
        var strain = materials.WriteEpsYd(sheet, fyd);
        if (ductility != 1 && !materials.StopsAtFirstYield)
            strain = sheet.Let(DuctileStrain, sheet.Use("μ", ductility, Unit.None) * strain);
        var xLimit = sheet.Let(LimitNeutralAxis, d * ultimate / (ultimate + strain));
        var (force, depth) = Block(sheet, face, xLimit, fcd);
        var limit = sheet.Let(LimitMoment, force * (d - depth));
        if (sheet.IsWritten && section.Shape is Rectangle) WriteRatios(sheet, face, xLimit / d, force, limit, fcd);
        if (moment.Value <= limit.Value)
        {
            var x = sheet.Let(BalancingNeutralAxis, NeutralAxis(face, moment.Value, xLimit.Value));
            var pushed = Block(sheet, face, x, fcd).Force;
            sheet.Let(NoCompressionSteel, 0);
            return (Tension(sheet, (forces.N == 0 ? pushed : pushed + n) / fyd), 0);
        }
        sheet.Key("x", xLimit, Unit.Mm);
        if (xLimit.Value <= cover.Value)
        {
            sheet.Remark(
                "The bars of the other face lie below that neutral axis: no compression steel can give this ductility.",
                "Le barre dell'altro lembo stanno oltre quell'asse neutro: nessuna armatura compressa può dare questa duttilità.");
            return (Tension(sheet, (moment / (d - depth) + n) / fyd), 0);
        }
        var rest = sheet.Let(RemainingMoment, moment - limit);
        var stress = sheet.Let(
            CompressionSteelStress, Term.Min(sheet.Use("E_s", materials.Steel.E, Unit.MPa) * ultimate * (xLimit - cover) / xLimit, fyd));
        var compression = sheet.Let(CompressionSteelNeeded, rest / ((d - cover) * stress));
        var total = force + compression * stress;
        return (Tension(sheet, (forces.N == 0 ? total : total + n) / fyd), compression.Value);
    }

    private static double Tension(CalcSheet sheet, Term area) =>
        sheet.Let(TensionSteelNeeded, area.Value < 0 ? Term.Max(area, 0) : area).Value;

    private static void WriteRatios(CalcSheet sheet, Face face, Term relativeDepth, Term force, Term limit, Term fcd)
    {
        var (b, d) = (sheet.Use("b", face.Bw, Unit.Mm), sheet.Use("d", face.D, Unit.Mm));
        sheet.Let(LimitRelativeDepth, relativeDepth);
        sheet.Let(LimitMechanicalRatio, force / (b * d * fcd));
        sheet.Let(LimitReducedMoment, limit / (b * Term.Square(d) * fcd));
    }

    // The concrete's compression and the depth of its resultant; for a rectangle, by the law's two coefficients.
    private static (Term Force, Term Depth) Block(CalcSheet sheet, Face face, Term x, Term fcd)
    {
        var (section, top) = (face.Section, face.Section.Region.Extent(face.Toward).Most);
        var materials = section.Materials;
        var curvature = materials.StopsAtFirstYield ? materials.EpsYd / (face.D - x.Value) : materials.EpsCu / x.Value;
        var block = StressIntegral.Concrete(section.Region, materials, new(face.Toward, top, curvature * x.Value, curvature));
        Term force = block.Compression, depth = top - face.Toward.Dot(block.Moment) / block.Compression;
        if (section.Shape is Rectangle)
        {
            var filling = sheet.Use("β_1", force.Value / (face.Bw * x.Value * fcd.Value), Unit.None);
            force = filling * sheet.Use("b", face.Bw, Unit.Mm) * x * fcd;
            depth = sheet.Use("β_2", depth.Value / x.Value, Unit.None) * x;
        }
        return (sheet.Let(ConcreteCompression, force),
            sheet.Let(ResultantDepth, depth));
    }

    // The moment rises with x as far as the limit, so halving cannot miss.
    private static double NeutralAxis(Face face, double moment, double limit)
    {
        double low = 0, high = limit;
        for (var step = 0; step < 40; step++)
        {
            var x = (low + high) / 2;
            var (force, depth) = Block(CalcSheet.Silent, face, x, face.Section.Materials.Fcd);
            if (force.Value * (face.D - depth.Value) < moment) low = x;
            else high = x;
        }
        return high;
    }
}
