using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Npgsql;
using NtcProjects.Server.Database;

namespace NtcProjects.Server.Accounts.SigningIn;

/// <summary>Keeps the keys of cookies and forms in the database, so that they hold on every server and after a restart.</summary>
internal sealed class KeyStore(NpgsqlDataSource database) : IXmlRepository
{
    // "ntc-keys" in ASCII.
    private const long Lock = 0x6E74632D6B657973;

    /// <summary>
    /// Loads the keys under a lock. Servers that start together would otherwise each make a first key, unknown to the others.
    /// </summary>
    public static async Task Load(IServiceProvider services, CancellationToken cancel)
    {
        await using var connection = await services.GetRequiredService<NpgsqlDataSource>().OpenConnectionAsync(cancel);
        await using var transaction = await connection.BeginTransactionAsync(cancel);
        await connection.Execute("select pg_advisory_xact_lock($1)", [Lock], cancel);
        _ = services.GetDataProtector(nameof(KeyStore)).Protect([]);
    }

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var command = database.CreateCommand("select xml from accounts.protection_keys order by id");
        using var reader = command.ExecuteReader();
        var keys = new List<XElement>();
        while (reader.Read())
            keys.Add(XElement.Parse(reader.GetString(0)));
        return keys;
    }

    public void StoreElement(XElement element, string friendlyName)
    {
        using var command = database.CreateCommand("insert into accounts.protection_keys (xml) values ($1)");
        command.Parameters.AddWithValue(element.ToString(SaveOptions.DisableFormatting));
        command.ExecuteNonQuery();
    }
}
