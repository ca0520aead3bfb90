using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Sway;

/// <summary>The quantities of a column's sway in service.</summary>
internal static class SwayGlossary
{
    public static readonly Notation Movement = new(
        "δ", Unit.Mm, "Sway along {0}, between nodes {1}", "Spostamento laterale lungo {0}, tra i nodi {1}");
    public static readonly Notation Height = new("h", Unit.M, "Height between those nodes", "Altezza tra tali nodi", "h");
    public static readonly Notation GivenRatio =
        new("k", Unit.None, "The sway limit, as given", "Limite di spostamento, assegnato", "limit");
    public static readonly Notation GivenBuildingRatio = new(
        "k", Unit.None, "For the whole height, 5/3 of the given limit", "Per l'intera altezza, 5/3 del limite assegnato", "limit");
    public static readonly Notation ShedRatio = new(
        "k", Unit.None, "Limit for a single-storey industrial building with no crane; for any other single storey, set sway to 300",
        "Limite per un edificio industriale monopiano senza carroponte; per gli altri edifici monopiano indicare sway pari a 300", "limit");
    public static readonly Notation StoreyRatio = new(
        "k", Unit.None, "Limit for one storey of several", "Limite per un piano di un edificio multipiano", "limit");
    public static readonly Notation BuildingRatio = new(
        "k", Unit.None, "Limit for the whole height of several storeys", "Limite per l'intera altezza di un edificio multipiano", "limit");
    public static readonly Notation Limit = new("δ_lim", Unit.Mm, "Greatest sway allowed", "Spostamento laterale limite");
}
