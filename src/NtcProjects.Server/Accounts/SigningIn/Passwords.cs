using System.Net;
using Microsoft.AspNetCore.Identity;
using Npgsql;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Database;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.SigningIn;

/// <summary>An account whose password has just been given, with the hash that it was held against.</summary>
internal sealed record Proven(string Name, string PasswordHash);

/// <summary>The one place where a password is hashed or tried.</summary>
internal sealed partial class Passwords(
    NpgsqlDataSource database, IPasswordHasher<Passwords> hasher, AttemptLimit limit, ILogger<Passwords> log)
{
    public static Refusal Wrong { get; } = new(
        StatusCodes.Status401Unauthorized, new("The name or the password is wrong.", "Il nome o la password non sono corretti."));

    public string Hash(string password) => hasher.HashPassword(this, password);

    /// <summary>An unknown name, a disabled account and a wrong password get the same answer, after the same work.</summary>
    public async Task<Reply<Proven>> Prove(string name, string password, IPAddress? client, CancellationToken cancel)
    {
        if (await limit.Begin(name, client, cancel) is { } wait)
        {
            var minutes = (int)Math.Ceiling(wait.TotalMinutes);
            return new Refusal(StatusCodes.Status429TooManyRequests, Phrase.Of(
                $"Too many wrong passwords. Try again in {minutes} min.", $"Troppe password errate. Riprova tra {minutes} min."))
            { RetryAfter = wait };
        }

        var account = (await database.Rows(
            "select name, password_hash from accounts.users where folded_name = $1 and not disabled", [Credentials.Fold(name)],
            row => new Proven(row.GetString(0), row.GetString(1)), cancel)).FirstOrDefault();
        if (account is null)
            _ = Hash(password);
        if (account is null || hasher.VerifyHashedPassword(this, account.PasswordHash, password) == PasswordVerificationResult.Failed)
        {
            Refused(log, account?.Name ?? "an unknown name", client);
            return Wrong;
        }

        await limit.Succeeded(name, client, cancel);
        return account;
    }

    [LoggerMessage(LogLevel.Warning, "Wrong password for {User} from {Client}")]
    private static partial void Refused(ILogger log, string user, IPAddress? client);
}
