using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Model.Wording;

namespace NtcProjects.Reports;

/// <summary>What a report is about: a design with its results, which the report prints as they are.</summary>
/// <param name="History">Null for a file, which has none.</param>
/// <param name="File">The file's name, where there is one.</param>
public sealed record DesignVersion(Design Design, Results Results, History? History = null, string? File = null);

/// <param name="Project">Its key.</param>
/// <param name="Revisions">From the first up to the one reported.</param>
/// <param name="ResultsHash">Null where the calculation failed, so that none were stored.</param>
public sealed record History(string Project, IReadOnlyList<RevisionEntry> Revisions, string? ResultsHash)
{
    public RevisionEntry Current => Revisions[^1];

    /// <summary>
    /// An approval binds the results that the checker saw: after a recalculation with other results it no longer covers them.
    /// </summary>
    public ReviewEntry? Approval =>
        Current.Reviews is [.., { Decision: Decision.Approved } last] && last.ResultsHash == ResultsHash ? last : null;
}

public sealed record RevisionEntry(
    int Number, string Author, DateTimeOffset At, string Message, string Hash, IReadOnlyList<string> Labels,
    IReadOnlyList<ReviewEntry> Reviews);

public enum Decision { Submitted, Approved, Returned }

/// <param name="ResultsHash">Of the results that were approved.</param>
public sealed record ReviewEntry(Decision Decision, string Author, DateTimeOffset At, string? Text, string? ResultsHash = null);

/// <summary>Two versions to compare.</summary>
/// <param name="Steps">What each of the revisions between them changed, by its number, where that is known.</param>
public sealed record DesignChange(DesignVersion Before, DesignVersion After, IReadOnlyDictionary<int, IReadOnlyList<Phrase>> Steps);
