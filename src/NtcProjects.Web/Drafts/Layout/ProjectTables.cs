using NtcProjects.Model;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Wording;
using NtcProjects.Reports.Words;
using NtcProjects.Web.Drafts.Grids;
using static NtcProjects.Web.Drafts.Grids.GridColumn;

namespace NtcProjects.Web.Drafts.Layout;

internal static class ProjectTables
{
    public static GridTable Project { get; } = new("project", "", new("Project", "Progetto"), typeof(Design),
    [
        Text("name", "Project name", "Nome del progetto"),
        Choice<Code>("code", "Code", "Normativa", Terms.Of),
        Number("settings/sway", "Sway limit", "Limite di spostamento laterale", "h/…").Means(
            "For each storey, in service. Empty: for steel, 150 with one storey and 300 with more.",
            "Per ogni piano, in esercizio. Vuoto: per l'acciaio, 150 con un piano e 300 con più piani."),
        .. Grouped("Concrete", "Calcestruzzo",
            Choice<ConcreteLaw>("settings/concreteLaw", "Stress-strain law", "Legame costitutivo", Terms.Of),
            Choice<DuctilityClass>("settings/ductilityClass", "Ductility class", "Classe di duttilità", Ductility)
                .Means("A or B turns on the seismic detailing rules.", "A o B attiva le regole sismiche sui dettagli costruttivi."),
            CommonColumns.Exposure("settings/exposure").Means("A section may have its own.", "Una sezione può averne una propria."),
            Number("settings/modularRatio", "Modular ratio n", "Omogeneizzazione n")
                .Means("For service stresses. Empty: 15.", "Per le tensioni di esercizio. Vuoto: 15."),
            Number("settings/creep", "Creep coefficient φ", "Coefficiente di viscosità φ")
                .Means("For long-term deflection and second-order effects. Empty: 2.5.",
                    "Per frecce a lungo termine e secondo ordine. Vuoto: 2,5."),
            Number("settings/curvatureDuctility", "Curvature ductility μφ", "Duttilità di curvatura μφ").Means(
                "Asked of columns' critical zones. Empty: by the ductility class.",
                "Richiesta alle zone critiche dei pilastri. Vuoto: secondo la classe di duttilità.")),
        .. BuildingTables.SiteColumns,
    ]);

    public static GridTable Materials { get; } =
        new("materials", "materials/{id}", new("Own materials", "Materiali personalizzati"), typeof(Material),
    [
        Id(),
        Text("grade", "Grade", "Classe").Means(
            "With none, it is analysed but cannot be checked.",
            "Senza classe viene analizzato, ma non è verificabile.") with { Options = CellOption.Of(Grades.Names) },
        Symbol("E", "E", "MPa", "Elastic modulus.", "Modulo elastico."),
        Symbol("G", "G", "MPa", "Shear modulus.", "Modulo di taglio."),
        Number("weight", "Weight", "Peso", "kN/m³"),
        Symbol("alpha", "α", "1/°C", "Thermal expansion.", "Dilatazione termica."),
        Symbol("fck", "fck", "MPa", "A concrete's cylinder strength.", "Resistenza cilindrica del calcestruzzo."),
        Symbol("fyk", "fyk", "MPa", "A steel's yield strength.", "Tensione di snervamento dell'acciaio."),
        Symbol("ftk", "ftk", "MPa", "A steel's tensile strength.", "Tensione di rottura dell'acciaio."),
    ])
        {
            Defines = IdKind.Material,
            Hint = new(
            "Grades such as C25/30, B450C and S275 need no row. Add one to change a grade's values, or for another material.",
            "Classi come C25/30, B450C e S275 non richiedono una riga. Aggiungine una per cambiarne i valori, o per un altro materiale."),
        };

    public static GridTable StructureOmissions { get; } = Omissions(
        "structure-omissions", "structures/{structure}/omissions/{id}", new("Left out of the structure", "Omesso dalla struttura"),
        CommonColumns.Structure);

    public static GridTable CheckOmissions { get; } = Omissions(
        "check-omissions", "sectionChecks/{check}/omissions/{id}", new("Left out of section checks", "Omesso dalle verifiche di sezione"),
        Reference("check", IdKind.Check, "Section check", "Verifica"));

    private static GridTable Omissions(string name, string path, Phrase title, GridColumn owner) => new(name, path, title, typeof(Omission),
        [owner, Flag("accepted", "Accepted", "Accettata"), Id(), Number("count", "Count", "Numero"), Text("what", "What", "Che cosa")])
    {
        IsExtra = true,
        Hint = new(
            "An import could not carry these over, and they bear on the forces. Nothing under them passes until you accept them.",
            "Non sono state importate, e influiscono sulle sollecitazioni. Finché non le accetti, nulla risulta verificato."),
    };

    private static Phrase Ductility(DuctilityClass ductility) =>
        ductility == DuctilityClass.None ? new("none", "nessuna") : new($"CD \"{ductility}\"", $"CD \"{ductility}\"");
}
