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
        var ways = member.BeamWays();
        var webs = member.Stretches.SelectMany(stretch => ways.Select(way => (Stretch: stretch, Way: way))).ToList();
        var stretched = webs.SelectMany(web => (web.Stretch.Section.Rods.Length == 0 ? [web.Stretch.Section.FaceOf(web.Way, 1)]
            : web.Stretch.StretchedFaces(web.Way)).Select(face => (web.Stretch, face)));
        yield return member.Worst(DetailingKinds.MinSteel, stretched, (sheet, _, face) => MinSteel(sheet, face));
        yield return member.Worst(DetailingKinds.MaxSteel, webs, (sheet, stretch, way) => MaxSteel(sheet, stretch.Section, way));
        var tied = member.WebWays(ways);
        webs = webs.FindAll(web => tied.Contains(web.Way));
        yield return member.Worst(DetailingKinds.StirrupArea, webs, (sheet, stretch, way) => StirrupArea(sheet, stretch.Section, way));
        yield return member.Worst(DetailingKinds.StirrupSpacing, webs, (sheet, stretch, way) =>
            Provided.Spacing(sheet, stretch.Section, Term.Min(0.8 * Provided.EffectiveDepth(sheet, stretch, way), 1000.0 / 3)));
        if (member.Subject.Length is not null)
            yield return member.Subject.Over(DetailingKinds.SupportSteel, member.Whole,
                (sheet, diagram) => SupportSteel(sheet, member, diagram, ways[0]));
    }

    public static Term LeastSteel(Sheet sheet, Face face, double depth)
    {
        var materials = face.Section.Materials;
        var ratio = Term.Max(0.26 * materials.WriteFctm(sheet) / materials.UseFyk(sheet), 0.0013);
        var width = sheet.Let(TensionZoneWidth, face.Bt);
        return sheet.Let(LeastTensionSteel, ratio * width * sheet.Use("d", depth, Unit.Mm));
    }

    /// <summary>Per mm of the member's length: 1.5·b mm²/m.</summary>
    public static Term LeastStirrups(Sheet sheet, RcSection section, Way way)
    {
        var (one, other) = (section.FaceOf(way, 1), section.FaceOf(way, -1));
        var face = one.D >= other.D ? one : other;
        var least = 1.5 * sheet.Use("b", face.Bw > 0 ? face.Bw : face.Bt, Unit.Mm) / 1000;
        return sheet.Let(LeastStirrupArea, least);
    }

    private static Outcome MinSteel(Sheet sheet, Face face)
    {
        if (sheet.IsWritten) sheet.Remark(face.Remark);
        // With no bars there, the depth that they would have.
        var least = LeastSteel(sheet, face, face.SteelArea > 0 ? face.D : 0.9 * face.H);
        var provided = sheet.Let(TensionSteel, face.SteelArea);
        return Provided.AtLeast(least, provided, Unit.Mm2, face.Section.Rods.Length == 0 ? Provided.NoBars : BareFace);
    }

    private static Outcome MaxSteel(Sheet sheet, RcSection section, Way way) => Provided.MostSteel(sheet, section, sheet.Let(
        HeavierFaceSteel, Math.Max(section.FaceOf(way, 1).SteelArea, section.FaceOf(way, -1).SteelArea)));

    private static Outcome StirrupArea(Sheet sheet, RcSection section, Way way)
    {
        var least = LeastStirrups(sheet, section, way);
        if (section.Stirrups is not { } stirrups) return Outcome.NoResistance(least, Unit.Mm2PerM, Provided.NoStirrups);
        var provided = sheet.Let(StirrupsProvided, section.WriteLegs(sheet, way) / sheet.Use("s", stirrups.Spacing, Unit.Mm));
        return Outcome.Compare(least, provided, Unit.Mm2PerM);
    }

    private static Outcome SupportSteel(Sheet sheet, RcMember member, Diagram diagram, Way way)
    {
        var (first, last) = (diagram.Stations[0], diagram.Stations[^1]);
        Outcome Tie(Sheet on, bool atStart) => atStart
            ? EndTie(on, member, member.Stretches[0].Section, first.Forces, way, 1).At(first.X)
            : EndTie(on, member, member.Stretches[^1].Section, last.Forces, way, -1).At(last.X);
        var (start, end) = (Tie(Sheet.Silent, true), Tie(Sheet.Silent, false));
        var startGoverns = end.Utilisation <= start.Utilisation * (1 + 1e-10) || end.Unit is null;
        return sheet.IsSilent ? startGoverns ? start : end : Tie(sheet, startGoverns);
    }

    // The truss pulls on the face that the span stretches. An end moment of the other sign relieves it.
    private static Outcome EndTie(Sheet sheet, RcMember member, RcSection section, in Forces forces, Way way, int inward)
    {
        var (shear, moment) = (inward * forces.Shear(way), forces.Moment(way));
        var face = section.FaceOf(way, shear);
        var arm = 0.9 * Math.Max(face.D, face.Opposite.D);
        if (shear == 0 || shear * moment > 0 || arm == 0 || Math.Abs(moment) > 1.25 * Math.Abs(shear) * arm + Math.Max(forces.N, 0) * arm)
            return Outcome.NotApplicable;
        var tie = sheet.Let(EndShear, Math.Abs(shear));
        if (member.Rules.SupportTieByTruss && section.Stirrups is not null && face.D > 0)
        {
            var cot = new ShearResistance(Sheet.Silent, face, forces.N).Truss().BestCot();
            tie = tie * sheet.Let(EndStrutCot, cot) / 2;
        }
        if (moment != 0) tie -= sheet.Use("M_Ed", Math.Abs(moment), Unit.KNm) / sheet.Use("z", arm, Unit.Mm);
        if (forces.N > 0) tie += sheet.Use("N_Ed", forces.N, Unit.KN) / 2;
        if (tie.Value <= 0) return Outcome.NotApplicable;
        tie = sheet.Let(AnchoredForce, tie);
        return Provided.AtLeast(
            sheet.Let(SupportSteelNeeded, tie / section.Materials.WriteFyd(sheet)),
            sheet.Let(SpanFaceSteel, face.SteelArea),
            Unit.Mm2, BareFace);
    }
}
