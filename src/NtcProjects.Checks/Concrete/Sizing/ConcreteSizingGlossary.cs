using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Concrete.Sizing;

/// <summary>The quantities of the sizing of reinforcement.</summary>
internal static class ConcreteSizingGlossary
{
    public static readonly Notation TopSteelNeeded = new(
        "A_s,sup", Unit.Mm2, "needed on top, in all combinations", "necessaria sopra, in tutte le combinazioni", "asTop");
    public static readonly Notation BottomSteelNeeded = new("A_s,inf", Unit.Mm2, "needed at the bottom", "necessaria sotto", "asBottom");
    public static readonly Notation MomentAboutTensionSteel = new(
        "M_s", Unit.KNm, "moment about the tension steel", "momento rispetto all'armatura tesa");
    public static readonly Notation OtherFaceTensionSteel = new(
        "A′_s", Unit.Mm2, "all is in tension: steel of the other face", "sezione tutta tesa: armatura dell'altro lembo", "asCompression");
    public static readonly Notation DuctileStrain = new(
        "ε_s", Unit.PerMille, "strain for the ductility wanted", "deformazione per la duttilità voluta");
    public static readonly Notation LimitNeutralAxis = new(
        "x_lim", Unit.Mm, "deepest neutral axis allowed", "asse neutro limite", "xLimit");
    public static readonly Notation LimitMoment = new(
        "M_lim", Unit.KNm, "moment carried with tension steel alone", "momento portato con la sola armatura tesa", "mLimit");
    public static readonly Notation BalancingNeutralAxis = new(
        "x", Unit.Mm, "neutral axis at which C·(d − a) equals the moment", "asse neutro per cui C·(d − a) eguaglia il momento", "x");
    public static readonly Notation NoCompressionSteel = new(
        "A′_s", Unit.Mm2, "no compression steel is needed", "non serve armatura compressa", "asCompression");
    public static readonly Notation RemainingMoment = new(
        "ΔM", Unit.KNm, "the rest goes to a couple of steel", "il resto va a una coppia di armature");
    public static readonly Notation CompressionSteelStress = new(
        "σ′_s", Unit.MPa, "stress of the compression steel", "tensione dell'armatura compressa");
    public static readonly Notation CompressionSteelNeeded = new(
        "A′_s", Unit.Mm2, "compression steel needed", "armatura compressa necessaria", "asCompression");
    public static readonly Notation TensionSteelNeeded = new(
        "A_s", Unit.Mm2, "tension steel needed", "armatura tesa necessaria", "asTension");
    public static readonly Notation LimitRelativeDepth = new(
        "ξ_lim", Unit.None, "relative depth at the limit", "asse neutro adimensionale al limite");
    public static readonly Notation LimitMechanicalRatio = new(
        "ω_lim", Unit.None, "mechanical ratio at the limit", "rapporto meccanico al limite");
    public static readonly Notation LimitReducedMoment = new(
        "m_lim", Unit.None, "reduced moment at the limit", "momento ridotto al limite");
    public static readonly Notation ResultantDepth = new("a", Unit.Mm, "depth of its resultant", "profondità della sua risultante");
    public static readonly Notation StirrupPitchNeeded = new(
        "s", Unit.Mm, "spacing that this asks of φ{0} stirrups", "passo che ne risulta con staffe φ{0}");
    public static readonly Notation StirrupsNeeded = new("A_st", Unit.Mm2PerM, "stirrups needed", "staffe necessarie");
    public static readonly Notation FlattestStrutCot = new(
        "cot θ", Unit.None, "flattest struts that the concrete allows", "puntoni meno inclinati consentiti dal calcestruzzo");
    public static readonly Notation TrussStirrupsNeeded = new(
        "A_sw/s", Unit.Mm2PerM, "stirrups that the truss needs", "staffe richieste dal traliccio");
    public static readonly Notation TotalSteelNeeded = new(
        "A_s,tot", Unit.Mm2, "steel needed in all", "armatura complessiva necessaria", "asTotal");
    public static readonly Notation SteelOnEachFace = new(
        "A_s", Unit.Mm2, "on each of two opposite faces", "su ciascuno di due lembi opposti", "asTension");
}
