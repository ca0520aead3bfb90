using MediatR;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Api;

internal static class ProjectRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/projects", (bool? archived, string? cursor, int? limit, ISender sender, CancellationToken cancel) =>
                sender.Send(new ListProjects(new(cursor, limit), archived ?? false), cancel).ToHttp())
            .Says<Page<ProjectSummary>>("listProjects", "The projects that I may see, by key");
        api.MapGet(
            "/projects/{key}", (string key, ISender sender, CancellationToken cancel) => sender.Send(new GetProject(key), cancel).ToHttp())
            .Says<ProjectSummary>("getProject", "Where one project stands");
        api.MapPut("/projects/{key}/archived", (string key, ISender sender, CancellationToken cancel) =>
                sender.Send(new ArchiveProject(key), cancel).ToHttp())
            .Says<ProjectSummary>(
                "archiveProject", "Close a project to changes (admin)", "It leaves the lists; its history stays readable.")
            .ProducesProblem(StatusCodes.Status403Forbidden);
        api.MapDelete("/projects/{key}/archived", (string key, ISender sender, CancellationToken cancel) =>
                sender.Send(new ArchiveProject(key, Archived: false), cancel).ToHttp())
            .Says<ProjectSummary>("reopenProject", "Open an archived project again (admin)")
            .ProducesProblem(StatusCodes.Status403Forbidden);
    }
}
