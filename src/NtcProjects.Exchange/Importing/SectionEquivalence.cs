using NtcProjects.Model;
using NtcProjects.Model.Materials;
using NtcProjects.Model.Sections;

namespace NtcProjects.Exchange.Importing;

/// <summary>Sections as an analysis program sees them: an outline and a material.</summary>
internal static class SectionEquivalence
{
    /// <summary>Whether the two differ at most in what such a program does not hold, as reinforcement.</summary>
    public static bool AreAlike(Design a, string inA, Design b, string inB) =>
        a.Sections.Find(inA) is { } first && b.Sections.Find(inB) is { } second
        && Outline(first) == Outline(second) && a.FindMaterial(first.Material) == b.FindMaterial(second.Material);

    public static Section Outline(Section section) => WithDetailsOf(section, null) with { Material = "" };

    /// <summary>The section with the details of another of its family, or with none.</summary>
    public static Section WithDetailsOf(Section section, Section? other)
    {
        var forming = other switch { Profile p => p.Forming, Chs c => c.Forming, Rhs r => r.Forming, _ => default };
        var detailed = section switch
        {
            SolidSection solid =>
                solid with { Reinforcement = (other as SolidSection)?.Reinforcement, Exposure = (other as SolidSection)?.Exposure },
            WeldedI welded => welded with { Weld = (other as WeldedI)?.Weld, Stiffeners = (other as WeldedI)?.Stiffeners },
            Profile profile => profile with { Forming = forming },
            Chs tube => tube with { Forming = forming },
            Rhs box => box with { Forming = forming },
            Generic generic => generic with { H = (other as Generic)?.H, Az = (other as Generic)?.Az, Ay = (other as Generic)?.Ay },
            _ => section,
        };
        return detailed is SteelSection steel ? steel with { Method = (other as SteelSection)?.Method ?? default } : detailed;
    }
}
