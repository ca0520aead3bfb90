using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Concrete.Service;

/// <summary>The quantities of service stresses and cracks.</summary>
internal static class ServiceGlossary
{
    public static readonly Notation CrackBarStress = new(
        "σ_s", Unit.MPa, "stress of the most stretched bar", "tensione della barra più tesa", "sigmaS");
    public static readonly Notation EffectiveTensionDepth = new(
        "h_c,ef", Unit.Mm, "depth of the concrete that works with the bars", "altezza del calcestruzzo teso efficace");
    public static readonly Notation EffectiveSteelRatio = new("ρ_eff", Unit.None, "ratio of steel in it", "suo rapporto di armatura");
    public static readonly Notation RatioOfModuli = new("α_e", Unit.None, "ratio of the moduli", "rapporto tra i moduli");
    public static readonly Notation MeanBarStrain = new(
        "ε_sm", Unit.PerMille, "mean strain of the bars", "deformazione media delle barre", "epsSm");
    public static readonly Notation CharacteristicCrackWidth = new(
        "w_k", Unit.Mm, "characteristic crack width", "apertura caratteristica delle fessure");
    public static readonly Notation BarCover = new("c", Unit.Mm, "cover of the bars", "copriferro delle barre");
    public static readonly Notation EquivalentDiameter = new("φ", Unit.Mm, "their equivalent diameter", "loro diametro equivalente");
    public static readonly Notation WideBarSpacing = new(
        "s", Unit.Mm, "the bars are more than 5·(c + φ/2) apart", "le barre distano più di 5·(c + φ/2)");
    public static readonly Notation MeanCrackSpacing = new(
        "Δ_sm", Unit.Mm, "mean spacing of the cracks", "distanza media tra le fessure", "spacing");
    public static readonly Notation BareFaceStrain = new(
        "ε", Unit.PerMille, "strain of the cracked face, which has no bars", "deformazione del lembo fessurato, privo di barre");
    public static readonly Notation ServiceMomentY = new("M_y", Unit.KNm, "moment about y", "momento attorno a y");
    public static readonly Notation ServiceMomentZ = new("M_z", Unit.KNm, "moment about z", "momento attorno a z");
    public static readonly Notation ModularRatio = new(
        "n", Unit.None, "modular ratio; the concrete takes no tension",
        "coefficiente di omogeneizzazione; il calcestruzzo non reagisce a trazione");
    public static readonly Notation ServiceNeutralAxis = new("x", Unit.Mm, "depth of the neutral axis", "profondità dell'asse neutro", "x");
    public static readonly Notation ReactingInertia = new(
        "I_n", Unit.Mm4, "inertia of the reacting section about that axis", "inerzia della sezione reagente attorno a quell'asse");
    public static readonly Notation MomentAboutNeutralAxis = new(
        "M_n", Unit.KNm, "moment of the forces about that axis", "momento delle sollecitazioni attorno a quell'asse");
    public static readonly Notation ConcreteServiceStress = new("σ_c", Unit.MPa, "greatest compression", "compressione massima");
    public static readonly Notation CharacteristicConcreteLimit = new(
        "σ_c,lim", Unit.MPa, "limit in the characteristic combination", "limite in combinazione caratteristica");
    public static readonly Notation QuasiPermanentConcreteLimit = new(
        "σ_c,lim", Unit.MPa, "limit in the quasi-permanent combination", "limite in combinazione quasi permanente");
    public static readonly Notation BarServiceStress = new(
        "σ_s", Unit.MPa, "greatest stress in a bar, of either sign", "tensione massima in una barra, di trazione o di compressione");
    public static readonly Notation BarStressLimit = new(
        "σ_s,lim", Unit.MPa, "limit in the characteristic combination", "limite in combinazione caratteristica");
    public static readonly Notation FrequentCrackLimit = new(
        "w_lim", Unit.Mm, "limit for {0} in the frequent combination", "limite per {0} in combinazione frequente");
    public static readonly Notation QuasiPermanentCrackLimit = new(
        "w_lim", Unit.Mm, "limit for {0} in the quasi-permanent combination", "limite per {0} in combinazione quasi permanente");
}
