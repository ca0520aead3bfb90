using Marten;
using Microsoft.Extensions.DependencyInjection;
using Weasel.Core;
using Weasel.Core.Migrations;
using Wolverine.Persistence.Durability;

namespace NtcProjects.Server.Tests.Database;

public sealed class SchemaDriftTests(ServerFixture fixture) : IClassFixture<ServerFixture>
{
    [Fact]
    public Task The_migrations_hold_all_that_Marten_expects() =>
        AssertNoDrift(fixture.Server.Services.GetRequiredService<IDocumentStore>().Storage.Database);

    [Fact]
    public Task The_migrations_hold_all_that_Wolverine_expects() =>
        AssertNoDrift((IDatabase)fixture.Server.Services.GetRequiredService<IMessageStore>());

    private static async Task AssertNoDrift(IDatabase database)
    {
        var drift = await database.CreateMigrationAsync();
        await using var sql = new StringWriter();
        drift.WriteAllUpdates(sql, database.Migrator, JasperFx.AutoCreate.All);
        Assert.True(drift.Difference == SchemaPatchDifference.None, $"Add this to migrations/, in a new file:\n\n{sql}");
    }
}
