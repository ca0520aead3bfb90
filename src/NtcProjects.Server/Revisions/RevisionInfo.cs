using System.Text.Json.Serialization;
using NtcProjects.Checks.Verdicts;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Server.Revisions;

internal enum RevisionStatus { Pending, Pass, Unchecked, Fail, FailedToCalculate }

internal enum ReviewState
{
    None,

    /// <summary>It waits for a checker.</summary>
    Submitted,

    /// <summary>It was submitted, and a later revision took its place before any decision.</summary>
    Superseded,

    Approved,

    Returned,

    /// <summary>It was issued with no checker.</summary>
    Issued,
}

/// <summary>One line of the log: a revision, and all that has happened to it since.</summary>
/// <param name="Changes">How many things it changed.</param>
/// <param name="Restores">The earlier revision whose design it brings back.</param>
internal sealed record RevisionInfo(int Revision, string Author, DateTimeOffset At, string Message, string Hash, int Changes, int? Restores)
{
    public RevisionStatus Status { get; init; }

    /// <summary>Why the last calculation failed, where it did.</summary>
    public Phrase? Failure { get; init; }

    /// <summary>Oldest first. The last holds the revision's results.</summary>
    public IReadOnlyList<Run> Runs { get; init; } = [];

    public IReadOnlyList<Label> Labels { get; init; } = [];

    public ReviewState Review { get; init; }

    /// <summary>Submissions and decisions, oldest first.</summary>
    public IReadOnlyList<ReviewStep> ReviewSteps { get; init; } = [];

    public int Comments { get; init; }

    /// <summary>Null while a calculation is pending, and where none has succeeded.</summary>
    [JsonIgnore]
    public Run? Run => Status == RevisionStatus.Pending || Runs.Count == 0 ? null : Runs[^1];

    public double? Utilisation => Run is { Status: not Checks.Verdicts.Status.Unchecked } ? Run.Utilisation : null;

    /// <summary>The approval that covers its present results.</summary>
    [JsonIgnore]
    public ReviewStep? Approval => ReviewSteps.LastOrDefault(step => step.State == ReviewState.Approved && Covers(step));

    /// <summary>The issue with no checker that covers its present results, unless a checker has returned it since.</summary>
    [JsonIgnore]
    public ReviewStep? Issue =>
        ReviewSteps.LastOrDefault(step => step.State != ReviewState.Submitted) is { State: ReviewState.Issued } last && Covers(last)
            ? last
            : null;

    [JsonIgnore]
    public string Project { get; init; } = "";

    /// <summary>Of the event that closes it.</summary>
    [JsonIgnore]
    public long Version { get; init; }

    // These two wait for the approval that follows them.
    private IReadOnlyList<AccountChange> Noted { get; init; } = [];

    private StatementSigned? Signed { get; init; }

    /// <param name="entries">All those of one revision, in order.</param>
    public static RevisionInfo Of(IEnumerable<PlacedEntry> entries, ProjectHead head)
    {
        var info = entries.Aggregate((RevisionInfo?)null, (so, next) => next.Entry is RevisionCommitted c
            ? new(c.Revision, c.Author, c.At, c.Message, c.Hash, c.Changes, c.Restores) { Project = next.Project, Version = next.Version }
            : so!.After(next))!;
        return info.Review == ReviewState.Submitted && head.Submitted != info.Revision
            ? info with { Review = ReviewState.Superseded }
            : info;
    }

    public static RevisionStatus StatusOf(Status status) => status switch
    {
        Checks.Verdicts.Status.Pass => RevisionStatus.Pass,
        Checks.Verdicts.Status.Fail => RevisionStatus.Fail,
        _ => RevisionStatus.Unchecked,
    };

    public RevisionInfo After(PlacedEntry placed) => placed.Entry switch
    {
        ResultsRecorded run => this with
        {
            Status = StatusOf(run.Status),
            Runs = [.. Runs, Run.Of(run) with { Version = placed.Version }],
            Failure = null,
        },
        CalculationFailed failed => this with
        {
            Status = Runs.Count > 0 ? StatusOf(Runs[^1].Status) : RevisionStatus.FailedToCalculate,
            Failure = failed.Reason,
        },
        RecalculationRequested => this with { Status = RevisionStatus.Pending, Failure = null },
        RevisionLabelled label => this with { Labels = [.. Labels, new(label.Name, label.Purpose, label.Author, label.At)] },
        CommentMade => this with { Comments = Comments + 1 },
        RevisionSubmitted s => With(new(ReviewState.Submitted, s.Author, s.At, s.Note, s.Hash)),
        AccountChangesNoted noted => this with { Noted = noted.Changes },
        StatementSigned signed => this with { Signed = signed },
        RevisionApproved a => With(new(ReviewState.Approved, a.Author, a.At, a.Reason, a.Hash, a.DesignHash, a.ResultsHash)
        {
            AccountChanges = Noted,
            Signer = Signed is not null && CadesSignature.Read(Signed.Signature) is { } signature ? SignatureCheck.NameOf(signature) : null,
            Signature = Signed,
            Version = placed.Version,
        }),
        RevisionIssued i => With(new(ReviewState.Issued, i.Author, i.At, i.Reason, i.Hash, i.DesignHash, i.ResultsHash)),
        RevisionReturned r => With(new(ReviewState.Returned, r.Author, r.At, r.Reason, r.Hash)),
        _ => this,
    };

    private bool Covers(ReviewStep step) => step.ResultsHash == Run?.ResultsHash;

    private RevisionInfo With(ReviewStep step) =>
        this with { Review = step.State, ReviewSteps = [.. ReviewSteps, step], Noted = [], Signed = null };
}

/// <summary>What one engine found for a revision, in brief.</summary>
/// <param name="Worst">The element with the worst status, and of those the highest utilisation.</param>
internal sealed record Run(
    string Engine, DateTimeOffset At, string ResultsHash, Status Status, double? Utilisation,
    string? Worst, int Elements, int Failing, int Unchecked)
{
    [JsonIgnore]
    public IReadOnlyList<string> Parts { get; init; } = [];

    /// <summary>Its engine is known to pass what should fail.</summary>
    public bool KnownFaults => Calculation.KnownFaults.In(Engine);

    /// <summary>Of its link in the chain, like <see cref="Version"/>.</summary>
    [JsonIgnore]
    public string Hash { get; init; } = "";

    [JsonIgnore]
    public long Version { get; init; }

    public static Run Of(ResultsRecorded r) =>
        new(r.Engine, r.At, r.ResultsHash, r.Status, r.Utilisation, r.Worst, r.Elements, r.Failing, r.Unchecked)
        {
            Parts = r.Parts,
            Hash = r.Hash,
        };
}

internal sealed record Label(string Name, string? Purpose, string Author, DateTimeOffset At);

/// <param name="Hash">Of this step's link in the chain.</param>
/// <param name="DesignHash">With <paramref name="ResultsHash"/>, what an approval binds.</param>
internal sealed record ReviewStep(
    ReviewState State, string Author, DateTimeOffset At, string? Text, string Hash, string? DesignHash = null, string? ResultsHash = null)
{
    /// <summary>The name in the certificate of an approval's digital signature. Only verifying checks it.</summary>
    public string? Signer { get; init; }

    /// <summary>What admins had done to the approver's account, as far as it could bear on this approval.</summary>
    public IReadOnlyList<AccountChange> AccountChanges { get; init; } = [];

    [JsonIgnore]
    public StatementSigned? Signature { get; init; }

    /// <summary>Of an approval's event.</summary>
    [JsonIgnore]
    public long Version { get; init; }
}
