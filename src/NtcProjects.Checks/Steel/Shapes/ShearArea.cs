using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Steel.Shapes;

/// <summary>The part of a section that carries the shear along one axis, §4.2.4.1.2.4.</summary>
/// <param name="A">Its part of the area, lost under high shear; <c>Wy</c> and <c>Wz</c> are its parts of the plastic moduli.</param>
/// <param name="Depth">Of each web that could buckle in shear, if it is slender enough to; else zero.</param>
/// <param name="Stiffeners">Their spacing, where a slender web has them.</param>
/// <param name="PeakStress">The greatest elastic shear stress under a unit force.</param>
internal sealed record ShearArea(double Av, double A, double Wy, double Wz, double Depth, double? Stiffeners, double PeakStress)
{
    public bool IsSlender => Depth > 0;

    public static ShearArea Of(SteelShape shape, Axis along)
    {
        var (plates, gross, av) = (shape.Plates, shape.Gross, Formula(CalcSheet.Silent, shape, along).Value);
        var (_, h, b, tw, _, _, _) = plates;
        var web = shape.Rules.ShearTakesWebOnly ? plates.Hw * tw : av;
        var (a, wy, wz) = (shape.Form, along) switch
        {
            (Form.I, Axis.Z) => (av, web * web / (4 * tw), av * tw / 4),
            (Form.I, Axis.Y) => (av, gross.WplY - plates.Hw * plates.Hw * tw / 4, gross.WplZ),
            (Form.Channel, Axis.Z) => (av, av * av / (4 * tw), gross.WplZ),
            (Form.Box, Axis.Z) => (av, av * av / (8 * tw), av * (b - tw) / 2),
            (Form.Box, Axis.Y) => (av, av * (h - tw) / 2, av * av / (8 * tw)),
            _ => (gross.A, gross.WplY, gross.WplZ),
        };
        var depth = (shape.Form, along) switch
        {
            (Form.I or Form.Channel or Form.Box, Axis.Z) => plates.Hw,
            (Form.Box, Axis.Y) => b - 2 * tw,
            _ => 0,
        };
        var peak = shape.Points.Max(point => (along == Axis.Z ? point.Sy / shape.Axes.Iy : point.Sz / shape.Axes.Iz) / point.T);
        return new(
            av, a, Math.Min(wy, gross.WplY), Math.Min(wz, gross.WplZ),
            depth / tw > 72 * shape.Epsilon ? depth : 0, (shape.Section as WeldedI)?.Stiffeners, Math.Max(peak, 1 / av));
    }

    /// <summary>The code has no formula for a welded I, nor for an angle: they take the bare web or leg.</summary>
    public static Term Formula(CalcSheet sheet, SteelShape shape, Axis along)
    {
        var plates = shape.Plates;
        var (area, h, b) = (sheet.Use("A", shape.Gross.A, Unit.Mm2), sheet.Mm("h", plates.H), sheet.Mm("b", plates.B));
        var (tw, tf, r) = (sheet.Mm("t_w", plates.Tw), sheet.Mm("t_f", plates.Tf), sheet.Mm("r", plates.Fillet));
        return (shape.Form, along) switch
        {
            (Form.I, Axis.Z) when plates.IsWelded => (h - 2 * tf) * tw,
            (Form.I, Axis.Z) => area - 2 * b * tf + (tw + 2 * r) * tf,
            (Form.Channel, Axis.Z) => area - 2 * b * tf + (tw + r) * tf,
            (Form.I or Form.Channel, _) => area - (h - 2 * tf) * tw,
            (Form.Box, _) => area * (along == Axis.Z ? h : b) / (b + h),
            (Form.Tube, _) => 2 * area / sheet.Pi(),
            _ => ((along == Axis.Z ? h : b) - sheet.Mm("t", plates.Tw)) * sheet.Mm("t", plates.Tw),
        };
    }
}
