using NtcProjects.Calculation.Checking;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model;
using NtcProjects.Model.Changes;
using NtcProjects.Model.Json;
using NtcProjects.Model.Validation;

namespace NtcProjects.Calculation.Questions;

/// <param name="Effect">Null if the design is invalid, or cannot be solved, both with these changes alone and without them.</param>
internal sealed record Tried(List<Change> Changes, double? Effect, bool FailsAlone);

/// <summary>Recalculates one element with some of a revision's changes made, or with just those undone.</summary>
internal sealed class ChangeTrial
{
    // Stands for the utilisation where no resistance is left, so that effects can still be ranked.
    private const double Unbounded = 10;

    private readonly (Design Design, double? Utilisation) first, last;
    private readonly HashSet<string> neutral;
    private readonly HashSet<string?> structures;
    private readonly HashSet<string> sections;
    private readonly string element;
    private readonly Effort effort;

    public ChangeTrial(Design before, Design after, string element, List<Change> changes, Effort effort)
    {
        (this.element, this.effort) = (element, effort);
        structures = [.. new[] { before, after }.Select(design => DesignChecker.StructureOf(design, element))];
        sections = [.. new[] { before, after }.SelectMany(design => Part.WithDefinitions(Cut(design), design).Sections.Keys)];
        // Defining or dropping a section changes nothing until something uses it, so both ends hold every definition.
        neutral =
            [.. changes.Where(change => (change.Before is null || change.After is null) && IsDefinition(change.Path)).Select(c => c.Path)];
        var (start, end) = (WithUsedSections(Cut(before).WithDefinitionsOf(after)), WithUsedSections(Cut(after).WithDefinitionsOf(before)));
        var (then, now) = (Recalculate(start), Recalculate(end));
        Check = now?.Governing.Id ?? CheckKind.Analysis.Id;
        (Before, After) = (then?.Find(Check), now?.Governing);
        (first, last) = ((start, Utilisation(start, then)), (end, Utilisation(end, now)));
    }

    public string Check { get; }
    public CheckResult? Before { get; }
    public CheckResult? After { get; }

    /// <summary>How many groups have been recalculated.</summary>
    public int Count { get; private set; }

    public bool Matters(Change change) => !neutral.Contains(change.Path) && JsonPointer.Steps(change.Path) switch
    {
        ["name"] => false,
        ["structures", var id, ..] => structures.Contains(id),
        ["sections", var id, ..] => sections.Contains(id),
        ["sectionChecks" or "connections", var id, ..] => id == element,
        _ => true,
    };

    /// <summary>Groups that make no sense apart, such as a new node and its member, are joined and tried as one.</summary>
    public List<Tried> Try(IEnumerable<List<Change>> groups)
    {
        var tried = groups.Select(Try).ToList();
        var bound = tried.FindAll(group => group.Effect is null);
        return bound.Count < 2 ? tried : [.. tried.Except(bound), Try([.. bound.SelectMany(group => group.Changes)])];
    }

    private Tried Try(List<Change> group)
    {
        var changes = group.FindAll(Matters);
        if (changes.Count == 0) return new(group, 0, false);
        Count++;
        effort.Progress?.Report(Math.Min(1, (double)Count / Blame.MostTried));
        var (alone, without) =
            (Change.Apply(first.Design, changes), Change.Apply(last.Design, changes.Select(c => new Change(c.Path, c.After, c.Before))));
        var resultAlone = Recalculate(alone);
        double?[] effects =
            [Utilisation(alone, resultAlone) - first.Utilisation, last.Utilisation - Utilisation(without, Recalculate(without))];
        return new(group, effects.Average(), resultAlone?.Status == Status.Fail);
    }

    private ElementResult? Recalculate(Design design) => design.Elements().Contains(element) && Validator.Problems(design).Count == 0
        ? new DesignChecker(design, effort with { Progress = null }).Check(element)
        : null;

    // An element that is not there, or that this check does not apply to, uses none of it.
    private double? Utilisation(Design design, ElementResult? result) => result switch
    {
        null => design.Elements().Contains(element) ? null : 0,
        _ when result.Find(Check) is { } check => check.Utilisation ?? (check.Status == Status.Fail ? Unbounded : null),
        _ => result.Status == Status.Unchecked ? null : 0,
    };

    private Design Cut(Design design) => design with
    {
        Structures = design.Structures.Only((id, _) => structures.Contains(id)),
        SectionChecks = design.SectionChecks.Only((id, _) => id == element),
        Connections = design.Connections.Only((id, _) => id == element),
    };

    private Design WithUsedSections(Design design) => design with { Sections = design.Sections.Only((id, _) => sections.Contains(id)) };

    private static bool IsDefinition(string path) =>
        JsonPointer.Steps(path) is [var kind, var id]
        && (kind is "sections" or "buildUps" || (kind == "materials" && Definitions.IsDefinition(id)));
}
