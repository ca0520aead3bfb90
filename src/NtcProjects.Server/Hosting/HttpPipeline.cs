using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.Extensions.FileProviders;
using NtcProjects.Server.Accounts;
using NtcProjects.Server.Pages;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Hosting;

/// <summary>What every request passes through, in order.</summary>
internal static class HttpPipeline
{
    public static void AddHosting(this IServiceCollection services, ServerSettings settings)
    {
        services.AddSingleton(settings);
        services.AddSingleton<Readiness>();
        services.AddSingleton<IHostLifetime, OwnedLifetime>();
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(10));
        services.AddTelemetry(settings);
        services.AddRouting();
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
            json.SerializerOptions.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
        });
        services.AddOpenApi();
        services.AddRazorPages();
    }

    public static void UseHosting(this WebApplication app, ServerSettings settings)
    {
        app.Use(RequestGuards.SecurityHeaders);
        app.Use(Faults.Answer);
        app.UseRouting();
        app.MapHealth();
        if (!settings.Serves)
            return;

        app.Use((http, next) => RequestGuards.Check(http, settings) is { } refusal ? refusal.ToProblem().ExecuteAsync(http) : next(http));
        app.Environment.WebRootFileProvider = new EmbeddedFileProvider(typeof(HttpPipeline).Assembly, "NtcProjects.Server.wwwroot");
        app.UseStaticFiles(new StaticFileOptions { OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache" });
        app.UseAccounts(settings);
        app.UsePages();

        app.MapGroup("/api").MapFeatures();
        app.MapOpenApi("/api/openapi.json");
        app.MapRazorPages();
    }

    // Whoever starts the server stops it, so the host takes no signals of its own.
    private sealed class OwnedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
