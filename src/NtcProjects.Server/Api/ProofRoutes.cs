using MediatR;
using Microsoft.AspNetCore.Mvc;
using Microsoft.OpenApi;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Proof;

namespace NtcProjects.Server.Api;

internal static class ProofRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/projects/{key}/verify", (string key, string? hash, string? recalculate, ISender sender, CancellationToken cancel) =>
                sender.Send(new VerifyProject(key, hash, RouteParameters.Optional(recalculate)), cancel).ToHttp())
            .Says<Verification>("verify", "Recompute the hash chain, replay the rules of review, and check results and signatures");
        api.MapGet("/projects/{key}/links/{hash}", (string key, string hash, ISender sender, CancellationToken cancel) =>
                sender.Send(new FindLink(key, hash), cancel).ToHttp())
            .Says<FoundLink>("findLink", "Whether the history has a link with this hash", "A look-up, which recomputes nothing.");
        api.MapGet("/engine-changes", (bool? verdicts, ISender sender, CancellationToken cancel) =>
                sender.Send(new GetEngineChanges(verdicts ?? true), cancel).ToHttp())
            .Says<EngineChanges>(
                "engineChanges", "The latest, approved and issued revisions of an older engine, and the verdicts that changed");
        api.MapPost("/engine-changes", (ISender sender, CancellationToken cancel) => sender.Send(new RecalculateOffice(), cancel).ToHttp())
            .Says<EngineChanges>("recalculateOffice", "Queue those revisions for this engine, wherever I am a designer");
        api.MapGet("/projects/{key}/export", (string key, ISender sender, CancellationToken cancel) =>
                sender.Send(new ExportProject(key), cancel).ToHttp(Download))
            .WithName("export").WithSummary("A project's whole history, results and reviews, as one archive")
            .Produces<Stream>(StatusCodes.Status200OK, ArchiveFormat.MediaType);
        api.MapGet("/backup", (ISender sender, CancellationToken cancel) => sender.Send(new BackUp(), cancel).ToHttp(Download))
            .WithName("backup").WithSummary("Every project and the accounts, as one archive (server admin)")
            .Produces<Stream>(StatusCodes.Status200OK, ArchiveFormat.MediaType).ProducesProblem(StatusCodes.Status403Forbidden);
        api.MapPost("/restore", (string? @as, HttpRequest request, ISender sender, CancellationToken cancel) =>
                sender.Send(new RestoreArchive(request.Body, @as), cancel).ToHttp())
            .WithMetadata(new RequestSizeLimitAttribute(ArchiveFormat.Largest))
            .Says<Restoring>(
                "restore", "Load an export or a backup, with the same hashes (server admin)",
                "Each project is stored whole or not at all. Where any is damaged (422) or differs from this server's (409), the rest "
                + "and the accounts are still restored, and the refusal lists `refused`, `projects` and `accounts`.")
            .Takes("The archive.", new() { Type = JsonSchemaType.String, Format = "binary" }, ArchiveFormat.MediaType).Writes();
        api.MapPost("/rebuild", (string? project, ISender sender, CancellationToken cancel) =>
                sender.Send(new RebuildReadModels(project), cancel).ToHttp())
            .Says<Rebuilding>("rebuild", "Make the read models again from the events (server admin)")
            .ProducesProblem(StatusCodes.Status403Forbidden);
    }

    private static IResult Download(ArchiveFile file) => TypedResults.File(file.Content, ArchiveFormat.MediaType, file.Name);
}
