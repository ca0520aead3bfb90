using System.Globalization;
using System.Text.RegularExpressions;
using Npgsql;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Server.Database;

/// <summary>A connection URL as libpq reads it, for one host. Npgsql's own keywords are taken as parameters too.</summary>
internal static partial class PostgresUrl
{
    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["hostaddr"] = "Host",
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["application_name"] = "Application Name",
        ["client_encoding"] = "Client Encoding",
        ["channel_binding"] = "Channel Binding",
        ["require_auth"] = "Require Auth",
        ["gssencmode"] = "GSS Encryption Mode",
        ["krbsrvname"] = "Kerberos Service Name",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
    };

    // They tune what Npgsql does by itself. With one host there is no choice of session, and a standby is found out at the start.
    private static readonly string[] WithoutEffect =
        ["keepalives_count", "tcp_user_timeout", "sslcompression", "sslsni", "target_session_attrs", "load_balance_hosts"];

    /// <exception cref="FormatException">It is no such URL.</exception>
    public static NpgsqlConnectionStringBuilder Read(string text)
    {
        if (Form().Match(text) is not { Success: true } url)
            throw new FormatException();
        string? Part(string name) => url.Groups[name].Length > 0 ? Uri.UnescapeDataString(url.Groups[name].Value) : null;

        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = Part("host"),
            Port = Part("port") is { } port ? int.Parse(port, CultureInfo.InvariantCulture) : NpgsqlConnection.DefaultPort,
            Username = Part("user"),
            Password = Part("password"),
            Database = Part("database"),
        };
        foreach (var pair in url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(one => one.Split('=', 2)))
        {
            if (pair is not [var name, var value])
                throw new FormatException();
            Set(settings, Uri.UnescapeDataString(name.Replace('+', ' ')), Uri.UnescapeDataString(value));
        }
        return settings;
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string name, string value)
    {
        switch (name)
        {
            case "sslmode":
                settings[name] = value.Replace("-", "", StringComparison.Ordinal);
                break;
            case "sslrootcert" when value == "system":
                settings.SslMode = SslMode.VerifyFull;
                break;
            case "connect_timeout":
                settings.Timeout = Math.Clamp(int.Parse(value, CultureInfo.InvariantCulture), 0, 1024);
                break;
            case "keepalives":
                settings.TcpKeepAlive = value != "0";
                break;
            case "fallback_application_name":
                settings.ApplicationName ??= value;
                break;
            case var _ when WithoutEffect.Contains(name):
                break;
            default:
                var keyword = Keywords.GetValueOrDefault(name, name);
                // The name is shown only where it looks like one, and not like a piece of a password.
                if (!settings.ContainsKey(keyword) && Unsupported().IsMatch(name))
                    throw StartupException.Refused($"ntc does not read the parameter '{name}' of the database's URL. Remove it.");
                settings[keyword] = value;
                break;
        }
    }

    [GeneratedRegex(
        @"^postgres(ql)?://((?<user>[^:@/]*)(:(?<password>[^/]*))?@)?(\[(?<host>[^\]]+)\]|(?<host>[^:/?@,]*))(:(?<port>\d*))?"
        + @"(/(?<database>[^?]*))?(\?(?<query>.*))?$")]
    private static partial Regex Form();

    [GeneratedRegex("^[a-z_]{3,32}$")]
    private static partial Regex Unsupported();
}
