using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using static NtcProjects.Checks.Steel.Shapes.ShapeGlossary;
using static NtcProjects.Checks.Workings.Term;

namespace NtcProjects.Checks.Steel.Shapes;

/// <summary>The class of §4.2.3.1: that of the worst part in compression.</summary>
internal static class Classification
{
    public static int InCompression(CalcSheet sheet, SteelShape shape) => Of(sheet, shape, new(N: -1), isAxial: true);

    /// <param name="forces">In the principal axes.</param>
    public static int Under(CalcSheet sheet, SteelShape shape, in Forces forces) =>
        shape.CompressionClass == 1 && sheet.IsSilent ? 1 : Of(sheet, shape, forces, isAxial: false);

    private static int Of(CalcSheet sheet, SteelShape shape, in Forces forces, bool isAxial)
    {
        if (forces is { N: >= 0, My: 0, Mz: 0 }) return 1;
        var epsilon = sheet.Let(YieldFactor, Sqrt(235 / shape.UseFyk(sheet)));
        var worst = shape.Form switch
        {
            Form.Tube => OfTube(sheet, shape.Plates, epsilon),
            Form.Angle => OfAngle(sheet, shape.Plates, epsilon),
            Form.Box => Math.Max(
                Internal(sheet, shape, epsilon, forces, Axis.Z, isAxial), Internal(sheet, shape, epsilon, forces, Axis.Y, isAxial)),
            _ => Math.Max(Outstand(sheet, shape.Plates, epsilon), Internal(sheet, shape, epsilon, forces, Axis.Y, isAxial)),
        };
        sheet.Let(SectionClass, worst);
        return worst;
    }

    private static int OfTube(CalcSheet sheet, Plates tube, Term epsilon)
    {
        var ratio = sheet.Let(WallSlenderness, sheet.Mm("d", tube.H) / sheet.Mm("t", tube.Tw));
        return Ranked(sheet, ratio, 50 * Square(epsilon), 70 * Square(epsilon), 90 * Square(epsilon));
    }

    private static int OfAngle(CalcSheet sheet, Plates angle, Term epsilon)
    {
        var (h, b, t) = (sheet.Mm("h", angle.H), sheet.Mm("b", angle.B), sheet.Mm("t", angle.Tw));
        var longer = sheet.Let(LongerLegSlenderness, Max(h, b) / t);
        var first = Limit(sheet, 3, 15 * epsilon);
        var mean = sheet.Let(MeanLegSlenderness, (h + b) / (2 * t));
        var second = Limit(sheet, 3, 11.5 * epsilon);
        return longer.Value <= first && mean.Value <= second ? 3 : 4;
    }

    // Taken as uniformly compressed, which is the worst that a moment about z can do to it.
    private static int Outstand(CalcSheet sheet, Plates plates, Term epsilon)
    {
        var ratio = sheet.Let(FlangeSlenderness, sheet.Mm("c", plates.FlangeWidth) / sheet.Mm("t_f", plates.Tf));
        return Ranked(sheet, ratio, 9 * epsilon, 10 * epsilon, 14 * epsilon);
    }

    /// <param name="bent">The axis of the moment that bends the plate in its own plane: y for a web, z for a box's flange.</param>
    private static int Internal(CalcSheet sheet, SteelShape shape, Term epsilon, in Forces forces, Axis bent, bool isAxial)
    {
        var (plates, isWeb) = (shape.Plates, bent == Axis.Y);
        var (c, t) = (sheet.Mm("c", isWeb ? plates.WebWidth : plates.FlangeWidth), sheet.Mm(isWeb ? "t_w" : "t_f", plates.Tw));
        var state = PlateState.Of(shape, forces, bent, c.Value);
        if (!state.IsLoaded || c.Value == 0) return 1;
        var ratio = isWeb
            ? sheet.Let(WebSlenderness, c / t)
            : sheet.Let(FlangeSlenderness, c / t);
        var psi = state.Least / state.Greatest;
        var isUniform = state.IsFlange || isAxial;
        if (isUniform && psi == 1 && state.Greatest > 0) return Ranked(sheet, ratio, 33 * epsilon, 38 * epsilon, 42 * epsilon);
        if (!isUniform && state.Thrust == 0 && psi == -1) return Ranked(sheet, ratio, 72 * epsilon, 83 * epsilon, 124 * epsilon);

        var share = isUniform ? 1 : Min(0.5 * (1 + sheet.Use("N_w", state.Thrust, Unit.KN) / (c * t * shape.UseFyk(sheet))), 1);
        var alpha = sheet.Let(CompressedShare, share);
        if (ratio.Value <= Limit(sheet, 1, alpha.Value > 0.5 ? 396 * epsilon / (13 * alpha - 1) : 36 * epsilon / alpha)) return 1;
        if (ratio.Value <= Limit(sheet, 2, alpha.Value > 0.5 ? 456 * epsilon / (13 * alpha - 1) : 41.5 * epsilon / alpha)) return 2;
        if (state.Greatest <= 0) return 3;
        var edges = sheet.Let(EdgeStressRatio, psi);
        return ratio.Value <= Limit(sheet, 3, psi > -1 ? 42 * epsilon / (0.67 + 0.33 * edges) : 62 * epsilon * (1 - edges) * Sqrt(-edges))
            ? 3
            : 4;
    }

    private static int Ranked(CalcSheet sheet, Term ratio, Term first, Term second, Term third) =>
        ratio.Value <= Limit(sheet, 1, first)
            ? 1
            : ratio.Value <= Limit(sheet, 2, second) ? 2 : ratio.Value <= Limit(sheet, 3, third) ? 3 : 4;

    private static double Limit(CalcSheet sheet, int sectionClass, Term limit) => (sectionClass switch
    {
        1 => sheet.Let(Class1Limit, limit),
        2 => sheet.Let(Class2Limit, limit),
        _ => sheet.Let(Class3Limit, limit),
    }).Value;

    /// <param name="Greatest">The elastic stress at one edge, positive in compression; <paramref name="Least"/> is at the other.</param>
    /// <param name="Thrust">The compression that the plate takes when plastic. Tension is given no credit.</param>
    /// <param name="IsFlange">The plate is the compressed flange of the dominant moment.</param>
    private readonly record struct PlateState(double Greatest, double Least, double Thrust, bool IsFlange, bool IsLoaded)
    {
        public static PlateState Of(SteelShape shape, in Forces forces, Axis bent, double width)
        {
            var (plates, gross) = (shape.Plates, shape.Gross);
            var (inPlane, across) = bent == Axis.Y
                ? (Math.Abs(forces.My), Math.Abs(forces.Mz))
                : (Math.Abs(forces.Mz), Math.Abs(forces.My));
            var (own, other) = bent == Axis.Y ? (gross.Iy, gross.Iz) : (gross.Iz, gross.Iy);
            var (ownW, otherW) = bent == Axis.Y ? (gross.WplY, gross.WplZ) : (gross.WplZ, gross.WplY);
            // How far the plate lies from the other axis, and the lever of the couple that carries the other moment.
            var lever = shape.Form == Form.Box ? (bent == Axis.Y ? plates.B : plates.H) - plates.Tw : (plates.B - plates.Tw) / 2;
            var offset = shape.Form == Form.Box ? lever / 2 : lever + gross.Centroid.Y;
            if (shape.Form == Form.I || (shape.Form == Form.Channel && forces.Mz > 0)) across = 0;

            var (uniform, bending) = (across * offset / other - forces.N / gross.A, inPlane * width / 2 / own);
            var thrust = Math.Max(-forces.N, 0) / (shape.Form == Form.Box ? 2 : 1) + across / lever;
            return new(uniform + bending, uniform - bending, thrust, across / otherW > inPlane / ownW, thrust > 0 || inPlane > 0);
        }
    }
}
