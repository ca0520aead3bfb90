using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Concrete.Ultimate;

/// <summary>The quantities of bending and axial force in concrete.</summary>
internal static class BendingGlossary
{
    public static readonly Notation ThinnestHeldBar = new(
        "φ_min", Unit.Mm, "thinner bars are not held by the stirrups, and take no compression",
        "le barre più sottili non sono trattenute dalle staffe e non portano compressione");
    public static readonly Notation MomentShift = new(
        "a_1", Unit.Mm, "shift of the moment diagram where bars stop: 0.9·d·cot θ/2, or d with no stirrups",
        "traslazione del diagramma dei momenti dove le barre si interrompono: 0,9·d·cot θ/2, o d senza staffe", "shift");
    public static readonly Notation ShiftedPosition = new(
        "x_M", Unit.M, "where the forces are taken", "ascissa a cui si leggono le sollecitazioni");
    public static readonly Notation DesignTension = new("N_Ed", Unit.KN, "design tension", "trazione di progetto");
    public static readonly Notation DesignCompression = new("N_Ed", Unit.KN, "design compression", "compressione di progetto");
    public static readonly Notation TensionResistance = new("N_Rd", Unit.KN, "resistance to tension", "resistenza a trazione");
    public static readonly Notation UniformBarStress = new(
        "σ_s", Unit.MPa, "stress of the bars under uniform compression", "tensione delle barre in compressione uniforme");
    public static readonly Notation CompressionResistance = new("N_Rd", Unit.KN, "resistance to compression", "resistenza a compressione");
    public static readonly Notation DesignAxialForce = new(
        "N_Ed", Unit.KN, "axial force, positive in tension", "sforzo normale, positivo se di trazione");
    public static readonly Notation NeutralAxisSkew = new(
        "β", Unit.Degrees, "angle from the moment's axis to the neutral axis", "angolo tra asse del momento e asse neutro");
    public static readonly Notation NeutralAxisDepth = new(
        "x", Unit.Mm, "depth of the neutral axis that balances N_Ed", "profondità dell'asse neutro che equilibra N_Ed", "x");
    public static readonly Notation ExtremeFibreStrain = new(
        "ε_c", Unit.PerMille, "strain of the most compressed fibre", "deformazione della fibra più compressa");
    public static readonly Notation TensionBarStrain = new(
        "ε_s", Unit.PerMille, "elongation of the most stretched bar", "allungamento della barra più tesa", "epsS");
    public static readonly Notation TensionBarStress = new("σ_s", Unit.MPa, "its stress, at most f_yd", "sua tensione, limitata a f_yd");
    public static readonly Notation CompressionBarStrain = new(
        "ε′_s", Unit.PerMille, "shortening of the most compressed bar", "accorciamento della barra più compressa", "epsSc");
    public static readonly Notation CompressionBarStress = new(
        "σ′_s", Unit.MPa, "its stress, at most f_yd", "sua tensione, limitata a f_yd");
    public static readonly Notation SectionDuctility = new(
        "μ", Unit.None, "ductility of the section", "duttilità della sezione", "ductility");
    public static readonly Notation BarCompression = new("C′", Unit.KN, "compression in the bars", "compressione nelle barre");
    public static readonly Notation BarTension = new("T", Unit.KN, "tension in the bars", "trazione nelle barre");
    public static readonly Notation MomentResistance = new(
        "M_Rd", Unit.KNm, "resistance at N_Ed, in the direction of M_Ed", "momento resistente con N_Ed, nella direzione di M_Ed");
    public static readonly Notation MinimumEccentricity = new("e", Unit.Mm, "least eccentricity", "eccentricità minima", "e");
    public static readonly Notation RaisedMomentY = new(
        "|M_y|", Unit.KNm, "taken in place of the moment of the analysis", "assunto al posto del momento dato dall'analisi");
    public static readonly Notation RaisedMomentZ = new(
        "|M_z|", Unit.KNm, "taken in place of the moment of the analysis", "assunto al posto del momento dato dall'analisi");
    public static readonly Notation CompressedSideWidth = new("b", Unit.Mm, "width of the compressed side", "larghezza del lato compresso");
    public static readonly Notation LateralSlenderness = new("λ_t", Unit.None, "sideways slenderness", "snellezza laterale");
    public static readonly Notation LateralSlendernessLimit = new(
        "λ_t,lim", Unit.None, "limit of EN 1992-1-1, 5.9", "limite di EN 1992-1-1, 5.9");
    public static readonly Notation LeverArm = new("z", Unit.Mm, "its arm from the centroid", "braccio rispetto al baricentro");
}
