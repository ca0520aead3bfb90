using JasperFx;
using JasperFx.Events;
using Marten;
using Npgsql;
using Wolverine.Marten;

namespace NtcProjects.Server.Database;

/// <summary>Marten and the connection pools. A feature adds its events and projections with <c>services.ConfigureMarten</c>.</summary>
internal static class StorageFeature
{
    public const string Schema = "ntc";
    private const string QueuePool = "queue";
    private const int QueueConnections = 10;

    public static void AddStorage(this IServiceCollection services, string connectionString)
    {
        services.AddSingleton(_ => NpgsqlDataSource.Create(connectionString));
        services.AddSingleton<StorageHealth>();
        // A commit hands its job to Wolverine while it still holds its connection. On one pool, enough commits at once would each
        // wait for a second connection that none gives up. Wolverine uses the store's pool, so the store has one of its own.
        services.AddKeyedSingleton(QueuePool, (_, _) =>
        {
            var queue = new NpgsqlConnectionStringBuilder(connectionString);
            (queue.MinPoolSize, queue.MaxPoolSize) = (0, QueueConnections);
            return NpgsqlDataSource.Create(queue);
        });
        services.AddMarten(provider =>
            {
                var store = new StoreOptions { DatabaseSchemaName = Schema, AutoCreateSchemaObjects = AutoCreate.None };
                store.Connection(provider.GetRequiredKeyedService<NpgsqlDataSource>(QueuePool));
                store.Events.StreamIdentity = StreamIdentity.AsString;
                store.DisableNpgsqlLogging = true;
                // Marten would try a statement again in a transaction that has ended, and report that in place of the cause.
                store.ConfigurePolly(_ => { });
                store.ConfigureWritePolly(_ => { });
                return store;
            })
            .UseLightweightSessions()
            .IntegrateWithWolverine(wolverine =>
            {
                wolverine.MessageStorageSchemaName = "wolverine";
                wolverine.TransportSchemaName = "wolverine";
                wolverine.AutoCreate = AutoCreate.None;
            });
    }
}
