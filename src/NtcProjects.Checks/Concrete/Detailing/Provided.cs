using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Concrete.Detailing;

/// <summary>What a section provides, held against a rule's limit.</summary>
internal static class Provided
{
    public static readonly Phrase NoStirrups = new("The section has no stirrups.", "La sezione non ha staffe.");

    public static readonly Phrase NoBars = new(
        "The section has no bars; plain concrete (§4.1.11) is not covered.",
        "La sezione non ha barre; il calcestruzzo non armato (§4.1.11) non è trattato.");

    /// <summary>A least amount, which fails with a reason where there is none at all.</summary>
    public static Outcome AtLeast(Term asked, Term provided, Unit unit, Phrase none) =>
        provided.Value > 0 ? Outcome.Compare(asked, provided, unit) : Outcome.NoResistance(asked, unit, none);

    /// <summary>Other rules report the want of stirrups, or of the bars that a limit is drawn from.</summary>
    public static Outcome Spacing(Sheet sheet, RcSection section, Term limit) => section.Stirrups is not { } stirrups || limit.Value <= 0
        ? Outcome.NotApplicable
        : Outcome.Compare(
            sheet.Let("s", stirrups.Spacing, Unit.Mm, "spacing of the stirrups", "passo delle staffe"),
            sheet.Let("s_max", limit, Unit.Mm, "greatest spacing", "passo massimo"), Unit.Mm);

    public static Outcome StirrupDiameter(Sheet sheet, RcSection section, Term least) => AtLeast(
        sheet.Let("φ_st,min", least, Unit.Mm, "least diameter", "diametro minimo"),
        sheet.Let("φ_st", section.Stirrups?.Diameter ?? 0, Unit.Mm, "diameter of the stirrups", "diametro delle staffe"), Unit.Mm,
        NoStirrups);

    public static Outcome BarSpacing(Sheet sheet, RcSection section, double limit)
    {
        if (section.Rods.Length == 0) return Outcome.NotApplicable;
        var spacing = sheet.Let("i", section.Cage.Spacing, Unit.Mm,
            "greatest distance between neighbouring bars", "interasse massimo tra barre vicine");
        return Outcome.Compare(spacing, limit, Unit.Mm);
    }

    public static Outcome MostSteel(Sheet sheet, RcSection section, Term steel)
    {
        var most = sheet.Let("A_s,max", 0.04 * sheet.Use("A_c", section.Area, Unit.Mm2), Unit.Mm2,
            "most steel, away from laps", "armatura massima, fuori dalle sovrapposizioni");
        return steel.Value == 0 ? Outcome.NotApplicable : Outcome.Compare(steel, most, Unit.Mm2);
    }

    public static Term Thinnest(Sheet sheet, RcSection section) => sheet.Use("φ_l,min", section.Thinnest, Unit.Mm);

    public static Term Thickest(Sheet sheet, RcSection section) => sheet.Use("φ_l,max", section.Thickest, Unit.Mm);

    /// <summary>The least effective depth of the faces that are stretched; if none is, of those that have bars.</summary>
    public static Term EffectiveDepth(Sheet sheet, Stretch stretch, Way way)
    {
        var faces = stretch.StretchedFaces(way).Where(face => face.SteelArea > 0).ToList();
        if (faces.Count == 0)
            faces = [.. new[] { stretch.Section.FaceOf(way, 1), stretch.Section.FaceOf(way, -1) }.Where(face => face.SteelArea > 0)];
        return sheet.Let("d", faces.Count == 0 ? stretch.Section.FaceOf(way, 1).D : faces.Min(face => face.D), Unit.Mm,
            "effective depth", "altezza utile");
    }
}
