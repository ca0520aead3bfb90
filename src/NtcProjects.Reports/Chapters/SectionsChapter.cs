using NtcProjects.Model;
using NtcProjects.Model.Concrete;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>The sections, the connections, and the forces that were given and not calculated.</summary>
internal static class SectionsChapter
{
    public static void Write(DocumentBuilder m, Design design)
    {
        if (design.Sections.Count + design.Connections.Count == 0) return;
        m.Chapter(design.Connections.Count == 0 ? m["Sections", "Sezioni"] : m["Sections and connections", "Sezioni e collegamenti"]);
        m.Listing(m["Sections (mm)", "Sezioni (mm)"],
            [
                m.Words("Section", "Sezione"), m.Words("Shape", "Forma"), m.Words("Material", "Materiale"),
                m.Words("Reinforcement and details", "Armatura e dettagli"),
            ],
            design.Sections.Select(section => new RichText[]
            {
                section.Key, m[SectionWords.Shape(section.Value)], section.Value.Material,
                SectionWords.Details(section.Value) is { } details ? m[details] : "",
            }));
        m.Listing(m["Properties of the gross sections", "Caratteristiche geometriche delle sezioni lorde"],
            [
                m.Words("Section", "Sezione"), Localiser.Figures("A [mm²]"), Localiser.Figures("I_y [mm⁴]"), Localiser.Figures("I_z [mm⁴]"),
                Localiser.Figures("I_t [mm⁴]"),
                Localiser.Figures("W_el,y [mm³]"), Localiser.Figures("W_pl,y [mm³]"), Localiser.Figures("A_s [mm²]"),
            ],
            design.Sections.Select(section => Properties(section.Key, section.Value, m)));
        m.Listing(m["Points given by their coordinates (mm)", "Punti assegnati per coordinate (mm)"],
            [m.Words("Of", "Di"), m.Words("What", "Oggetto"), m.Words("Coordinates", "Coordinate")], Points(design, m));
        m.Listing(m["Connections (mm)", "Collegamenti (mm)"],
            [m.Words("Connection", "Collegamento"), m.Words("Description", "Descrizione"), m.Words("Forces from", "Sollecitazioni da")],
            design.Connections.Select(
                joint => new RichText[] { joint.Key, m[SectionWords.Describe(joint.Value)], Source(joint.Value, m) }));
        Given(m, design);
    }

    public static string Source(Connection connection, Localiser t) =>
        connection.At is { } at ? $"{at.Member}, {t[Terms.Of(at.End)]}" : t["given by the designer", "assegnate dal progettista"];

    public static string Particulars(SectionCheck check, Localiser t) =>
        string.Join(
            "; ",
            [
                t[Terms.Of(check.Role)], .. check.Critical ? [t["critical zone", "zona critica"]] : Array.Empty<string>(),
                .. ModelTables.Particulars(check.Buckling, t),
            ]);

    private static void Given(DocumentBuilder m, Design design)
    {
        m.Listing(m["Sections checked under given forces", "Sezioni verificate con sollecitazioni assegnate"],
            [m.Words("Element", "Elemento"), m.Words("Section", "Sezione"), m.Words("Further data", "Altri dati")],
            design.SectionChecks.Select(check => new RichText[] { check.Key, check.Value.Section, Particulars(check.Value, m) }));
        var sets = design.SectionChecks.Select(check => (check.Key, check.Value.Forces))
            .Concat(design.Connections.Select(joint => (joint.Key, joint.Value.Forces)))
            .SelectMany(owner =>
                owner.Forces.Select(set => (Element: owner.Key, Name: set.Key, set.Value.Type, Parts: Parts(set.Value)))).ToList();
        string[] titles = ["N [kN]", "V_y [kN]", "V_z [kN]", "T [kNm]", "M_y [kNm]", "M_z [kNm]"];
        var used = Enumerable.Range(0, titles.Length).Where(i => sets.Exists(set => set.Parts[i] != 0)).ToList();
        m.Listing(
            m[
                "Forces given by the designer, which this program did not calculate",
                "Sollecitazioni assegnate dal progettista, non calcolate da questo programma"],
            [
                m.Words("Element", "Elemento"), m.Words("Combination", "Combinazione"), m.Words("Limit state", "Stato limite"),
                .. used.Select(i => Localiser.Figures(titles[i])),
            ],
            sets.Select(set =>
                (RichText[])[set.Element, set.Name, m[Terms.Of(set.Type)], .. used.Select(i => (RichText)m.Number(set.Parts[i], 7))]));
    }

    private static double[] Parts(GivenForces f) => [f.N, f.Vy, f.Vz, f.T, f.My, f.Mz];

    private static RichText[] Properties(string id, Section section, Localiser t)
    {
        var gross = section switch
        {
            SolidSection solid => solid.Gross(),
            SteelSection shape => SteelGeometry.Gross(shape),
            Generic given => new(given.A, given.Iy, given.Iz, 0, given.It, given.H),
            _ => throw new NotSupportedException($"No properties for {section.GetType().Name}."),
        };
        var steel = section is SteelSection thin ? SteelGeometry.Properties(thin) : null;
        double? bars = section is SolidSection { Reinforcement: not null } reinforced ? reinforced.Bars().Sum(bar => bar.Area) : null;
        double?[] figures = [gross.A, gross.Iy, gross.Iz, gross.It, steel?.WelY, steel?.WplY, bars];
        return [id, .. figures.Select(figure => (RichText)(figure is null ? "" : t.Number(figure, 4)))];
    }

    private static IEnumerable<RichText[]> Points(Design design, Localiser t)
    {
        IEnumerable<RichText[]> Rows(string owner, string what, IEnumerable<double[]> points) => points
            .Select(point => $"({string.Join(";\u00A0", point.Select(t.Exact))})")
            .Chunk(12).Select(some => new RichText[] { owner, what, string.Join(' ', some) });

        IEnumerable<RichText[]> Loop(string owner, string what, IEnumerable<SectionPoint> loop) =>
            Rows(owner, $"{what} (y; z)", loop.Select(p => new[] { p.Y, p.Z }));

        return design.Sections.SelectMany(section => (IEnumerable<RichText[]>)
            [
                .. Loop(section.Key, t["outline", "contorno"], (section.Value as Polygon)?.Points ?? []),
                .. ((section.Value as Polygon)?.Holes ?? [])
                    .SelectMany((hole, i) => Loop(section.Key, $"{t["hole", "foro"]} {i + 1}", hole)),
                .. Rows(section.Key, $"{t["bars", "barre"]} (y; z; φ)",
                    ((section.Value as SolidSection)?.Reinforcement?.Bars ?? []).Select(bar => new[] { bar.Y, bar.Z, bar.Diameter })),
            ])
            .Concat(design.Connections.SelectMany(joint =>
                Rows(
                    joint.Key, $"{t["bolts", "bulloni"]} (x; z)",
                    ((joint.Value as Bolted)?.Positions ?? []).Select(bolt => new[] { bolt.X, bolt.Z }))));
    }
}
