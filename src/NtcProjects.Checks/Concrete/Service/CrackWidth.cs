using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Editions;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Concrete.Service.ServiceGlossary;

namespace NtcProjects.Checks.Concrete.Service;

/// <summary>
/// The width of cracks (§4.1.2.2.4 and its Circolare). Wherever bars are stretched the section is taken as cracked, since a heavier
/// load may have come before. Depths are measured square to the neutral axis, so biaxial bending needs nothing more.
/// </summary>
internal static class CrackWidth
{
    public static readonly CheckKind Kind = new("rc.crack-width", new("crack width", "apertura delle fessure"), "4.1.2.2.4", "4.1.2.2.4");

    // kt for lasting or repeated loads, which both combinations are.
    private const double Lasting = 0.4;

    private static readonly Vec[] Sides = [new(0, -1), new(0, 1), new(-1, 0), new(1, 0)];

    public static CheckResult? Check(RcMember member) => member.Subject.Along(
        Kind, member.Under(LimitState.Frequent, LimitState.QuasiPermanent),
        (sheet, diagram, in station) => Check(sheet, member.Rules, member.SectionOf(diagram), diagram.State, station.Forces));

    /// <summary>Tables 4.1.III and 4.1.IV, for ordinary steel, in mm.</summary>
    public static double Limit(Exposure exposure, LimitState state) => exposure.Class() switch
    {
        EnvironmentalClass.Ordinary => state == LimitState.Frequent ? 0.4 : 0.3,
        EnvironmentalClass.VeryAggressive => 0.2,
        _ => state == LimitState.Frequent ? 0.3 : 0.2,
    };

    private static Outcome Check(CalcSheet sheet, ConcreteRules rules, RcSection section, LimitState state, in Forces forces)
    {
        if (!StressChecks.Solve(sheet, section, forces, out var plane, out var otherwise)) return otherwise;
        var (least, most) = section.Region.Extent(plane.Slope);
        if (plane.AtCentroid + least >= 0) return Outcome.NotApplicable;
        var crack = new Crack(rules, section, forces, plane, Pulled: -(plane.AtCentroid + least), Other: -(plane.AtCentroid + most));
        var outward = most - least > 1e-9 * crack.Pulled ? -plane.Slope.Unit : Sides[0];
        if (crack.Other > 0)
        {
            // All in tension: each side is looked at too.
            var widest = crack.Width(CalcSheet.Silent, outward).Value;
            foreach (var side in Sides)
            {
                if (crack.Width(CalcSheet.Silent, side).Value is var tried && tried > widest * (1 + 1e-9))
                    (widest, outward) = (tried, side);
            }
        }
        var width = crack.Width(sheet, outward);
        var limit = !sheet.IsWritten ? Limit(section.Exposure, state) : sheet.Let(
            (state == LimitState.Frequent ? FrequentCrackLimit : QuasiPermanentCrackLimit).Of(section.Exposure),
            Limit(section.Exposure, state));
        return Outcome.Compare(width, limit, Unit.Mm);
    }

    // Pulled and Other are the concrete's notional stresses, positive in tension, at the most and the least stretched fibres.
    private readonly record struct Crack(
        ConcreteRules Rules, RcSection Section, Forces Forces, LinearField Stress, double Pulled, double Other)
    {
        public Term Width(CalcSheet sheet, Vec outward)
        {
            var (back, face) = Section.Region.Extent(outward);
            var stretched = Other >= 0 ? face - back : (face - back) * Pulled / (Pulled - Other);
            var layer = Layer.Of(Section, Stress, outward, face, face - back);
            var (h, tension) = (sheet.Use("h", face - back, Unit.Mm), sheet.Use("(h − x)", stretched, Unit.Mm));
            if (layer.Area == 0) return Bare(sheet, tension);
            var materials = Section.Materials;
            var stress = sheet.Let(
                CrackBarStress,
                    sheet.Use("n", Section.Ratio, Unit.None) * StressChecks.StressAt(sheet, Section, Forces, Stress, layer.Stress, "y_s"));
            var depth = 2.5 * (h - sheet.Use("d", face - back - layer.Centre, Unit.Mm));
            depth = Term.Min(Other >= 0 ? depth : Term.Min(depth, tension / 3), h / 2);
            if (depth.Value < layer.Reach) depth = Term.Max(depth, sheet.Use("h_s", layer.Reach, Unit.Mm));
            depth = sheet.Let(EffectiveTensionDepth, depth);
            var concrete = Section.Region.AreaBeyond(outward, face - depth.Value);
            var rho = sheet.Let(EffectiveSteelRatio, sheet.Use("A_s", layer.Area, Unit.Mm2) / sheet.Use("A_c,eff", concrete, Unit.Mm2));
            var es = sheet.Use("E_s", materials.Steel.E, Unit.MPa);
            var alpha = sheet.Let(RatioOfModuli, es / sheet.Use("E_cm", materials.Concrete.E, Unit.MPa));
            var stiffened = stress - sheet.Use("k_t", Lasting, Unit.None) * materials.WriteFctm(sheet) * (1 + alpha * rho) / rho;
            var strain = sheet.Let(MeanBarStrain, Term.Max(stiffened, 0.6 * stress) / es);
            var spacing = Spacing(sheet, layer, rho, tension, gap: Math.Max(layer.Gap, concrete / depth.Value - layer.Span));
            return sheet.Let(CharacteristicCrackWidth, 1.7 * strain * spacing);
        }

        private Term Spacing(CalcSheet sheet, in Layer layer, Term rho, Term tension, double gap)
        {
            var c = sheet.Let(BarCover, layer.Cover);
            var diameter = sheet.Let(EquivalentDiameter, layer.Diameter);
            var k2 = sheet.Use("k_2", Other > 0 ? (Pulled + Other) / (2 * Pulled) : 0.5, Unit.None);
            var spacing = (3.4 * c + 0.425 * sheet.Use("k_1", 0.8, Unit.None) * k2 * diameter / rho) / 1.7;
            if (gap > 5 * (layer.Cover + layer.Diameter / 2) + 1e-6)
            {
                sheet.Let(WideBarSpacing, gap);
                // The Circolare keeps the first spacing near the bars and gives this one between them: the wider cracks govern.
                spacing = Term.Max(spacing, Rules.WideCrackSpacing * tension);
            }
            return sheet.Let(MeanCrackSpacing, spacing);
        }

        // No stretched bar is near the face: it stays whole if its stress is below fctm/1.2, and else opens with nothing to hold it.
        private Term Bare(CalcSheet sheet, Term tension)
        {
            var whole = Section.Service.Uncracked.Solve(-Forces.N, Forces.Moments());
            if (-(whole.AtCentroid + Section.Region.Extent(whole.Slope).Least) <= Section.Materials.Fctm / 1.2) return 0;
            var strain = sheet.Let(BareFaceStrain, Section.Ratio * Pulled / Section.Materials.Steel.E);
            return sheet.Let(CharacteristicCrackWidth, 1.7 * strain * Rules.WideCrackSpacing * tension);
        }
    }

    // The stretched bars within 2.5 times the nearest one's distance of a face, and in its half of the section.
    // Centre and Reach are the distances of their centroid and of the farthest; Gap and Span are measured along the face.
    private readonly record struct Layer(double Area, double Centre, double Reach, double Stress, double Cover, double Diameter,
        double Gap, double Span)
    {
        public static Layer Of(RcSection section, in LinearField plane, Vec outward, double face, double depth)
        {
            var rebars = section.Rebars;
            var nearest = double.PositiveInfinity;
            foreach (ref readonly var rebar in rebars.AsSpan()) nearest = double.MinNative(nearest, face - outward.Dot(rebar.At));
            var limit = Math.Min(2.5 * nearest, Math.Max(depth / 2 - 1e-3, nearest)) + 1e-6;
            Span<double> places = stackalloc double[rebars.Length];
            double area = 0, centre = 0, reach = 0, stress = 0, cover = 0, squares = 0, diameters = 0;
            var count = 0;
            for (var i = 0; i < rebars.Length && nearest <= depth / 2 + 1e-6; i++)
            {
                var (rebar, distance) = (rebars[i], face - outward.Dot(rebars[i].At));
                if (distance > limit || plane.At(rebar.At) >= 0) continue;
                (area, centre, reach) = (area + rebar.Area, centre + rebar.Area * distance, Math.Max(reach, distance));
                (stress, cover) = (Math.Max(stress, -plane.At(rebar.At)),
                    Math.Max(cover, Math.Min(Depth(section, i, outward, distance <= nearest), nearest) - rebar.Diameter / 2));
                (squares, diameters) = (squares + rebar.Diameter * rebar.Diameter, diameters + rebar.Diameter);
                places[count++] = outward.Cross(rebar.At);
            }
            if (count == 0) return default;
            places[..count].Sort();
            var gap = 0.0;
            for (var i = 1; i < count; i++) gap = Math.Max(gap, places[i] - places[i - 1]);
            return new(area, centre / area, reach, stress, cover, squares / diameters, gap, places[count - 1] - places[0]);
        }

        // A corner bar may be nearer to a side than to the stretched face, and it is the cover on that face that spaces the cracks.
        private static double Depth(RcSection section, int bar, Vec outward, bool isNearest)
        {
            if (!isNearest || section.Shape is Circle) return section.BarDepths[bar];
            var square = Math.Abs(outward.Z) >= Math.Abs(outward.Y) ? new Vec(0, Math.Sign(outward.Z)) : new(Math.Sign(outward.Y), 0);
            return section.Region.Extent(square).Most - square.Dot(section.Rebars[bar].At);
        }
    }
}
