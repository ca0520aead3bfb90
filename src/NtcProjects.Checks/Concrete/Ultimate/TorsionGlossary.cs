using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>The quantities of torsion in concrete.</summary>
internal static class TorsionGlossary
{
    public static readonly Notation BarTensionResistance = new(
        "N_Rd", Unit.KN, "resistance of the bars", "resistenza delle barre longitudinali");
    public static readonly Notation DesignTorque = new("T_Ed", Unit.KNm, "design torque", "momento torcente di progetto");
    public static readonly Notation NegligibleTorque = new(
        "T_0", Unit.KNm, "the section has no truss for torsion; a quarter of the cracking torque needs none",
        "la sezione non ha un traliccio per la torsione; un quarto del momento di fessurazione non ne richiede");
    public static readonly Notation BarsAlongMidLine = new(
        "a_l", Unit.Mm2PerM, "longitudinal bars along the mid-line", "barre longitudinali lungo la linea media");
    public static readonly Notation TorsionStrutCot = new("cot θ", Unit.None, "strut angle", "inclinazione dei puntoni", "cotTheta");
    public static readonly Notation StrutTorqueResistance = new(
        "T_Rcd", Unit.KNm, "resistance of the struts", "resistenza dei puntoni", "TRcd");
    public static readonly Notation StirrupTorqueResistance = new(
        "T_Rsd", Unit.KNm, "resistance of the stirrups", "resistenza delle staffe", "TRsd");
    public static readonly Notation BarTorqueResistance = new(
        "T_Rld", Unit.KNm, "resistance of the bars", "resistenza delle barre longitudinali", "TRld");
    public static readonly Notation TorqueResistance = new("T_Rd", Unit.KNm, "resistance to torsion", "resistenza a torsione");
    public static readonly Notation CommonStrutCot = new(
        "cot θ", Unit.None, "one strut angle for both, the most favourable",
        "un'unica inclinazione dei puntoni, la più favorevole", "cotTheta");
    public static readonly Notation StrutsInTorsion = new("T_Rcd", Unit.KNm, "struts in torsion", "puntoni a torsione");
    public static readonly Notation StirrupsInTorsion = new("T_Rsd", Unit.KNm, "stirrups in torsion", "staffe a torsione");
    public static readonly Notation DesignShearZ = new("V_z,Ed", Unit.KN, "design shear", "taglio di progetto");
    public static readonly Notation DesignShearY = new("V_y,Ed", Unit.KN, "design shear", "taglio di progetto");
    public static readonly Notation StrutsInShearZ = new("V_z,Rcd", Unit.KN, "struts in shear", "puntoni a taglio");
    public static readonly Notation StrutsInShearY = new("V_y,Rcd", Unit.KN, "struts in shear", "puntoni a taglio");
    public static readonly Notation StirrupsInShearZ = new("V_z,Rsd", Unit.KN, "stirrups in shear", "staffe a taglio");
    public static readonly Notation StirrupsInShearY = new("V_y,Rsd", Unit.KN, "stirrups in shear", "staffe a taglio");
    public static readonly Notation StrutUse = new("η_c", Unit.None, "use of the struts", "impegno dei puntoni", "struts");
    public static readonly Notation StirrupUse = new(
        "η_s", Unit.None, "use of the most loaded leg", "impegno del braccio più sollecitato", "stirrups");
    public static readonly Notation CrackingTorque = new("T_Rd,c", Unit.KNm, "cracking torque", "momento torcente di fessurazione");
    public static readonly Notation ConcreteShearZ = new("V_z,Rd,c", Unit.KN, "resistance without stirrups", "resistenza senza staffe");
    public static readonly Notation ConcreteShearY = new("V_y,Rd,c", Unit.KN, "resistance without stirrups", "resistenza senza staffe");
    public static readonly Notation UncrackedUse = new(
        "η", Unit.None, "the concrete alone carries both", "il solo calcestruzzo porta entrambi");
    public static readonly Notation SteepestStrutCot = new(
        "cot θ", Unit.None, "steepest struts that the stirrups allow", "puntoni più ripidi consentiti dalle staffe", "cotTheta");
    public static readonly Notation TorsionTension = new(
        "N_T", Unit.KN, "tension from torsion, added to the axial force",
        "trazione dovuta alla torsione, sommata allo sforzo normale", "NT");
    public static readonly Notation TubeWall = new("t", Unit.Mm, "wall of the resisting tube", "spessore del profilo resistente");
    public static readonly Notation MidLineArea = new("A", Unit.Mm2, "area within its mid-line", "area racchiusa dalla sua linea media");
    public static readonly Notation MidLineLength = new("u_m", Unit.Mm, "length of its mid-line", "lunghezza della sua linea media");
    public static readonly Notation StirrupLeg = new(
        "a_s", Unit.Mm2PerM, "one leg of the stirrups, A_s/s", "un braccio delle staffe, A_s/s");
    public static readonly Notation WeakFaceResistance = new(
        "N_Rd", Unit.KN, "tension along the tube's axis at which the lighter face gives way",
        "trazione sull'asse del profilo resistente a cui cede il lembo meno armato");
}
