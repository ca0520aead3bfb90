using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts;

/// <summary>The rules for names, passwords and secrets.</summary>
internal static class Credentials
{
    public const int LongestName = 64;
    public const int ShortestPassword = 10;
    public const int LongestPassword = 256;

    public static bool IsName(string name) =>
        name.Length is > 0 and <= LongestName && char.IsLetterOrDigit(name[0])
        && name.All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '_' or '-' or '@');

    /// <summary>The form in which names are compared. What cannot be a name folds to nothing, which matches no account.</summary>
    public static string Fold(string name) => IsName(name.Trim()) ? name.Trim().ToLowerInvariant() : "";

    public static Problem? NameFault(string name) => IsName(name) ? null : new("/name", Phrase.Of(
        $"A name has 1 to {LongestName} letters, digits or . _ - @, and starts with a letter or a digit.",
        $"Un nome ha da 1 a {LongestName} lettere, cifre o . _ - @, e inizia con una lettera o una cifra."));

    public static Problem? PasswordFault(string password, string name, string path = "/password") =>
        password.Length is < ShortestPassword or > LongestPassword
            ? new(path, Phrase.Of(
                $"A password has {ShortestPassword} to {LongestPassword} characters. A few unrelated words make a good one.",
                $"Una password ha da {ShortestPassword} a {LongestPassword} caratteri. Alcune parole senza legame vanno bene."))
            : password.Equals(name, StringComparison.OrdinalIgnoreCase) || password.Distinct().Count() < 4
                ? new(path, new(
                    "This password is too easy to guess. Choose another.", "Questa password è troppo facile. Scegline un'altra."))
                : null;

    /// <summary>Null where there is no fault.</summary>
    public static Refusal? Refuse(params Problem?[] faults) => faults.OfType<Problem>().ToList() is [_, ..] found
        ? Refusal.Invalid(Phrase.Join(" ", found.Select(fault => fault.Message)), found)
        : null;

    public static Refusal NoSuchUser(string name) => Refusal.NotFound(new($"There is no user '{name}'.", $"L'utente '{name}' non esiste."));

    /// <summary>256 random bits, which need no slow hash.</summary>
    public static string NewSecret() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    public static byte[] Hash(string secret) => SHA256.HashData(Encoding.UTF8.GetBytes(secret));
}
