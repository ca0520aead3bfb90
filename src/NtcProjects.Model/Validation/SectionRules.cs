using NtcProjects.Model.Concrete;
using NtcProjects.Model.Sections;
using NtcProjects.Model.Steel;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Validation;

internal static class SectionRules
{
    private static readonly Phrase Millimetres = new("Sections are in mm, not in m or cm.", "Le sezioni sono in mm, non in m o cm.");

    public static LazyPath Home { get; } = LazyPath.Root / "sections";

    public static void Check(ProblemCollector findings) => findings.Each(Home, findings.Design.Sections, (at, section) =>
    {
        findings.Material(at, "material", section.Material);
        if (!findings.IsIntact(at) || !HasIntactMaterials(findings, section)) return;
        if (section is SolidSection solid) findings.Add(SolidValidation.Problems(findings.Design, at.ToString(), solid));
        else if (section is SteelSection steel) findings.Add(SteelValidation.Problems(findings.Design, at.ToString(), steel));
        else if (section is Generic generic) Check(findings, at, generic);
    }, 200_000);

    private static bool HasIntactMaterials(ProblemCollector findings, Section section) =>
        findings.HasIntactMaterial(section.Material)
            && (section is not SolidSection { Reinforcement: { } bars } || findings.HasIntactMaterial(bars.Material));

    private static void Check(ProblemCollector findings, LazyPath at, Generic section)
    {
        findings.Within(at, "h", section.H, 2, 50_000, "mm", Millimetres);
        if (!findings.Within(at, "A", section.A, 3, 1e12, "mm²", Millimetres)) return;
        findings.Within(at, "Az", section.Az, 1, 1e12, "mm²", Millimetres);
        findings.Within(at, "Ay", section.Ay, 1, 1e12, "mm²", Millimetres);
        foreach (var (key, value) in new[] { ("Iy", section.Iy), ("Iz", section.Iz), ("It", section.It) })
            findings.Within(at, key, value, 0.5, 1e20, "mm⁴", Millimetres);
    }
}
