using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Connections;

/// <summary>The quantities of bolts and the forces on a connection.</summary>
internal static class BoltGlossary
{
    public static readonly Notation ForcePerPlane = new(
        "F_v,Ed", Unit.KN, "On each of its shear planes", "Su ciascuno dei suoi piani di taglio");
    public static readonly Notation PlaneShearResistance = new(
        "F_v,Rd", Unit.KN, "Shear resistance of one plane, through the thread", "Resistenza a taglio di un piano, sul filetto");
    public static readonly Notation LongJointFactor = new(
        "β_Lf", Unit.None, "Reduction for a long joint, by EN 1993-1-8 §3.8",
        "Riduzione per collegamento lungo, secondo EN 1993-1-8 §3.8", "betaLf");
    public static readonly Notation LongJointResistance = new("F_v,Rd,red", Unit.KN);
    public static readonly Notation PlateTensileStrength = new(
        "f_tk", Unit.MPa, "Tensile strength of the ply", "Tensione di rottura del piatto");
    public static readonly Notation HoleDiameter = new("d_0", Unit.Mm, "Hole", "Diametro del foro");
    public static readonly Notation BearingResistance = new(
        "F_b,Rd", Unit.KN, "Bearing resistance in the direction of the force", "Resistenza a rifollamento nella direzione della forza");
    public static readonly Notation BearingAlphaX = new(
        "α_x", Unit.None, "From the distances along that direction", "Dalle distanze in tale direzione", "alpha");
    public static readonly Notation BearingAlphaZ = new(
        "α_z", Unit.None, "From the distances along that direction", "Dalle distanze in tale direzione", "alpha");
    public static readonly Notation BearingKX = new("k_x", Unit.None, "From the distances across it", "Dalle distanze trasversali", "k");
    public static readonly Notation BearingKZ = new("k_z", Unit.None, "From the distances across it", "Dalle distanze trasversali", "k");
    public static readonly Notation BearingResistanceX = new(
        "F_b,x,Rd", Unit.KN, "Bearing resistance along x", "Resistenza a rifollamento lungo x");
    public static readonly Notation BearingResistanceZ = new(
        "F_b,z,Rd", Unit.KN, "Bearing resistance along z", "Resistenza a rifollamento lungo z");
    public static readonly Notation Preload = new("F_p,Cd", Unit.KN, "Preload", "Precarico", "Fp");
    public static readonly Notation SlipFactor = new(
        "μ", Unit.None, "Slip factor of the surfaces", "Coefficiente di attrito delle superfici", "mu");
    public static readonly Notation SlipResistance = new(
        "F_s,Rd", Unit.KN, "Slip resistance of one bolt", "Resistenza allo scorrimento di un bullone");
    public static readonly Notation PolarMoment = new(
        "J_p", Unit.Mm2, "Σ r² of the bolts about their centroid", "Σ r² dei bulloni rispetto al loro baricentro");
    public static readonly Notation BoltForceX = new("F_x", Unit.KN, "Its force along x", "Sua forza lungo x");
    public static readonly Notation BoltForceZ = new("F_z", Unit.KN, "Its force along z", "Sua forza lungo z");
    public static readonly Notation BoltResultant = new("F_Ed", Unit.KN, "Resultant on the bolt", "Risultante sul bullone");
    public static readonly Notation BoltTensileStrength = new(
        "f_tb", Unit.MPa, "Tensile strength of class {0}", "Tensione di rottura della classe {0}");
    public static readonly Notation StressArea = new("A_res", Unit.Mm2, "Stress area of an {0}", "Area resistente di un {0}", "Ares");
    public static readonly Notation LeastEdgeAllowed = new("e_min", Unit.Mm, "Least distance allowed", "Distanza minima ammessa");
    public static readonly Notation NearestEdge = new(
        "e", Unit.Mm, "From a hole's centre to the nearest edge", "Dal centro del foro al bordo più vicino");
    public static readonly Notation FarthestEdge = new("e", Unit.Mm, "Greatest edge distance", "Distanza massima dal bordo");
    public static readonly Notation GreatestEdgeAllowed = new(
        "e_max", Unit.Mm, "Allowed in an exposed joint", "Ammessa in un collegamento esposto");
    public static readonly Notation WidestSpacing = new(
        "p", Unit.Mm, "Widest spacing between neighbours", "Interasse massimo tra bulloni adiacenti");
    public static readonly Notation GreatestSpacingAllowed = new("p_max", Unit.Mm, "Greatest spacing allowed", "Interasse massimo ammesso");
    public static readonly Notation LeastSpacingAcross = new(
        "p_min", Unit.Mm, "Least spacing across the force", "Interasse minimo trasversale alla forza");
    public static readonly Notation LeastSpacingAlong = new(
        "p_min", Unit.Mm, "Least spacing along the force", "Interasse minimo nella direzione della forza");
    public static readonly Notation SpacingProvided = new("p", Unit.Mm, "Spacing of those bolts", "Interasse di tali bulloni");
    public static readonly Notation StressAreaNeeded = new("A_res", Unit.Mm2, "Stress area needed", "Area resistente necessaria", "Ares");
    public static readonly Notation SmallestBolt = new("d", Unit.Mm, "Smallest bolt that has it", "Minimo bullone che la possiede", "d");
    public static readonly Notation JointAxialForce = new("N_Ed", Unit.KN, "Force along x", "Forza lungo x");
    public static readonly Notation JointShear = new("V_Ed", Unit.KN, "Shear force", "Taglio");
    public static readonly Notation JointMoment = new(
        "M_Ed", Unit.KNm, "Moment at the connection's centroid", "Momento nel baricentro del collegamento");
    public static readonly Notation MemberTensileStrength = new("f_tk", Unit.MPa, "Tensile strength", "Tensione di rottura");
    public static readonly Notation ZigzagHoles = new(
        "Σd_0", Unit.Mm, "Holes on the worst zigzag, less s²/4p for each step", "Fori sulla spezzata peggiore, meno s²/4p per ogni tratto");
    public static readonly Notation NetArea = new("A_net", Unit.Mm2, "Net area", "Area netta", "Anet");
    public static readonly Notation FractureResistance = new("N_u,Rd", Unit.KN, "Resistance to fracture", "Resistenza a rottura");
    public static readonly Notation OneLegFactor = new(
        "β", Unit.None, "Reduction for an angle bolted by one leg", "Riduzione per angolare bullonato su una sola ala");
}
