using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Concrete.Service;

/// <summary>The quantities of a concrete member's deflection.</summary>
internal static class ConcreteDeflectionGlossary
{
    public static readonly Notation CantileverSagLimit = new(
        "f_lim", Unit.Mm, "limit, on twice the overhang", "limite, sul doppio dello sbalzo");
    public static readonly Notation SagLimit = new("f_lim", Unit.Mm, "limit", "limite");
    public static readonly Notation ElasticSagZ = new("f_0", Unit.Mm, "elastic deflection along z", "freccia elastica lungo z", "elastic");
    public static readonly Notation ElasticSagY = new("f_0", Unit.Mm, "elastic deflection along y", "freccia elastica lungo y", "elastic");
    public static readonly Notation AnalysisInertia = new("I_0", Unit.Mm4, "inertia used in the analysis", "inerzia usata nell'analisi");
    public static readonly Notation CreepCoefficient = new("φ", Unit.None, "creep coefficient", "coefficiente di viscosità");
    public static readonly Notation EquivalentInertia = new(
        "I_eq", Unit.Mm4, "equivalent inertia: ζ/I_II + (1 − ζ)/I_I, averaged along the span by virtual work",
        "inerzia equivalente: ζ/I_II + (1 − ζ)/I_I, mediata lungo la campata con i lavori virtuali");
    public static readonly Notation LongTermSag = new("f", Unit.Mm, "long-term deflection", "freccia a lungo termine");
    public static readonly Notation VariableSag = new(
        "f", Unit.Mm, "deflection under the variable loads", "freccia per i carichi variabili");
    public static readonly Notation OverhangCracking = new(
        "Δf_c", Unit.Mm, "what the overhang's real curvatures add, by virtual work",
        "incremento dovuto alle curvature reali dello sbalzo, con i lavori virtuali");
    public static readonly Notation RootCracking = new(
        "Δf_r", Unit.Mm, "what the cracking behind the root adds", "incremento dovuto alla fessurazione dietro l'incastro");
    public static readonly Notation UncrackedTension = new(
        "σ_t", Unit.MPa, "tension of the whole section, where M is greatest", "trazione della sezione integra, dove M è massimo");
    public static readonly Notation CrackedShare = new(
        "ζ", Unit.None, "share of the cracked state there", "quota dello stato fessurato in quel punto");
    public static readonly Notation SagModularRatio = new("n", Unit.None, "modular ratio", "coefficiente di omogeneizzazione");
    public static readonly Notation UncrackedInertia = new(
        "I_I", Unit.Mm4, "inertia of the whole section with its bars", "inerzia della sezione integra omogeneizzata");
    public static readonly Notation CrackedInertia = new(
        "I_II", Unit.Mm4, "inertia of the cracked section", "inerzia della sezione fessurata");
}
