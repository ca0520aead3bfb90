using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Steel.Stability;

/// <summary>The quantities of a steel member's stability.</summary>
internal static class StabilityGlossary
{
    public static readonly Notation GreatestCompression = new("N_Ed", Unit.KN, "Greatest compression", "Compressione massima");
    public static readonly Notation BucklingStrength = new("f_d", Unit.MPa, "Design strength", "Resistenza di progetto");
    public static readonly Notation MajorMomentShare = new(
        "m_#", Unit.None, "Share taken by that moment", "Quota impegnata da tale momento");
    public static readonly Notation MinorMomentShare = new(
        "m_#", Unit.None, "Share taken by the other moment", "Quota impegnata dall'altro momento");
    public static readonly Notation TwistAngle = new("φ", SteelUnits.Radians, "Angle of twist, at most", "Angolo di torsione, al più");
    public static readonly Notation TorsionShare = new("m_T", Unit.None, "Share taken by torsion", "Quota impegnata dalla torsione");
    public static readonly Notation LeastReduction = new("χ_min", Unit.None);
    public static readonly Notation MethodAUse = new("η", Unit.None, "Method A", "Metodo A");
    public static readonly Notation MeanMomentFactor = new(
        "k_eq,#", Unit.None, "Equivalent moment over the greatest, from the mean one",
        "Rapporto tra momento equivalente e massimo, dal momento medio");
    public static readonly Notation AxialShareY = new(
        "n_y", Unit.None, "Share of the buckling resistance about y", "Quota della resistenza all'instabilità attorno a y");
    public static readonly Notation AxialShareZ = new("n_z", Unit.None, "The same about z", "La stessa attorno a z");
    public static readonly Notation Kyy = new("k_yy", Unit.None, key: "kyy");
    public static readonly Notation Kzy = new("k_zy", Unit.None, key: "kzy");
    public static readonly Notation Kzz = new("k_zz", Unit.None, key: "kzz");
    public static readonly Notation Kyz = new("k_yz", Unit.None);
    public static readonly Notation MethodBUseY = new(
        "η_y", Unit.None, "Method B, buckling about y", "Metodo B, instabilità attorno a y", "etaY");
    public static readonly Notation MethodBUseZ = new(
        "η_z", Unit.None, "Method B, buckling about z", "Metodo B, instabilità attorno a z", "etaZ");
    public static readonly Notation GeometricSlenderness = new(
        "l_0/i", Unit.None, "Slenderness; the code advises at most 200, or 250 for a secondary member",
        "Snellezza; la norma consiglia di non superare 200, o 250 per le membrature secondarie");
    public static readonly Notation EulerCriticalLoad = new("N_cr,#", Unit.KN, "Euler's critical load", "Carico critico euleriano", "Ncr");
    public static readonly Notation TwistingCriticalLoad = new("N_cr", Unit.KN, key: "Ncr");
    public static readonly Notation CoupledCriticalLoad = new(
        "N_cr", Unit.KN, "Least critical load at which the member twists and bends together",
        "Minimo carico critico per cui l'asta si torce e si inflette insieme", "Ncr");
    public static readonly Notation BucklingResistance = new("N_b,Rd", Unit.KN, "Buckling resistance", "Resistenza all'instabilità");
    public static readonly Notation RelativeSlenderness = new("λ_#", Unit.None, "Relative slenderness", "Snellezza normalizzata", "lambda");
    public static readonly Notation Phi = new("Φ_#", Unit.None);
    public static readonly Notation BucklingReduction = new("χ_#", Unit.None, "Reduction factor", "Fattore di riduzione", "chi");
    public static readonly Notation PolarRadiusOfGyration = new(
        "i_0", Unit.Mm, "Polar radius about the shear centre", "Raggio polare rispetto al centro di taglio");
    public static readonly Notation PureTorsionLoad = new("N_cr,T", Unit.KN, "Critical load in pure torsion", "Carico critico torsionale");
    public static readonly Notation TorsionConstant = new("J_t", Unit.Mm4, "Torsion constant", "Costante torsionale");
    public static readonly Notation EulerLoad = new("N_z", Unit.KN, "Euler's load over that length", "Carico euleriano su tale lunghezza");
    public static readonly Notation WarpingConstant = new("J_ω", Unit.Mm6, "Warping constant", "Costante di ingobbamento");
    public static readonly Notation ElasticCriticalMoment = new(
        "M_cr", Unit.KNm, "Elastic critical moment", "Momento critico elastico", "Mcr");
    public static readonly Notation LateralSlenderness = new("λ_LT", Unit.None, "Relative slenderness", "Snellezza normalizzata", "lambda");
    public static readonly Notation LateralPhi = new("Φ_LT", Unit.None);
    public static readonly Notation LateralReduction = new(
        "χ_LT", Unit.None, "Reduction factor; f = 1, since the diagram is counted in the critical moment",
        "Fattore di riduzione; f = 1, poiché il diagramma è già considerato nel momento critico", "chi");
    public static readonly Notation GreatestBendingMoment = new("M_#,Ed", Unit.KNm, "Greatest bending moment", "Momento flettente massimo");
    public static readonly Notation BucklingMoment = new("M_b,Rd", Unit.KNm, "Buckling resistance", "Resistenza all'instabilità");
    public static readonly Notation GivenC1 = new(
        "C_1", Unit.None, "Moment-gradient factor, as given", "Coefficiente di forma del diagramma, assegnato");
    public static readonly Notation DiagramC1 = new(
        "C_1", Unit.None, "Factor for the moment diagram", "Coefficiente di forma del diagramma dei momenti");
    public static readonly Notation CantileverC1 = new(
        "C_1", Unit.None, "For a cantilever, a lower bound from its diagram; its root must be held against twisting",
        "Per una mensola, un limite inferiore dal suo diagramma; l'incastro deve impedire la torsione");
    public static readonly Notation UniformC1 = new(
        "C_1", Unit.None, "The moment is taken as uniform between restraints", "Il momento è assunto uniforme tra i ritegni");
    public static readonly Notation AngleLoadHeight = new(
        "z_d", Unit.Mm, "Load off the shear centre and lack of symmetry, both at their worst",
        "Carico fuori dal centro di taglio e asimmetria, entrambi nel verso più sfavorevole");
    public static readonly Notation LoadHeightFactor = new(
        "C_2", Unit.None, "Factor for the loads' height", "Coefficiente per la quota dei carichi");
    public static readonly Notation TopFlangeLoadHeight = new("z_d", Unit.Mm, "Loads on the top flange", "Carichi sull'ala superiore");
    public static readonly Notation QuarterMoment = new(
        "M_a", Unit.KNm, "Moment at, or peak near, a quarter", "Momento a un quarto, o picco vicino");
    public static readonly Notation MidspanMoment = new("M_b", Unit.KNm, "The same at midspan", "Lo stesso in mezzeria");
    public static readonly Notation ThreeQuarterMoment = new("M_c", Unit.KNm, "The same at three quarters", "Lo stesso a tre quarti");
    public static readonly Notation GreatestMoment = new("M_#,Ed", Unit.KNm, "Greatest moment", "Momento massimo");
    public static readonly Notation EquivalentMomentFactor = new(
        "α_m", Unit.None, "Equivalent moment factor", "Coefficiente di momento equivalente");
    public static readonly Notation SwayMomentFactor = new(
        "α_m", Unit.None, "Equivalent moment factor, in a sway mode", "Coefficiente di momento equivalente, a nodi spostabili");
    public static readonly Notation UniformMomentFactor = new(
        "α_m", Unit.None, "The moment is taken as uniform between restraints", "Il momento è assunto uniforme tra i ritegni");
    public static readonly Notation ImperfectionFactor = new(
        "α", Unit.None, "Imperfection factor of curve {0}", "Fattore di imperfezione della curva {0}");
    public static readonly Notation LengthForFullDiagram = new(
        "l_LT", Unit.M, "Lengthened for the moments near the free end", "Maggiorata per i momenti presso l'estremo libero");
    public static readonly Notation SpanLoadWork = new(
        "M_q", Unit.KNm, "The span's loads, weighed by the twist: L·∫q·sin²(πx/L) dx/π²",
        "Carichi in campata, pesati con la torsione: L·∫q·sin²(πx/L) dx/π²");
    public static readonly Notation BendHeight = new(
        "z_f", Unit.Mm, "Height of the loads over the line of the restraints, from a bend or from a post that carries them",
        "Quota dei carichi sulla linea dei ritegni, dovuta a una piega o a un montante che li porta");
    public static readonly Notation CriticalMomentInSway = new(
        "M_cr", Unit.KNm, "What is left of it, since the frame's sway uses the same sideways stiffness",
        "Quanto ne resta, poiché lo sbandamento del telaio impegna la stessa rigidezza laterale", "Mcr");
}
