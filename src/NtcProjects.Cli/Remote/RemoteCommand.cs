using System.CommandLine;
using System.Text.Json;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Cli.Remote;

/// <summary>The arguments and options that the server's commands have in common, and the way that each of them runs.</summary>
internal static class RemoteCommand
{
    public const string WaitOption = "--wait";

    private const string Revisions = "A number, latest, approved, a label, or a date such as 2026-03-31.";

    private static readonly string UsualServer = $"http://127.0.0.1:{ServerSettings.DefaultPort}";

    public static Option<int> Wait() => new(WaitOption)
    {
        HelpName = "SECONDS",
        Description = "How long to wait for a pending calculation.",
        DefaultValueFactory = _ => 600,
    };

    /// <summary>Every command that talks to the server, in the order of the help.</summary>
    public static IEnumerable<Command> Commands() =>
    [
        PushCommand.Create(), PullCommand.Create(), .. LogCommands.All(), FailingCommand.Create(), .. ResultCommands.All(),
        .. QuestionCommands.All(), ReviewCommands.Create(), .. ProofCommands.All(), .. ProjectCommands.All(),
        AccountLogCommand.Create(),
    ];

    public static Argument<string> Project(bool optional = false) => new("PROJECT")
    {
        Description = "A project's key, or a file that was pushed or pulled."
            + (optional ? " Default: the only one in this folder, or on the server." : ""),
        Arity = optional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne,
    };

    public static Argument<string> Revision(string name = "REVISION", string? otherwise = null) => new(name)
    {
        Description = Revisions + (otherwise is null ? "" : $" Default: {otherwise}."),
        Arity = otherwise is null ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne,
    };

    public static Option<string> RevisionOption(string otherwise = "latest") =>
        new("--revision", "-r") { HelpName = "REVISION", Description = $"{Revisions} Default: {otherwise}." };

    public static Argument<string> Element() => new("ELEMENT") { Description = "A member (frame/AB), a section check or a connection." };

    public static Option<string> Message(string description, bool required = false) =>
        new("--message", "-m") { HelpName = "TEXT", Description = description, Required = required };

    public static Command Calls(this Command command, Func<RemoteCall, Task<int>> run)
    {
        var server = new Option<string>("--server")
        {
            HelpName = "URL",
            Description = $"The server (or NTC_SERVER). Default: {UsualServer}.",
        };
        var token = new Option<string>("--token")
        {
            HelpName = "TOKEN",
            Description = "For a shared server. NTC_TOKEN keeps it off the command line.",
        };
        command.Add(server);
        command.Add(token);
        return command.Runs(async (given, screen, stop) =>
        {
            var (address, secret) = (Address(
                given.GetValue(server) ?? Variable("NTC_SERVER") ?? UsualServer), given.GetValue(token) ?? Variable("NTC_TOKEN"));
            if (secret is not null && !secret.All(c => c is > ' ' and <= '~'))
                throw new StopException("The token holds a space or another character that no token has. Copy it again.");
            if (secret is not null && address is { Scheme: "http", IsLoopback: false })
                screen.Note($"Warning: the token goes to {address.Host} unencrypted. Use https.");

            using var client = new ServerClient(address, secret, stop);
            try
            {
                return await run(new RemoteCall(given, screen, client, stop));
            }
            catch (RefusedException refused)
            {
                throw refused.ToStop();
            }
            catch (StillPendingException pending)
            {
                throw new StopException(pending.Message, Exit.NotPassed);
            }
            catch (JsonException)
            {
                throw new StopException(
                    $"The answer of {address} is not one that this ntc can read. Use the same version of both.", Exit.Unreachable);
            }
        });
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name)?.Trim() is { Length: > 0 } value ? value : null;

    private static Uri Address(string typed) =>
        Uri.TryCreate(typed.TrimEnd('/') + "/", UriKind.Absolute, out var address)
            && address is { Scheme: "http" or "https", UserInfo: "", Query: "" }
            ? address
            : throw new StopException($"The server's address is not like {UsualServer} or https://ntc.example.com.");
}

/// <summary>--limit and --cursor.</summary>
internal sealed class PageOptions
{
    private readonly Option<int?> limit = new("--limit", "-n")
    {
        HelpName = "N",
        Description = "How many to list, up to 500. Default: 50.",
    };
    private readonly Option<string> cursor = new("--cursor") { HelpName = "NEXT", Description = "Go on from where a list was cut." };

    public PageOptions(Command command)
    {
        command.Add(limit);
        command.Add(cursor);
    }

    public static void PrintNext(Screen screen, string? next)
    {
        if (next is not null) screen.Note($"There are more: add --cursor {next}");
    }

    public (string Name, object? Value)[] Query(RemoteCall call) => [("limit", call.Value(limit)), ("cursor", call.Value(cursor))];
}
