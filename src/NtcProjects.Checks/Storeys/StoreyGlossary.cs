using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Storeys;

internal static class StoreyGlossary
{
    public static readonly Notation Height = new("h", Unit.Mm, "Height of the storey", "Altezza di interpiano", "h");
    public static readonly Notation Drift = new(
        "d_r", Unit.Mm, "Drift along {0} at column {1}", "Spostamento di interpiano secondo {0} al pilastro {1}");
    public static readonly Notation GreatestDrift = new("d_r,max", Unit.Mm, "Limit for infills that are {0}", "Limite per tamponature {0}");
    public static readonly Notation Weight =
        new("P", Unit.KN, "Weight at and above the floor", "Peso del piano e di quelli sovrastanti", "P");
    public static readonly Notation Shear =
        new("V", Unit.KN, "Shear of the storey along {0}, at SLV", "Taglio di piano secondo {0}, allo SLV", "V");
    public static readonly Notation Ductility =
        new("μ_d", Unit.None, "Factor on the displacements (7.3.3.3)", "Fattore sugli spostamenti (7.3.3.3)", "mud");
    public static readonly Notation ElasticDrift =
        new("d_Ee", Unit.Mm, "Mean drift from the analysis", "Spostamento medio di interpiano dall'analisi");
    public static readonly Notation RealDrift =
        new("d_Er", Unit.Mm, "Mean drift at SLV", "Spostamento medio di interpiano allo SLV", "dEr");
    public static readonly Notation Theta =
        new("θ", Unit.None, "Sensitivity to second-order effects", "Sensibilità agli effetti del secondo ordine");
    public static readonly Notation Amplification = new(
        "k_θ", Unit.None, "Factor on the seismic effects", "Fattore sugli effetti dell'azione sismica", "amplification");
}
