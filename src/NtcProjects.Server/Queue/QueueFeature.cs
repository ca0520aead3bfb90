using JasperFx;
using JasperFx.CodeGeneration;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Queue.Questions;
using Wolverine;
using Wolverine.Postgresql;
using Wolverine.Postgresql.Transport;

namespace NtcProjects.Server.Queue;

/// <summary>Wolverine, which carries calculations through crashes and spreads them over processes.</summary>
internal static class QueueFeature
{
    public static void AddQueue(this IServiceCollection services, ServerSettings settings)
    {
        services.AddSingleton<CalculationRunner>();
        services.AddSingleton<QueueMetrics>();
        services.AddSingleton<CalculationSignals>();
        services.AddHostedService(provider => provider.GetRequiredService<CalculationSignals>());
        services.AddSingleton<LostJobs>();
        services.AddHostedService(provider => provider.GetRequiredService<LostJobs>());
        services.AddHostedService<SilentNodes>();
        services.AddScoped<CalculationQueue>();
        services.AddSingleton<QuestionRunner>();
        services.AddScoped<QuestionQueue>();
        services.AddWolverine(ExtensionDiscovery.ManualOnly, wolverine =>
        {
            wolverine.ServiceName = "ntc";
            wolverine.ApplicationAssembly = typeof(QueueFeature).Assembly;
            wolverine.AutoBuildMessageStorageOnStartup = AutoCreate.None;
            wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
            wolverine.Discovery.DisableConventionalDiscovery();
            wolverine.AddMessageHandler(new CalculationHandler());
            wolverine.AddMessageHandler(new QuestionHandler());
            // The runner keeps the time limit itself.
            wolverine.DefaultExecutionTimeout = TimeSpan.FromDays(7);
            RecoverQuickly(wolverine.Durability, settings.Alone);
            // A dead worker's jobs can be recovered only by a process that listens to their queue.
            wolverine.Durability.DurabilityAgentEnabled = wolverine.Durability.LeadershipEligible = settings.Calculates;
            Route(wolverine, settings.Calculates);
            // Every other mode begins by writing.
            if (settings.ReadOnly)
                wolverine.Durability.Mode = DurabilityMode.MediatorOnly;
        });
    }

    // As they come, these settings leave a killed process's jobs waiting for over a minute.
    private static void RecoverQuickly(DurabilitySettings durability, bool alone)
    {
        durability.Mode = alone ? DurabilityMode.Solo : DurabilityMode.Balanced;
        durability.ScheduledJobFirstExecution = TimeSpan.Zero;
        durability.ScheduledJobPollingTime = TimeSpan.FromSeconds(1);
        durability.FirstHealthCheckExecution = TimeSpan.FromSeconds(1);
        durability.HealthCheckPollingTime = TimeSpan.FromSeconds(1);
        durability.StaleNodeTimeout = SilentNodes.LargestSkew;
        durability.OrphanedMessageSweepPollingTime = TimeSpan.FromSeconds(1);
        durability.DrainTimeout = TimeSpan.FromSeconds(3);
    }

    private static void Route(WolverineOptions wolverine, bool calculates)
    {
        wolverine.Transports.GetOrCreate<PostgresqlTransport>().EnableQueueNotifications = true;
        wolverine.PublishMessage<QueuedCalculation>().ToLocalQueue(Lanes.Here).UseDurableInbox().MaximumParallelMessages(LostJobs.InSight);
        wolverine.Publish(rule => rule.ToPostgresqlQueue(Lanes.Small).UseDurableOutbox());
        wolverine.Publish(rule => rule.ToPostgresqlQueue(Lanes.Large).UseDurableOutbox());
        if (!calculates)
            return;

        // A backlog is taken one batch to a poll, so this caps how fast a process can clear it: 80 small jobs a second.
        wolverine.ListenToPostgresqlQueue(Lanes.Small).UseDurableInbox().PollingInterval(TimeSpan.FromMilliseconds(250))
            .MaximumMessagesToReceive(20).MaximumParallelMessages(LostJobs.InSight);
        wolverine.ListenToPostgresqlQueue(Lanes.Large).UseDurableInbox().PollingInterval(TimeSpan.FromSeconds(1))
            .MaximumMessagesToReceive(1).MaximumParallelMessages(LostJobs.InSight);
    }
}
