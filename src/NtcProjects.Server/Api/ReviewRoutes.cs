using System.Buffers.Text;
using System.Text;
using MediatR;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Signatures;
using static NtcProjects.Server.Api.RouteParameters;

namespace NtcProjects.Server.Api;

internal sealed record NewLabel(string? Name, string? Purpose = null);

internal sealed record NewSubmission(string? Note = null);

internal sealed record NewComment(string? Text, string? Element = null);

/// <param name="Signature">A .p7m file of the revision's statement, in base64.</param>
internal sealed record NewApproval(string? Reason = null, string? ResultsHash = null, string? Signature = null);

internal sealed record NewIssue(string? Reason = null, string? ResultsHash = null);

internal sealed record NewReturn(string? Reason);

internal static class ReviewRoutes
{
    private const string SignatureType = "application/pkcs7-mime";

    public static void Map(RouteGroupBuilder api)
    {
        var revision = api.MapGroup("/projects/{key}/revisions/{n}");
        revision.MapPost("/labels", (string key, string n, NewLabel body, ISender sender, CancellationToken cancel) =>
                sender.Send(new LabelRevision(key, n, body.Name, body.Purpose), cancel).ToHttp())
            .Says<RevisionInfo>("label", "Name a revision for good (designer)").Writes();
        revision.MapPost("/submit", (string key, string n, NewSubmission? body, ISender sender, CancellationToken cancel) =>
                sender.Send(new SubmitRevision(key, n, body?.Note), cancel).ToHttp())
            .Says<RevisionInfo>(
                "submit", "Put a revision before the checkers (designer)", "It takes the place of any earlier one that waits.").Writes();
        revision.MapPost("/comments", (string key, string n, NewComment body, ISender sender, CancellationToken cancel) =>
                sender.Send(new AddComment(key, n, body.Text, body.Element), cancel).ToHttp())
            .Says<Comment>("comment", "Comment on an element, or on the whole revision (designer)").Writes();
        revision.MapPost("/approve", (string key, string n, NewApproval? body, ISender sender, CancellationToken cancel) =>
                sender.Send(new ApproveRevision(key, n, body?.Reason, body?.ResultsHash, FileOf(body?.Signature)), cancel).ToHttp())
            .Says<RevisionInfo>(
                "approve", "Approve the submitted revision (checker)",
                "403 for anybody whose unapproved work it holds. `reason` is needed where anything fails or is unchecked. "
                + "With `resultsHash`, 409 unless those are still the revision's results. `signature` is a CAdES .p7m of the "
                + "revision's statement, in base64: 422 if it signs anything else or does not verify, 502 if the time stamp fails.")
            .ProducesProblem(StatusCodes.Status502BadGateway).Writes().BodyNeeds(Role.Checker);
        revision.MapPost("/return", (string key, string n, NewReturn body, ISender sender, CancellationToken cancel) =>
                sender.Send(new ReturnRevision(key, n, body.Reason), cancel).ToHttp())
            .Says<RevisionInfo>("return", "Send the submitted revision back (checker)").Writes().BodyNeeds(Role.Checker);
        revision.MapPost("/issue", (string key, string n, NewIssue? body, ISender sender, CancellationToken cancel) =>
                sender.Send(new IssueRevision(key, n, body?.Reason, body?.ResultsHash), cancel).ToHttp())
            .Says<RevisionInfo>(
                "issue", "Issue a revision with no checker (project admin)",
                "Its report is no draft, and says that nobody else checked it.")
            .Writes().BodyNeeds(Role.Admin);
        revision.MapGet("/statement", (string key, string n, double? wait, ISender sender, CancellationToken cancel) =>
                sender.Send(new GetStatement(key, n, Wait(wait)), cancel)
                    .WhenReady(statement => TypedResults.File(statement.Bytes(), "text/plain; charset=utf-8", statement.FileName)))
            .WithName("statement").WithSummary("The text that a checker signs: the same bytes until the results change")
            .Produces<string>(StatusCodes.Status200OK, "text/plain").MayBePending().ProducesProblem(StatusCodes.Status409Conflict);
        revision.MapGet("/signature", (string key, string n, ISender sender, CancellationToken cancel) =>
                sender.Send(new GetSignature(key, n), cancel)
                    .ToHttp(stored => TypedResults.File(stored.Signed.Signature, SignatureType, stored.FileName)))
            .WithName("signature").WithSummary("The .p7m file of a signed approval")
            .Produces<Stream>(StatusCodes.Status200OK, SignatureType);
        revision.MapGet("/standing", (string key, string n, double? wait, ISender sender, CancellationToken cancel) =>
                sender.Send(new GetStanding(key, n, Wait(wait)), cancel).WhenReady())
            .Says<SinceApproval>("standing", "Which elements still stand as approved, and which need another look").MayBePending();
        api.MapGet("/projects/{key}/comments", Comments).Says<Page<Comment>>("listComments", "Comments, newest first");
        api.MapGet("/reviews", (bool? own, string? cursor, int? limit, ISender sender, CancellationToken cancel) =>
                sender.Send(new ListWaitingReviews(new(cursor, limit), own ?? false), cancel).ToHttp())
            .Says<Page<WaitingReview>>("listReviews", "What waits for my review");
    }

    // What is not base64 goes on as it is: it may be PEM, and the use case words the refusal of anything else.
    private static byte[]? FileOf(string? signature) =>
        signature is null ? null : Base64.IsValid(signature) ? Convert.FromBase64String(signature) : Encoding.UTF8.GetBytes(signature);

    private static Task<IResult> Comments(
        string key, string? revision, string? element, string? cursor, int? limit, ISender sender, CancellationToken cancel) =>
        sender.Send(new ListComments(key, Optional(revision), element, new(cursor, limit)), cancel).ToHttp();
}
