using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Steel.Resistance;

/// <summary>The quantities of a steel section's resistance.</summary>
internal static class ResistanceGlossary
{
    public static readonly Notation CompressiveForce = new("N_Ed", Unit.KN, "Compression", "Compressione");
    public static readonly Notation AxialTensionResistance = new("N_pl,Rd", Unit.KN, "Axial resistance", "Resistenza a sforzo normale");
    public static readonly Notation AxialCompressionResistance = new("N_c,Rd", Unit.KN, "Axial resistance", "Resistenza a sforzo normale");
    public static readonly Notation BendingMoment = new("M_#,Ed", Unit.KNm, "Bending moment", "Momento flettente");
    public static readonly Notation BendingResistance = new("M_c,#,Rd", Unit.KNm, "Moment of resistance", "Momento resistente");
    public static readonly Notation DesignBimoment = new(
        "B_Ed", SteelUnits.KNm2, "Bimoment, at most, if warping is restrained", "Bimomento, al più, se l'ingobbamento è impedito");
    public static readonly Notation WarpingMoment = new(
        "M_w,Ed", Unit.KNm, "Moment about z that stresses the flanges as much", "Momento attorno a z che sollecita le ali in pari misura");
    public static readonly Notation NormalStress = new("σ", Unit.MPa, "Normal stress", "Tensione normale", "sigma");
    public static readonly Notation ShearStress = new("τ", Unit.MPa, "Shear stress", "Tensione tangenziale", "tau");
    public static readonly Notation TopStress = new(
        "σ_sup", Unit.MPa, "Normal stress at the top, tension positive", "Tensione normale al lembo superiore, positiva se di trazione");
    public static readonly Notation BottomStress = new(
        "σ_inf", Unit.MPa, "Normal stress at the bottom", "Tensione normale al lembo inferiore");
    public static readonly Notation EffectiveInertia = new(
        "J_eff,#", Unit.Mm4, "Second moment that gives it", "Momento d'inerzia corrispondente");
    public static readonly Notation ShearForceZ = new("V_z,Ed", Unit.KN, "Shear force", "Taglio");
    public static readonly Notation FilletThroat = new("a", Unit.Mm, "Throat of each fillet", "Altezza di gola di ciascun cordone");
    public static readonly Notation FilletStress = new("τ_∥", Unit.MPa, "Stress along the fillets", "Tensione parallela ai cordoni");
    public static readonly Notation FilletStressLimit = new(
        "f_w,1", Unit.MPa, "Limit on the overturned throat", "Limite sulla gola ribaltata");
    public static readonly Notation AxialForce = new("N_Ed", Unit.KN, "Axial force", "Sforzo normale");
    public static readonly Notation MomentY = new("M_y,Ed", Unit.KNm, "Bending moment", "Momento flettente");
    public static readonly Notation MomentZ = new("M_z,Ed", Unit.KNm, "Moment about z", "Momento attorno a z");
    public static readonly Notation MomentZWithWarping = new("M_z,tot", Unit.KNm, "Both together", "Somma dei due");
    public static readonly Notation PlasticAxialResistance = new(
        "N_pl,Rd", Unit.KN, "Plastic axial resistance", "Resistenza plastica a sforzo normale");
    public static readonly Notation AxialShare = new(
        "n", Unit.None, "Share of it taken by the axial force", "Quota impegnata dallo sforzo normale", "n");
    public static readonly Notation BiaxialInteraction = new("η", Unit.None, "Biaxial interaction", "Interazione biassiale");
    public static readonly Notation WebAreaShare = new(
        "a", Unit.None, "Share of the area outside the flanges", "Quota dell'area esterna alle ali");
    public static readonly Notation ShearForce = new("V_#,Ed", Unit.KN, "Shear force", "Taglio");
    public static readonly Notation StrengthBesideTorsion = new(
        "f_yd,T", Unit.MPa, "Strength that torsion leaves", "Resistenza residua in presenza di torsione");
    public static readonly Notation PlasticMoment = new("M_pl,#,Rd", Unit.KNm, "Plastic moment", "Momento plastico");
    public static readonly Notation MomentBesideAxial = new(
        "M_N,#,Rd", Unit.KNm, "Moment of resistance beside the axial force", "Momento resistente ridotto per lo sforzo normale");
    public static readonly Notation AreaInShear = new("A_v", Unit.Mm2, "Shear area", "Area resistente a taglio", "Av");
    public static readonly Notation PlasticShearResistance = new("V_c,Rd", Unit.KN, "Shear resistance", "Resistenza a taglio");
    public static readonly Notation ShearBesideTorsion = new(
        "V_c,Rd,red", Unit.KN, "What torsion leaves of it", "Resistenza ridotta per la torsione");
    public static readonly Notation DesignTorque = new("T_Ed", Unit.KNm, "Torque", "Momento torcente");
    public static readonly Notation TorqueOfOneBay = new(
        "T_Ed", Unit.KNm, "Torque about the shear centre, from the loads of one bay between restraints",
        "Momento torcente rispetto al centro di taglio, dai carichi di un campo tra i ritegni");
    public static readonly Notation TorqueAboutShearCentre = new(
        "T_Ed", Unit.KNm, "Torque about the shear centre, since the loads pass through the centroid",
        "Momento torcente rispetto al centro di taglio, poiché i carichi passano per il baricentro");
    public static readonly Notation UniformTorsionStress = new(
        "τ_t,Ed", Unit.MPa, "Stress of uniform torsion", "Tensione da torsione uniforme");
    public static readonly Notation ResultantShear = new("V_Ed", Unit.KN, "Resultant shear force", "Taglio risultante");
    public static readonly Notation ShearForceY = new("V_y,Ed", Unit.KN, "Shear force", "Taglio");
    public static readonly Notation FlangeShearStress = new(
        "τ_f", Unit.MPa, "Shear stress in the flange", "Tensione tangenziale nell'ala", "tauFlange");
    public static readonly Notation FilletFirstMoment = new(
        "S_r", Unit.Mm3, "First moment down to the fillets' end", "Momento statico fino al termine dei raccordi");
    public static readonly Notation JunctionShearStress = new(
        "τ_w", Unit.MPa, "In the web, at the flange", "Nell'anima, all'attacco con l'ala", "tauJunction");
    public static readonly Notation HalfSectionFirstMoment = new(
        "S_max", Unit.Mm3, "First moment of half the section", "Momento statico di metà sezione");
    public static readonly Notation CentroidShearStress = new(
        "τ_max", Unit.MPa, "In the web, at the centroid", "Nell'anima, sull'asse baricentrico", "tauMax");
    public static readonly Notation FlangeFirstMoment = new("S_f", Unit.Mm3, "First moment of one flange", "Momento statico di un'ala");
    public static readonly Notation TorsionalModulus = new("W_t", Unit.Mm3, "Torsional modulus", "Modulo di resistenza a torsione", "Wt");
    public static readonly Notation TorsionResistance = new(
        "T_Rd", Unit.KNm, "Resistance in uniform torsion", "Resistenza a torsione uniforme");
    public static readonly Notation SlenderWebRatio = new(
        "h_w/t_w", Unit.None, "Slenderness of the web, above 72ε", "Snellezza dell'anima, superiore a 72ε");
    public static readonly Notation CriticalShearStress = new(
        "τ_cr", Unit.MPa, "Elastic critical stress with no stiffeners", "Tensione critica elastica senza irrigidimenti");
    public static readonly Notation PanelBucklingCoefficient = new(
        "k_τ", Unit.None, "Buckling coefficient of a panel between stiffeners, which are taken as rigid",
        "Coefficiente di instabilità del pannello tra irrigidimenti, assunti rigidi");
    public static readonly Notation PanelSlenderness = new("λ_w", Unit.None, "Slenderness of the panel", "Snellezza del pannello");
    public static readonly Notation PanelReduction = new("χ_w", Unit.None, "Reduction factor", "Fattore di riduzione", "chiW");
    public static readonly Notation ShearBucklingResistance = new(
        "V_b,Rd", Unit.KN, "Resistance to shear buckling", "Resistenza all'instabilità per taglio");
    public static readonly Notation EffectiveFlangeArea = new("A_f", Unit.Mm2, "Effective area of the flanges", "Area efficace delle ali");
    public static readonly Notation FlangeModulus = new(
        "W_f", Unit.Mm3, "Modulus of the flanges alone", "Modulo di resistenza delle sole ali");
    public static readonly Notation WeakenedWebStress = new(
        "σ_Ed", Unit.MPa, "Normal stress with the web weakened", "Tensione normale con l'anima indebolita");
    public static readonly Notation SignedAxialForce = new(
        "N_Ed", Unit.KN, "Axial force, tension positive", "Sforzo normale, positivo se di trazione");
    public static readonly Notation ShearLoss = new(
        "ρ_#", Unit.None, "Strength that the shear area loses, the shear being over half its resistance",
        "Quota di resistenza persa dall'area di taglio, essendo il taglio oltre metà della sua resistenza", "rho");
    public static readonly Notation PanelShearLoss = new(
        "ρ", Unit.None, "Strength that the shear area loses, the shear being over half its resistance",
        "Quota di resistenza persa dall'area di taglio, essendo il taglio oltre metà della sua resistenza", "rho");
    public static readonly Notation AreaBesideShear = new("A_V", Unit.Mm2, "What the shear leaves of it", "Valore ridotto per il taglio");
    public static readonly Notation ModulusBesideShear = new(
        "W_#,V", Unit.Mm3, "What the shear leaves of it", "Valore ridotto per il taglio");
}
