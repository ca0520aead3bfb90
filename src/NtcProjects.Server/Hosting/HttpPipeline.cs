using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.HttpOverrides;
using NtcProjects.Server.Accounts;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Hosting;

/// <summary>What every request passes through, in order.</summary>
internal static class HttpPipeline
{
    private static readonly JsonStringEnumConverter Keywords = new(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false);

    /// <summary>Writes an answer as the API does.</summary>
    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web) { Converters = { Keywords } };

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
            json.SerializerOptions.Converters.Add(Keywords);
            json.SerializerOptions.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
        });
        services.AddApiReference();
        // Not pages: they hold a form's secret beside what the user typed, and the compressed length would give it away.
        services.AddResponseCompression(compression => (compression.EnableForHttps, compression.MimeTypes) =
            (true, ["application/json", "application/yaml", "image/svg+xml", "text/css", "text/javascript"]));
    }

    public static void UseHosting(this WebApplication app, ServerSettings settings)
    {
        if (settings.Proxies.Count > 0)
            app.UseForwardedHeaders(Believing(settings.Proxies));
        app.Use(RequestGuards.SecurityHeaders);
        app.Use(ErrorResponses.Answer);
        app.UseRouting();
        app.MapHealth();
        if (!settings.Serves)
            return;

        app.Use((http, next) => RequestGuards.Check(http, settings) is { } refusal ? refusal.ToProblem().ExecuteAsync(http) : next(http));
        // On loopback, compressing takes longer than sending.
        if (settings.Shared)
            app.UseResponseCompression();
        var pages = app.Services.GetService<IWebPages>();
        pages?.UseStaticFiles(app);
        app.UseAccounts(settings);
        pages?.UsePages(app);
        app.Use(RightsBeforeBody.Check);

        app.MapGroup("/api").MapFeatures();
        app.UseApiReference();
    }

    private static ForwardedHeadersOptions Believing(IEnumerable<System.Net.IPNetwork> proxies)
    {
        var forwarding =
            new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto };
        forwarding.KnownProxies.Clear();
        forwarding.KnownIPNetworks.Clear();
        foreach (var proxy in proxies)
            forwarding.KnownIPNetworks.Add(proxy);
        return forwarding;
    }

    // Whoever starts the server stops it, so the host takes no signals of its own.
    private sealed class OwnedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
