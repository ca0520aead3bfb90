using Microsoft.AspNetCore.Mvc;
using NtcProjects.Exchange.Importing;
using NtcProjects.Web.Drafts;

namespace NtcProjects.Web.Pages.Editing;

internal sealed partial class EditorModel
{
    /// <summary>The preview of a file. With "commit", for one that is too large for the grids, its revision.</summary>
    public async Task<IActionResult> OnPostUpload(bool commit)
    {
        var form = Request.HasFormContentType ? await Request.ReadFormAsync(HttpContext.RequestAborted) : null;
        if (form?.Files["posted"] is not { } json || form.Files["file"] is not { } file)
            return Refuse(Malformed);

        string? Given(string name) => form[name].ToString().Trim() is { Length: > 0 } value ? value : null;
        var options = new ImportOptions
        {
            Structure = Given("structure"),
            Section = Given("section"),
            Units = Given("units"),
            Forces = Given("forces") is not null,
            ByStation = Given("byStation") is not null,
            DecimalComma = Given("decimals") is { } mark ? mark == "comma" : null,
            Language = Text.Language,
        };
        var bytes = new byte[file.Length];
        await using (var stream = file.OpenReadStream())
            await stream.ReadExactlyAsync(bytes, HttpContext.RequestAborted);

        await using var body = json.OpenReadStream();
        return await With<PostedCommit>(body, async posted =>
        {
            var read = await Try(
                new ReadUpload(Key, posted.Draft, Given("name") ?? "", bytes, options, Replaces: Given("mode") == "replace"));
            return read.IsRefused ? Refuse(read.Refusal)
                : commit ? await Commit(posted, read.Value.Design)
                : Partial("_Preview", read.Value);
        });
    }
}
