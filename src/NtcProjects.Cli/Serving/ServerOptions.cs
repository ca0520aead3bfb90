using System.CommandLine;
using System.Net;
using Microsoft.Extensions.Logging;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Cli.Serving;

/// <summary>The options that say where the database is.</summary>
internal sealed class DatabaseOptions
{
    private readonly Option<string> data = new("--data")
    {
        HelpName = "DIR",
        Description = "The folder of the embedded database (or NTC_DATA).",
    };

    private readonly Option<string> database = new("--database")
    {
        HelpName = "CONNECTION",
        Description = "Use this PostgreSQL instead: a connection string or a postgres:// URL (or NTC_DATABASE).",
    };

    public DatabaseOptions(Command command, bool embedded = true)
    {
        if (embedded)
            command.Add(data);
        command.Add(database);
        command.Validators.Add(given =>
        {
            if (given.GetResult(data) is not null && given.GetResult(database) is not null)
                given.AddError("Give --data or --database, not both.");
        });
        data.Validators.Add(given =>
        {
            if (given.Tokens is [{ Value: "" }])
                given.AddError("--data needs a folder.");
        });
    }

    /// <summary>An option wins over either variable.</summary>
    public ServerSettings Read(ParseResult given) => new()
    {
        DataFolder = given.GetValue(data) ?? Variable("NTC_DATA"),
        Database = given.GetValue(database) ?? (given.GetValue(data) is null ? Variable("NTC_DATABASE") : null),
    };

    public static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}

/// <summary>The options that <c>serve</c> and <c>worker</c> share.</summary>
internal sealed class ProcessOptions
{
    private readonly Option<int> port;

    private readonly Option<IPAddress> address = new("--address")
    {
        HelpName = "IP",
        Description = "The address to listen on, such as 0.0.0.0 for all.",
        DefaultValueFactory = _ => IPAddress.Loopback,
        CustomParser = given =>
        {
            if (!IPAddress.TryParse(given.Tokens[0].Value, out var parsed))
                given.AddError("--address takes an IP address, such as 127.0.0.1 or 0.0.0.0.");
            return parsed;
        },
    };

    private readonly Option<int> limit = Ranged(new("--calculation-limit")
    {
        HelpName = "SECONDS",
        Description = "A calculation that takes longer is stopped and shown as failed.",
        DefaultValueFactory = _ => (int)new ServerSettings().CalculationLimit.TotalSeconds,
    }, 1, 86_400);

    private readonly Option<string> level = new Option<string>("--log-level")
    {
        Description = "The least that is logged, to standard error.",
        DefaultValueFactory = _ => "warning",
    }.AcceptOnlyFromAmong("debug", "information", "warning", "error");

    private readonly Option<string> format = new Option<string>("--log-format")
    {
        Description = "Lines for people, or one JSON object a line.",
        DefaultValueFactory = _ => "text",
    }.AcceptOnlyFromAmong("text", "json");

    public ProcessOptions(Command command, int defaultPort, string portDescription)
    {
        port = Ranged(
            new("--port") { HelpName = "N", Description = portDescription, DefaultValueFactory = _ => defaultPort }, 0, IPEndPoint.MaxPort);
        foreach (var option in new Option[] { port, address, limit, level, format })
            command.Add(option);
    }

    public ServerSettings Read(ParseResult given, ServerSettings settings) => settings with
    {
        Port = given.GetValue(port),
        Address = given.GetRequiredValue(address),
        CalculationLimit = TimeSpan.FromSeconds(given.GetValue(limit)),
        LogLevel = Enum.Parse<LogLevel>(given.GetRequiredValue(level), ignoreCase: true),
        JsonLogs = given.GetValue(format) == "json",
        ExportMetrics = (DatabaseOptions.Variable("OTEL_EXPORTER_OTLP_ENDPOINT")
            ?? DatabaseOptions.Variable("OTEL_EXPORTER_OTLP_METRICS_ENDPOINT")) is not null,
    };

    public static Option<int> Ranged(Option<int> option, int least, int most)
    {
        option.CustomParser = given =>
        {
            if (!int.TryParse(given.Tokens[0].Value, out var value) || value < least || value > most)
                given.AddError($"{option.Name} takes a whole number from {least} to {most}.");
            return value;
        };
        return option;
    }
}
