using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging.Console;
using NtcProjects.Server.Queue;
using NtcProjects.Server.Queue.Questions;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace NtcProjects.Server.Hosting;

/// <summary>Logs go to standard error. Metrics leave the process only where the operator names a collector.</summary>
internal static class Telemetry
{
    public static void AddTelemetry(this IServiceCollection services, ServerSettings settings)
    {
        services.AddLogging(log => AddConsole(log, settings));
        if (settings.ExportMetrics)
        {
            // The exporter takes its endpoint, protocol, headers and interval from the standard OTEL_ variables.
            services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService(settings.Serves ? "ntc" : "ntc-worker").AddEnvironmentVariableDetector())
                .WithMetrics(
                    metrics => metrics.AddMeter(QueueMetrics.Meter, "Microsoft.AspNetCore.Hosting", "System.Runtime").AddOtlpExporter());
        }
    }

    public static void AddTelemetryVariables(this IConfigurationBuilder configuration) => configuration.AddInMemoryCollection(
        Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Where(name => name.StartsWith("OTEL_", StringComparison.Ordinal))
            .ToDictionary(name => name, Environment.GetEnvironmentVariable));

    private static void AddConsole(ILoggingBuilder log, ServerSettings settings)
    {
        void Hush(string? category, LogLevel least) => log.AddFilter(category, settings.LogLevel > least ? settings.LogLevel : least);

        log.SetMinimumLevel(settings.LogLevel);
        if (settings.LogLevel > LogLevel.Debug)
        {
            string?[] jobs = [typeof(QueuedCalculation).FullName, typeof(QueuedQuestion).FullName];
            foreach (var library in jobs.Concat(["Microsoft", "Wolverine", "Marten", "Npgsql"]))
                Hush(library, LogLevel.Warning);
            // They warn that the key ring is not encrypted and that no handler was discovered; both are meant.
            Hush("Microsoft.AspNetCore.DataProtection", LogLevel.Error);
            Hush("Wolverine.Configuration.HandlerDiscovery", LogLevel.Error);
            // It warns of jobs with no listener in the moment before the listeners start.
            Hush("Wolverine.RDBMS.DurabilityAgent", LogLevel.Error);
            // It logs every statement that fails, a lost race too, with its values; and then throws to whoever can judge it.
            Hush("Marten.IDocumentStore", LogLevel.Critical);
            // A failed start is reported in one line by whoever asked for it.
            Hush("Microsoft.Extensions.Hosting", LogLevel.Critical);
        }

        log.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        if (settings.JsonLogs)
            log.AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp) = ("O", true));
        else
            log.AddSimpleConsole(text => (text.TimestampFormat, text.SingleLine) = ("HH:mm:ss ", true));
        if (settings.LogLevel > LogLevel.Debug)
            log.Services.RemoveAll<ILoggerProvider>().AddSingleton<ConsoleLoggerProvider>().AddSingleton<ILoggerProvider, QuietConsole>();
    }
}
