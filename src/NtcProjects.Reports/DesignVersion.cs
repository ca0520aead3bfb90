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
        Current.Reviews.LastOrDefault(review => review.Decision == Decision.Approved && review.ResultsHash == ResultsHash);

    /// <summary>The issue of these results with no checker, unless a checker has decided since.</summary>
    public ReviewEntry? Issue =>
        Current.Reviews.LastOrDefault(review => review.Decision != Decision.Submitted) is { Decision: Decision.Issued } last
            && last.ResultsHash == ResultsHash
            ? last
            : null;

    /// <summary>What was found of the digital signature on <see cref="Approval"/>, where it has one.</summary>
    public Phrase? Signature { get; init; }
}

public sealed record RevisionEntry(
    int Number, string Author, DateTimeOffset At, string Message, string Hash, IReadOnlyList<string> Labels,
    IReadOnlyList<ReviewEntry> Reviews);

public enum Decision { Submitted, Approved, Returned, Issued }

/// <param name="ResultsHash">Of the results that were approved.</param>
public sealed record ReviewEntry(Decision Decision, string Author, DateTimeOffset At, string? Text, string? ResultsHash = null)
{
    /// <summary>Of its link in the chain, which covers all before it: an approval's covers the design and the results.</summary>
    public string? Hash { get; init; }

    /// <summary>The name in the certificate of its digital signature.</summary>
    public string? Signer { get; init; }

    /// <summary>What admins had done to the approver's account.</summary>
    public IReadOnlyList<(DateTimeOffset At, Phrase What)> AccountChanges { get; init; } = [];
}

/// <summary>Two versions to compare.</summary>
/// <param name="Steps">What each of the revisions between them changed, by its number, where that is known.</param>
public sealed record DesignChange(DesignVersion Before, DesignVersion After, IReadOnlyDictionary<int, IReadOnlyList<Phrase>> Steps);
