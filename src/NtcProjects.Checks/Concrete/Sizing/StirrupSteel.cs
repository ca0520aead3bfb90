using NtcProjects.Checks.Concrete.Detailing;
using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Concrete.Ultimate;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Concrete.ConcreteGlossary;
using static NtcProjects.Checks.Concrete.Sizing.ConcreteSizingGlossary;

namespace NtcProjects.Checks.Concrete.Sizing;

/// <summary>The stirrups needed for shear and torsion, with the flattest struts that the concrete allows.</summary>
internal static class StirrupSteel
{
    /// <summary>Asw/s of the legs along y and along z, in mm²/mm.</summary>
    /// <param name="member">With the longitudinal steel that it needs, and any stirrups.</param>
    public static Vec Needed(CalcSheet sheet, RcMember member)
    {
        var planes = member.WebPlanes(member.BeamPlanes());
        var z = Along(sheet, member, BendingPlane.Z, isWeb: planes.Contains(BendingPlane.Z), "stirrupArea");
        var isSideways = planes.Contains(BendingPlane.Y) && member.Envelope.Shear(BendingPlane.Y) > 0;
        return new(isSideways ? Along(sheet, member, BendingPlane.Y, isWeb: true, "stirrupAreaY") : 0, z);
    }

    private static double Along(CalcSheet sheet, RcMember member, BendingPlane plane, bool isWeb, string key)
    {
        var section = member.Section;
        var points = member.Points().Where(point => point.Forces.Shear(plane) != 0 || point.Forces.T != 0).ToList();
        Term needed = 0;
        if (points.Count > 0 && section.Rebars.Length > 0)
        {
            var (diagram, forces) =
                points.MaxBy(point => (At(CalcSheet.Silent, member.SectionOf(point.Diagram), plane, point.Forces).Value,
                    Math.Abs(point.Forces.Shear(plane))));
            var (name, combination) = (plane == BendingPlane.Z ? "z" : "y", diagram.Combination);
            sheet.Remark($"Shear along {name}, in combination {combination}.", $"Taglio lungo {name}, nella combinazione {combination}.");
            needed = At(sheet.WithoutKeys(), member.SectionOf(diagram), plane, forces);
        }
        if (needed.Value > 0 && section.Stirrups is { } stirrups)
        {
            sheet.Let(StirrupPitchNeeded.Of(stirrups.Diameter), section.WriteLegs(sheet, plane) / needed);
        }
        if (member.HasBeamRules && isWeb) needed = Term.Max(needed, BeamDetailing.LeastStirrups(sheet, section, plane));
        return sheet.Let(StirrupsNeeded, needed, key).Value;
    }

    private static Term At(CalcSheet sheet, RcSection section, BendingPlane plane, in Forces forces)
    {
        var shear = sheet.Let(DesignShear, Math.Abs(forces.Shear(plane)));
        var face = ShearResistance.FaceFor(section, plane, forces);
        var web = new ShearResistance(sheet, face, forces.N);
        var twists = forces.T != 0 && section.TorsionTube.Fault == TorsionTubeFault.None;
        if (shear.Value <= web.WithoutStirrups().Value && !twists)
        {
            sheet.Remark("The concrete alone carries the shear.", "Il solo calcestruzzo porta il taglio.");
            return 0;
        }
        web.AlphaC();
        var truss = new ShearResistance(CalcSheet.Silent, face, forces.N).Truss();
        var use = shear.Value / truss.Struts(1).Value + (twists ? Math.Abs(forces.T) * TrussUse.OfTorque(section).Struts : 0);
        if (!(use <= 1))
            sheet.Remark("The struts are crushed at any angle: the web is too small.",
                "I puntoni cedono con ogni inclinazione: l'anima è troppo piccola.");
        var cot = sheet.Let(FlattestStrutCot, use < 1 ? Math.Min((1 + Math.Sqrt(1 - use * use)) / use, ShearResistance.FlattestCot) : 1);
        var fyd = section.Materials.WriteFyd(sheet);
        var area = shear / (0.9 * sheet.Use("d", face.D, Unit.Mm) * fyd * cot);
        if (section.Shape is Circle) area = 4 / sheet.Use("π", Math.PI, Unit.None) * area;
        if (twists)
            area += 2 * sheet.Use(
                "T_Ed", Math.Abs(forces.T), Unit.KNm) / (2 * sheet.Use("A", section.TorsionTube.Area, Unit.Mm2) * fyd * cot);
        return sheet.Let(TrussStirrupsNeeded, area);
    }
}
