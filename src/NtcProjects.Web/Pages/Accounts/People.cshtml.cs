using MediatR;
using Microsoft.AspNetCore.Mvc;
using NtcProjects.Server.Accounts.Changes;
using NtcProjects.Server.Accounts.People;
using NtcProjects.Server.Pipeline;
using NtcProjects.Server.Projects;
using NtcProjects.Server.Revisions;
using NtcProjects.Web.Pages.Shared;

namespace NtcProjects.Web.Pages.Accounts;

[BodyNeeds(Role.Admin)]
internal sealed class PeopleModel(ISender sender, Rights rights, PageText words) : AccountsPage(words)
{
    public const string AddForm = "add";
    public const string ListForm = "list";

    [FromRoute]
    public string Key { get; set; } = "";

    public string ProjectName { get; private set; } = "";

    public IReadOnlyList<Person> People { get; private set; } = [];

    public bool MayChange { get; private set; }

    public Page<AccountChange> Changes { get; private set; } = new([], null);

    public Task<IActionResult> OnGetAsync() => Show();

    public Task<IActionResult> OnPostAddAsync([FromForm] string? name, [FromForm] Role? role) => Give(AddForm, name, role);

    public Task<IActionResult> OnPostChangeAsync([FromForm] string? name, [FromForm] Role? role) => Give(ListForm, name, role);

    public Task<IActionResult> OnPostRemoveAsync([FromForm] string? name) => Set(ListForm, name, null);

    protected override async Task<IActionResult> Show()
    {
        var reply = await sender.Send(new ListPeople(Key), Cancel);
        if (reply.IsRefused)
            return reply.Refusal.ToPage();

        ProjectName = (await sender.Send(new GetProject(Key), Cancel)).Value.Name;
        People = reply.Value.Items;
        MayChange = await rights.RoleOn(Key, Cancel) == Role.Admin;
        var changes = await sender.Send(new ListAccountChanges(Key, new(Request.Query["cursor"].FirstOrDefault(), Limit: 20)), Cancel);
        if (changes.IsRefused)
            return changes.Refusal.ToPage();

        Changes = changes.Value;
        return Page();
    }

    private async Task<IActionResult> Give(string form, string? name, Role? role) =>
        role is null ? BadRequest() : await Set(form, name, role);

    private async Task<IActionResult> Set(string form, string? name, Role? role)
    {
        var reply = await sender.Send(new SetRole(Key, name ?? "", role), Cancel);
        if (reply.IsRefused)
            return await Refuse(form, reply.Refusal);

        var then = await rights.RoleOn(Key, Cancel) is null ? "/" : null;
        return role?.Title() is { } title
            ? Done($"{name} now has the role {title.En}.", $"{name} ha ora il ruolo di {title.It}.", then)
            : Done($"{name} is no longer on the project.", $"{name} non fa più parte del progetto.", then);
    }
}
