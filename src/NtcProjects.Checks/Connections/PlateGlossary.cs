using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Connections;

/// <summary>The quantities of a connection's plate and of the web that it joins.</summary>
internal static class PlateGlossary
{
    public static readonly Notation PlateWidth = new(
        "b_p", Unit.Mm, "Width of the plate, across x", "Larghezza della piastra, ortogonale a x");
    public static readonly Notation SectionMoment = new("M_s", Unit.KNm, "Moment at the worst section", "Momento nella sezione peggiore");
    public static readonly Notation GrossAxialResistance = new(
        "N_pl,Rd", Unit.KN, "Plastic axial resistance", "Resistenza plastica a sforzo normale", "NRd");
    public static readonly Notation GrossShearResistance = new("V_pl,Rd", Unit.KN, "Shear resistance", "Resistenza a taglio", "VRd");
    public static readonly Notation GrossMomentResistance = new("M_pl,Rd", Unit.KNm, "Plastic moment", "Momento plastico", "MRd");
    public static readonly Notation NormalUse = new(
        "η_σ", Unit.None, "Axial force and moment together", "Sforzo normale e momento insieme");
    public static readonly Notation SectionUse = new("η", Unit.None, "With the shear", "Con il taglio");
    public static readonly Notation HoleWidth = new("Σd_0", Unit.Mm, "Width lost to the holes", "Larghezza persa per i fori");
    public static readonly Notation NetAxialResistance = new("N_u,Rd", Unit.KN, "Resistance to fracture", "Resistenza a rottura", "NRd");
    public static readonly Notation NetShearResistance = new(
        "V_u,Rd", Unit.KN, "Shear resistance through the holes", "Resistenza a taglio in corrispondenza dei fori", "VRd");
    public static readonly Notation NetMomentResistance = new(
        "M_u,Rd", Unit.KNm, "Moment of resistance through the holes", "Momento resistente in corrispondenza dei fori", "MRd");
    public static readonly Notation TensionArea = new("A_nt", Unit.Mm2, "Net area in tension", "Area netta a trazione", "Ant");
    public static readonly Notation TearingArea = new("A_nv", Unit.Mm2, "Net area in shear", "Area netta a taglio", "Anv");
    public static readonly Notation TearingAlongX = new(
        "N_eff,Rd", Unit.KN, "Block torn out along x, by EN 1993-1-8 §3.10.2", "Blocco strappato lungo x, secondo EN 1993-1-8 §3.10.2");
    public static readonly Notation TearingAlongZ = new(
        "V_eff,Rd", Unit.KN, "Block torn out along z, by EN 1993-1-8 §3.10.2", "Blocco strappato lungo z, secondo EN 1993-1-8 §3.10.2");
    public static readonly Notation TearingUse = new("η", Unit.None, "Both directions together", "Le due direzioni insieme");
    public static readonly Notation BoltDepth = new(
        "h_b", Unit.Mm, "Depth that the bolts take, with their washers", "Altezza occupata dai bulloni, con le rosette");
    public static readonly Notation FlatDepth = new(
        "h_w", Unit.Mm, "Flat depth of the web or the leg", "Altezza del tratto piano dell'anima o dell'ala");
    public static readonly Notation MemberDepth = new("h", Unit.Mm, "Depth of the member", "Altezza dell'asta");
}
