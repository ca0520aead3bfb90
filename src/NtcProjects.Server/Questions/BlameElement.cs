using Npgsql;
using NtcProjects.Calculation;
using NtcProjects.Calculation.Questions;
using NtcProjects.Model;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue.Questions;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Questions;

/// <summary>
/// The revision where an element last began to fail, up to the one named, and its changes by their effect on the element.
/// </summary>
internal sealed record BlameElement(
    string Project, string Element, RevisionRef Revision = default, TimeSpan Wait = default, string? Ticket = null)
    : ProjectQuery<ReadyOrPending<Blamed>>(Project);

/// <summary>With no <c>Revision</c>, the element has never failed.</summary>
/// <param name="Failing">Whether it still fails in the revision asked about.</param>
/// <param name="Since">
/// What the causes are measured from: the revision before, unless that failed to calculate; 0 for the empty project.
/// </param>
/// <param name="LastFailing">The last revision of that stretch of failures.</param>
/// <param name="Check">The check whose utilisation, <paramref name="Before"/> and <paramref name="After"/>, is followed.</param>
/// <param name="Together">No cause is enough by itself.</param>
/// <param name="Added">The element is new in that revision, and failed from the start.</param>
/// <param name="EngineChanged">The two revisions' results are from different engines. The causes are all worked by the present one.</param>
internal sealed record Blamed(
    string Element,
    bool Failing,
    IReadOnlyList<Cause> Causes,
    int? Revision = null,
    string? Author = null,
    DateTimeOffset? At = null,
    string? Message = null,
    int? Since = null,
    int? LastFailing = null,
    string? Check = null,
    double? Before = null,
    double? After = null,
    bool Together = false,
    bool Added = false,
    bool EngineChanged = false);

/// <summary>The causes, between the last sound revision (0 for the empty project) and the one where the element began to fail.</summary>
internal sealed record BlameQuestion(string Project, string Element, int Since, int Revision) : Question<Blamed>(Project)
{
    public override async Task<Blamed> Answer(IServiceProvider services, Effort effort)
    {
        var designs = services.GetRequiredService<DesignReader>();
        var before = Since == 0 ? Design.Empty : (await designs.Of(Project, Since, effort.Cancellation)).Value.Design;
        var (culprit, after) = (await designs.Of(Project, Revision, effort.Cancellation)).Value;
        var blame = Blame.Causes(before, after, Element, effort);
        return new(
            Element, Failing: true, blame.Ranked, Revision, culprit.Author, culprit.At, culprit.Message, Since, null,
            blame.Check, blame.Before, blame.After, blame.Together, Added: !before.Has(Element));
    }
}

internal sealed class BlameElementUseCase(NpgsqlDataSource database, DesignReader designs, RevisionReader reader, QuestionQueue questions)
    : IUseCase<BlameElement, ReadyOrPending<Blamed>>
{
    public async Task<Reply<ReadyOrPending<Blamed>>> Handle(BlameElement request, CancellationToken cancellationToken)
    {
        var asked = await designs.Of(request.Project, request.Revision, cancellationToken);
        if (asked.IsRefused)
            return asked.Refusal;
        if (await ElementLookup.NeverIn(database, asked.Value, request.Element, cancellationToken) is { } missing)
            return missing;

        var patience = new WaitBudget(request.Wait);
        var last = await Seek(request, asked.Value.Revision.Revision, failing: true, patience, cancellationToken);
        if (last is null)
            return ReadyOrPending.Ready(new Blamed(request.Element, Failing: false, []));

        var sound = last.Status == RevisionStatus.Pending
            ? last
            : await Seek(request, last.Revision - 1, failing: false, patience, cancellationToken);
        if (sound?.Status == RevisionStatus.Pending)
            return (await reader.PendingOf(sound, cancellationToken)).For<Blamed>();

        var first = await database.Rows(
            "select min(revision) from history.failures where project = $1 and revision > $2", [request.Project, sound?.Revision ?? 0],
            row => row.GetInt32(0), cancellationToken);
        var (culprit, after) = (await designs.Of(request.Project, first[0], cancellationToken)).Value;
        var question = new BlameQuestion(request.Project, request.Element, sound?.Revision ?? 0, culprit.Revision);
        var blamed = await questions.Ask(question, after, request.Ticket, cancellationToken);
        return blamed.IsRefused ? blamed.Refusal : ReadyOrPending.Ready(blamed.Value with
        {
            Failing = last.Revision == asked.Value.Revision.Revision,
            LastFailing = last.Revision,
            EngineChanged = sound is not null && sound.Runs[^1].Engine != culprit.Runs[^1].Engine,
        });
    }

    /// <summary>
    /// Going back from a revision, the first where the element fails, or does not; or else one on the way that is still pending.
    /// Those that failed to calculate say nothing, and are passed over.
    /// </summary>
    private async Task<RevisionInfo?> Seek(BlameElement request, int from, bool failing, WaitBudget patience, CancellationToken cancel)
    {
        while (await database.Rows(
            """
            select n, fails from generate_series($2, 1, -1) n,
                lateral (select (select $3 = any (elements) from history.failures where project = $1 and revision = n) as fails) verdict
            where fails is not distinct from $4 or fails is null limit 1
            """,
            [request.Project, from, request.Element, failing],
            row => (Number: row.GetInt32(0), Known: !row.IsDBNull(1)), cancel) is [var found])
        {
            var revision = await reader.Settled(
                (await database.Revision(request.Project, found.Number, cancel)).Value, patience.Left, cancel);
            if (revision.Status == RevisionStatus.Pending || found.Known)
                return revision;
            if (revision.Run is { } run && await Fails(revision, run, request.Element, cancel) == failing)
                return revision;
            from = found.Number - 1;
        }
        return null;
    }

    private async Task<bool> Fails(RevisionInfo revision, Run run, string element, CancellationToken cancel) =>
        (await reader.Load(revision, run, cancel)).Results.Elements.Find(element)?.Status == Checks.Verdicts.Status.Fail;
}
