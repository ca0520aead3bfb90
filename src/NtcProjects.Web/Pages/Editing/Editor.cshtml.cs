using System.Text.Json;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using NtcProjects.Exchange;
using NtcProjects.Model;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Drafts;
using NtcProjects.Web.Drafts.Grids;
using NtcProjects.Web.Pages.Drawing;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Editing;

/// <summary>
/// <c>/new</c> and <c>/projects/{key}/edit</c>. The page is a frame; its scripts hold the draft and post it to the handlers here,
/// which answer with JSON or with a part of the page. A refusal is always JSON, so that the draft stays on the screen.
/// </summary>
[BodyNeeds(Role.Designer)]
[RequestFormLimits(MultipartBodyLengthLimit = Limits.FileBytes)]
internal sealed partial class EditorModel(IAntiforgery antiforgery, CurrentActor actor) : UseCasePage
{
    private static readonly Refusal Malformed = Refusal.BadRequest(new(
        "The request could not be read. Reload the page; the draft is kept.",
        "La richiesta è illeggibile. Ricarica la pagina; la bozza resta."));

    private static readonly Refusal KeyTaken = TextRules.Refuse(
        "key", new("This key cannot be used. Choose another.", "Questa chiave non è disponibile. Scegline un'altra."));

    /// <summary>Null for a new project.</summary>
    public string? Key => RouteData.Values["key"] as string;

    public ProjectSummary? Project { get; private set; }

    /// <summary>What the scripts start from.</summary>
    public object Setup { get; private set; } = null!;

    /// <summary>Too large for the grids, so it can be changed only by upload.</summary>
    public bool IsTooLarge { get; private set; }

    private string? Token => antiforgery.GetAndStoreTokens(HttpContext).RequestToken;

    // Whoever may not see the project hears that it does not exist, whatever they ask or send.
    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        var found = Key is null ? null : await Try(new GetProject(Key));
        if (found is { IsRefused: true })
        {
            context.Result = Request.WantsPage() ? found.Refusal.ToPage() : Refuse(found.Refusal);
            return;
        }

        Project = found?.Value;
        await base.OnPageHandlerExecutionAsync(context, next);
    }

    public async Task<IActionResult> OnGet()
    {
        var latest = Project?.Latest.Revision ?? 0;
        IsTooLarge = !TableWriting.Fits((await Ask(new OpenDraft(Key, new(latest, [])))).Base);

        // One address may serve another database tomorrow, whose project of this key is not this one.
        var identity = Key is null ? "" : (await Ask(new GetRevision(Key, 1))).Hash;
        var shelf = $"{actor.Name}/{Key}/{identity}";
        Setup = new { Project = Key, Latest = latest, Shelf = shelf, Token, IsTooLarge, Tabs = EditorJson.Layout };
        return Page();
    }

    /// <summary>For a page that has outlived its token, as by signing in again.</summary>
    public IActionResult OnGetToken() => Json(new { Token });

    public async Task<IActionResult> OnGetTables(int revision) =>
        Answer(await Try(new OpenDraft(Key, new(revision, []))), draft => TableWriting.Fits(draft.Base) ? Json(draft.Tables) : Refuse(new(
            StatusCodes.Status413PayloadTooLarge,
            new("The project is too large for the grids.", "Il progetto è troppo grande per le tabelle."))));

    public IActionResult OnGetExample(string? name) => Example.All.FirstOrDefault(example => example.Key == name) is { } found
        ? Json(TableWriting.Of(found.Design with { Name = Text[found.Name] }))
        : Refuse(Refusal.NotFound(new("There is no such example.", "Questo esempio non esiste.")));

    public Task<IActionResult> OnPostCheck() => With<Posted>(async posted => Answer(
        await Try(new OpenDraft(Key, posted.Draft)),
        draft => Json(new { draft.Faults, Latest = new { Project?.Latest.Revision, Project?.Latest.Author } })));

    public Task<IActionResult> OnPostTry(bool insist, string? ticket) => With<Posted>(async posted =>
        Answer(await Try(new TryDraft(Key, posted.Draft, DrawingChoice.Of(this), Text.Language, insist, ticket)), tried =>
            Partial("_WhatIf", tried)));

    public Task<IActionResult> OnPostDetail(IdKind family) => With<Posted>(async posted => Answer(
        await Try(new OpenDraft(Key, posted.Draft)), draft =>
            Partial("_Detail", RowDetail.Of(draft.Tables, family, Query("id") ?? "", Text))));

    public Task<IActionResult> OnPostSize() => With<PostedSizing>(async posted =>
        Answer(await Try(new SizeInDraft(Key, posted.Draft, posted.Element, posted.Ductility)), Json));

    public Task<IActionResult> OnPostMerge() => With<PostedMerge>(async posted => Key is null ? Refuse(Malformed) : Answer(
        await Try(new MergeDraft(Key, posted.Draft, posted.Onto is { } onto ? onto : RevisionRef.Latest, posted.Mine ?? [])),
        merged => posted.Onto is null ? Partial("_Merge", merged) : Json(merged.Tables)));

    public Task<IActionResult> OnPostCommit() => With<PostedCommit>(async posted =>
    {
        var opened = await Try(new OpenDraft(Key, posted.Draft));
        return opened.IsRefused ? Refuse(opened.Refusal)
            : opened.Value.Design is { } design ? await Commit(posted, design)
            : Refuse(OpenedDraft.HasFaults);
    });

    private async Task<IActionResult> Commit(PostedCommit posted, Design design)
    {
        var key = Key ?? posted.Key.Trim();
        var reply = await Try(
            new CommitRevision(key, Key is null ? 0 : posted.Draft.Base, posted.Reason, new ProposedDesign.Whole(design), posted.Attempt));
        if (reply.IsRefused)
        {
            // Whether the project that has this key is open to this user or hidden, the cure is the same.
            return Refuse(Key is null && reply.Refusal.Status is 403 or 404 or 409 ? KeyTaken : reply.Refusal);
        }

        var revision = reply.Value.Revision;
        TempData["Notice"] = Key is null ? Text["The project was created.", "Il progetto è stato creato."]
            : reply.Value.Created ? Text[$"Revision {revision} was committed.", $"La revisione {revision} è stata registrata."]
            : Text["Nothing had changed, so there is no new revision.", "Non è cambiato nulla, quindi non c'è una nuova revisione."];
        var address = Key is not null && reply.Value.Created ? Links.Compare(key, revision - 1, revision) : Links.Project(key);
        return Json(new { Address = address });
    }

    private Task<IActionResult> With<T>(Func<T, Task<IActionResult>> handle) => With(Request.Body, handle);

    private async Task<IActionResult> With<T>(Stream json, Func<T, Task<IActionResult>> handle)
    {
        T? posted;
        try
        {
            posted = await JsonSerializer.DeserializeAsync<T>(json, EditorJson.In(Text.Language), HttpContext.RequestAborted);
        }
        catch (JsonException)
        {
            return Refuse(Malformed);
        }

        return posted is null ? Refuse(Malformed) : await handle(posted);
    }

    private IActionResult Answer<T>(Reply<T> reply, Func<T, IActionResult> answer) =>
        reply.IsRefused ? Refuse(reply.Refusal) : answer(reply.Value);

    private JsonResult Json(object value) => new(value, EditorJson.In(Text.Language));

    private JsonResult Refuse(Refusal refusal) => new(
        new { refusal.Status, Detail = refusal.Reason, refusal.Errors, Latest = refusal.Details.GetValueOrDefault("latest") },
        EditorJson.In(Text.Language))
    {
        StatusCode = refusal.Status,
        ContentType = "application/problem+json",
    };

    private sealed record Posted(Draft Draft);

    private sealed record PostedSizing(Draft Draft, string Element, double? Ductility = null);

    /// <param name="Onto">Null asks what there is to merge; a revision asks for the merged tables.</param>
    private sealed record PostedMerge(Draft Draft, int? Onto = null, string[]? Mine = null);

    /// <param name="Attempt">The idempotency key, which stays the same until the draft changes.</param>
    private sealed record PostedCommit(Draft Draft, string Reason = "", string Key = "", string? Attempt = null);
}
