using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Steel;

/// <summary>The quantities of a steel member's deflection.</summary>
internal static class SteelDeflectionGlossary
{
    public static readonly Notation VariableDeflection = new(
        "δ_2", Unit.Mm, "Deflection under the variable loads", "Freccia per i carichi variabili");
    public static readonly Notation TotalDeflection = new(
        "δ_max", Unit.Mm, "Deflection under all the loads, with no camber", "Freccia totale, senza monta");
    public static readonly Notation TwiceOverhang = new("L", Unit.M, "Twice the overhang", "Doppio dello sbalzo", "L");
    public static readonly Notation SpanLength = new("L", Unit.M, "Span", "Luce", "L");
    public static readonly Notation OwnSpanRatio = new("k", Unit.None, "The member's own limit", "Limite assegnato all'asta", "limit");
    public static readonly Notation FloorSpanRatio = new(
        "k", Unit.None, "The code's limit for floors", "Limite di norma per i solai", "limit");
    public static readonly Notation DeflectionLimit = new("δ_lim", Unit.Mm, "Greatest deflection allowed", "Freccia limite");
}
