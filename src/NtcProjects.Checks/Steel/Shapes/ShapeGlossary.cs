using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Steel.Shapes;

/// <summary>The quantities of a steel section's properties and class.</summary>
internal static class ShapeGlossary
{
    public static readonly Notation YieldFactor = new("ε", Unit.None);
    public static readonly Notation SectionClass = new("class", Unit.None, "Class of the section", "Classe della sezione", "class");
    public static readonly Notation WallSlenderness = new("d/t", Unit.None, "Slenderness of the wall", "Snellezza della parete");
    public static readonly Notation LongerLegSlenderness = new(
        "c/t", Unit.None, "Slenderness of the longer leg", "Snellezza dell'ala maggiore");
    public static readonly Notation MeanLegSlenderness = new(
        "c_m/t", Unit.None, "Mean slenderness of the legs", "Snellezza media delle ali");
    public static readonly Notation FlangeSlenderness = new("c/t", Unit.None, "Slenderness of the flange", "Snellezza dell'ala");
    public static readonly Notation WebSlenderness = new("c/t", Unit.None, "Slenderness of the web", "Snellezza dell'anima");
    public static readonly Notation CompressedShare = new(
        "α", Unit.None, "Compressed share of the plate when plastic", "Frazione compressa del piatto in campo plastico");
    public static readonly Notation EdgeStressRatio = new(
        "ψ", Unit.None, "Ratio of the elastic stresses at its edges", "Rapporto tra le tensioni elastiche ai bordi");
    public static readonly Notation Class1Limit = new("lim_1", Unit.None, "Limit of class 1", "Limite della classe 1");
    public static readonly Notation Class2Limit = new("lim_2", Unit.None, "Limit of class 2", "Limite della classe 2");
    public static readonly Notation Class3Limit = new("lim_3", Unit.None, "Limit of class 3", "Limite della classe 3");
    public static readonly Notation DesignStrength = new("f_yd", Unit.MPa, "Design strength", "Resistenza di progetto");
    public static readonly Notation EffectiveArea = new(
        "A_eff", Unit.Mm2, "Effective area, by EN 1993-1-5 §4.4", "Area efficace, secondo EN 1993-1-5 §4.4");
    public static readonly Notation GrossArea = new("A", Unit.Mm2, "Area", "Area");
    public static readonly Notation SecondMoment = new("J_#", Unit.Mm4, "Second moment of area", "Momento d'inerzia");
    public static readonly Notation EffectiveModulus = new(
        "W_eff,#", Unit.Mm3, "Effective modulus, by EN 1993-1-5 §4.4", "Modulo di resistenza efficace, secondo EN 1993-1-5 §4.4");
    public static readonly Notation ElasticModulus = new("W_el,#", Unit.Mm3, "Elastic modulus", "Modulo di resistenza elastico");
    public static readonly Notation PlasticModulus = new("W_pl,#", Unit.Mm3, "Plastic modulus", "Modulo di resistenza plastico");
    public static readonly Notation PrincipalAngle = new(
        "θ", Unit.Degrees, "From y to the major principal axis u; v is the minor one",
        "Angolo tra y e l'asse principale forte u; v è l'asse debole");
    public static readonly Notation YieldStrength = new(
        "f_yk", Unit.MPa, "Yield strength of {0}, {1} mm thick", "Tensione di snervamento dell'acciaio {0}, spessore {1} mm");
}
