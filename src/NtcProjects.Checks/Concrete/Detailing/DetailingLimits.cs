using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Concrete.ConcreteGlossary;
using static NtcProjects.Checks.Concrete.Detailing.DetailingGlossary;

namespace NtcProjects.Checks.Concrete.Detailing;

/// <summary>What a section provides, held against a rule's limit.</summary>
internal static class DetailingLimits
{
    public static readonly Phrase NoStirrups = new("The section has no stirrups.", "La sezione non ha staffe.");

    public static readonly Phrase NoBars = new(
        "The section has no bars; plain concrete (§4.1.11) is not covered.",
        "La sezione non ha barre; il calcestruzzo non armato (§4.1.11) non è trattato.");

    /// <summary>A least amount, which fails with a reason where there is none at all.</summary>
    public static Outcome AtLeast(Term asked, Term provided, Unit unit, Phrase none) =>
        provided.Value > 0 ? Outcome.Compare(asked, provided, unit) : Outcome.NoResistance(asked, unit, none);

    /// <summary>Other rules report the want of stirrups, or of the bars that a limit is drawn from.</summary>
    public static Outcome Spacing(CalcSheet sheet, RcSection section, Term limit) =>
        section.Stirrups is not { } stirrups || limit.Value <= 0
        ? Outcome.NotApplicable
        : Outcome.Compare(
            sheet.Let(StirrupPitch, stirrups.Spacing),
            sheet.Let(GreatestStirrupPitch, limit), Unit.Mm);

    public static Outcome StirrupDiameter(CalcSheet sheet, RcSection section, Term least) => AtLeast(
        sheet.Let(LeastStirrupDiameter, least),
        sheet.Let(StirrupDiameterProvided, section.Stirrups?.Diameter ?? 0), Unit.Mm,
        NoStirrups);

    public static Outcome BarSpacing(CalcSheet sheet, RcSection section, double limit)
    {
        if (section.Rebars.Length == 0) return Outcome.NotApplicable;
        var spacing = sheet.Let(GreatestBarDistance, section.PerimeterBars.Spacing);
        return Outcome.Compare(spacing, limit, Unit.Mm);
    }

    public static Outcome MostSteel(CalcSheet sheet, RcSection section, Term steel)
    {
        var most = sheet.Let(GreatestSteel, 0.04 * sheet.Use("A_c", section.Area, Unit.Mm2));
        return steel.Value == 0 ? Outcome.NotApplicable : Outcome.Compare(steel, most, Unit.Mm2);
    }

    public static Term Thinnest(CalcSheet sheet, RcSection section) => sheet.Use("φ_l,min", section.Thinnest, Unit.Mm);

    public static Term Thickest(CalcSheet sheet, RcSection section) => sheet.Use("φ_l,max", section.Thickest, Unit.Mm);

    /// <summary>The least effective depth of the faces that are stretched; if none is, of those that have bars.</summary>
    public static Term EffectiveDepth(CalcSheet sheet, Segment segment, BendingPlane plane)
    {
        var faces = segment.StretchedFaces(plane).Where(face => face.SteelArea > 0).ToList();
        if (faces.Count == 0)
            faces = [.. new[] { segment.Section.FaceOf(plane, 1), segment.Section.FaceOf(plane, -1) }.Where(face => face.SteelArea > 0)];
        return sheet.Let(EffectiveDepthOfFace, faces.Count == 0 ? segment.Section.FaceOf(plane, 1).D : faces.Min(face => face.D));
    }
}
