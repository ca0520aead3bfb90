using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Concrete.Detailing;

/// <summary>The quantities of the detailing rules.</summary>
internal static class DetailingGlossary
{
    public static readonly Notation TensionZoneWidth = new(
        "b_t", Unit.Mm, "mean width of the stretched zone", "larghezza media della zona tesa");
    public static readonly Notation LeastTensionSteel = new("A_s,min", Unit.Mm2, "least tension steel", "armatura tesa minima");
    public static readonly Notation LeastStirrupArea = new("A_st,min", Unit.Mm2PerM, "least stirrups", "staffe minime");
    public static readonly Notation TensionSteel = new("A_s", Unit.Mm2, "tension steel", "armatura tesa");
    public static readonly Notation HeavierFaceSteel = new("A_s", Unit.Mm2, "steel of the heavier face", "armatura del lembo più armato");
    public static readonly Notation StirrupsProvided = new("A_st", Unit.Mm2PerM, "stirrups provided", "staffe presenti");
    public static readonly Notation EndShear = new("V_Ed", Unit.KN, "shear at the end", "taglio all'estremo");
    public static readonly Notation EndStrutCot = new(
        "cot θ", Unit.None, "strut angle of the shear check", "inclinazione dei puntoni nella verifica a taglio");
    public static readonly Notation AnchoredForce = new("F_t", Unit.KN, "force to anchor at the end", "forza da ancorare all'estremo");
    public static readonly Notation SupportSteelNeeded = new("A_s,req", Unit.Mm2, "steel needed", "armatura necessaria");
    public static readonly Notation SpanFaceSteel = new(
        "A_s", Unit.Mm2, "steel of the face that the span stretches", "armatura del lembo teso in campata");
    public static readonly Notation ColumnCompression = new("N_Ed", Unit.KN, "greatest compression", "compressione massima");
    public static readonly Notation LeastColumnSteel = new("A_s,min", Unit.Mm2, "least steel", "armatura minima");
    public static readonly Notation ThinnestBar = new("φ_l,min", Unit.Mm, "thinnest bar", "barra più sottile");
    public static readonly Notation StirrupPitch = new("s", Unit.Mm, "spacing of the stirrups", "passo delle staffe");
    public static readonly Notation GreatestStirrupPitch = new("s_max", Unit.Mm, "greatest spacing", "passo massimo");
    public static readonly Notation LeastStirrupDiameter = new("φ_st,min", Unit.Mm, "least diameter", "diametro minimo");
    public static readonly Notation StirrupDiameterProvided = new("φ_st", Unit.Mm, "diameter of the stirrups", "diametro delle staffe");
    public static readonly Notation GreatestBarDistance = new(
        "i", Unit.Mm, "greatest distance between neighbouring bars", "interasse massimo tra barre vicine");
    public static readonly Notation GreatestSteel = new(
        "A_s,max", Unit.Mm2, "most steel, away from laps", "armatura massima, fuori dalle sovrapposizioni");
    public static readonly Notation LeastColumnSide = new("b_min", Unit.Mm, "least side", "lato minore");
    public static readonly Notation SteelRatio = new("ρ", Unit.None, "ratio of steel", "rapporto di armatura");
    public static readonly Notation SeismicAxialRatio = new(
        "ν_d", Unit.None, "relative compression in the seismic combination", "sforzo normale adimensionale in combinazione sismica");
    public static readonly Notation BarsBetweenLegs = new(
        "n", Unit.None, "gaps between bars for each gap between legs", "campi tra barre per ogni campo tra bracci");
    public static readonly Notation HeldBarDistance = new(
        "i", Unit.Mm, "greatest distance between held bars", "distanza massima tra barre vincolate");
    public static readonly Notation HoopLeg = new("a_s", Unit.Mm2PerM, "one leg of the hoops, A_s/s", "un braccio delle staffe, A_s/s");
    public static readonly Notation HoopMechanicalRatio = new(
        "ω_wd", Unit.None, "mechanical ratio of the hoops in the core", "rapporto meccanico delle staffe nel nucleo");
    public static readonly Notation OuterLegDistance = new(
        "b_st", Unit.Mm, "distance between the outer legs", "distanza tra i bracci più esterni");
    public static readonly Notation LeastHoopArea = new("A_st,min", Unit.Mm2PerM, "least hoops", "staffe minime");
    public static readonly Notation HoopsProvided = new("A_st", Unit.Mm2PerM, "hoops provided", "staffe presenti");
    public static readonly Notation CurvatureDuctility = new(
        "μ_φ", Unit.None, "curvature ductility asked", "duttilità di curvatura richiesta");
    public static readonly Notation ConfinementEffectiveness = new(
        "α", Unit.None, "effectiveness of the confinement", "efficienza del confinamento");
    public static readonly Notation ConfinementNeeded = new("(α·ω_wd)_min", Unit.None, "confinement needed", "confinamento necessario");
    public static readonly Notation SeismicConcreteStrength = new("f_ck", Unit.MPa, "at least C20/25", "almeno C20/25");
    public static readonly Notation SeismicBarElongation = new("ε_uk", Unit.PerMille, "bars must be B450C", "le barre devono essere B450C");
    public static readonly Notation BeamWebWidth = new("b", Unit.Mm, "width of the web", "larghezza dell'anima");
    public static readonly Notation WidthToDepth = new("r", Unit.None, "width to depth", "larghezza su altezza");
    public static readonly Notation BarsOnPoorerFace = new(
        "n", Unit.None, "bars of φ14 or more on the poorer face", "barre da φ14 o più sul lembo meno armato");
    public static readonly Notation TensionRatio = new("ρ", Unit.None, "ratio of tension steel", "rapporto di armatura tesa");
    public static readonly Notation CompressionSteelRatio = new(
        "ρ_comp", Unit.None, "ratio of compression steel", "rapporto di armatura compressa");
    public static readonly Notation LeastTensionRatio = new("ρ_min", Unit.None, "least ratio", "rapporto minimo");
    public static readonly Notation GreatestTensionRatio = new("ρ_max", Unit.None, "greatest ratio", "rapporto massimo");
    public static readonly Notation LeastCriticalCompressionRatio = new("ρ_comp,min", Unit.None, "in a critical zone", "in zona critica");
    public static readonly Notation LeastCompressionRatio = new(
        "ρ_comp,min", Unit.None, "outside the critical zones", "fuori dalle zone critiche");
    public static readonly Notation LeastReinforcedStrength = new(
        "f_ck,min", Unit.MPa, "reinforced concrete is at least C16/20 (table 4.1.II)",
        "il calcestruzzo armato è almeno C16/20 (tabella 4.1.II)");
    public static readonly Notation CoverProvided = new(
        "c", Unit.Mm, "cover of the outermost steel", "copriferro dell'armatura più esterna");
    public static readonly Notation LeastCover = new(
        "c_min", Unit.Mm, "least cover of table C4.1.IV for {0}", "copriferro minimo della tabella C4.1.IV per {0}");
    public static readonly Notation NominalCover = new(
        "c_nom", Unit.Mm, "with the Circolare's additions and tolerance; less is a warning",
        "con le maggiorazioni e la tolleranza della Circolare; un valore minore dà un'avvertenza", "nominal");
    public static readonly Notation LeastBarGap = new(
        "i_min", Unit.Mm, "least gap, by EN 1992-1-1, 8.2", "interferro minimo, secondo EN 1992-1-1, 8.2");
    public static readonly Notation BarGapProvided = new(
        "i", Unit.Mm, "clear distance between the closest bars", "distanza netta tra le barre più vicine");
}
