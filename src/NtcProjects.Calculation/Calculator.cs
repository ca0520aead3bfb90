using NtcProjects.Calculation.Actions;
using NtcProjects.Calculation.Analysis;
using NtcProjects.Calculation.Checking;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Concrete;
using NtcProjects.Checks.Effects;
using NtcProjects.Checks.Workings;
using NtcProjects.Model;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation;

/// <summary>A valid design in, its results out. They depend on the design and the engine's version, and on nothing else.</summary>
public static class Calculator
{
    /// <summary>In each part of a design, so many of the worst elements keep their working.</summary>
    public const int WorkingsKept = 40;

    // Roughly the share of the time that solving takes, for the progress display.
    private const double Solving = 0.2;

    public static Results Check(Design design, Effort effort = default)
    {
        var parts = Part.Split(design);
        var sizes = parts.Select(part => 1.0 + part.Elements().Count()).ToList();
        var (done, total) = (0.0, sizes.Sum());
        return Results.Join([.. parts.Select((part, i) => CheckPart(part, effort.Share(done / total, (done += sizes[i]) / total)))]);
    }

    /// <summary>The parts that can be calculated and stored apart, so that what did not change costs nothing.</summary>
    public static IReadOnlyList<Part> Parts(Design design) => [.. Part.Split(design).Select(Part.Of)];

    /// <summary>One element alone, with its working.</summary>
    public static ElementResult CheckElement(Design design, string element, Effort effort = default) =>
        new DesignChecker(design, effort).Check(element, explain: true);

    /// <summary>
    /// An element's stored results with their working. Where that was not kept it is worked again, and given only for the checks
    /// whose stored figures it reproduces.
    /// </summary>
    public static ElementResult Explain(Design design, Results results, string element, Effort effort = default)
    {
        var stored = results.Elements[element];
        if (stored.Checks.Any(check => check.Working is not null)) return stored;
        var fresh = CheckElement(design, element, effort);
        return stored with
        {
            Checks =
            [
                .. stored.Checks.Select(
                    check => fresh.Find(check.Id) is { } again && again with { Working = null } == check ? again : check),
            ],
        };
    }

    /// <summary>The forces that an element is checked under; null if its structure gives none.</summary>
    public static Subject? SubjectOf(Design design, string element, Effort effort = default) =>
        new DesignChecker(design, effort).SubjectOf(element);

    private static Results CheckPart(Design part, Effort effort)
    {
        var checker = new DesignChecker(part, effort.Share(0, Solving));
        var analysed = part.Structures.Convert((id, _) => checker[id]);
        var doubts = analysed.Values.Select(structure => structure.Doubt).OfType<Problem>().ToList();
        var ids = part.Elements().ToList();
        var few = ids.Count <= WorkingsKept;
        var found = effort.Share(Solving, 1).Select(ids, id => checker.Check(id, explain: few));
        var worst = few ? [] : found.Index().OrderByDescending(element => element.Item.Severity).Take(WorkingsKept).ToList();
        foreach (var (i, explained) in (effort with { Progress = null })
            .Select(worst, e => (e.Index, checker.Check(ids[e.Index], explain: true))))
            found[i] = explained;
        return new(
            part.Code,
            Engine.Version,
            Map.Of(ids.Zip(found)),
            analysed.Only((_, structure) => structure.Solved is not null).Convert((_, structure) => Summary(structure, found)),
            [.. doubts],
            [
                .. analysed.SelectMany(structure => structure.Value.Solved?.Seismic?.Warnings(structure.Key) ?? []),
                .. checker.UnjoinedNodes,
                .. part.Structures.Keys.SelectMany(id => LoadWarnings.Of(part, id, analysed[id].Solved).Concat(SiteWarnings.Of(part, id))),
                .. ImperfectionTrial.Warnings(part),
                .. ConcreteWarnings.Of(part),
            ]);
    }

    private static StructureResult Summary(DesignChecker.Analysed analysed, IEnumerable<ElementResult> elements)
    {
        var solved = analysed.Solved!;
        var combinations = solved.Set.Reported(elements.SelectMany(element => element.Checks).Select(c => c.Combination).OfType<string>());
        return new(
            solved.LoadCases.ToMap(id => id, id => Kept(solved.Under(id)!)),
            solved.LimitStates,
            combinations.ToMap(combination => combination.Name, combination => combination.ToModel()),
            solved.Set.Generated,
            [.. analysed.Findings.Select(Kept)],
            solved.Seismic?.Summary(),
            analysed.Bracing.Convert((_, force) => Digits.Kept(force)));
    }

    private static SwayFinding Kept(SwayFinding finding) => finding with
    {
        CriticalFactor = finding.CriticalFactor is { } factor ? Digits.Kept(factor) : null,
        Imperfection = finding.Imperfection is { } angle ? Digits.Kept(angle) : null,
    };

    private static CaseResult Kept(Response response)
    {
        var (loads, reactions) = response.Equilibrium;
        return new(new(Kept(loads), Kept(reactions)), response.Reactions.Convert((_, reaction) => Kept(reaction)));
    }

    private static Resultant Kept(Resultant r)
    {
        static double Kept(double force) => Math.Abs(force) < Units.RoundOff ? 0 : Digits.Kept(force);
        return new(Kept(r.Fx), Kept(r.Fy), Kept(r.Fz), Kept(r.Mx), Kept(r.My), Kept(r.Mz));
    }
}
