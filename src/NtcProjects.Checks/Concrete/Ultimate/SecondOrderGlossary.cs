using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>The quantities of slender concrete members.</summary>
internal static class SecondOrderGlossary
{
    public static readonly Notation GyrationRadiusY = new("i", Unit.Mm, "radius of gyration about y", "raggio d'inerzia attorno a y");
    public static readonly Notation GyrationRadiusZ = new("i", Unit.Mm, "radius of gyration about z", "raggio d'inerzia attorno a z");
    public static readonly Notation MemberSlenderness = new("λ", Unit.None, "slenderness", "snellezza", "lambda");
    public static readonly Notation RelativeCompression = new("ν", Unit.None, "relative compression", "sforzo normale adimensionale");
    public static readonly Notation EndMomentFactor = new("C", Unit.None, "effect of the end moments", "effetto dei momenti di estremità");
    public static readonly Notation SlendernessLimit = new(
        "λ_lim", Unit.None, "second-order effects may be neglected up to this",
        "fino a questa snellezza si trascurano gli effetti del secondo ordine", "lambdaLimit");
    public static readonly Notation DesignModulus = new("E_cd", Unit.MPa, "design modulus", "modulo di progetto");
    public static readonly Notation NominalCriticalLoad = new(
        "N_cr", Unit.KN, "critical load, with cracking and creep", "carico critico, con fessurazione e viscosità", "Ncr");
    public static readonly Notation FirstOrderMoment = new(
        "M_0", Unit.KNm, "greatest first-order moment", "momento massimo del primo ordine");
    public static readonly Notation InitialBow = new("e_0", Unit.Mm, "initial bow", "difetto di rettilineità");
    public static readonly Notation RaisedBow = new(
        "e_0", Unit.Mm, "raised to give the least eccentricity", "aumentato fino a dare l'eccentricità minima");
    public static readonly Notation AddedMomentY = new(
        "ΔM_y", Unit.KNm, "added on the unfavourable side", "si somma nel verso sfavorevole");
    public static readonly Notation AddedMomentZ = new(
        "ΔM_z", Unit.KNm, "added on the unfavourable side", "si somma nel verso sfavorevole");
    public static readonly Notation SecondOrderMomentY = new(
        "M_y", Unit.KNm, "moment at this section, second-order effects included",
        "momento in questa sezione, con gli effetti del secondo ordine");
    public static readonly Notation SecondOrderMomentZ = new(
        "M_z", Unit.KNm, "moment at this section, second-order effects included",
        "momento in questa sezione, con gli effetti del secondo ordine");
    public static readonly Notation GrowthHere = new(
        "M_II", Unit.KNm, "what the member's deflection adds here: each buckling mode's part of the diagram, times N/(N_i − N)",
        "incremento dovuto qui all'inflessione: la quota del diagramma in ogni modo di instabilità, per N/(N_i − N)");
    public static readonly Notation BowHere =
        new("s", Unit.None, "share of the bow at this section", "quota del difetto in questa sezione");
    public static readonly Notation Fullness = new(
        "β", Unit.None, "for the diagram's shape, up to 4/π for a uniform moment",
        "per la forma del diagramma, fino a 4/π a momento uniforme");
}
