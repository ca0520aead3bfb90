using Npgsql;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Questions;

/// <summary>What changed between two revisions, and what that did to their stored results.</summary>
/// <param name="From">Null for the revision before <paramref name="To"/>; 0 for the empty project.</param>
/// <param name="FromEngine">With <paramref name="ToEngine"/>, the runs wanted; null for the newest.</param>
internal sealed record CompareRevisions(
    string Project, RevisionRef? From = null, RevisionRef To = default,
    TimeSpan Wait = default, string? FromEngine = null, string? ToEngine = null)
    : ProjectQuery<ReadyOrPending<RevisionComparison>>(Project);

/// <summary>What differs between the two sides of a comparison.</summary>
internal enum Difference { None, Input, Engine, Both }

/// <param name="From">Null for the empty project.</param>
internal sealed record RevisionComparison(CalculatedRevision? From, CalculatedRevision To, Comparison Comparison)
{
    /// <summary>
    /// Where both differ: what the engines alone make of one design. Null if neither engine has results for both designs.
    /// </summary>
    public Comparison? ByEngine { get; init; }

    /// <summary>Where both differ: what the changes alone do, under one engine.</summary>
    public Comparison? ByInput { get; init; }

    public Difference Cause =>
        (Comparison.Changes.Count > 0, Comparison.EngineChanged && From?.Run is not null && To.Run is not null) switch
        {
            (true, true) => Difference.Both,
            (true, false) => Difference.Input,
            (false, true) => Difference.Engine,
            _ => Difference.None,
        };
}

internal sealed class CompareRevisionsUseCase(
    NpgsqlDataSource database, RevisionReader reader, PartStore parts,
    PartCalculator calculator, QuestionRunner runner, CalculationEngine engine)
    : IUseCase<CompareRevisions, ReadyOrPending<RevisionComparison>>
{
    public async Task<Reply<ReadyOrPending<RevisionComparison>>> Handle(CompareRevisions request, CancellationToken cancellationToken)
    {
        // A wrong name is refused before any waiting.
        if (request.From is { Number: not 0 } named
            && await database.Revision(request.Project, named, cancellationToken) is { IsRefused: true } unknown)
            return unknown.Refusal;

        var patience = new WaitBudget(request.Wait);
        return await reader.Read(request.Project, request.To, request.ToEngine, patience.Left, cancellationToken).Then(to =>
            (request.From ?? to.Revision.Revision - 1) is { Number: not 0 } earlier
                ? reader.Read(request.Project, earlier, request.FromEngine, patience.Left, cancellationToken)
                    .Then(from => Compare(from, to, cancellationToken).AsReady())
                : Task.FromResult<Reply<ReadyOrPending<RevisionComparison>>>(ReadyOrPending.Ready(FromNothing(to))));
    }

    private static RevisionComparison FromNothing(CalculatedRevision to) =>
        new(null, to, Comparison.Of(Design.Empty, new Results(to.Results.Code, to.Results.Engine), to.Design, to.Results));

    private async Task<Reply<RevisionComparison>> Compare(CalculatedRevision from, CalculatedRevision to, CancellationToken cancel)
    {
        var whole = new RevisionComparison(from, to, Comparison.Of(from.Design, from.Results, to.Design, to.Results));
        return whole.Cause == Difference.Both ? await runner.Run(to.Design, effort => Apart(whole, from, to, effort), cancel) : whole;
    }

    private async Task<RevisionComparison> Apart(RevisionComparison whole, CalculatedRevision from, CalculatedRevision to, Effort effort)
    {
        if (await Under(from, to.Results.Engine, effort) is { } earlierAnew)
        {
            return whole with
            {
                ByEngine = Comparison.Of(from.Design, from.Results, from.Design, earlierAnew),
                ByInput = Comparison.Of(from.Design, earlierAnew, to.Design, to.Results),
            };
        }

        return await Under(to, from.Results.Engine, effort) is not { } laterAsBefore ? whole : whole with
        {
            ByInput = Comparison.Of(from.Design, from.Results, to.Design, laterAsBefore),
            ByEngine = Comparison.Of(to.Design, laterAsBefore, to.Design, to.Results),
        };
    }

    private async Task<Results?> Under(CalculatedRevision side, string version, Effort effort) =>
        side.Revision.Runs.LastOrDefault(run => run.Engine == version) is { } stored
            ? await parts.Load(side.Revision.Project, stored.Parts, effort.Cancellation)
            : version == engine.Version ? await calculator.Results(side.Revision.Project, side.Design, effort) : null;
}
