using NtcProjects.Checks.Workings;
using NtcProjects.Model.Wording;
using static NtcProjects.Checks.Steel.Shapes.ShapeGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Shapes;

/// <summary>A section's strength and properties, as lines of a working.</summary>
internal static class ShapeTerms
{
    public static Term Mm(this CalcSheet sheet, string symbol, double value) => sheet.Use(symbol, value, Unit.Mm);

    public static Term Number(this CalcSheet sheet, string symbol, double value) => sheet.Use(symbol, value, Unit.None);

    public static Term Pi(this CalcSheet sheet) => sheet.Number("π", Math.PI);

    /// <summary>Kept under its root sign in a written formula.</summary>
    public static Term Root(this CalcSheet sheet, double number) => Sqrt(new Term(number, sheet.IsWritten ? new Constant(number) : null));

    /// <summary>A sum whose zero terms stay out of the written formula.</summary>
    public static Term Plus(this Term a, Term b) => b.Value == 0 ? (a.Value == 0 ? 0 : a) : a.Value == 0 ? b : a + b;

    /// <summary>Puts the axis's letter in place of #.</summary>
    public static string Symbol(this SteelShape shape, CalcSheet sheet, string pattern, Axis axis) => !sheet.IsWritten ? pattern
        : pattern.Replace('#', shape.Form == Form.Angle ? (axis == Axis.Y ? 'u' : 'v') : axis == Axis.Y ? 'y' : 'z');

    /// <summary>The same quantity, with the axis's letter in place of the # in its symbol.</summary>
    public static Notation About(this SteelShape shape, CalcSheet sheet, Notation quantity, Axis axis) =>
        quantity.As(sheet, shape.Symbol(sheet, quantity.Symbol, axis));

    public static Term UseFyk(this SteelShape shape, CalcSheet sheet) => sheet.Use("f_yk", shape.Fyk, Unit.MPa);

    public static Term UseE(this SteelShape shape, CalcSheet sheet) => sheet.Use("E", shape.Grade.E, Unit.MPa);

    public static Term UseG(this SteelShape shape, CalcSheet sheet) => sheet.Use("G", shape.Grade.G, Unit.MPa);

    public static Term UseGammaM1(this SteelShape shape, CalcSheet sheet) => sheet.Number("γ_M1", shape.Rules.GammaM1);

    public static Term LetFyk(this SteelShape shape, CalcSheet sheet) =>
        sheet.IsWritten ? sheet.Let(YieldStrength.Of(shape.Grade.Name, shape.Plates.Thickest), shape.Fyk) : shape.Fyk;

    public static Term LetFyd(this SteelShape shape, CalcSheet sheet) => sheet.Let(
        DesignStrength, shape.LetFyk(sheet) / sheet.Number("γ_M0", shape.Rules.GammaM0));

    public static Term LetArea(this SteelShape shape, CalcSheet sheet, bool effective, string? key = null)
    {
        if (effective && shape.Form != Form.Tube)
        {
            return sheet.Let(EffectiveArea, shape.Effective.A, key);
        }
        var (h, b, tw, tf) = Dimensions(sheet, shape.Plates);
        return sheet.Let(GrossArea, shape.Plates.IsWelded ? 2 * b * tf + (h - 2 * tf) * tw : shape.Gross.A, key);
    }

    public static Term LetInertia(this SteelShape shape, CalcSheet sheet, Axis axis)
    {
        var value = axis == Axis.Y ? shape.Axes.Iy : shape.Axes.Iz;
        if (!sheet.IsWritten) return value;
        var (h, b, tw, tf) = Dimensions(sheet, shape.Plates);
        var inertia = !shape.Plates.IsWelded ? value
            : axis == Axis.Y ? (b * Pow(h, 3) - (b - tw) * Pow(h - 2 * tf, 3)) / 12
            : (2 * tf * Pow(b, 3) + (h - 2 * tf) * Pow(tw, 3)) / 12;
        return sheet.Let(shape.About(sheet, SecondMoment, axis), Shown(value, inertia));
    }

    /// <summary>Plastic, elastic or effective, as the class and the section's method allow.</summary>
    public static Term LetModulus(this SteelShape shape, CalcSheet sheet, Axis axis, int sectionClass, string? key = null)
    {
        if (shape.IsPlastic(sectionClass)) return shape.LetPlasticModulus(sheet, axis, key);
        if (sectionClass == 4 && shape.Form != Form.Tube)
        {
            return sheet.Let(shape.About(sheet, EffectiveModulus, axis), axis == Axis.Y ? shape.Effective.Wy : shape.Effective.Wz, key);
        }
        Term modulus = axis == Axis.Y ? shape.WelY : shape.WelZ;
        if (sheet.IsWritten)
        {
            var inertia = shape.LetInertia(sheet, axis);
            var fibre = sheet.Mm(shape.Symbol(sheet, "#_max", axis == Axis.Y ? Axis.Z : Axis.Y), inertia.Value / modulus.Value);
            modulus = Shown(modulus.Value, inertia / fibre);
        }
        return sheet.Let(shape.About(sheet, ElasticModulus, axis), modulus, key);
    }

    public static Term LetPlasticModulus(this SteelShape shape, CalcSheet sheet, Axis axis, string? key = null)
    {
        var (h, b, tw, tf) = Dimensions(sheet, shape.Plates);
        var modulus = !shape.Plates.IsWelded ? (axis == Axis.Y ? shape.Gross.WplY : shape.Gross.WplZ)
            : axis == Axis.Y ? b * tf * (h - tf) + tw * Square(h - 2 * tf) / 4
            : tf * Square(b) / 2 + (h - 2 * tf) * Square(tw) / 4;
        return sheet.Let(shape.About(sheet, PlasticModulus, axis), modulus, key);
    }

    /// <summary>Says where an angle's principal axes lie.</summary>
    public static void LetAxes(this SteelShape shape, CalcSheet sheet)
    {
        if (shape.Form != Form.Angle || !sheet.IsWritten) return;
        sheet.Let(PrincipalAngle, double.RadiansToDegrees(Math.Atan2(shape.Axes.Sin, shape.Axes.Cos)));
    }

    // A formula that only a written sheet works keeps the prepared value, so that writing cannot move a result by a round-off.
    private static Term Shown(double value, Term formula) => new(value, formula.Formula);

    private static (Term H, Term B, Term Tw, Term Tf) Dimensions(CalcSheet sheet, Plates plates) =>
        (sheet.Mm("h", plates.H), sheet.Mm("b", plates.B), sheet.Mm("t_w", plates.Tw), sheet.Mm("t_f", plates.Tf));
}
