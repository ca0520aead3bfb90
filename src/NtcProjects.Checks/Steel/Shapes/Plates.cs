using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;

namespace NtcProjects.Checks.Steel.Shapes;

internal enum Form { I, Channel, Angle, Box, Tube }

/// <summary>Every steel shape as webs along z and flanges along y, in mm. An angle's legs are one of each.</summary>
/// <param name="Fillet">A root radius, a weld's leg, or a box's outer corner radius.</param>
internal sealed record Plates(Form Form, double H, double B, double Tw, double Tf, double Fillet = 0, bool IsWelded = false)
{
    public bool IsHollow => Form is Form.Box or Form.Tube;
    public bool IsDoublySymmetric => Form is not (Form.Channel or Form.Angle);
    public double Thickest => Math.Max(Tw, Tf);

    /// <summary>Between the flanges.</summary>
    public double Hw => H - 2 * Tf;

    /// <summary>The width c of tables 4.2.III to 4.2.V.</summary>
    public double WebWidth => Form switch
    {
        Form.Box => Math.Max(H - 3 * Tw, 0),
        Form.Angle or Form.Tube => H,
        _ => Hw - 2 * Fillet,
    };

    public double FlangeWidth => Form switch
    {
        Form.Box => Math.Max(B - 3 * Tf, 0),
        Form.I => (B - Tw) / 2 - Fillet,
        Form.Channel => B - Tw - Fillet,
        _ => B,
    };

    public static Plates Of(SteelSection dimensions) => dimensions switch
    {
        WeldedI i => new(Form.I, i.H, i.B, i.Tw, i.Tf, (i.Weld ?? 0) * Math.Sqrt(2), IsWelded: true),
        RolledI i => new(Form.I, i.H, i.B, i.Tw, i.Tf, i.R),
        Channel c => new(Form.Channel, c.H, c.B, c.Tw, c.Tf, c.R),
        Angle a => new(Form.Angle, a.H, a.B, a.T, a.T, a.R),
        Rhs box => new(Form.Box, box.H, box.B, box.T, box.T, SteelOutline.CornerRadii(box).Outer),
        Chs tube => new(Form.Tube, tube.D, tube.D, tube.T, tube.T),
        _ => throw new ArgumentOutOfRangeException(nameof(dimensions)),
    };
}
