using System.Text.Json.Nodes;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Server.Questions;

namespace NtcProjects.Server.Api;

// The shapes of what the engine's own writers put out. The OpenAPI document is drawn from them and the command line reads through them.

internal sealed record ResultsBody(
    int Revision,
    string Code,
    string Engine,
    Status Status,
    IReadOnlyDictionary<string, ElementBody> Elements,
    JsonObject Structures,
    IReadOnlyList<ProblemBody> Problems,
    IReadOnlyList<ProblemBody> Warnings,
    IReadOnlyList<ExclusionBody>? NotCovered = null);

internal sealed record ExclusionBody(string Id, string Name, string NameIt, string Clause);

internal sealed record ElementBody(
    Status Status,
    double? Utilisation,
    string Governing,
    IReadOnlyList<string> LimitStates,
    IReadOnlyDictionary<string, CheckBody> Checks,
    string? Reason = null,
    string? ReasonIt = null,
    IReadOnlyList<string>? NotCovered = null);

internal sealed record CheckBody(
    Status Status,
    double? Utilisation,
    double? Demand,
    double? Capacity,
    string Unit,
    string Clause,
    string? Combination,
    double? X,
    IReadOnlyDictionary<string, double> Values,
    IReadOnlyDictionary<string, double>? Factors = null,
    string? Reason = null,
    string? ReasonIt = null,
    IReadOnlyList<StepBody>? Working = null);

internal sealed record StepBody(
    string? Meaning = null,
    string? MeaningIt = null,
    string? Symbol = null,
    string? Formula = null,
    string? Numbers = null,
    double? Value = null,
    string? Unit = null);

internal sealed record ProblemBody(string Path, string Message, string? MessageIt = null, int? Line = null);

internal sealed record ComparisonBody(
    Status StatusBefore,
    Status StatusAfter,
    string EngineBefore,
    string EngineAfter,
    IReadOnlyList<ChangeBody> Changes,
    IReadOnlyList<ShiftBody> NewlyFailing,
    IReadOnlyList<ShiftBody> NewlyUnchecked,
    IReadOnlyList<ShiftBody> Fixed,
    IReadOnlyList<ShiftBody> StillFailing,
    IReadOnlyList<ShiftBody> Moved,
    IReadOnlyList<ShiftBody> Added,
    IReadOnlyList<ShiftBody> Removed,
    IReadOnlyList<ProblemBody> Problems,
    IReadOnlyList<ExclusionBody>? NotCovered = null,
    int? From = null,
    int? To = null,
    Difference? Cause = null,
    ComparisonBody? ByEngine = null,
    ComparisonBody? ByInput = null);

internal sealed record ChangeBody(string Path, JsonNode? Before, JsonNode? After, string Text, string TextIt);

internal sealed record ShiftBody(
    string Element,
    string Check,
    double? Before,
    double? After,
    Status? StatusBefore,
    Status? StatusAfter,
    IReadOnlyList<CheckShiftBody> Checks,
    string Text,
    string TextIt);

internal sealed record CheckShiftBody(string Check, double? Before, double? After);

internal sealed record SizeBody(
    string Element,
    IReadOnlyDictionary<string, double> Required,
    JsonObject? Proposal,
    IReadOnlyList<StepBody> Working,
    ElementBody? Result = null,
    IReadOnlyList<ChangeBody>? Changes = null,
    string? Reason = null,
    string? ReasonIt = null);
