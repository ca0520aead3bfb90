using MediatR;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Accounts.Tokens;
using NtcProjects.Server.Pipeline;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Accounts;

internal sealed class AccountModel(ISender sender, CurrentActor current, PageText words) : AccountsPage(words)
{
    public const string PasswordForm = "password";
    public const string TokenForm = "token";

    public Actor Actor => current.Actor!;

    public IReadOnlyList<TokenSummary> Tokens { get; private set; } = [];

    public IssuedToken? Issued { get; private set; }

    public Task<IActionResult> OnGetAsync() => Show();

    public async Task<IActionResult> OnPostSignOutAsync()
    {
        await sender.Send(new SignOut(SessionCookie.Secret(User) ?? ""), Cancel);
        await HttpContext.SignOutAsync(SessionCookie.Scheme);
        return Done("You have signed out.", "La sessione è chiusa.", "/sign-in");
    }

    public async Task<IActionResult> OnPostPasswordAsync([FromForm] string? current, [FromForm] string? @new, [FromForm] string? again)
    {
        if (@new != again)
            return await Refuse(PasswordForm, AtField("again", new("The two passwords differ.", "Le due password non coincidono.")));

        var reply = await sender.Send(new ChangePassword(current ?? "", @new ?? "", HttpContext.Connection.RemoteIpAddress), Cancel);
        if (reply.IsRefused)
            return await Refuse(PasswordForm, reply.Refusal);

        await HttpContext.SignOutAsync(SessionCookie.Scheme);
        return Done("The password is changed. Sign in with the new one.", "La password è cambiata. Accedi con quella nuova.", "/sign-in");
    }

    public async Task<IActionResult> OnPostTokenAsync([FromForm] string? label, [FromForm] int? days, [FromForm] string? password)
    {
        if (!ModelState.IsValid)
            return BadRequest();

        var reply = await sender.Send(
            new IssueToken(Actor.Name, password ?? "", label ?? "", days, HttpContext.Connection.RemoteIpAddress), Cancel);
        if (reply.IsRefused)
        {
            return await Refuse(TokenForm, reply.Refusal == Passwords.Wrong
                ? AtField("password", new("The password is wrong.", "La password non è corretta."))
                : reply.Refusal);
        }

        // Shown in this very answer: a redirect would have to carry the secret in a cookie.
        Issued = reply.Value;
        return await Show();
    }

    public async Task<IActionResult> OnPostRevokeAsync([FromForm] Guid id) =>
        await sender.Send(new RevokeToken(id), Cancel) is { IsRefused: true } reply
            ? await Refuse(TokenForm, reply.Refusal)
            : Done("The token is revoked.", "Il token è stato revocato.");

    protected override async Task<IActionResult> Show()
    {
        Tokens = (await sender.Send(new ListTokens(), Cancel)).Value.Items;
        return Page();
    }

    private static Refusal AtField(string field, Phrase message) => Refusal.Invalid(message, new Problem("/" + field, message));
}
