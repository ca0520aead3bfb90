using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Signatures;
using NtcProjects.Web.Pages.Drawing;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Projects;

/// <summary>
/// A page that shows one revision and takes the steps of its review. Each form names the revision by its number, so a step never
/// lands on a later one than the user saw.
/// </summary>
internal abstract class ReviewPage : ProjectPage
{
    public RevisionInfo Revision { get; protected set; } = null!;

    public int Number => Revision.Revision;

    public bool IsLatest => Number >= Project.Latest.Revision;

    public DrawnStructure? Drawing { get; private set; }

    /// <summary>Null until it is asked for.</summary>
    public SinceApproval? Standing { get; private set; }

    /// <summary>Whether an earlier revision may have been approved, for this one to be held against.</summary>
    public bool FollowsApproval => Pending is null && Project.Approved is not null && Revision.Review != ReviewState.Approved;

    /// <summary>Newest first.</summary>
    public Page<Comment> Comments { get; private set; } = new([], null);

    /// <summary>The element that a comment is on; null for the whole revision.</summary>
    public virtual string? Element => null;

    public bool CanSubmit => May(Role.Designer) && !(Project.Submitted >= Number)
        && (!(Project.Approved >= Number) || (Project.Approved == Number && Revision is { Run: not null, Approval: null }));

    public bool CanIssue =>
        May(Role.Admin) && Revision.Issue is null && ReviewRules.Issue(Revision, reason: "any", seen: null) is null;

    public Task<IActionResult> OnPostLabel([FromForm] int number, string? name, string? purpose) => Do(
        new LabelRevision(Key, number, name, purpose),
        _ => (Text[$"Revision {number} is labelled.", $"Etichetta assegnata alla revisione {number}."], null));

    public Task<IActionResult> OnPostSubmit([FromForm] int number, string? note) => Do(
        new SubmitRevision(Key, number, note),
        _ => (Text[$"Revision {number} waits for a checker.", $"La revisione {number} attende un verificatore."], null));

    public async Task<IActionResult> OnPostApprove([FromForm] int number, string? reason, string? seen, IFormFile? signature)
    {
        if (signature?.Length > CadesSignature.LargestFile)
            return await Refuse(Refusal.Invalid(CadesSignature.TooLarge));
        using var file = new MemoryStream();
        if (signature is not null) await signature.CopyToAsync(file, HttpContext.RequestAborted);
        return await Do(
            new ApproveRevision(Key, number, reason, seen ?? "", signature is null ? null : file.ToArray()),
            _ => (Text[$"Revision {number} is approved.", $"La revisione {number} è approvata."], null));
    }

    public Task<IActionResult> OnPostIssue([FromForm] int number, string? reason, string? seen) => Do(
        new IssueRevision(Key, number, reason, seen ?? ""),
        _ => (Text[$"Revision {number} is issued, with no checker.", $"La revisione {number} è emessa, senza verificatore."], null));

    public Task<IActionResult> OnPostReturn([FromForm] int number, string? reason) => Do(
        new ReturnRevision(Key, number, reason),
        _ => (Text[$"Revision {number} is returned to its designers.", $"La revisione {number} è stata respinta ai progettisti."], null));

    public Task<IActionResult> OnPostComment([FromForm] int number, string? text) => Do(
        new AddComment(Key, number, text, Element), _ => (Text["The comment is added.", "Commento aggiunto."], null));

    public Task<IActionResult> OnPostRecalculate([FromForm] int number) => Do(
        new Recalculate(Key, number), _ =>
            (Text[$"Revision {number} is queued for calculation.", $"La revisione {number} è in coda di calcolo."], null));

    public Task<IActionResult> OnPostRevert([FromForm] int number, [FromForm] int latest, string? message) => Do(
        new RevertTo(Key, number, latest, TextRules.Tidy(message)
            ?? Text[$"Back to revision {number}", $"Ritorno alla revisione {number}"]),
        made => made.Created
            ? (Text[$"Revision {made.Revision} restores revision {number}.", $"La revisione {made.Revision} ripristina la {number}."],
                Links.Project(Key))
            : (Text["The latest revision has this design already.", "L'ultima revisione ha già questi dati."], Links.Project(Key)));

    protected async Task Draw(Drawn shown, Drawn? earlier = null)
    {
        if (Shows(DrawingChoice.Part) && shown.Design.Structures.Count > 0)
            Drawing = await Ask(new DrawStructure(Key, shown, earlier, DrawingChoice.Of(this), Text.Language));
    }

    /// <summary>An element's comments are those of every revision.</summary>
    protected async Task ReadComments() =>
        Comments = await Ask(
            new ListComments(Key, Element is null ? (RevisionRef)Number : (RevisionRef?)null, Element, new(Query("cursor"))));

    protected async Task ReadStanding()
    {
        if (FollowsApproval && IsAskedFor("standing")) Standing = (await Ask(new GetStanding(Key, Number))).Ready;
    }
}
