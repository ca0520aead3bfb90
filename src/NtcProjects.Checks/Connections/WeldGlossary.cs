using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Connections;

/// <summary>The quantities of fillet welds.</summary>
internal static class WeldGlossary
{
    public static readonly Notation PresentUtilisation = new(
        "u", Unit.None, "Utilisation with the present throat", "Sfruttamento con la gola attuale");
    public static readonly Notation ThroatNeeded = new(
        "a_req", Unit.Mm, "Throat needed for strength", "Gola necessaria per la resistenza", "throat");
    public static readonly Notation ResultantStress = new("σ_w", Unit.MPa, "Resultant stress", "Tensione risultante");
    public static readonly Notation ResultantStressLimit = new("f_w,1", Unit.MPa, "Its limit", "Suo limite");
    public static readonly Notation ForcePerLength = new(
        "F_w,Ed", Unit.NPerMm, "Force on a unit length of bead", "Forza per unità di lunghezza del cordone");
    public static readonly Notation ResistancePerLength = new(
        "F_w,Rd", Unit.NPerMm, "Resistance of a unit length", "Resistenza per unità di lunghezza");
    public static readonly Notation ThroatShearAcross = new(
        "τ_⊥", Unit.MPa, "Shear stress across the real throat", "Tensione tangenziale ortogonale sulla gola effettiva");
    public static readonly Notation EquivalentStressLimit = new("f_w", Unit.MPa, "Its limit", "Suo limite");
    public static readonly Notation StressAcrossLimit = new(
        "f_w,2", Unit.MPa, "Limit across the bead", "Limite in direzione ortogonale al cordone");
    public static readonly Notation ThroatArea = new("A_w", Unit.Mm2, "Area of the throats", "Area delle sezioni di gola");
    public static readonly Notation ThroatModulus = new("W_w", Unit.Mm3, "Their modulus", "Loro modulo di resistenza");
    public static readonly Notation StressAcross = new(
        "n_⊥", Unit.MPa, "Stress across the beads, on the overturned throat",
        "Tensione ortogonale ai cordoni, sulla gola ribaltata", "sigma");
    public static readonly Notation LongBeadFactor = new(
        "β_Lw", Unit.None, "Reduction for a long bead, by EN 1993-1-8 §4.11", "Riduzione per cordone lungo, secondo EN 1993-1-8 §4.11");
    public static readonly Notation StressAlong = new("τ_∥", Unit.MPa, "Stress along the beads", "Tensione parallela ai cordoni", "tau");
    public static readonly Notation ThroatNormalStress = new(
        "σ_⊥", Unit.MPa, "Normal stress on the real throat, at 45°", "Tensione normale sulla gola effettiva, a 45°");
    public static readonly Notation LeastThroatAllowed = new(
        "a_min", Unit.Mm, "Least throat, by EN 1993-1-8 §4.5.2", "Gola minima, secondo EN 1993-1-8 §4.5.2");
    public static readonly Notation ThroatProvided = new("a", Unit.Mm, "Throat", "Altezza di gola");
    public static readonly Notation LeastBeadLength = new(
        "L_min", Unit.Mm, "Least length, by EN 1993-1-8 §4.5.1", "Lunghezza minima, secondo EN 1993-1-8 §4.5.1");
    public static readonly Notation BeadLength = new("L", Unit.Mm, "Length of each bead", "Lunghezza di ciascun cordone");
}
