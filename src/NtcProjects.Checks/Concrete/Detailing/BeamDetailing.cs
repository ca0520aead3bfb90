using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Concrete.Ultimate;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.Detailing.DetailingGlossary;

namespace NtcProjects.Checks.Concrete.Detailing;

/// <summary>§4.1.6.1.1.</summary>
internal static class BeamDetailing
{
    private static readonly Phrase BareFace = new("The stretched face has no bars.", "Il lembo teso non ha barre.");

    public static IEnumerable<CheckResult?> Checks(RcMember member)
    {
        var planes = member.BeamPlanes();
        var webs = member.Segments.SelectMany(segment => planes.Select(plane => (Segment: segment, BendingPlane: plane))).ToList();
        var stretched = webs.SelectMany(web => (web.Segment.Section.Rebars.Length == 0 ? [web.Segment.Section.FaceOf(web.BendingPlane, 1)]
            : web.Segment.StretchedFaces(web.BendingPlane)).Select(face => (web.Segment, face)));
        yield return member.Worst(DetailingKinds.MinSteel, stretched, (sheet, _, face) => MinSteel(sheet, face));
        yield return member.Worst(DetailingKinds.MaxSteel, webs, (sheet, segment, plane) => MaxSteel(sheet, segment.Section, plane));
        var tied = member.WebPlanes(planes);
        webs = webs.FindAll(web => tied.Contains(web.BendingPlane));
        yield return member.Worst(DetailingKinds.StirrupArea, webs, (sheet, segment, plane) => StirrupArea(sheet, segment.Section, plane));
        yield return member.Worst(DetailingKinds.StirrupSpacing, webs, (sheet, segment, plane) =>
            DetailingLimits.Spacing(
                sheet, segment.Section, Term.Min(0.8 * DetailingLimits.EffectiveDepth(sheet, segment, plane), 1000.0 / 3)));
        if (member.Subject.Length is not null)
            yield return member.Subject.Over(DetailingKinds.SupportSteel, member.Whole,
                (sheet, diagram) => SupportSteel(sheet, member, diagram, planes[0]));
    }

    public static Term LeastSteel(CalcSheet sheet, Face face, double depth)
    {
        var materials = face.Section.Materials;
        var ratio = Term.Max(0.26 * materials.WriteFctm(sheet) / materials.UseFyk(sheet), 0.0013);
        var width = sheet.Let(TensionZoneWidth, face.Bt);
        return sheet.Let(LeastTensionSteel, ratio * width * sheet.Use("d", depth, Unit.Mm));
    }

    /// <summary>Per mm of the member's length: 1.5·b mm²/m.</summary>
    public static Term LeastStirrups(CalcSheet sheet, RcSection section, BendingPlane plane)
    {
        var (one, other) = (section.FaceOf(plane, 1), section.FaceOf(plane, -1));
        var face = one.D >= other.D ? one : other;
        var least = 1.5 * sheet.Use("b", face.Bw > 0 ? face.Bw : face.Bt, Unit.Mm) / 1000;
        return sheet.Let(LeastStirrupArea, least);
    }

    private static Outcome MinSteel(CalcSheet sheet, Face face)
    {
        if (sheet.IsWritten) sheet.Remark(face.Remark);
        // With no bars there, the depth that they would have.
        var least = LeastSteel(sheet, face, face.SteelArea > 0 ? face.D : 0.9 * face.H);
        var provided = sheet.Let(TensionSteel, face.SteelArea);
        return DetailingLimits.AtLeast(least, provided, Unit.Mm2, face.Section.Rebars.Length == 0 ? DetailingLimits.NoBars : BareFace);
    }

    private static Outcome MaxSteel(CalcSheet sheet, RcSection section, BendingPlane plane) =>
        DetailingLimits.MostSteel(sheet, section, sheet.Let(
        HeavierFaceSteel, Math.Max(section.FaceOf(plane, 1).SteelArea, section.FaceOf(plane, -1).SteelArea)));

    private static Outcome StirrupArea(CalcSheet sheet, RcSection section, BendingPlane plane)
    {
        var least = LeastStirrups(sheet, section, plane);
        if (section.Stirrups is not { } stirrups) return Outcome.NoResistance(least, Unit.Mm2PerM, DetailingLimits.NoStirrups);
        var provided = sheet.Let(StirrupsProvided, section.WriteLegs(sheet, plane) / sheet.Use("s", stirrups.Spacing, Unit.Mm));
        return Outcome.Compare(least, provided, Unit.Mm2PerM);
    }

    private static Outcome SupportSteel(CalcSheet sheet, RcMember member, Diagram diagram, BendingPlane plane)
    {
        var (first, last) = (diagram.Stations[0], diagram.Stations[^1]);
        var bay = member.Subject.Context!.Bay;
        // A node that does not carry the beam is no support.
        Outcome Tie(CalcSheet on, bool atStart) => (atStart ? first.X - bay.From : bay.To - last.X) > 0.01 ? Outcome.NotApplicable
            : atStart ? EndTie(on, member, member.Segments[0].Section.Under(diagram.State), first.Forces, plane, 1).At(first.X)
            : EndTie(on, member, member.Segments[^1].Section.Under(diagram.State), last.Forces, plane, -1).At(last.X);
        var (start, end) = (Tie(CalcSheet.Silent, true), Tie(CalcSheet.Silent, false));
        var startGoverns = end.Utilisation <= start.Utilisation * (1 + 1e-10) || end.Unit is null;
        return sheet.IsSilent ? startGoverns ? start : end : Tie(sheet, startGoverns);
    }

    // The truss pulls on the face that the span stretches. An end moment of the other sign relieves it.
    private static Outcome EndTie(CalcSheet sheet, RcMember member, RcSection section, in Forces forces, BendingPlane plane, int inward)
    {
        var (shear, moment) = (inward * forces.Shear(plane), forces.Moment(plane));
        var face = section.FaceOf(plane, shear);
        var arm = 0.9 * Math.Max(face.D, face.Opposite.D);
        if (shear == 0 || shear * moment > 0 || arm == 0 || Math.Abs(moment) > 1.25 * Math.Abs(shear) * arm + Math.Max(forces.N, 0) * arm)
            return Outcome.NotApplicable;
        var tie = sheet.Let(EndShear, Math.Abs(shear));
        if (member.Rules.SupportTieByTruss && section.Stirrups is not null && face.D > 0)
        {
            var cot = new ShearResistance(CalcSheet.Silent, face, forces.N).Truss().BestCot();
            tie = tie * sheet.Let(EndStrutCot, cot) / 2;
        }
        if (moment != 0) tie -= sheet.Use("M_Ed", Math.Abs(moment), Unit.KNm) / sheet.Use("z", arm, Unit.Mm);
        if (forces.N > 0) tie += sheet.Use("N_Ed", forces.N, Unit.KN) / 2;
        if (tie.Value <= 0) return Outcome.NotApplicable;
        tie = sheet.Let(AnchoredForce, tie);
        return DetailingLimits.AtLeast(
            sheet.Let(SupportSteelNeeded, tie / section.Materials.WriteFyd(sheet)),
            sheet.Let(SpanFaceSteel, face.SteelArea),
            Unit.Mm2, BareFace);
    }
}
