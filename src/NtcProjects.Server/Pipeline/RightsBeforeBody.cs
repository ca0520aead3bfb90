using Microsoft.AspNetCore.Http.Features;

namespace NtcProjects.Server.Pipeline;

/// <summary>Who may send a body to a route or a page. Where it is not given, a project's routes take one from its viewers.</summary>
/// <param name="role">On the project in the address; where there is none, <see cref="Role.Admin"/> stands for a server admin.</param>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class BodyNeedsAttribute(Role role) : Attribute
{
    public Role Role => role;

    /// <summary>With <c>base=0</c> the route creates the project.</summary>
    public bool MayCreate { get; init; }
}

/// <summary>
/// A use case learns who may make its request only once the body has been read into it. This refuses sooner, so that a body from
/// somebody with no right to send it costs no memory. The use case's own check still follows.
/// </summary>
internal static class RightsBeforeBody
{
    // No more than a stranger may send to sign in, and not worth a second look at the roles.
    private const long Trifle = 16 << 10;

    public static TBuilder BodyNeeds<TBuilder>(this TBuilder route, Role role, bool mayCreate = false)
        where TBuilder : IEndpointConventionBuilder => route.WithMetadata(new BodyNeedsAttribute(role) { MayCreate = mayCreate });

    public static async Task Check(HttpContext http, RequestDelegate next)
    {
        var hasBody = http.Features.GetRequiredFeature<IHttpRequestBodyDetectionFeature>().CanHaveBody;
        if (hasBody && http.Request.ContentLength is null or > Trifle && Needed(http) is { } needs
            && await http.RequestServices.GetRequiredService<Rights>().Check(needs, http.RequestAborted) is { } refusal)
            await refusal.ToProblem().ExecuteAsync(http);
        else
            await next(http);
    }

    private static Access? Needed(HttpContext http) =>
        (http.GetRouteValue("key") as string, http.GetEndpoint()?.Metadata.GetMetadata<BodyNeedsAttribute>()) switch
        {
            (null, { Role: Role.Admin }) => Access.ServerAdmin,
            (null, _) => null,
            ({ } key, { MayCreate: true }) when int.TryParse(http.Request.Query["base"], out var basis) && basis == 0 =>
                Access.ToCreate(key),
            ({ } key, var given) => Access.To(key, given?.Role ?? Role.Viewer),
        };
}
