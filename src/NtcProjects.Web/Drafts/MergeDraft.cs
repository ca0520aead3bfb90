using System.Globalization;
using MediatR;
using NtcProjects.Calculation.Comparing;
using NtcProjects.Model.Changes;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Drafts.Grids;

namespace NtcProjects.Web.Drafts;

/// <summary>A draft carried over to a revision that colleagues committed meanwhile. Nothing is stored.</summary>
/// <param name="Mine">The paths of the conflicts in which the draft's value stands; in the others the colleagues' does.</param>
internal sealed record MergeDraft(string Project, Draft Draft, RevisionRef Onto, IReadOnlyCollection<string> Mine)
    : DraftRequest<MergedDraft>(Project, Draft);

/// <param name="Since">The revisions after the draft's base, newest first; the last few, where they are many.</param>
/// <param name="Tables">Changes that do not touch may still not fit, so these may have faults.</param>
internal sealed record MergedDraft(
    int Base, int Onto, IReadOnlyList<RevisionInfo> Since, IReadOnlyList<WordedChange> Theirs,
    IReadOnlyList<Contest> Conflicts, DraftTables Tables);

/// <summary>One value, as each side changed it.</summary>
internal sealed record Contest(WordedChange Mine, WordedChange Theirs);

internal sealed class MergeDraftUseCase(DesignReader designs, ISender sender) : DraftUseCase<MergeDraft, MergedDraft>(designs)
{
    private const int MostRevisions = 10;

    protected override async Task<Reply<MergedDraft>> Handle(MergeDraft request, OpenedDraft draft, CancellationToken cancel)
    {
        if (draft.Design is not { } mine)
            return OpenedDraft.HasFaults;
        var found = await Designs.Of(request.Project!, request.Onto, cancel);
        if (found.IsRefused)
            return found.Refusal;

        var (onto, theirs) = (found.Value.Revision.Revision, found.Value.Design);
        var merge = Merge.Of(draft.Base, mine, theirs);
        var kept = merge.Conflicts.Where(conflict => request.Mine.Contains(conflict.Path));
        var log = await sender.Send(
            new ListRevisions(request.Project!, new(onto.ToString(CultureInfo.InvariantCulture), MostRevisions)), cancel);
        return new MergedDraft(
            request.Draft.Base,
            onto,
            [.. log.Value.Items.Where(revision => revision.Revision > request.Draft.Base)],
            [.. ChangeWords.Between(draft.Base, theirs)],
            [
                .. merge.Conflicts.Select(conflict => new Contest(
                    ChangeWords.Of(new(conflict.Path, conflict.Original, conflict.Mine), draft.Base, mine),
                    ChangeWords.Of(new(conflict.Path, conflict.Original, conflict.Theirs), draft.Base, theirs))),
            ],
            TableWriting.Of(
                Change.Apply(merge.Design, kept.Select(conflict => new Change(conflict.Path, conflict.Theirs, conflict.Mine)))));
    }
}
