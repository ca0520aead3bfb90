using MediatR;
using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Accounts.Users;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Accounts;

[BodyNeeds(Role.Admin)]
internal sealed class UsersModel(ISender sender, PageText words) : AccountsPage(words)
{
    public const string AddForm = "add";
    public const string ResetForm = "reset";
    public const string ListForm = "list";

    public IReadOnlyList<UserSummary> Users { get; private set; } = [];

    public Page<AccountChange> Changes { get; private set; } = new([], null);

    public Task<IActionResult> OnGetAsync() => Show();

    public async Task<IActionResult> OnPostAddAsync([FromForm] string? name, [FromForm] string? password, [FromForm] bool admin)
    {
        var reply = await sender.Send(new AddUser(name ?? "", password ?? "", admin), Cancel);
        return reply.IsRefused
            ? await Refuse(AddForm, reply.Refusal)
            : Done($"{reply.Value.Name} can now sign in.", $"{reply.Value.Name} ora può accedere.");
    }

    public async Task<IActionResult> OnPostResetAsync([FromForm] string? name, [FromForm] string? password)
    {
        var reply = await sender.Send(new ChangeUser(name ?? "", password ?? ""), Cancel);
        return reply.IsRefused
            ? await Refuse(ResetForm, reply.Refusal)
            : Done($"{reply.Value.Name} has a new password.", $"{reply.Value.Name} ha una nuova password.");
    }

    public async Task<IActionResult> OnPostChangeAsync([FromForm] string? name, [FromForm] bool? admin, [FromForm] bool? disabled)
    {
        var reply = await sender.Send(new ChangeUser(name ?? "", null, admin, disabled), Cancel);
        if (reply.IsRefused)
            return await Refuse(ListForm, reply.Refusal);

        var user = reply.Value;
        var stepsDown = user is { ServerAdmin: false } && user.Name == User.Identity?.Name;
        return Done($"The account of {user.Name} is changed.", $"L'account di {user.Name} è stato modificato.", stepsDown ? "/" : null);
    }

    protected override async Task<IActionResult> Show()
    {
        var reply = await sender.Send(new ListUsers(), Cancel);
        if (reply.IsRefused)
            return reply.Refusal.ToPage();

        Users = reply.Value.Items;
        var changes = await sender.Send(new ListAccountChanges(null, new(Request.Query["cursor"].FirstOrDefault(), Limit: 20)), Cancel);
        if (changes.IsRefused)
            return changes.Refusal.ToPage();

        Changes = changes.Value;
        return Page();
    }
}
