using NtcProjects.Checks.Steel.Shapes;
using NtcProjects.Checks.Workings;
using NtcProjects.Model.Sections;
using static NtcProjects.Checks.Steel.Stability.StabilityGlossary;

namespace NtcProjects.Checks.Steel.Stability;

internal enum BucklingCurve { A0, A, B, C, D }

/// <summary>Tables 4.2.VIII and 4.2.IX (4.2.VI and 4.2.VII in 2008).</summary>
internal static class BucklingCurves
{
    private static readonly double[] Imperfections = [0.13, 0.21, 0.34, 0.49, 0.76];
    private static readonly string[] Names = ["a0", "a", "b", "c", "d"];

    public static BucklingCurve Flexural(SteelShape shape, Axis axis)
    {
        var (plates, isS460, aboutY) = (shape.Plates, shape.Grade.Nominal == 460, axis == Axis.Y);
        return shape.Section switch
        {
            WeldedI => plates.Tf <= 40 ? (aboutY ? BucklingCurve.B : BucklingCurve.C) : (aboutY ? BucklingCurve.C : BucklingCurve.D),
            RolledI when plates.H / plates.B > 1.2 && plates.Tf <= 40 =>
                isS460 ? BucklingCurve.A0 : aboutY ? BucklingCurve.A : BucklingCurve.B,
            RolledI => isS460 ? BucklingCurve.A : aboutY ? BucklingCurve.B : BucklingCurve.C,
            Chs { Forming: Forming.Hot } or Rhs { Forming: Forming.Hot } => isS460 ? BucklingCurve.A0 : BucklingCurve.A,
            Angle => BucklingCurve.B,
            _ => BucklingCurve.C,
        };
    }

    public static BucklingCurve LateralTorsional(SteelShape shape) => (shape.Section, shape.Plates.H / shape.Plates.B) switch
    {
        (RolledI, <= 2) => BucklingCurve.B,
        (RolledI, _) or (WeldedI, <= 2) => BucklingCurve.C,
        _ => BucklingCurve.D,
    };

    public static Term Let(this BucklingCurve curve, CalcSheet sheet, string symbol) => sheet.IsWritten
        ? sheet.Let(ImperfectionFactor.Of(Names[(int)curve]).As(sheet, symbol), Imperfections[(int)curve])
        : Imperfections[(int)curve];
}
