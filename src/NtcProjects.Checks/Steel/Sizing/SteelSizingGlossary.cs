using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Steel.Sizing;

/// <summary>The quantities of the sizing of steel sections.</summary>
internal static class SteelSizingGlossary
{
    public static readonly Notation GreatestAxialForce = new("N_Ed", Unit.KN, "Greatest axial force", "Sforzo normale massimo");
    public static readonly Notation AreaNeeded = new(
        "A_req", Unit.Mm2, "Area needed for it alone", "Area necessaria per il solo sforzo normale", "A");
    public static readonly Notation GreatestShear = new("V_z,Ed", Unit.KN, "Greatest shear force", "Taglio massimo");
    public static readonly Notation ShearAreaNeeded = new("A_v,req", Unit.Mm2, "Shear area needed", "Area a taglio necessaria", "Av");
    public static readonly Notation GreatestMomentY = new("M_y,Ed", Unit.KNm, "Greatest bending moment", "Momento flettente massimo");
    public static readonly Notation ModulusNeeded = new(
        "W_req", Unit.Mm3, "Modulus needed for it alone", "Modulo di resistenza necessario per il solo momento", "W");
    public static readonly Notation GreatestMomentZ = new("M_z,Ed", Unit.KNm, "Greatest moment about z", "Momento massimo attorno a z");
    public static readonly Notation ModulusNeededZ = new(
        "W_z,req", Unit.Mm3, "Modulus needed about z", "Modulo di resistenza necessario attorno a z", "Wz");
    public static readonly Notation DeflectionRatio = new(
        "δ/δ_lim", Unit.None, "Deflection over its limit, as it stands", "Rapporto attuale tra freccia e limite");
    public static readonly Notation InertiaNeeded = new("J_req", Unit.Mm4, "Second moment needed", "Momento d'inerzia necessario", "Iy");
    public static readonly Notation WebDepth = new("h_w", Unit.Mm, "Depth of the web", "Altezza dell'anima");
    public static readonly Notation PlasticFlangeWidth = new(
        "b_req", Unit.Mm, "Flange width that gives it as a plastic modulus", "Larghezza delle ali che lo dà come modulo plastico", "b");
    public static readonly Notation ElasticFlangeWidth = new(
        "b_req", Unit.Mm, "Flange width that gives it as an elastic modulus", "Larghezza delle ali che lo dà come modulo elastico", "b");
}
