using NtcProjects.Checks;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Connections;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;
using NtcProjects.Reports.Documents;
using NtcProjects.Reports.Words;

namespace NtcProjects.Reports.Chapters;

/// <summary>The materials that the design uses, with their design values.</summary>
internal static class MaterialsChapter
{
    private const int MaterialsWorked = 12;

    /// <summary>By the id that sections and connections give.</summary>
    public static Map<MaterialProperties> Used(Design design) => design.Sections.Values
        .SelectMany(section => new[] { section.Material, (section as SolidSection)?.Reinforcement?.Material })
        .Concat(
            design.Connections.Values.Select(connection =>
                connection is Bolted bolted ? bolted.Plate.Material : ((FilletWeld)connection).Material))
        .OfType<string>().Distinct().ToMap(id => id, design.MaterialOf);

    public static void Write(DocumentBuilder m, Design design)
    {
        var used = Used(design);
        if (used.Count == 0) return;
        m.Chapter(m["Materials", "Materiali"]);
        m.Listing(m["Materials and their elastic constants", "Materiali e costanti elastiche"],
            [
                m.Words("Material", "Materiale"), m.Words("Kind", "Tipo"), Localiser.Figures("E [MPa]"), Localiser.Figures("G [MPa]"),
                m.Figures("Weight [kN/m³]", "Peso [kN/m³]"),
                Localiser.Figures("α [10⁻⁶/°C]"), m.Words("Set by the designer", "Assegnati dal progettista"),
            ],
            used.Select(material => new RichText[]
            {
                material.Key, Kind(material.Value, m), m.Number(material.Value.E), m.Number(material.Value.G),
                m.Number(material.Value.Weight),
                m.Number(material.Value.Alpha * 1e6), design.Materials.Find(material.Key) is { } own ? Overrides(own, m) : "",
            }));
        var graded = used.Where(material => material.Value is not Ungraded).GroupBy(material => material.Value).ToList();
        foreach (var material in graded.Take(MaterialsWorked))
        {
            var ids = material.Select(named => named.Key).Where(id => id != material.Key.Name).ToList();
            var title = RichText.Strong(Kind(material.Key, m)).In(PageStyle.Accent)
                + RichText.Muted(ids.Count == 0 ? "" : $"  ·  {string.Join(", ", ids)}");
            m.Add(
                new HandCalculation(
                    title, Clauses(material.Key, design.Code, m), WorkedLines.Of(DesignValues.Of(design, material.Key), m), null));
        }
        if (graded.Count > MaterialsWorked)
            m.Note(
                "The design values of the other materials follow by the same formulas.",
                "I valori di progetto degli altri materiali si ottengono con le stesse formule.");
        m.Table(m["Bolts", "Bulloni"],
            [
                m.Words("Bolt", "Bullone"), m.Words("Class", "Classe"), Localiser.Figures("f_tb [MPa]"), Localiser.Figures("A_res [mm²]"),
                m.Figures("Hole [mm]", "Foro [mm]"),
            ],
            design.Connections.Values.OfType<Bolted>()
                .Select(joint => (Size: Bolts.FindSize(joint.Bolt)!, Class: Bolts.FindClass(joint.Class)!)).Distinct()
                .Select(bolt =>
                    new RichText[]
                    {
                        bolt.Size.Name, bolt.Class.Name, m.Number(bolt.Class.Ftb), m.Number(bolt.Size.Area), m.Number(bolt.Size.Hole),
                    }));
    }

    private static string Kind(MaterialProperties material, Localiser t) => material switch
    {
        ConcreteGrade => $"{t["Concrete", "Calcestruzzo"]} {material.Name}",
        RebarGrade => $"{t["Reinforcing steel", "Acciaio per armature"]} {material.Name}",
        SteelGrade => $"{t["Structural steel", "Acciaio da carpenteria"]} {material.Name}",
        _ => t["No grade: analysed, not checked", "Senza classe: solo analisi, nessuna verifica"],
    };

    private static string Clauses(MaterialProperties material, Code code, Localiser t) => t[Terms.Of(code)] + material switch
    {
        ConcreteGrade => " §4.1.2.1, §11.2.10",
        RebarGrade => " §4.1.2.1, §11.3.2",
        _ => " §4.2.4.1.1, §11.3.4",
    };

    private static RichText Overrides(Material own, Localiser t)
    {
        (string Name, double? Value)[] strengths = [("f_ck", own.Fck), ("f_yk", own.Fyk), ("f_tk", own.Ftk)];
        (string Name, double? Value)[] constants = [("E", own.E), ("G", own.G), (t["weight", "peso"], own.Weight), ("α", own.Alpha)];
        return RichText.WithSymbols(string.Join("; ", constants.Where(given => given.Value is not null).Select(given => given.Name)
            .Concat(
                strengths.Where(given => given.Value is not null).Select(given => $"{given.Name} = {t.Exact(given.Value!.Value)} MPa"))));
    }
}
