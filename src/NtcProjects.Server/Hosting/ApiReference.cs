using Microsoft.AspNetCore.Mvc;
using Microsoft.OpenApi;

namespace NtcProjects.Server.Hosting;

/// <summary>The OpenAPI document, and a page that shows it from files inside the assembly.</summary>
internal static class ApiReference
{
    private const string Document = "/api/openapi.json";
    private const string Page = "api/reference";

    // The one inline style of Swagger UI, in its logo.
    private static readonly string Policy = RequestGuards.ContentSecurityPolicy.Replace(
        "style-src 'self'", "style-src 'self' 'sha256-RL3ie0nH+Lzz2YNqQN83mnU0J1ot4QL7b99vMdIX99w='", StringComparison.Ordinal);

    public static void AddApiReference(this IServiceCollection services) => services.AddOpenApi(api =>
    {
        api.AddDocumentTransformer((document, _, _) =>
        {
            document.Info.Title = "NtcProjects";
            document.Info.Description = "Version control for structural calculations. In shared mode, send an API token as a bearer token.";
            document.Servers = [new OpenApiServer { Url = "/" }];
            document.AddComponent("token", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            document.Security = [new() { [new OpenApiSecuritySchemeReference("token", document)] = [] }, []];
            return Task.CompletedTask;
        });
        api.AddOperationTransformer(async (operation, context, cancel) =>
        {
            context.Document!.AddComponent("ProblemDetails", await context.GetOrCreateSchemaAsync(typeof(ProblemDetails), null, cancel));
            (operation.Responses ??= []).TryAdd("default", new OpenApiResponse
            {
                Description = "A refusal, as RFC 9457 problem details. Faults in the input are listed under errors.",
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    ["application/problem+json"] = new() { Schema = new OpenApiSchemaReference("ProblemDetails", context.Document) },
                },
            });
        });
    });

    public static void UseApiReference(this WebApplication app)
    {
        app.MapOpenApi(Document);
        app.Use((http, next) =>
        {
            if (http.Request.Path.StartsWithSegments("/" + Page))
                http.Response.Headers.ContentSecurityPolicy = Policy;
            return next(http);
        });
        app.UseSwaggerUI(page =>
        {
            page.RoutePrefix = Page;
            page.DocumentTitle = "NtcProjects API";
            page.SwaggerEndpoint(Document, "NtcProjects");
        });
    }
}
