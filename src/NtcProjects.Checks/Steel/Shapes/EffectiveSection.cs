using NtcProjects.Model.Sections;

namespace NtcProjects.Checks.Steel.Shapes;

/// <summary>
/// A class 4 section by the effective widths of EN 1993-1-5 §4.3 and §4.4: the area under uniform compression, and each modulus under
/// its own moment alone. A tube has no such rule, and keeps its gross properties.
/// </summary>
/// <param name="Shift">Of the effective area's centroid, in the principal axes.</param>
/// <param name="FlangeArea">What is left of the flanges of an I section or a channel under uniform compression.</param>
internal sealed record EffectiveSection(double A, double Wy, double Wz, SectionPoint Shift, double FlangeArea)
{
    public static EffectiveSection Of(SteelShape shape)
    {
        var (plates, gross) = (shape.Plates, shape.Gross);
        var flanges = 2 * plates.B * plates.Tf;
        if (shape.CompressionClass < 4 || shape.Form == Form.Tube) return new(gross.A, shape.WelY, shape.WelZ, default, flanges);
        if (shape.Form == Form.Angle) return OfAngle(shape);

        var (web, flange) = (new Plate(plates.WebWidth, plates.Tw, shape.Epsilon), new Plate(plates.FlangeWidth, plates.Tf, shape.Epsilon));
        var (webLost, flangeLost) = (web.LostInside(), shape.Form == Form.Box ? flange.LostInside() : flange.LostAtTip(classLimit: 14));
        var (webs, outstands) = (shape.Form == Form.Box ? 2 : 1, shape.Form == Form.I ? 2 : 1);
        var area = gross.A - webs * webLost * plates.Tw - 2 * outstands * flangeLost * plates.Tf;

        var aboutY = new Bent(gross.A, gross.Iy).Less(outstands * flangeLost, plates.Tf, (plates.H - plates.Tf) / 2);
        var wy = aboutY.LessWebs(web, webs).Modulus(-plates.H / 2, plates.H / 2);

        var (back, tip) = (-plates.B / 2 - gross.Centroid.Y, plates.B / 2 - gross.Centroid.Y);
        var aboutZ = new Bent(gross.A, gross.Iz);
        var (lessWeb, lessTips) =
            (aboutZ.Less(webLost, plates.Tw, back + plates.Tw / 2), aboutZ.Less(2 * plates.Tf, flangeLost, tip - flangeLost / 2));
        var wz = shape.Form switch
        {
            Form.Box => aboutZ.Less(webLost, plates.Tw, tip - plates.Tw / 2).LessWebs(flange, 2).Modulus(back, tip),
            Form.I => lessTips.Modulus(back, tip),
            _ => Math.Min(lessWeb.Modulus(back, tip), lessTips.Modulus(back, tip)),
        };
        var shift = shape.Form == Form.Channel ? (lessWeb.FirstMoment + lessTips.FirstMoment) / area : 0;
        return new(
            area, Math.Min(wy, shape.WelY), Math.Min(wz, shape.WelZ), new(shift, 0), flanges - 2 * outstands * flangeLost * plates.Tf);
    }

    // Each leg is an outstand of its whole width. The moduli fall with the square of the slenderer leg's reduction.
    private static EffectiveSection OfAngle(SteelShape shape)
    {
        var (_, h, b, t, _, _, _) = shape.Plates;
        var (lostH, lostB) =
            (new Plate(h, t, shape.Epsilon).LostAtTip(classLimit: 0), new Plate(b, t, shape.Epsilon).LostAtTip(classLimit: 0));
        var (area, centroid) = (shape.Gross.A - (lostH + lostB) * t, shape.Gross.Centroid);
        var y = lostH * t * ((t - b) / 2 - centroid.Y) + lostB * t * ((b - lostB) / 2 - centroid.Y);
        var z = lostH * t * ((h - lostH) / 2 - centroid.Z) + lostB * t * ((t - h) / 2 - centroid.Z);
        var kept = Math.Pow(1 - Math.Max(lostH / h, lostB / b), 2);
        return new(area, kept * shape.WelY, kept * shape.WelZ, shape.Axes.Turn(-y / area, -z / area), area);
    }

    private readonly record struct Plate(double C, double T, double Epsilon)
    {
        /// <summary>The width lost under uniform compression, if both edges are held.</summary>
        public double LostInside() => C / T <= 42 * Epsilon ? 0 : C * (1 - Rho(psi: 1, k: 4));

        public double LostAtTip(double classLimit)
        {
            var slenderness = Slenderness(0.43);
            return C / T <= classLimit * Epsilon || slenderness <= 0.748
                ? 0
                : C * Math.Max(1 - (slenderness - 0.188) / (slenderness * slenderness), 0);
        }

        public double Rho(double psi, double k)
        {
            var slenderness = Slenderness(k);
            return slenderness <= 0.5 + Math.Sqrt(0.085 - 0.055 * psi)
                ? 1
                : (slenderness - 0.055 * (3 + psi)) / (slenderness * slenderness);
        }

        private double Slenderness(double k) => C / T / (28.4 * Epsilon * Math.Sqrt(k));
    }

    /// <summary>What is left of a section bent about one axis, with the positive side compressed. About the gross centroid.</summary>
    private readonly record struct Bent(double Area, double SecondMoment, double FirstMoment = 0)
    {
        private double Centroid => FirstMoment / Area;

        public Bent Less(double width, double depth, double at) =>
            new(Area - width * depth, SecondMoment - width * depth * (depth * depth / 12 + at * at), FirstMoment - width * depth * at);

        public Bent LessWebs(Plate web, int count)
        {
            if (web.C == 0) return this;
            var psi = Math.Clamp((-web.C / 2 - Centroid) / (web.C / 2 - Centroid), -1, 0);
            var (compressed, rho) = (web.C / (1 - psi), web.Rho(psi, 7.81 - 6.29 * psi + 9.78 * psi * psi));
            var lost = (1 - rho) * compressed;
            return Less(count * web.T, lost, web.C / 2 - 0.4 * rho * compressed - lost / 2);
        }

        public double Modulus(double low, double high) =>
            (SecondMoment - FirstMoment * Centroid) / Math.Max(high - Centroid, Centroid - low);
    }
}
