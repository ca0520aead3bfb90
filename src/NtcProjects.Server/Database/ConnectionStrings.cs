using Npgsql;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Database;

/// <summary>Reads what the operator gave as the database. No message repeats it, since it may hold a password.</summary>
internal static class ConnectionStrings
{
    public static NpgsqlConnectionStringBuilder Parse(string text)
    {
        try
        {
            var settings = text.StartsWith("postgres://", StringComparison.Ordinal)
                || text.StartsWith("postgresql://", StringComparison.Ordinal)
                ? PostgresUrl.Read(text)
                : new NpgsqlConnectionStringBuilder(text);
            if (string.IsNullOrWhiteSpace(settings.Host))
                throw Malformed();

            var given = settings.ConnectionString;
            if (!given.Contains("Maximum Pool Size", StringComparison.Ordinal))
                settings.MaxPoolSize = 20;
            // Otherwise Npgsql looks for Kerberos, and complains on the console where there is none.
            if (!given.Contains("GSS Encryption Mode", StringComparison.Ordinal))
                settings.GssEncryptionMode = GssEncryptionMode.Disable;
            settings.ApplicationName ??= "ntc";
            return settings;
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw Malformed();
        }
    }

    public static string Describe(this NpgsqlConnectionStringBuilder settings) =>
        $"'{settings.Database ?? settings.Username}' at {settings.Host}:{settings.Port}";

    private static StartupException Malformed() => StartupException.Refused(
        "The database is not given in a known form. "
        + "Write \"Host=HOST;Database=NAME;Username=USER;Password=…\" or postgres://USER:…@HOST/NAME.");
}
