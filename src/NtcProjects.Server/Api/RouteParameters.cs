using NtcProjects.Checks.Verdicts;
using NtcProjects.Server.Revisions;

namespace NtcProjects.Server.Api;

/// <summary>Reads what several routes take. What is malformed is thrown, and answered with 400 or 415.</summary>
internal static class RouteParameters
{
    public const int LongestWait = 600;

    public static TimeSpan Wait(double? seconds) => seconds is null or >= 0
        ? TimeSpan.FromSeconds(Math.Min(seconds ?? 0, LongestWait))
        : throw new BadHttpRequestException("'wait' is a number of seconds, 0 or more.");

    public static RevisionRef? Optional(string? revision) => revision is null ? (RevisionRef?)null : new RevisionRef(revision);

    public static Status? StatusOf(string? status) => status switch
    {
        null => null,
        "pass" => Status.Pass,
        "fail" => Status.Fail,
        "unchecked" => Status.Unchecked,
        _ => throw new BadHttpRequestException("'status' is pass, fail or unchecked."),
    };

    public static async Task<ProposedDesign> ProposalOf(HttpRequest request)
    {
        var isPatch = request.ContentType?.Split(';')[0].Trim().ToLowerInvariant() switch
        {
            "application/merge-patch+json" => true,
            "application/json" or "application/yaml" or "application/x-yaml" or "application/yml" or "text/yaml" => false,
            _ => throw new BadHttpRequestException(
                "Send a project file as application/yaml or application/json, or a change as application/merge-patch+json.",
                StatusCodes.Status415UnsupportedMediaType),
        };

        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, request.HttpContext.RequestAborted);
        var bytes = body.GetBuffer().AsMemory(0, (int)body.Length);
        return isPatch ? new ProposedDesign.Patch(bytes) : new ProposedDesign.File(bytes);
    }
}
