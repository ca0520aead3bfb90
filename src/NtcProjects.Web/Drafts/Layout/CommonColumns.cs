using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Materials;
using NtcProjects.Reports.Words;
using NtcProjects.Web.Drafts.Grids;
using static NtcProjects.Web.Drafts.Grids.GridColumn;
using Role = NtcProjects.Model.Structures.Role;

namespace NtcProjects.Web.Drafts.Layout;

/// <summary>Columns that several tables have.</summary>
internal static class CommonColumns
{
    public static GridColumn Structure { get; } = Reference("structure", IdKind.Structure, "Structure", "Struttura");

    public static GridColumn Section { get; } = Reference("section", IdKind.Section, "Section", "Sezione");

    public static GridColumn Role { get; } = Choice<Role>("role", "Role", "Ruolo", Terms.Of);

    public static GridColumn LimitState { get; } = Choice<LimitState>("type", "Limit state", "Stato limite", Terms.Of);

    public static GridColumn Material<TGrade>(string key = "material", string en = "Material", string it = "Materiale") =>
        Reference(key, IdKind.Material, en, it) with { Options = CellOption.Of(Grades.Names.Where(name => Grades.Find(name) is TGrade)) };

    public static GridColumn Exposure(string key) =>
        Choice<Exposure>(key, "Exposure", "Esposizione", exposure => new(exposure.Keyword(), exposure.Keyword()));

    /// <param name="absent">What a length that is not given means.</param>
    public static IEnumerable<GridColumn> Buckling((string En, string It) absent) => Grouped("Buckling", "Instabilità",
        Length("buckling/ly", "Ly", "Buckling length about y", "Lunghezza libera attorno a y", absent),
        Length("buckling/lz", "Lz", "Buckling length about z", "Lunghezza libera attorno a z", absent),
        Length("buckling/lt", "LT", "Lateral-torsional buckling length", "Lunghezza libera flesso-torsionale", absent),
        Symbol("buckling/c1", "C1", null,
            "Factor on a steel beam's critical moment. Empty: from its diagram.",
            "Fattore sul momento critico di una trave in acciaio. Vuoto: dal suo diagramma.").Extra,
        Flag("buckling/destabilising", "Destabilising", "Destabilizzante").Extra.Means(
            "The loads bear on the top flange and can move sideways with it.",
            "I carichi agiscono sull'ala superiore e possono sbandare con essa."));

    private static GridColumn Length(string key, string symbol, string en, string it, (string En, string It) absent) =>
        Symbol(key, symbol, "m", $"{en}; 0 if held. {absent.En}", $"{it}; 0 se impedita. {absent.It}").Extra;
}
