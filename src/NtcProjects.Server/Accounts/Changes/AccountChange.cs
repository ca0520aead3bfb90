using NtcProjects.Model.Wording;
using NtcProjects.Server.Pipeline;

namespace NtcProjects.Server.Accounts.Changes;

/// <summary>The names are a stored format.</summary>
internal enum AccountChangeKind { Opened, Password, OwnPassword, Token, Role, MadeServerAdmin, NoLongerServerAdmin, Disabled, Enabled }

/// <summary>Something that was done to an account. It is stored in backups and in events: add optional parameters only.</summary>
/// <param name="By">An account or, from the command line, the login name of whoever holds the database.</param>
/// <param name="Role">The one given on <paramref name="Project"/>; null where it was taken away.</param>
internal sealed record AccountChange(
    Guid Id, DateTimeOffset At, string By, string User, AccountChangeKind Kind, string? Project = null, Role? Role = null)
{
    public Phrase Describe() => (Kind, Role?.Title()) switch
    {
        (AccountChangeKind.Opened, _) => new(
            $"{By} opened the account of {User} and set its password.",
            $"{By} ha creato l'account di {User} e ne ha impostato la password."),
        (AccountChangeKind.OwnPassword, _) => new($"{User} changed their password.", $"{User} ha cambiato la sua password."),
        (AccountChangeKind.Password, _) => new($"{By} set the password of {User}.", $"{By} ha impostato la password di {User}."),
        (AccountChangeKind.Token, _) => new($"{By} issued a token in the name of {User}.", $"{By} ha emesso un token a nome di {User}."),
        (AccountChangeKind.Role, { } role) => new(
            $"{By} gave {User} the role {role.En} on '{Project}'.", $"{By} ha dato a {User} il ruolo di {role.It} su '{Project}'."),
        (AccountChangeKind.Role, _) => new($"{By} took {User} off '{Project}'.", $"{By} ha tolto {User} da '{Project}'."),
        (AccountChangeKind.MadeServerAdmin, _) =>
            new($"{By} made {User} a server admin.", $"{By} ha reso {User} amministratore del server."),
        (AccountChangeKind.NoLongerServerAdmin, _) => new(
            $"{By} took the rights of a server admin from {User}.", $"{By} ha tolto a {User} i diritti di amministratore del server."),
        (AccountChangeKind.Disabled, _) => new($"{By} disabled the account of {User}.", $"{By} ha disattivato l'account di {User}."),
        _ => new($"{By} enabled the account of {User}.", $"{By} ha riattivato l'account di {User}."),
    };
}
