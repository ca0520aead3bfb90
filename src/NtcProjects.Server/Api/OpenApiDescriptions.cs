using Microsoft.OpenApi;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Api;

/// <summary>What the OpenAPI document says of the parameters and answers that the projects' routes share.</summary>
internal static class OpenApiDescriptions
{
    private const string Revision = "A number from 1, `latest`, `approved`, a label, or a date or instant (ISO 8601) for the latest then.";

    private static readonly Dictionary<string, string> Parameters = new()
    {
        ["key"] = "The project's key.",
        ["n"] = Revision,
        ["revision"] = Revision,
        ["to"] = Revision + " Default: latest.",
        ["from"] = "As `to`, or 0 for the empty project. Default: the revision before `to`.",
        ["base"] = "The revision that the change starts from. A commit needs the latest, or 0 to create the project.",
        ["message"] = "The reason for the revision, up to 2,000 characters. A commit without one is refused.",
        ["Idempotency-Key"] = "Up to 255 characters. A repeat of the request under the same key gets the first answer and stores nothing.",
        ["wait"] = $"Seconds to hold the request while a calculation is pending, at most {RouteParameters.LongestWait}.",
        ["ticket"] = "Any text of your own, under which `/progress` follows the request, and can stop it.",
        ["cursor"] = "The `next` of the page before.",
        ["limit"] = "How many to list, up to 500.",
        ["element"] = "A member (`frame/AB`), a section check or a connection.",
        ["engine"] = "The version of the engine whose run is wanted. Default: the newest run.",
        ["fromEngine"] = "The engine whose run of `from` is wanted. Default: the newest run.",
        ["toEngine"] = "The engine whose run of `to` is wanted. Default: the newest run.",
        ["status"] = "Only the elements of this status: `fail`, `unchecked` or, in results, `pass`.",
        ["check"] = "A check's id, such as `rc.shear-z`. It need not be the one that governs.",
        ["section"] = "A section's id in the project file.",
        ["above"] = "The least utilisation.",
        ["case"] = "A load case, as `frame/wind`, or by its name alone where one structure has it.",
        ["ductility"] = "The wanted εs/εyd of a concrete section's tension steel.",
        ["hash"] = "A hash that was printed earlier, which must still be a link of the chain.",
        ["recalculate"] = "A revision to work again and compare with its stored results, such as `latest`.",
        ["verdicts"] = "False leaves out the elements, which is quick enough to poll.",
        ["archived"] = "List the archived projects instead.",
        ["own"] = "Also list revisions that hold my own work, which I cannot approve.",
        ["project"] = "One project's key. Default: all.",
        ["as"] = "Another key for the one project of an export.",
    };

    public static RouteGroupBuilder Described(this RouteGroupBuilder routes, string tag) => routes
        .WithTags(tag)
        .ProducesProblem(StatusCodes.Status400BadRequest)
        .ProducesProblem(StatusCodes.Status404NotFound)
        .AddOpenApiOperationTransformer((operation, _, _) =>
        {
            foreach (var parameter in operation.Parameters ?? [])
                parameter.Description ??= Parameters.GetValueOrDefault(parameter.Name!);
            return Task.CompletedTask;
        });

    public static RouteHandlerBuilder Says<T>(this RouteHandlerBuilder route, string name, string summary, string? description = null) =>
        (description is null ? route : route.WithDescription(description)).WithName(name).WithSummary(summary).Produces<T>();

    public static RouteHandlerBuilder MayBePending(this RouteHandlerBuilder route) =>
        route.Produces<Pending>(StatusCodes.Status202Accepted);

    /// <summary>The refusals of a route that stores something.</summary>
    public static RouteHandlerBuilder Writes(this RouteHandlerBuilder route) => route
        .BodyNeeds(Role.Designer)
        .ProducesProblem(StatusCodes.Status403Forbidden)
        .ProducesProblem(StatusCodes.Status409Conflict)
        .ProducesProblem(StatusCodes.Status422UnprocessableEntity);

    public static RouteHandlerBuilder TakesProposal(this RouteHandlerBuilder route) => route
        .Takes(
            "A whole project file, or a JSON merge patch (RFC 7396) of the base's.", new() { Type = JsonSchemaType.Object },
            "application/yaml", "application/json", "application/merge-patch+json")
        .ProducesProblem(StatusCodes.Status415UnsupportedMediaType)
        .ProducesProblem(StatusCodes.Status422UnprocessableEntity);

    /// <summary>Describes a body that the route reads for itself.</summary>
    public static RouteHandlerBuilder Takes(
        this RouteHandlerBuilder route, string description, OpenApiSchema schema, params string[] types) => route
        .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
        .AddOpenApiOperationTransformer((operation, _, _) =>
        {
            operation.RequestBody = new OpenApiRequestBody
            {
                Description = description,
                Required = true,
                Content = types.ToDictionary(type => type, _ => new OpenApiMediaType { Schema = schema }),
            };
            return Task.CompletedTask;
        });
}
