using NtcProjects.Server.Accounts;
using NtcProjects.Server.Backups;
using NtcProjects.Server.Database;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Queue;
using NtcProjects.Server.Reporting;

namespace NtcProjects.Server;

/// <summary>What the server is made of: each feature adds one line for its services and one for its routes.</summary>
internal static class Composition
{
    public static void AddFeatures(this IServiceCollection services, ServerSettings settings, string connectionString)
    {
        services.AddHosting(settings);
        services.AddStorage(connectionString);
        services.AddQueue(settings);
        services.AddUseCases();
        services.AddAccounts(settings);
        services.AddHistory();
        services.AddBackups();
        services.AddScoped<ReportWriter>();
    }

    /// <summary>Routes under /api. Use cases are found by themselves.</summary>
    public static void MapFeatures(this RouteGroupBuilder api)
    {
        api.MapHistory();
        api.MapReports();
        api.MapBackups();
        api.MapAccounts();
    }
}
