using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Wording;

namespace NtcProjects.Checks.Steel.Shapes;

/// <summary>A place where the elastic stresses are checked, in the principal axes. It stands for its mirror images too.</summary>
/// <param name="T">The wall's thickness there.</param>
/// <param name="Sy">The first moment about y of what a cut through the wall takes off; <paramref name="Sz"/> is that about z.</param>
/// <param name="Omega">The size of the sectorial coordinate.</param>
internal sealed record StressPoint(Phrase Name, double Y, double Z, double T, double Sy = 0, double Sz = 0, double Omega = 0)
{
    private static readonly Phrase Extreme = new("extreme fibre", "fibra estrema");
    private static readonly Phrase Flange = new("flange", "ala");
    private static readonly Phrase FlangeRoot = new("flange at the web", "ala in corrispondenza dell'anima");
    private static readonly Phrase WebTop = new("web at the flange", "anima all'attacco con l'ala");
    private static readonly Phrase Web = new("web", "anima");
    private static readonly Phrase Centre = new("middle of the web", "mezzeria dell'anima");
    private static readonly Phrase Corner = new("corner", "spigolo");
    private static readonly Phrase Wall = new("wall", "parete");
    private static readonly Phrase Toe = new("toe of a leg", "estremità di un'ala");
    private static readonly Phrase Leg = new("leg", "ala");
    private static readonly Phrase Heel = new("heel", "vertice");

    public static StressPoint[] Of(SteelShape shape) => shape.Form switch
    {
        Form.I => OfI(shape),
        Form.Channel => OfChannel(shape),
        Form.Box => OfBox(shape),
        Form.Tube => OfTube(shape.Plates.H / 2, shape.Plates.Tw),
        _ => [.. OfLeg(shape, upright: true), .. OfLeg(shape, upright: false)],
    };

    /// <summary>Where the web of an I section or a channel meets the flange, or its fillets.</summary>
    public static StressPoint Junction(SteelShape shape) => shape.Points.First(point => point.Name == WebTop);

    // The shear flow of a flange is taken on its mid-plane, as thin-walled theory has it.
    private static StressPoint[] OfI(SteelShape shape)
    {
        var (_, h, b, _, tf, _, _) = shape.Plates;
        var arm = (h - tf) / 2;
        StressPoint OnFlange(Phrase name, double y) => new(name, y, arm, tf, (b / 2 - y) * tf * arm, (b * b / 4 - y * y) * tf / 2, y * arm);
        return
        [
            new(Extreme, b / 2, h / 2, tf, Omega: b / 2 * arm), OnFlange(Flange, b / 4), OnFlange(FlangeRoot, 0),
            .. OnWeb(shape, shape.Plates.Tw / 2, _ => 0, 0),
        ];
    }

    private static StressPoint[] OfChannel(SteelShape shape)
    {
        var (_, h, b, tw, tf, _, _) = shape.Plates;
        var (arm, tip, back) = ((h - tf) / 2, b / 2 - shape.Gross.Centroid.Y, -b / 2 - shape.Gross.Centroid.Y);
        var web = back + tw / 2;
        var behind = web - shape.Gross.ShearCentre.Y;
        double Omega(double y) => Math.Abs(y - web - behind) * arm;
        StressPoint OnFlange(Phrase name, double y) =>
            new(name, y, arm, tf, (tip - y) * tf * arm, Math.Abs(tip * tip - y * y) * tf / 2, Omega(y));
        return
        [
            new(Extreme, tip, h / 2, tf, Omega: Omega(tip)), new(Corner, back, h / 2, tf, Omega: Omega(web)),
            OnFlange(Flange, tip / 2), OnFlange(Flange, 0), OnFlange(FlangeRoot, web),
            .. OnWeb(shape, back, z => z * tw * Math.Abs(web), behind),
        ];
    }

    private static StressPoint[] OnWeb(SteelShape shape, double y, Func<double, double> sz, double omegaPerZ)
    {
        var top = shape.Plates.Hw / 2 - (shape.Plates.IsWelded ? 0 : shape.Plates.Fillet);
        StressPoint At(Phrase name, double z) =>
            new(name, y, z, shape.Plates.Tw, SteelGeometry.Above(shape.Section, z).Moment, sz(z), omegaPerZ * z);
        return [At(WebTop, top), At(Web, top * 2 / 3), At(Web, top / 3), At(Centre, 0)];
    }

    // Each rounded corner is taken as the two corners of the octagon drawn round it.
    private static StressPoint[] OfBox(SteelShape shape)
    {
        var (_, h, b, t, _, radius, _) = shape.Plates;
        var (box, chamfer) = ((Rhs)shape.Section, radius * (1 - Math.Tan(Math.PI / 8)));
        var turned = box with { H = b, B = h };
        StressPoint OnFlange(Phrase name, double y) =>
            new(name, y, h / 2, t, y * t * (h - t) / 2, SteelGeometry.Above(turned, Math.Min(y, b / 2 - t)).Moment / 2);
        StressPoint OnWeb(Phrase name, double z) =>
            new(name, b / 2, z, t, SteelGeometry.Above(box, Math.Min(z, h / 2 - t)).Moment / 2, z * t * (b - t) / 2);
        return
        [
            OnFlange(Corner, b / 2 - chamfer), OnFlange(Flange, b / 4), OnFlange(Flange, 0),
            OnWeb(Corner, h / 2 - chamfer), OnWeb(Web, h / 4), OnWeb(Centre, 0),
        ];
    }

    private static StressPoint[] OfTube(double radius, double t)
    {
        var quarter = (Math.Pow(radius, 3) - Math.Pow(radius - t, 3)) / 3;
        return
        [
            .. Enumerable.Range(0, 7).Select(step => double.SinCosPi(step / 12.0)).Select(angle => new StressPoint(
                angle.SinPi == 0 ? Extreme : Wall, radius * angle.SinPi, radius * angle.CosPi, t, quarter * angle.SinPi,
                quarter * angle.CosPi)),
        ];
    }

    private static IEnumerable<StressPoint> OfLeg(SteelShape shape, bool upright)
    {
        const int Steps = 5;
        var (_, h, b, t, _, _, _) = shape.Plates;
        var (length, centroid) = (upright ? h : b, shape.Gross.Centroid);
        SectionPoint Place(double along, double across) =>
            shape.Axes.Turn((upright ? across : along) - b / 2 - centroid.Y, (upright ? along : across) - h / 2 - centroid.Z);

        var inner = Place(length, t);
        yield return new(Toe, inner.Y, inner.Z, t);
        for (var step = 0; step <= Steps; step++)
        {
            var cut = (length - t / 2) * step / Steps;
            var (at, middle) = (Place(length - length * step / Steps, 0), Place(length - cut / 2, t / 2));
            yield return new(
                step switch { 0 => Toe, Steps => Heel, _ => Leg }, at.Y, at.Z, t, Math.Abs(cut * t * middle.Z),
                Math.Abs(cut * t * middle.Y));
        }
    }
}
