using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Steel;

/// <summary>The quantities of more than one subject in steel.</summary>
internal static class SteelGlossary
{
    public static readonly Notation TensileForce = new("N_Ed", Unit.KN, "Tension", "Trazione");
    public static readonly Notation EquivalentStress = new("σ_id", Unit.MPa, "Equivalent stress", "Tensione ideale");
    public static readonly Notation EffectiveCentroidMoment = new(
        "M_#,eff", Unit.KNm, "Moment about the effective centroid", "Momento rispetto al baricentro efficace");
}
