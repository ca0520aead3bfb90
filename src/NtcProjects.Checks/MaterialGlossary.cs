using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks;

/// <summary>The quantities of the materials.</summary>
internal static class MaterialGlossary
{
    public static readonly Notation ConcreteDesignStrength = new(
        "f_cd", Unit.MPa, "design strength of the concrete, {0}", "resistenza di progetto del calcestruzzo, {0}");
    public static readonly Notation RebarDesignStrength = new(
        "f_yd", Unit.MPa, "design strength of the steel, {0}", "resistenza di progetto dell'acciaio, {0}");
    public static readonly Notation MeanTensileStrength = new(
        "f_ctm", Unit.MPa, "mean tensile strength of the concrete", "resistenza media a trazione del calcestruzzo");
    public static readonly Notation YieldStrain = new("ε_yd", Unit.PerMille, "yield strain", "deformazione di snervamento");
    public static readonly Notation CylinderStrength = new(
        "f_ck", Unit.MPa, "characteristic cylinder strength", "resistenza caratteristica cilindrica");
    public static readonly Notation DesignTensileStrength = new(
        "f_ctd", Unit.MPa, "design tensile strength", "resistenza di progetto a trazione");
    public static readonly Notation UniformStrainLimit = new(
        "ε_c2", Unit.PerMille, "strain limit in uniform compression", "deformazione limite in compressione uniforme");
    public static readonly Notation UltimateStrain = new("ε_cu", Unit.PerMille, "ultimate strain", "deformazione ultima");
    public static readonly Notation RebarYieldStrength = new(
        "f_yk", Unit.MPa, "characteristic yield strength", "tensione caratteristica di snervamento");
    public static readonly Notation RebarTensileStrength = new(
        "f_tk", Unit.MPa, "characteristic tensile strength", "tensione caratteristica a carico massimo");
    public static readonly Notation ThinYieldStrength = new(
        "f_yk", Unit.MPa, "yield strength, up to 40 mm", "tensione di snervamento, fino a 40 mm");
    public static readonly Notation ThinTensileStrength = new(
        "f_tk", Unit.MPa, "tensile strength, up to 40 mm", "tensione di rottura, fino a 40 mm");
    public static readonly Notation SteelDesignStrength = new("f_yd", Unit.MPa, "design strength", "resistenza di progetto");
    public static readonly Notation StabilityFactor = new(
        "γ_M1", Unit.None, "partial factor for stability", "coefficiente parziale per la stabilità");
    public static readonly Notation ConnectionFactor = new(
        "γ_M2", Unit.None, "partial factor for bolts and welds", "coefficiente parziale per bulloni e saldature");
}
