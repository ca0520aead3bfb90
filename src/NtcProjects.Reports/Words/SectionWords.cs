using NtcProjects.Model.Connections;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Reports.Words;

/// <summary>Sections and joints as a drawing's notes describe them. Lengths are in mm.</summary>
public static class SectionWords
{
    /// <summary>Shape, material and reinforcement on one line.</summary>
    public static Phrase Describe(Section section) =>
        Phrase.Join("; ", new[] { Phrase.Of($"{Shape(section)}, {section.Material}"), Details(section) }.OfType<Phrase>());

    public static Phrase Shape(Section section) => section switch
    {
        Rectangle r => Phrase.Of($"rectangle {r.B} × {r.H}", $"rettangolare {r.B} × {r.H}"),
        Tee t => Phrase.Of($"tee {t.B} × {t.H}, web {t.Bw}, flange {t.Hf}", $"a T {t.B} × {t.H}, anima {t.Bw}, ala {t.Hf}"),
        Circle c => Phrase.Of($"circle Ø{c.D}", $"circolare Ø{c.D}"),
        Polygon { Holes.Count: 0 } p => Phrase.Of($"polygon of {p.Points.Count} sides", $"poligonale a {p.Points.Count} lati"),
        Polygon p => Phrase.Of($"hollow polygon of {p.Points.Count} sides", $"poligonale cava a {p.Points.Count} lati"),
        Profile p => Phrase.Of($"{p.Name}"),
        WeldedI i =>
            Phrase.Of($"welded I {i.H} × {i.B}, web {i.Tw}, flanges {i.Tf}", $"doppio T saldato {i.H} × {i.B}, anima {i.Tw}, ali {i.Tf}"),
        RolledI i => Phrase.Of(
            $"rolled I {i.H} × {i.B}, web {i.Tw}, flanges {i.Tf}, r {i.R}",
            $"doppio T laminato {i.H} × {i.B}, anima {i.Tw}, ali {i.Tf}, r {i.R}"),
        Chs t => Phrase.Of($"circular tube Ø{t.D} × {t.T}", $"tubo circolare Ø{t.D} × {t.T}"),
        Rhs t => Phrase.Of($"rectangular tube {t.H} × {t.B} × {t.T}", $"tubo rettangolare {t.H} × {t.B} × {t.T}"),
        Channel c =>
            Phrase.Of($"channel {c.H} × {c.B}, web {c.Tw}, flanges {c.Tf}", $"profilo a U {c.H} × {c.B}, anima {c.Tw}, ali {c.Tf}"),
        Angle a => Phrase.Of($"angle {a.H} × {a.B} × {a.T}", $"angolare {a.H} × {a.B} × {a.T}"),
        _ => new("given by its properties", "assegnata per proprietà"),
    };

    /// <summary>The reinforcement, or how a steel section is made and checked; null where there is nothing to add.</summary>
    public static Phrase? Details(Section section)
    {
        var parts = (section switch
        {
            SolidSection solid => Of(solid),
            SteelSection steel => Of(steel),
            Generic given =>
                from area in new[] { (Name: "Az", Value: given.Az), (Name: "Ay", Value: given.Ay) }
                where area.Value is not null
                select Phrase.Of($"{area.Name} = {area.Value:0.###} mm²"),
            _ => [],
        }).ToList();
        return parts.Count == 0 ? null : Phrase.Join(", ", parts);
    }

    public static Phrase Describe(Connection connection) => Phrase.Join(", ", Of(connection));

    /// <summary>Bars by diameter: 2φ14+2φ16.</summary>
    internal static Phrase Of(IEnumerable<Bar> bars) =>
        Phrase.Join(
            "+", bars.CountBy(bar => bar.Diameter).OrderBy(size => size.Key).Select(size => Phrase.Of($"{size.Value}φ{size.Key}")));

    internal static Phrase Of(Stirrups stirrups) => stirrups is { Legs: 2, LegsY: 2 }
        ? Phrase.Of($"stirrups φ{stirrups.Diameter}/{stirrups.Spacing}", $"staffe φ{stirrups.Diameter}/{stirrups.Spacing}")
        : Phrase.Of(
            $"stirrups φ{stirrups.Diameter}/{stirrups.Spacing}, {stirrups.Legs} × {stirrups.LegsY} legs",
            $"staffe φ{stirrups.Diameter}/{stirrups.Spacing} a {stirrups.Legs} × {stirrups.LegsY} bracci");

    private static IEnumerable<Phrase> Of(SolidSection section)
    {
        if (section.Reinforcement is { } steel)
        {
            if (steel.Top is { } top) yield return Phrase.Of($"top {top}", $"sup. {top}");
            if (steel.Bottom is { } bottom) yield return Phrase.Of($"bottom {bottom}", $"inf. {bottom}");
            if (steel.Sides is { } sides) yield return Phrase.Of($"{sides} on each side", $"{sides} per parete");
            if (steel.Ring is { } ring) yield return Phrase.Of($"ring of {ring}", $"corona di {ring}");
            if (steel.Bars.Count > 0) yield return Phrase.Of($"{Of(steel.Bars)} by coordinates", $"{Of(steel.Bars)} per coordinate");
            if (steel.Axis is { } axis) yield return Phrase.Of($"bar centres at {axis}", $"asse barre a {axis}");
            if (steel.Stirrups is { } stirrups) yield return Of(stirrups);
            yield return Phrase.Of($"steel {steel.Material}", $"acciaio {steel.Material}");
        }
        if (section.Exposure is { } exposure) yield return Phrase.Of($"exposure {exposure}", $"esposizione {exposure}");
    }

    private static IEnumerable<Phrase> Of(SteelSection section)
    {
        if (section is WeldedI { Weld: { } throat })
            yield return Phrase.Of($"fillets with a throat of {throat}", $"cordoni d'angolo con gola {throat}");
        if (section is WeldedI { Stiffeners: { } spacing })
            yield return Phrase.Of($"stiffeners at {spacing}", $"irrigidimenti a passo {spacing}");
        if (section is Chs { Forming: Forming.Hot } or Rhs { Forming: Forming.Hot } or Profile { Forming: Forming.Hot })
            yield return new("hot-finished", "finito a caldo");
        if (section.Method == Method.Elastic) yield return new("elastic method", "metodo elastico");
    }

    private static IEnumerable<Phrase> Of(Connection connection)
    {
        if (connection is Bolted b)
        {
            yield return Phrase.Of(
                $"bolts {b.Positions.Count} × {b.Bolt} class {b.Class}", $"bulloni {b.Positions.Count} × {b.Bolt} classe {b.Class}");
            yield return b.Planes == 1
                ? new("one shear plane", "un piano di taglio")
                : Phrase.Of($"{b.Planes} shear planes", $"{b.Planes} piani di taglio");
            yield return Phrase.Of(
                $"plate {b.Plate.T} thick in {b.Plate.Material}, edge distances {b.Plate.E1} and {b.Plate.E2}",
                $"piastra di spessore {b.Plate.T} in {b.Plate.Material}, distanze dai bordi {b.Plate.E1} e {b.Plate.E2}");
            if (b.Slip is { } slip)
                yield return Phrase.Of(
                    $"slip-resistant ({Terms.Of(slip.Under)}), {Terms.Of(slip.Surface)}",
                    $"ad attrito ({Terms.Of(slip.Under)}), {Terms.Of(slip.Surface)}");
            if (b.Slip is { Controlled: true }) yield return new("controlled tightening", "serraggio controllato");
            if (b.Exposed) yield return new("exposed to corrosion", "esposta a corrosione");
        }
        if (connection is FilletWeld w)
        {
            yield return w.Count == 1
                ? new("one fillet weld", "un cordone d'angolo")
                : Phrase.Of($"{w.Count} fillet welds", $"{w.Count} cordoni d'angolo");
            yield return Phrase.Of(
                $"throat {w.Throat}, length {w.Length}, {w.Material}", $"gola {w.Throat}, lunghezza {w.Length}, {w.Material}");
            if (w.Thickness is { } thickness) yield return Phrase.Of($"parts up to {thickness} thick", $"spessori fino a {thickness}");
            yield return Terms.Of(w.Method);
        }
        if (connection.Eccentricity != 0)
            yield return Phrase.Of($"eccentricity {connection.Eccentricity}", $"eccentricità {connection.Eccentricity}");
    }
}
