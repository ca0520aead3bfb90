using NtcProjects.Checks.Concrete.Mechanics;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Concrete.Ultimate.TorsionGlossary;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>The space truss in the wall of a section's tube (§4.1.2.3.6).</summary>
internal readonly struct TorsionTruss
{
    private readonly Term t, fcd, fyd;

    public TorsionTruss(CalcSheet sheet, RcSection section)
    {
        var tube = section.TorsionTube;
        (fcd, fyd) = (section.Materials.WriteFcd(sheet), section.Materials.WriteFyd(sheet));
        if (section.Shape is Tee) sheet.Remark("The web alone carries the torque.", "Il momento torcente è affidato alla sola anima.");
        var wall = Term.Max(
            sheet.Use("A_c", tube.OuterArea, Unit.Mm2) / sheet.Use("u", tube.OuterPerimeter, Unit.Mm),
            2 * sheet.Use("c", tube.Axis, Unit.Mm));
        if (wall.Value > tube.Wall) wall = Term.Min(wall, sheet.Use("t_max", tube.Wall, Unit.Mm));
        t = sheet.Let(TubeWall, wall);
        Area = sheet.Let(MidLineArea, tube.Area);
        Perimeter = sheet.Let(MidLineLength, tube.Perimeter);
        Leg = sheet.Let(StirrupLeg, section.LegPerLength);
    }

    public Term Area { get; }
    public Term Perimeter { get; }
    public Term Leg { get; }

    public Term Struts(Term cot) => 2 * Area * t * 0.5 * fcd * cot / (1 + ShearTruss.Squared(cot));

    public Term Stirrups(Term cot) => 2 * Area * Leg * fyd * cot;

    /// <param name="perLength">The longitudinal steel per mm of the mid-line.</param>
    public Term Bars(Term perLength, Term cot) => 2 * Area * perLength * fyd / cot;

    /// <summary>The tension that a torque puts in the longitudinal bars.</summary>
    public Term Tension(Term torque, Term cot) => torque * Perimeter * cot / (2 * Area);
}
