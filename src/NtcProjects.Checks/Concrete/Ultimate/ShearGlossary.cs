using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>The quantities of shear in concrete.</summary>
internal static class ShearGlossary
{
    public static readonly Notation ResistingShear = new("V_Rd", Unit.KN, "shear resistance", "resistenza a taglio");
    public static readonly Notation ResistingShearY = new(
        "V_y,Rd", Unit.KN, "shear resistance along y alone", "resistenza al solo taglio lungo y");
    public static readonly Notation ResistingShearZ = new(
        "V_z,Rd", Unit.KN, "shear resistance along z alone", "resistenza al solo taglio lungo z");
    public static readonly Notation BiaxialShearUse = new("η", Unit.None, "both at once", "i due tagli insieme");
    public static readonly Notation CircleWebWidth = new(
        "b_w", Unit.Mm, "mean width of the circle over the depth d", "larghezza media del cerchio sull'altezza d");
    public static readonly Notation WebWidth = new("b_w", Unit.Mm, "least width of the web", "larghezza minima dell'anima");
    public static readonly Notation MeanCompression = new("σ_cp", Unit.MPa, "mean compression", "tensione media di compressione");
    public static readonly Notation SizeFactor = new("k", Unit.None, "size factor", "fattore di scala");
    public static readonly Notation LongitudinalRatio = new("ρ_l", Unit.None, "ratio of tension steel", "rapporto di armatura tesa");
    public static readonly Notation ConcreteShearStress = new(
        "v_c", Unit.MPa, "shear stress carried by the concrete", "tensione tangenziale portata dal calcestruzzo");
    public static readonly Notation NoConcreteShear = new(
        "V_Rd,c", Unit.KN, "under significant tension the concrete carries no shear",
        "con trazione significativa il calcestruzzo non porta taglio", "VRdc");
    public static readonly Notation ConcreteShearResistance = new(
        "V_Rd,c", Unit.KN, "resistance without stirrups", "resistenza senza staffe", "VRdc");
    public static readonly Notation BestStrutCot = new(
        "cot θ", Unit.None, "strut angle that gives the most resistance",
        "inclinazione dei puntoni che dà la resistenza massima", "cotTheta");
    public static readonly Notation StirrupShearResistance = new(
        "V_Rsd", Unit.KN, "resistance of the stirrups", "resistenza delle staffe", "VRsd");
    public static readonly Notation StrutShearResistance = new(
        "V_Rcd", Unit.KN, "resistance of the struts", "resistenza dei puntoni", "VRcd");
    public static readonly Notation CrossingStirrups = new(
        "A_sw/s", Unit.Mm2PerM, "stirrups that cross the crack", "staffe che attraversano la fessura");
    public static readonly Notation StrutCompressionFactor = new(
        "α_c", Unit.None, "effect of compression on the struts", "effetto della compressione sui puntoni", "alphaC");
}
