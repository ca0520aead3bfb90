using NtcProjects.Model.Sections;

namespace NtcProjects.Exchange.Saf;

/// <summary>SAF's parametric shapes as our sections. The height always comes first; all is in mm.</summary>
internal static class ParametricShapes
{
    /// <summary>Null for a shape that has no counterpart, or that has the wrong count of parameters.</summary>
    /// <param name="shape">As <see cref="SafRow.Word"/> gives it.</param>
    public static Section? Of(string shape, double[] parameters, string material, bool isConcrete) => (shape, parameters) switch
    {
        ("rectangle", [var h, var b]) => new Rectangle(material, b, h),
        ("circle", [var d]) => new Circle(material, d),
        ("pipe", [var d, var t]) => isConcrete ? new Polygon(material, [.. Round(d)], [[.. Round(d - 2 * t)]]) : new Chs(material, d, t),
        ("tsection", [var h, var b, var flange, var web]) => new Tee(material, b, h, web, flange),
        ("ttee", [var h, var b, var flange, var web, _]) => new Tee(material, b, h, web, flange),
        ("isection", [var h, var top, var bottom, var tBottom, var tTop, var web]) => !isConcrete && top == bottom && tTop == tBottom
            ? new WeldedI(material, h, top, web, tTop)
            : Flanged(material, h, top, bottom, tTop, tBottom, web),
        ("irolled", [var h, var b, var flange, var web, var r]) => new RolledI(material, h, b, web, flange, r),
        ("irolledasymmetric", [var h, var web, var top, var bottom, var tTop, var tBottom, _]) =>
            Flanged(material, h, top, bottom, tTop, tBottom, web),
        ("tube", [var h, var b, var t, ..]) when parameters.Length <= 5 => new Rhs(material, h, b, t),
        ("angle", [var h, var b, var t, var r, _]) => new Angle(material, h, b, t, r),
        ("channel", [var h, var b, var flange, var web, var r]) => new Channel(material, h, b, web, flange, r),
        ("coldformedchannel", [var h, var b, var t, _]) =>
            Outline(material, (0, 0), (b, 0), (b, t), (t, t), (t, h - t), (b, h - t), (b, h), (0, h)),
        ("lsection", [var h, var b, var foot, var web]) => Outline(material, (0, 0), (b, 0), (b, foot), (web, foot), (web, h), (0, h)),
        ("lsectionopposite", [var h, var b, var foot, var web]) =>
            Outline(material, (0, 0), (b, 0), (b, h), (b - web, h), (b - web, foot), (0, foot)),
        ("usection", [var h, var b, var foot, var web]) =>
            Outline(material, (0, 0), (b, 0), (b, h), (b - web, h), (b - web, foot), (web, foot), (web, h), (0, h)),
        ("trapezoid", [var h, var top, var bottom]) => Symmetric(material, (bottom / 2, 0), (top / 2, h)),
        _ => null,
    };

    private static Polygon Flanged(string material, double h, double top, double bottom, double tTop, double tBottom, double web) =>
        Symmetric(
        material, (bottom / 2, 0), (bottom / 2, tBottom), (web / 2, tBottom), (web / 2, h - tTop), (top / 2, h - tTop), (top / 2, h));

    private static Polygon Symmetric(string material, params (double Y, double Z)[] half) =>
        Outline(material, [.. half, .. half.Reverse().Select(point => (-point.Y, point.Z))]);

    private static Polygon Outline(string material, params (double Y, double Z)[] points) =>
        new(material, [.. points.Select(point => new SectionPoint(point.Y, point.Z))]);

    // Inscribed, so with 48 sides it has 99.7 % of the area.
    private static IEnumerable<SectionPoint> Round(double diameter) => Enumerable.Range(0, 48)
        .Select(i => new SectionPoint(Math.Round(diameter / 2 * double.CosPi(i / 24.0), 2) + 0,
            Math.Round(diameter / 2 * double.SinPi(i / 24.0), 2) + 0));
}
