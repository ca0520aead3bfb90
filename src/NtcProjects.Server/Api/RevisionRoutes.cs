using System.Text.Json.Nodes;
using MediatR;
using Microsoft.AspNetCore.Mvc;
using NtcProjects.Calculation.Outcomes;
using NtcProjects.Exchange;
using NtcProjects.Model.Structures;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;
using static NtcProjects.Server.Api.RouteParameters;

namespace NtcProjects.Server.Api;

internal static class RevisionRoutes
{
    /// <summary>Names the revision that a design is of, which "latest" or a date does not.</summary>
    public const string RevisionHeader = "Ntc-Revision";

    private const string IdempotencyKey = "Idempotency-Key";
    private const string Yaml = "application/yaml";

    public static void Map(RouteGroupBuilder api)
    {
        var revisions = api.MapGroup("/projects/{key}/revisions");
        revisions.MapPost("", Commit)
            .Says<Committed>(
                "commit", "Commit a design or a change (designer)",
                "201 for a new revision; 200 if nothing changed. 409 if `base` is not the latest, with `latest`, `since` (revisions) and "
                + "`changes`. 422 with `errors`, each with `path`, `line` and `message`. A refusal stores nothing.")
            .Produces<Committed>(StatusCodes.Status201Created).TakesProposal().Writes().BodyNeeds(Pipeline.Role.Designer, mayCreate: true);
        revisions.MapGet("", (string key, string? cursor, int? limit, ISender sender, CancellationToken cancel) =>
                sender.Send(new ListRevisions(key, new(cursor, limit)), cancel).ToHttp())
            .Says<Page<RevisionInfo>>("listRevisions", "The log, newest first");
        revisions.MapGet("/{n}", (string key, string n, ISender sender, CancellationToken cancel) =>
                sender.Send(new GetRevision(key, n), cancel).ToHttp())
            .Says<RevisionInfo>("getRevision", "One revision, with its runs, labels and review");
        revisions.MapGet("/{n}/design", Design)
            .Says<JsonObject>(
                "getDesign", "The project file of a revision", $"JSON, or YAML by `Accept`. `{RevisionHeader}` gives its number.")
            .Produces<JsonObject>(StatusCodes.Status200OK, "application/json", Yaml);
        revisions.MapGet("/{n}/results", Results)
            .Says<ResultsBody>(
                "getResults", "The stored results of a revision", "The overall `status` is that of all elements, whatever the filter.")
            .MayBePending();
        revisions.MapGet("/{n}/element", Element)
            .Says<ElementBody>("getElement", "One element's results, with the working of its checks").MayBePending();
        revisions.MapPost("/{n}/revert", Revert)
            .Says<Committed>("revert", "Bring back a revision's design, as a new revision (designer)", "It answers as a commit does.")
            .Produces<Committed>(StatusCodes.Status201Created).Writes();
        revisions.MapPost("/{n}/runs", (string key, string n, double? wait, ISender sender, CancellationToken cancel) =>
                sender.Send(new Recalculate(key, n, Wait(wait)), cancel)
                    .ToHttp(
                        revision => revision.Status == RevisionStatus.Pending
                            ? TypedResults.Accepted((string?)null, revision)
                            : TypedResults.Ok(revision)))
            .Says<RevisionInfo>(
                "recalculate", "Add a run by this server's engine (designer)",
                "Only where the revision failed to calculate, or has results from older engines alone. Earlier runs are kept.")
            .Produces<RevisionInfo>(StatusCodes.Status202Accepted).Writes();
    }

    private static async Task<IResult> Commit(
        string key, int @base, string? message, [FromHeader(Name = IdempotencyKey)] string? idempotencyKey,
        HttpRequest request, ISender sender,
        CancellationToken cancel) =>
        await sender.Send(new CommitRevision(key, @base, message, await ProposalOf(request), idempotencyKey), cancel)
            .ToHttp(made => Made(key, made));

    private static Task<IResult> Revert(
        string key, string n, int @base, string? message, [FromHeader(Name = IdempotencyKey)] string? idempotencyKey, ISender sender,
        CancellationToken cancel) =>
        sender.Send(new RevertTo(key, n, @base, message, idempotencyKey), cancel).ToHttp(made => Made(key, made));

    private static IResult Made(string key, Committed made) =>
        made.Created
            ? TypedResults.Created($"/api/projects/{Uri.EscapeDataString(key)}/revisions/{made.Revision}", made)
            : TypedResults.Ok(made);

    private static Task<IResult> Design(string key, string n, HttpContext http, ISender sender, CancellationToken cancel) =>
        sender.Send(new GetDesign(key, n), cancel).ToHttp(found =>
        {
            http.Response.Headers[RevisionHeader] = $"{found.Revision.Revision}";
            http.Response.Headers.Append("Vary", "Accept");
            var wanted = http.Request.GetTypedHeaders().Accept.Where(type => type.Quality != 0).OrderByDescending(type => type.Quality ?? 1)
                .Select(type => type.SubType.Value?.ToLowerInvariant()).FirstOrDefault(type => type is "json" or "yaml" or "x-yaml");
            return wanted is null or "json"
                ? TypedResults.Text(ProjectFile.WriteJson(found.Design), "application/json; charset=utf-8")
                : TypedResults.Text(ProjectFile.WriteYaml(found.Design), $"{Yaml}; charset=utf-8");
        });

    private static Task<IResult> Results(
        string key, string n, string? status, string? engine, double? wait, ISender sender, CancellationToken cancel)
    {
        var only = StatusOf(status);
        return sender.Send(new GetResults(key, n, Wait(wait), engine), cancel)
            .WhenReady(found => ApiResponses.Written(json => ResultsJson.Write(json, found.Results, only, found.Revision.Revision)));
    }

    private static Task<IResult> Element(
        string key, string n, string element, string? engine, double? wait, ISender sender, CancellationToken cancel) =>
        sender.Send(new GetElement(key, n, element, Wait(wait), engine), cancel).WhenReady(found => ApiResponses.Written(json =>
        {
            var structure = MemberId.Parse(element) is { } member ? found.In.Results.Structures.Find(member.Structure) : null;
            json.WriteStartObject();
            ResultsJson.WriteElement(json, found.Result, structure, withWorking: true);
            json.WriteEndObject();
        }));
}
