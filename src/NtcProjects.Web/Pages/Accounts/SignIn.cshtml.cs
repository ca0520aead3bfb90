using MediatR;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Accounts;
using NtcProjects.Server.Accounts.SigningIn;
using NtcProjects.Server.Pipeline;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Accounts;

[AllowAnonymous]
[RequestSizeLimit(AccountsFeature.StrangersBodyLimit)]
internal sealed class SignInModel(ISender sender, CurrentActor current, PageText words) : AccountsPage(words)
{
    public const string Form = "sign-in";

    private string Next => Request.Query["next"].ToString() is var next && Url.IsLocalUrl(next) && next.All(char.IsAscii) ? next : "/";

    public IActionResult OnGet() => current.Actor is null ? Page() : LocalRedirect(Next);

    public async Task<IActionResult> OnPostAsync([FromForm] string? name, [FromForm] string? password, [FromForm] bool remember)
    {
        var reply = await sender.Send(new SignIn(name ?? "", password ?? "", HttpContext.Connection.RemoteIpAddress), Cancel);
        if (reply.IsRefused)
            return await Refuse(Form, reply.Refusal);

        await SessionCookie.Open(HttpContext, reply.Value, remember);
        return LocalRedirect(Next);
    }

    protected override Task<IActionResult> Show() => Task.FromResult<IActionResult>(Page());
}
