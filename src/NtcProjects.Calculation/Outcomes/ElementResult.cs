using NtcProjects.Checks.Requirements;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Collections;
using NtcProjects.Model.Loads;
using NtcProjects.Model.Wording;

namespace NtcProjects.Calculation.Outcomes;

/// <param name="Checks">At least one.</param>
/// <param name="Forces">The range of each force over the ultimate combinations; null where there are none.</param>
/// <param name="LimitStates">Those that it was checked under.</param>
public sealed record ElementResult(Seq<CheckResult> Checks, ForceRange? Forces = null, Seq<LimitState> LimitStates = default)
{
    /// <summary>
    /// The check with the worst status, and of those the highest utilisation. Detailing governs only where nothing else is as bad.
    /// </summary>
    public CheckResult Governing =>
        Checks.MaxBy(check => (check.Status, !check.IsDetailing, check.Utilisation ?? double.PositiveInfinity))!;

    public Status Status => Checks.Max(check => check.Status);

    /// <summary>The ids of the <see cref="Exclusion"/>s that its verdict leaves out. Engine 1.0.0 stored none.</summary>
    public Seq<string> NotCovered { get; init; }

    /// <summary>The governing check's: null where no resistance exists, and where the element is unchecked.</summary>
    public double? Utilisation => Governing.Utilisation;

    /// <summary>
    /// The same, but of an unchecked element the highest among the checks that could be made. It sorts, and is no verdict.
    /// </summary>
    public double? HighestUtilisation => Governing is { Status: not Status.Unchecked } governing
        ? governing.Utilisation
        : Checks.Where(check => !check.IsDetailing).Max(check => check.Utilisation);

    public Phrase? Reason => Governing.Reason;

    /// <summary>Sorts from best to worst.</summary>
    public (Status Status, double Utilisation) Severity =>
        (Status, HighestUtilisation ?? (Status == Status.Fail ? double.PositiveInfinity : 0));

    public CheckResult? Find(string check) => Checks.FirstOrDefault(found => found.Id == check);
}

/// <summary>kN and kNm, with the project file's signs.</summary>
public readonly record struct InternalForces(double N, double Vy, double Vz, double T, double My, double Mz);

/// <summary>Each force's own extremes: they are not concurrent, and no check uses them.</summary>
public sealed record ForceRange(InternalForces Min, InternalForces Max);
