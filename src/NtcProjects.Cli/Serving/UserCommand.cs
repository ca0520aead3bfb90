using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using NtcProjects.Cli.Terminal;
using NtcProjects.Server.Accounts;
using NtcProjects.Server.Accounts.People;
using NtcProjects.Server.Accounts.Tokens;
using NtcProjects.Server.Accounts.Users;
using NtcProjects.Server.Hosting;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Cli.Serving;

/// <summary>
/// Accounts, managed straight in the database: this is how the first admin is made, and how a locked-out one gets back in.
/// </summary>
internal static class UserCommand
{
    private static readonly Argument<string> Name = new("NAME") { Description = "The user's name." };

    public static Command Create() => new("user", "Manage the accounts of a shared server, straight in its database.")
    {
        Add(),
        Does(new("list", "List the accounts."), _ => new ListUsers(), users => users.Items is []
            ? "There are no accounts yet. Make the first with: ntc user add NAME"
            : string.Join('\n', users.Items.Select(Describe))),
        Does(
            new("password", "Set a new password. This lifts a lock-out, ends the user's sessions and revokes their tokens.") { Name },
            given => new ChangeUser(Who(given), NewPassword(given)),
            user => $"{user.Name} has a new password."),
        Change("disable", "Close an account. Its name stays on its revisions.", name => new(name, Disabled: true)),
        Change("enable", "Open a disabled account again.", name => new(name, Disabled: false)),
        Change("promote", "Make the user a server admin.", name => new(name, ServerAdmin: true)),
        Change("demote", "Make a server admin an ordinary user.", name => new(name, ServerAdmin: false)),
        GiveRole(),
        new Command("token", "Make, list and revoke a user's API tokens.") { AddToken(), ListTokens(), RevokeToken() },
    };

    private static Command Add()
    {
        var admin = new Option<bool>("--admin") { Description = "Make a server admin. The first account always is one." };
        return Does(
            new("add", "Open an account. The password is asked for, or read from standard input.") { Name, admin },
            given => new AddUser(Who(given), NewPassword(given), given.GetValue(admin)),
            user => $"Added {Describe(user)}.");
    }

    private static Command Change(string verb, string description, Func<string, ChangeUser> change) =>
        Does(new(verb, description) { Name }, given => change(Who(given)), user => $"Changed {Describe(user)}.");

    private static Command GiveRole()
    {
        const string None = "none";
        var project = new Argument<string>("PROJECT") { Description = "The project's key." };
        var role = new Argument<string>("ROLE").AcceptOnlyFromAmong([.. Enum.GetValues<Role>().Select(Roles.Name), None]);
        return Does(
            new("role", "Give the user a role on a project, or take it away.") { Name, project, role },
            given => new SetRole(
                given.GetRequiredValue(project), Who(given),
                given.GetRequiredValue(role) is not None and var name ? Roles.Parse(name) : null),
            people => people.Items is []
                ? "Nobody has a role on the project now."
                : string.Join('\n', people.Items.Select(person => $"{person.Name}: {person.Role.Name()}")));
    }

    private static Command AddToken()
    {
        var label = new Option<string>("--label") { Description = "What the token is for.", DefaultValueFactory = _ => "command line" };
        var days = new Option<int?>("--days") { HelpName = "N", Description = "How long it lasts. Default: until it is revoked." };
        return Does(
            new("add", "Print a new token, for NTC_TOKEN. It cannot be shown again.") { Name, label, days },
            given => new IssueTokenFor(Who(given), given.GetRequiredValue(label), given.GetValue(days)),
            issued => issued.Token);
    }

    private static Command ListTokens() => Does(new("list", "List the user's tokens.") { Name }, _ => new ListTokens(), tokens =>
        tokens.Items is []
            ? "No token belongs to that name."
            : string.Join('\n', tokens.Items.Select(token =>
                $"{token.Id}  expires {Day(token.ExpiresAt),-10}  last used {Day(token.LastUsedAt),-10}  {token.Label}")));

    private static Command RevokeToken()
    {
        var id = new Argument<Guid>("ID") { Description = "The token's id, as listed." };
        return Does(new("revoke", "Revoke one token.") { Name, id }, given => new RevokeToken(given.GetValue(id)), _ => "Revoked.");
    }

    /// <summary>Makes a command send its request and print the answer.</summary>
    private static Command Does<T>(Command command, Func<ParseResult, IGuardedRequest<T>> ask, Func<T, string> say)
    {
        var database = new DatabaseOptions(command);
        return command.Runs(async (given, screen, cancel) =>
        {
            var request = ask(given);
            try
            {
                await using var accounts = await OfflineAccounts.Open(database.Read(given), cancel);
                var reply = await accounts.Send(request, command.Arguments.Contains(Name) ? Who(given) : Environment.UserName);
                if (reply.IsRefused)
                    throw new StopException(reply.Refusal.Reason.En);

                if (screen.WantsJson)
                    screen.Json(json => JsonSerializer.Serialize(json, reply.Value, HttpPipeline.Json));
                else
                    screen.Line(say(reply.Value));
                return Exit.Done;
            }
            catch (StartupException fault)
            {
                throw new StopException(fault.Message, fault.ExitStatus());
            }
        });
    }

    private static string NewPassword(ParseResult given) =>
        Credentials.NameFault(Who(given)) is { } fault ? throw new StopException(fault.Message.En) : PasswordPrompt.Read(Who(given));

    private static string Who(ParseResult given) => given.GetRequiredValue(Name);

    private static string Describe(UserSummary user) =>
        user.Name + (user.ServerAdmin ? " (server admin)" : "") + (user.Disabled ? " (disabled)" : "");

    private static string Day(DateTimeOffset? at) => at?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) ?? "never";
}
