using NtcProjects.Model.Buildings;
using NtcProjects.Model.Sites;
using NtcProjects.Model.Wording;

namespace NtcProjects.Model.Validation;

/// <summary>Everything that keeps a design from being calculated as it is written.</summary>
public static class Validator
{
    /// <summary>The most problems that are listed at once.</summary>
    public const int MostProblems = 200;

    /// <summary>The most things in one map: the nodes or members of a structure, the section checks of a project.</summary>
    public const int MostThings = 1_000_000;

    public static IReadOnlyList<Problem> Problems(Design design) => Capped(Problems(design, new HashSet<string>()), _ => 0);

    /// <summary>For a design that was read only in part. It stops soon after <see cref="MostProblems"/>.</summary>
    /// <param name="damaged">
    /// Paths of the things and maps that could not be read in full: nothing that follows from them is reported.
    /// </param>
    public static IReadOnlyList<Problem> Problems(Design design, IReadOnlySet<string> damaged)
    {
        var findings = new ProblemCollector(design, damaged);
        findings.Text(LazyPath.Root / "name", design.Name, 200);
        findings.Within(LazyPath.Root / "settings", "modularRatio", design.Settings.ModularRatio, 1, 50);
        findings.Within(LazyPath.Root / "settings", "creep", design.Settings.Creep, 0, 10);
        findings.Within(LazyPath.Root / "settings", "curvatureDuctility", design.Settings.CurvatureDuctility, 1, 50);
        findings.Within(LazyPath.Root / "settings", "sway", design.Settings.Sway, 10, 10_000, "",
            new("Write 300 for h/300.", "Scrivere 300 per h/300."));
        MaterialRules.Check(findings);
        SectionRules.Check(findings);
        SiteRules.Check(findings);
        BuildingRules.CheckBuildUps(findings);
        findings.Each(LazyPath.Root / "structures", design.Structures, (at, structure) => StructureRules.Check(findings, at, structure),
            10_000);
        ElementRules.Check(findings);
        return findings.Problems;
    }

    /// <summary>The first problems in the given order, and a last one that says so if there are more.</summary>
    public static IReadOnlyList<Problem> Capped(IEnumerable<Problem> problems, Func<Problem, int> order)
    {
        var listed = problems.OrderBy(order).Take(MostProblems + 1).ToList();
        if (listed.Count > MostProblems)
        {
            listed[^1] = new("", Phrase.Of(
                $"There are more problems than the {MostProblems} listed. Cure these first.",
                $"Ci sono altri problemi oltre ai {MostProblems} elencati. Correggere prima questi."));
        }
        return listed;
    }
}
