namespace NtcProjects.Server.Hosting;

internal static class Telemetry
{
    public static void AddTelemetry(this IServiceCollection services, ServerSettings settings) => services.AddLogging(log =>
    {
        log.SetMinimumLevel(settings.LogLevel);
        log.AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error);
        log.AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);
        // It warns that it has found no handlers: the only one is registered by hand.
        log.AddFilter("Wolverine.Configuration.HandlerDiscovery", LogLevel.Error);
        log.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        if (settings.JsonLogs)
            log.AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp) = ("O", true));
        else
            log.AddSimpleConsole(text => (text.TimestampFormat, text.SingleLine) = ("HH:mm:ss ", true));
    });
}
