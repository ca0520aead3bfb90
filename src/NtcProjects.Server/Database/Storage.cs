using JasperFx;
using JasperFx.Events;
using Marten;
using Npgsql;
using Wolverine.Marten;

namespace NtcProjects.Server.Database;

/// <summary>Marten on the one connection pool. A feature adds its events and projections with <c>services.ConfigureMarten</c>.</summary>
internal static class Storage
{
    public const string Schema = "ntc";

    public static void AddStorage(this IServiceCollection services, string connectionString)
    {
        services.AddSingleton(_ => NpgsqlDataSource.Create(connectionString));
        services.AddMarten(provider =>
            {
                var store = new StoreOptions { DatabaseSchemaName = Schema, AutoCreateSchemaObjects = AutoCreate.None };
                store.Connection(provider.GetRequiredService<NpgsqlDataSource>());
                store.Events.StreamIdentity = StreamIdentity.AsString;
                store.DisableNpgsqlLogging = true;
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
