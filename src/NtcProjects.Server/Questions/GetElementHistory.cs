using System.Text.Json.Nodes;
using Npgsql;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Model;
using NtcProjects.Model.Json;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Questions;

/// <summary>One element's inputs and utilisation in each revision, newest first, paged as the log is.</summary>
internal sealed record GetElementHistory(string Project, string Element, Paging Paging = default)
    : ProjectQuery<Page<ElementMoment>>(Project);

/// <summary>An element in one revision.</summary>
/// <param name="Status">The element's own; null where the revision does not have it.</param>
/// <param name="Changes">Of its own inputs, since the revision before. Its forces may move with none.</param>
/// <param name="Inputs">In the shape of a project file: given where they are new or changed, and on a page's oldest line.</param>
internal sealed record ElementMoment(
    int Revision,
    string Author,
    DateTimeOffset At,
    string Message,
    RevisionStatus? Status,
    double? Utilisation,
    string? Governing,
    string? Section,
    IReadOnlyList<WordedChange> Changes,
    JsonObject? Inputs);

internal sealed class GetElementHistoryUseCase(NpgsqlDataSource database, DesignReader designs, PartStore parts)
    : IUseCase<GetElementHistory, Page<ElementMoment>>
{
    public async Task<Reply<Page<ElementMoment>>> Handle(GetElementHistory request, CancellationToken cancellationToken)
    {
        var (project, element) = (request.Project, request.Element);
        var latest = await designs.Of(project, RevisionRef.Latest, cancellationToken);
        var log = await ReadRevisionsUseCase.List(database, project, request.Paging, cancellationToken);
        if ((latest.Refusal ?? log.Refusal
            ?? await ElementLookup.NeverIn(database, latest.Value, element, cancellationToken)) is { } refusal)
            return refusal;

        var oldest = log.Value.Items[^1].Revision;
        var previous = oldest > 1 ? (await designs.Of(project, oldest - 1, cancellationToken)).Value : null;
        var before = previous is null ? null : new ElementInputs(previous.Design).Find(element);
        var moments = new List<ElementMoment>();
        foreach (var revision in log.Value.Items.Reverse())
        {
            var design = previous is null
                ? await designs.Of(revision, cancellationToken)
                : await designs.Of(revision, previous.Revision, previous.Design, cancellationToken);
            var inputs = new ElementInputs(design).Find(element);
            var result = inputs is not null && revision.Run is { } run
                ? await parts.Find(project, run.Parts, element, cancellationToken)
                : null;
            moments.Add(Moment(revision, element, result, before, inputs, isOldest: moments.Count == 0));
            (previous, before) = (new RevisionDesign(revision, design), inputs);
        }

        moments.Reverse();
        return new Page<ElementMoment>(moments, log.Value.Next);
    }

    private static ElementMoment Moment(
        RevisionInfo revision, string element, ElementResult? result, Design? before, Design? inputs, bool isOldest) => new(
        revision.Revision, revision.Author, revision.At, revision.Message,
        inputs is null ? null : result is null ? revision.Status : RevisionInfo.StatusOf(result.Status),
        result?.Utilisation, result?.Governing.Id, inputs?.SectionOf(element),
        before is null || inputs is null || before == inputs ? [] : [.. ElementInputs.Changes(before, inputs)],
        inputs is not null && (isOldest || before != inputs) ? DesignJson.Write(inputs) : null);
}
