using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Questions;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Signatures;
using NtcProjects.Web.Pages.Drawing;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Projects;

internal sealed class CompareModel : ReviewPage
{
    private const int RevisionsOffered = 100;

    /// <summary>Null for the empty project.</summary>
    public RevisionInfo? From { get; private set; }

    public int FromNumber => From?.Revision ?? 0;

    /// <summary>Null while either side's calculation is pending.</summary>
    public RevisionComparison? Compared { get; private set; }

    /// <summary>To choose from, newest first.</summary>
    public IReadOnlyList<RevisionInfo> Offered { get; private set; } = [];

    /// <summary>Those whose changes lie between the two sides, as far as they are offered.</summary>
    public IReadOnlyList<RevisionInfo> Between =>
        [.. Offered.Where(
            revision => revision.Revision > Math.Min(FromNumber, Number) && revision.Revision <= Math.Max(FromNumber, Number))];

    /// <summary>Whether the submitted revision holds the reader's own work, which they may neither approve nor return.</summary>
    public bool IsOwnWork { get; private set; }

    /// <summary>Null unless the revision has a signed approval.</summary>
    public SignatureCheck? Signature { get; private set; }

    protected override async Task<IActionResult> Show()
    {
        Revision = await Ask(new GetRevision(Key, Query("to")));
        var from = Query("from") ?? $"{(Project.Approved < Number ? Project.Approved : Number - 1)}";
        From = from == "0" ? null : await Ask(new GetRevision(Key, from));
        // The address names both sides by number, so that what a checker is reading never moves on under them.
        if (Refused is null && (Query("from") != $"{FromNumber}" || Query("to") != $"{Number}"))
            return LocalRedirect(Request.With(("from", FromNumber), ("to", Number)));

        var compared = await Ask(new CompareRevisions(Key, FromNumber, Number, Moment));
        (Pending, Compared) = (compared.Pending, compared.Ready);
        if (Compared is { From: var before, To: var after })
        {
            (From, Revision) = (before?.Revision, after.Revision);
            await Draw(new(Number, after.Design, after.Results),
                before is null ? null : new Drawn(FromNumber, before.Design, before.Results));
        }

        await ReadStanding();
        await ReadComments();
        Offered = [.. new[] { Revision, From }.OfType<RevisionInfo>().Concat(await Log(null))
            .Concat(await Log($"{Math.Max(FromNumber, Number)}"))
            .DistinctBy(revision => revision.Revision).OrderByDescending(revision => revision.Revision)];
        IsOwnWork = Revision.Review == ReviewState.Submitted
            && !(await Ask(new ListWaitingReviews(new(Cursor: Key, Limit: 1)))).Items.Any(review => review.Project == Key);
        if (Revision.ReviewSteps is [.., { Signature: not null }]) Signature = (await Ask(new GetSignature(Key, Number))).Check;
        return Page();
    }

    private async Task<IReadOnlyList<RevisionInfo>> Log(string? from) =>
        (await Ask(new ListRevisions(Key, new(from, RevisionsOffered)))).Items;
}
