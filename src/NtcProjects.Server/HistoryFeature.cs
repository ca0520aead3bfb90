using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Marten;
using NtcProjects.Model.Json;
using NtcProjects.Server.Api;
using NtcProjects.Server.Calculations;
using NtcProjects.Server.Demo;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Ledger;
using NtcProjects.Server.Proof;
using NtcProjects.Server.Queue;
using NtcProjects.Server.Reviews;
using NtcProjects.Server.Revisions;
using NtcProjects.Server.Signatures;

namespace NtcProjects.Server;

/// <summary>Projects with their revisions, results, questions, reviews and proof.</summary>
internal static class HistoryFeature
{
    public static void AddHistory(this IServiceCollection services)
    {
        services.ConfigureMarten((provider, store) =>
        {
            store.UseSystemTextJsonForSerialization(new JsonSerializerOptions(DesignJson.Options), casing: Weasel.Core.Casing.CamelCase);
            foreach (var (name, type) in EventKinds.All)
                store.Events.MapEventType(type, name);
            provider.GetRequiredService<ReadModels>().Register(store);
        });
        services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolver =
            (json.SerializerOptions.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver()).WithAddedModifier(ApiResponses.InBothLanguages));

        services.AddSingleton(CalculationEngine.Current);
        services.AddSingleton<LedgerWriter>();
        services.AddSingleton<ReadModels>();
        services.AddSingleton<DesignReader>();
        services.AddSingleton<StaleBase>();
        services.AddSingleton<PartStore>();
        services.AddSingleton<PartCalculator>();
        services.AddSingleton<RevisionReader>();
        services.AddSingleton<OnDemandRunner>();
        services.AddSingleton<AuthorReader>();
        services.AddSingleton<RunDifferences>();
        services.AddSingleton<TimeStampAuthority>();
        services.AddScoped<Committer>();
        services.AddScoped<ArchiveWriter>();
        services.AddScoped<ReviewWriter>();
        services.AddScoped<ICalculator, RevisionCalculator>();
        services.AddScoped<IDemo, DemoOffice>();
    }

    public static void MapHistory(this RouteGroupBuilder api)
    {
        ProjectRoutes.Map(api.MapGroup("").Described("Projects"));
        RevisionRoutes.Map(api.MapGroup("").Described("Revisions"));
        QuestionRoutes.Map(api.MapGroup("").Described("Questions"));
        ReviewRoutes.Map(api.MapGroup("").Described("Review"));
        ProofRoutes.Map(api.MapGroup("").Described("Proof"));
    }
}
