using NtcProjects.Model.Sections;

namespace NtcProjects.Model.Steel;

/// <summary>The torsion and warping constants of thin-walled shapes.</summary>
internal static class ThinWalledTorsion
{
    public static double Constant(SteelSection shape) => shape switch
    {
        WeldedI i => (2 * i.B * Cube(i.Tf) + (i.H - 2 * i.Tf) * Cube(i.Tw)) / 3,
        RolledI i => Rolled(i),
        Chs tube => Math.PI / 32 * (Math.Pow(tube.D, 4) - Math.Pow(tube.D - 2 * tube.T, 4)),
        Rhs box => Hollow(box),
        // The plates alone: leaving out the root fillets errs on the low side.
        Channel c => (2 * c.B * Cube(c.Tf) + (c.H - 2 * c.Tf) * Cube(c.Tw)) / 3,
        Angle a => (a.H + a.B - a.T) * Cube(a.T) / 3,
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    public static double Modulus(SteelSection shape) => shape switch
    {
        WeldedI i => Constant(i) / Math.Max(i.Tw, i.Tf),
        RolledI i => Constant(i) / Math.Max(i.Tw, i.Tf),
        Channel c => Constant(c) / Math.Max(c.Tw, c.Tf),
        Angle a => Constant(a) / a.T,
        Chs tube => Constant(tube) / (tube.D / 2),
        Rhs box => Math.Min(2 * MidLine(box).Enclosed * box.T, Constant(box) / box.T),
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    /// <summary>Iw, and the shear centre from the centroid, on the plates' mid-lines.</summary>
    public static (double Iw, SectionPoint ShearCentre) Warping(SteelSection shape, SectionPoint centroid)
    {
        switch (shape)
        {
            case WeldedI i: return (Flanges(i.H, i.B, i.Tf), default);
            case RolledI i: return (Flanges(i.H, i.B, i.Tf), default);
            case Channel c:
                var (h, b) = (c.H - c.Tf, c.B - c.Tw / 2);
                var (flange, web) = (b * c.Tf, h * c.Tw);
                var behindWeb = 3 * b * flange / (6 * flange + web);
                var iw = flange * b * b * h * h / 12 * (3 * flange + 2 * web) / (6 * flange + web);
                return (iw, new((c.Tw - c.B) / 2 - behindWeb - centroid.Y, 0));
            case Angle a: return (0, new((a.T - a.B) / 2 - centroid.Y, (a.T - a.H) / 2 - centroid.Z));
            default: return default;
        }
    }

    private static double Flanges(double h, double b, double tf) => tf * Cube(b) * (h - tf) * (h - tf) / 24;

    // The profile makers' formula: the plates, and the circle inscribed in each junction.
    private static double Rolled(RolledI i)
    {
        var circle = (Math.Pow(i.R + i.Tw / 2, 2) + Math.Pow(i.R + i.Tf, 2) - i.R * i.R) / (2 * i.R + i.Tf);
        var junctions = 2 * Math.Min(i.Tw, i.Tf) / Math.Max(i.Tw, i.Tf) * (0.145 + 0.1 * Math.Min(i.R / i.Tf, 2)) * Math.Pow(circle, 4);
        return 2.0 / 3 * Math.Max(i.B - 0.63 * i.Tf, 0.42 * i.B) * Cube(i.Tf) + (i.H - 2 * i.Tf) * Cube(i.Tw) / 3 + junctions;
    }

    // Bredt's formula on the mid-line, with the walls' own stiffness.
    private static double Hollow(Rhs box)
    {
        var (perimeter, enclosed) = MidLine(box);
        return Cube(box.T) * perimeter / 3 + 4 * enclosed * enclosed * box.T / perimeter;
    }

    private static (double Perimeter, double Enclosed) MidLine(Rhs box)
    {
        var (outer, inner) = SteelOutline.CornerRadii(box);
        var radius = (outer + inner) / 2;
        var perimeter = 2 * (box.H + box.B - 2 * box.T) - 2 * radius * (4 - Math.PI);
        return (perimeter, (box.H - box.T) * (box.B - box.T) - radius * radius * (4 - Math.PI));
    }

    private static double Cube(double x) => x * x * x;
}
