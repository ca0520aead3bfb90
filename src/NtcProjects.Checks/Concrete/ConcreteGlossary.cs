using NtcProjects.Checks.Workings;

namespace NtcProjects.Checks.Concrete;

/// <summary>The quantities of more than one subject in concrete.</summary>
internal static class ConcreteGlossary
{
    public static readonly Notation TotalSteel = new("A_s", Unit.Mm2, "area of all the bars", "area di tutte le barre");
    public static readonly Notation EffectiveDepthOfFace = new("d", Unit.Mm, "effective depth", "altezza utile");
    public static readonly Notation DesignMoment = new("M_Ed", Unit.KNm, "design moment", "momento di progetto");
    public static readonly Notation ConcreteCompression = new("C", Unit.KN, "compression in the concrete", "compressione nel calcestruzzo");
    public static readonly Notation DesignShear = new("V_Ed", Unit.KN, "design shear", "taglio di progetto");
}
